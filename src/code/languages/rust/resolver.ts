import { entriesAt, readToml, textAt } from '../../project/loose-data.js';
import { folderOf, nameOf } from '../../source/path-parts.js';
import type { ModuleResolver, ModuleTarget, Repository } from '../language.js';
import { joinPath, nearest } from '../shared/paths.js';

const MAX_MODULE_DEPTH = 64;
const OWNS_FOLDER = new Set(['mod.rs', 'lib.rs', 'main.rs']);

interface Crate {
  folder: string;
  library: string | undefined;
  /** The package behind each dependency's name in code. */
  dependencies: Map<string, string>;
}

const asIdentifier = (name: string): string => name.replaceAll('-', '_');
const toTarget = (file: string | undefined): ModuleTarget | undefined => (file === undefined ? undefined : { file });

/** Specifiers are `self`, `super`, `super super`, `crate`, `crate <name>`, `mod <name>` and `path <file>`. */
export function createRustResolver({ files, parsed }: Repository): ModuleResolver {
  const crates = new Map<string, Crate>();
  const libraries = new Map<string, string>();

  for (const [path, file] of files) {
    if (nameOf(path) !== 'Cargo.toml') continue;

    const manifest = readToml(file);
    const folder = folderOf(path);
    const root = joinPath(folder, textAt(manifest, 'lib', 'path') ?? 'src/lib.rs');
    const library = parsed.has(root) ? root : undefined;
    const names = [textAt(manifest, 'package', 'name'), textAt(manifest, 'lib', 'name')].filter(
      (name) => name !== undefined,
    );

    const listed = ['dependencies', 'dev-dependencies', 'build-dependencies'].flatMap((key) =>
      entriesAt(manifest, key),
    );
    const dependencies = new Map(
      listed.map(([name, value]) => [asIdentifier(name), asIdentifier(textAt(value, 'package') ?? name)]),
    );
    crates.set(folder, { folder, library, dependencies });
    if (library) for (const name of names) libraries.set(asIdentifier(name), library);
  }

  const parents = new Map<string, string>();
  for (const [path, { imports }] of parsed) {
    for (const [, written] of imports) {
      const child = declaredFile(written, path);
      if (child && child !== path && !parents.has(child)) parents.set(child, path);
    }
  }

  function declaredFile(specifier: string, from: string): string | undefined {
    const folder = folderOf(from);
    if (specifier.startsWith('path ')) return [joinPath(folder, specifier.slice(5))].find((path) => parsed.has(path));
    if (!specifier.startsWith('mod ')) return undefined;

    // A crate's root owns its folder whatever its name, so that is the second place to look.
    const bases = OWNS_FOLDER.has(nameOf(from)) ? [folder] : [from.replace(/\.rs$/, ''), folder];
    const stems = bases.map((base) => joinPath(base, specifier.slice(4)));
    return stems.flatMap((stem) => [`${stem}.rs`, `${stem}/mod.rs`]).find((path) => parsed.has(path) && path !== from);
  }

  /** A file in `src/` that no `mod` names is declared by a macro, and so is taken to be the library's. */
  function rootOf(path: string): string {
    let root = path;
    for (let depth = 0; depth < MAX_MODULE_DEPTH && parents.has(root); depth++) root = parents.get(root) ?? root;

    const crate = nearest(crates, root);
    const isStray =
      crate && root.startsWith(`${joinPath(crate.folder, 'src')}/`) && !/(?:^|\/)(?:main\.rs$|bin\/)/.test(root);
    return (isStray ? crate.library : undefined) ?? root;
  }

  function crateNamed(name: string, from: string): ModuleTarget | undefined {
    return toTarget(libraries.get(nearest(crates, from)?.dependencies.get(name) ?? name));
  }

  function resolve(specifier: string, from: string): ModuleTarget | undefined {
    if (specifier === 'self') return { file: from };
    if (specifier === 'super') return toTarget(parents.get(from));
    if (specifier === 'super super') return toTarget(parents.get(parents.get(from) ?? ''));
    if (specifier === 'crate') return { file: rootOf(from) };
    return specifier.startsWith('crate ')
      ? crateNamed(specifier.slice(6), from)
      : toTarget(declaredFile(specifier, from));
  }

  const entries = new Set(libraries.values());
  return {
    resolve,
    resolveGlobal: (name, from) => (/^[a-z]/.test(name) ? crateNamed(name, from) : undefined),
    isExternal: (written) =>
      /^[a-z]\w*$/.test(written) && !/^(?:crate|self|super)$/.test(written) && !libraries.has(written),
    isEntry: (path) => entries.has(path) || (crates.size === 0 && nameOf(path) === 'lib.rs'),
  };
}
