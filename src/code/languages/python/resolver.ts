import { folderOf, nameOf } from '../../source/path-parts.js';
import type { ModuleResolver, ModuleTarget, Repository } from '../language.js';
import { foldersAbove, joinPath } from '../shared/paths.js';
import { CONFTEST } from './fixtures.js';

const INIT = '__init__.py';
const MANIFESTS = new Set(['pyproject.toml', 'setup.py', 'setup.cfg']);

export function createPythonResolver({ files, parsed }: Repository): ModuleResolver {
  const isPackage = (folder: string): boolean => files.has(joinPath(folder, INIT));
  const roots = importRoots();
  const known = new Map<string, ModuleTarget | undefined>();

  /** Where installing the repository's projects would put their packages. */
  function importRoots(): string[] {
    const projects = [...files.keys()].filter((path) => MANIFESTS.has(nameOf(path))).map(folderOf);
    const conventional = ['', ...projects].flatMap((folder) => [
      folder,
      joinPath(folder, 'src'),
      joinPath(folder, 'lib'),
    ]);

    const packages = [...parsed.keys()].filter((path) => nameOf(path) === INIT && files.get(path)?.role === 'source');
    const outermost = packages.map(folderOf).filter((folder) => !foldersAbove(folder).some(isPackage));
    return [...new Set([...conventional, ...outermost.map(folderOf)])].filter((folder) => !isPackage(folder));
  }

  function fileAt(base: string): ModuleTarget | undefined {
    const file = [joinPath(base, INIT), `${base}.py`, `${base}.pyi`].find((path) => parsed.has(path));
    return file === undefined ? undefined : { file };
  }

  function resolveAbsolute(path: string, from: string): ModuleTarget | undefined {
    // A script's own folder comes first, but a module inside a package cannot import its siblings by bare name.
    const above = foldersAbove(from);
    const nearby = above.slice(above.findLastIndex(isPackage) + 1);

    for (const root of [...nearby, ...roots]) {
      const target = fileAt(joinPath(root, path));
      if (target) return target;
    }
    return isPackage('') ? insideRootPackage(path) : undefined;
  }

  /** The source is itself a package, whose name is not recorded, so it is taken from how its files import it. */
  function insideRootPackage(path: string): ModuleTarget | undefined {
    const [top, ...rest] = path.split('/');
    rootName ??= guessRootName();
    return top === rootName ? fileAt(rest.join('/')) : undefined;
  }

  let rootName: string | undefined;
  function guessRootName(): string {
    const votes = new Map<string, number>();

    for (const [, written] of [...parsed.values()].flatMap((file) => file.imports)) {
      const [top = '', ...rest] = written.split('.');
      const fits = top !== '' && rest.length > 0 && fileAt(rest.join('/')) !== undefined;
      if (rest.length > 0) votes.set(top, (votes.get(top) ?? 0) + (fits ? 1 : -1));
    }
    const [best] = [...votes].sort((a, b) => b[1] - a[1]);
    return best && best[1] > 0 ? best[0] : '';
  }

  function conftestWith(fixture: string, from: string): ModuleTarget | undefined {
    const candidates = foldersAbove(from).map((folder) => joinPath(folder, 'conftest.py'));
    const file = candidates.find((path) =>
      parsed.get(path)?.definitions.some(({ symbol }) => symbol.qualifiedName === fixture),
    );
    return file === undefined ? undefined : { file };
  }

  function resolve(specifier: string, from: string): ModuleTarget | undefined {
    if (specifier.startsWith(CONFTEST)) return conftestWith(specifier.slice(CONFTEST.length), from);

    const dots = specifier.search(/[^.]|$/);
    const path = specifier.slice(dots).replaceAll('.', '/');
    if (dots > 0) return fileAt(joinPath(folderOf(from), '../'.repeat(dots - 1), path));

    const key = `${folderOf(from)} ${path}`;
    if (!known.has(key)) known.set(key, resolveAbsolute(path, from));
    return known.get(key);
  }

  /** A package offers its `__init__`. One that re-exports nothing leaves users to import its modules. */
  function isEntry(path: string): boolean {
    const name = nameOf(path);
    const isHidden = (part: string): boolean => part.startsWith('_') && part !== INIT;
    if (path.split('/').some(isHidden) || name.endsWith('.ipynb')) return false;
    if (name === INIT || parsed.get(path)?.listedExports) return true;

    const owner = foldersAbove(path).find(isPackage);
    if (owner === undefined) return roots.includes(folderOf(path)) && isImported(path);
    return !parsed.get(joinPath(owner, INIT))?.imports.some(([, written]) => isWithin(written, owner));
  }

  /** A lone module that nothing imports is a script, whose variables are nobody's interface. */
  let imported: Set<string> | undefined;
  function isImported(path: string): boolean {
    imported ??= new Set([...parsed.values()].flatMap((file) => file.imports.map(([, written]) => written)));
    return parsed.size === 1 || imported.has(nameOf(path).replace(/\.pyi?$/, ''));
  }

  function isWithin(specifier: string, folder: string): boolean {
    const target = resolve(specifier, joinPath(folder, INIT));
    return target !== undefined && 'file' in target && folderOf(target.file) === folder;
  }

  return {
    resolve,
    resolveChild: (name, path) => (nameOf(path) === INIT ? fileAt(joinPath(folderOf(path), name)) : undefined),
    offersImports: (path) => nameOf(path) === INIT,
    isEntry,
  };
}
