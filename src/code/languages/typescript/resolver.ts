import { folderOf, nameOf } from '../../source/path-parts.js';
import type { ModuleResolver, ModuleTarget, Repository } from '../language.js';
import { foldersAbove, joinPath, nearest } from '../shared/paths.js';
import { OWN_MODULE } from './expressions.js';
import { asObject, matchPattern, readJson } from './json-file.js';
import { conditionTargets, entryCandidates, exportsTable, type ScriptPackage, sourcesOf } from './package-entries.js';
import { aliasedPaths, readCompilerPaths } from './tsconfig.js';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.cts', '.mjs', '.cjs', '.d.ts', '.vue', '.svelte'];

export function createScriptResolver({ files, parsed }: Repository): ModuleResolver {
  const byFolder = new Map<string, ScriptPackage>();
  const byName = new Map<string, ScriptPackage>();

  for (const [path, file] of files) {
    if (nameOf(path) !== 'package.json') continue;

    const owner = { folder: folderOf(path), manifest: readJson(file) };
    const { name } = owner.manifest;
    byFolder.set(owner.folder, owner);
    if (typeof name === 'string' && owner.folder.length < (byName.get(name)?.folder.length ?? Infinity))
      byName.set(name, owner);
  }

  const configs = readCompilerPaths(files, (specifier) => {
    const [owner, subpath] = packageFor(specifier);
    return owner && joinPath(owner.folder, subpath);
  });
  const known = new Map<string, ModuleTarget | undefined>();
  let entries: Set<string | undefined> | undefined;

  function packageFor(specifier: string): [ScriptPackage | undefined, subpath: string] {
    const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
    return [byName.get(name), `.${specifier.slice(name.length)}`];
  }

  function fileAt(base: string): string | undefined {
    const [extension = '', flavour = ''] = /\.([cm]?)jsx?$/.exec(base) ?? [];
    const stem = base.slice(0, base.length - extension.length);
    const compiled = extension === '' ? [] : [`${stem}.${flavour}ts`, `${stem}.tsx`];
    const exact = [...compiled, base].find((path) => parsed.has(path));
    if (exact) return exact;

    for (const start of [base, joinPath(base, 'index'), stem]) {
      const added = EXTENSIONS.find((candidate) => parsed.has(start + candidate));
      if (added) return start + added;
    }
    return undefined;
  }

  /** A hand-written declaration file only describes the code, so it is the last choice. */
  function firstFile(candidates: string[]): string | undefined {
    const found = candidates.map(fileAt).filter((path) => path !== undefined);
    return found.find((path) => !path.endsWith('.d.ts')) ?? found[0];
  }

  function entryOf(owner: ScriptPackage | undefined, subpath: string): string | undefined {
    return owner && firstFile(entryCandidates(owner, subpath, configs.get(owner.folder) ?? []));
  }

  function resolveBare(specifier: string, from: string): string | undefined {
    const above = foldersAbove(from).flatMap((folder) => configs.get(folder) ?? []);
    const aliased = firstFile(above.flatMap((config) => aliasedPaths(config, specifier)));
    const owner = nearest(byFolder, from);
    if (aliased) return aliased;

    if (owner && specifier.startsWith('#')) {
      const targets = matchPattern(asObject(owner.manifest.imports), specifier, conditionTargets);
      return firstFile(targets.flatMap((target) => sourcesOf(owner, target, configs.get(owner.folder) ?? [])));
    }

    // SvelteKit's alias is declared in a configuration that it generates and that is not committed.
    if (/^\$lib(?:\/|$)/.test(specifier)) return fileAt(joinPath(owner?.folder ?? '', 'src', specifier.slice(1)));
    return entryOf(...packageFor(specifier));
  }

  function resolveRelative(specifier: string, from: string): string | undefined {
    const path = joinPath(folderOf(from), specifier);
    const isFolder = /(?:^|\/)\.{0,2}$/.test(specifier);
    const owner = nearest(byFolder, path);

    const direct =
      (isFolder ? undefined : fileAt(path)) ?? entryOf(byFolder.get(path), '.') ?? fileAt(joinPath(path, 'index'));
    if (direct || !owner || !/(?:^|\/)(?:dist|build|distribution)(?:\/|$)/.test(path)) return direct;
    return firstFile(sourcesOf(owner, `./${path.slice(owner.folder.length)}`, configs.get(owner.folder) ?? []));
  }

  function resolve(written: string, from: string): ModuleTarget | undefined {
    if (written === OWN_MODULE) return { file: from };

    const key = `${folderOf(from)}\n${written}`;
    if (!known.has(key)) {
      const [specifier = ''] = written.split('?');
      const file = specifier.startsWith('.') ? resolveRelative(specifier, from) : resolveBare(specifier, from);
      known.set(key, file === undefined ? undefined : { file });
    }
    return known.get(key);
  }

  /** A file is behind a subpath pattern if some tail of its path, put in place of the `*`, leads back to it. */
  function isBehindPattern(path: string): boolean {
    const owner = nearest(byFolder, path);
    const patterns = owner ? Object.keys(exportsTable(owner)).filter((key) => key.includes('*')) : [];
    const parts = path.replace(/(?:\/index)?\.\w+$/, '').split('/');

    return patterns.some((key) =>
      parts.some((_, index) => entryOf(owner, key.split('*').join(parts.slice(index).join('/'))) === path),
    );
  }

  function isEntry(path: string): boolean {
    const owners = byFolder.size > 0 ? byFolder : new Map([['', { folder: '', manifest: {} }]]);
    entries ??= new Set(
      [...owners.values()].flatMap((owner) =>
        ['.', ...Object.keys(exportsTable(owner))].map((key) => entryOf(owner, key)),
      ),
    );
    return entries.has(path) || isBehindPattern(path);
  }

  return { resolve, isEntry, isExternal: (written) => !/^(?:[./#~]|@\/|\$lib\b)/.test(written) };
}
