import { posix } from 'node:path';
import type { EntryPoint } from '../../project.js';
import { folderOf, pathIn } from '../../source/path-parts.js';
import type { FileIndex } from '../file-index.js';
import { entriesAt, readJson, textAt, valueAt } from '../loose-data.js';
import { entryAt } from '../manifest.js';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.mjs', '.cjs', '.jsx', '.vue', '.svelte'];
const SOURCE_FOLDERS = ['src', 'source', 'lib', 'src/lib', ''];
const BUILT_FOLDER =
  /^(?:dist|distribution|build|out|output|lib|es|esm|esm\d+|cjs|umd|commonjs|types|typings|module|node)$/;
const MAX_CONDITION_DEPTH = 5;

/** The source files behind a package's `exports`, `main`, `bin` and start script. */
export function findNpmEntries(data: unknown, root: string, index: FileIndex): EntryPoint[] {
  const name = textAt(data, 'name');
  const locate = createLocator(root, index);

  const exported = exportTargets(valueAt(data, 'exports'));
  const fields = ['source', 'module', 'main', 'types'].flatMap((key) => textAt(data, key) ?? []);
  const declared = [...(exported.get('.') ?? []), ...fields];

  const bins = typeof valueAt(data, 'bin') === 'string' ? [[name?.split('/').pop(), textAt(data, 'bin')]] : [];
  const commands = [...bins, ...entriesAt(data, 'bin')].flatMap(([command, target]) =>
    entryAt(locate([String(target)]), { kind: 'command', name: command }),
  );

  const startWords = ['start', 'dev'].flatMap((key) => textAt(data, 'scripts', key)?.split(/\s+/) ?? []);
  const started = locate(startWords.filter((word) => /\.[cm]?[jt]sx?$|^(?:\.\/)?(?:bin|src|dist)\//.test(word)));
  const isApp = valueAt(data, 'private') === true && declared.length === 0;
  const programs = entryAt(started ?? (isApp ? locate(['main', 'index', 'server']) : undefined), { kind: 'main' });

  const main = locate([...declared, 'index']);
  const isProgram = [...commands, ...programs].some((entry) => entry.path === main) && !exported.has('.');
  const subpaths = [...exported].filter(([key]) => key !== '.' && !key.includes('*') && !key.endsWith('.json'));

  return [
    ...(isApp || isProgram ? [] : entryAt(main, { kind: 'library', name })),
    ...commands,
    ...programs,
    ...subpaths.flatMap(([key, targets]) =>
      entryAt(locate([...targets, key, `${key}/src`]), { kind: 'library', name: name && posix.join(name, key) }),
    ),
    ...(name && main && exported.has('./*') ? modulesBeside(main, name, index) : []),
  ];
}

/** What `./*` exports: each module beside the main one. */
function modulesBeside(main: string, packageName: string, index: FileIndex): EntryPoint[] {
  const folder = folderOf(main);

  return index
    .codeUnder(folder)
    .filter(({ path }) => path !== main && folderOf(path) === folder && !path.endsWith('.d.ts'))
    .map(({ path }) => ({ kind: 'library', name: `${packageName}/${posix.parse(path).name}`, path }));
}

function exportTargets(exports: unknown): Map<string, string[]> {
  const subpaths = entriesAt(exports).filter(([key]) => key.startsWith('.'));
  if (subpaths.length === 0) return new Map(exports ? [['.', leaves(exports, 0)]] : []);

  return new Map(subpaths.filter(([, value]) => value).map(([key, value]) => [key, leaves(value, 0)]));
}

/** The files under any conditions, with declarations last. */
function leaves(value: unknown, depth: number): string[] {
  if (typeof value === 'string') return [value];
  if (typeof value !== 'object' || value === null || depth > MAX_CONDITION_DEPTH) return [];

  const found = Object.values(value).flatMap((inner) => leaves(inner, depth + 1));
  const isTypes = (path: string): number => Number(/\.d\.[cm]?ts$/.test(path));
  return found.sort((a, b) => isTypes(a) - isTypes(b));
}

/** Finds the source of the first target that has one, by undoing what builds usually do to a path. */
function createLocator(root: string, index: FileIndex): (targets: string[]) => string | undefined {
  const tsconfig = index.get(pathIn(root, 'tsconfig.json'));
  const options = tsconfig && valueAt(readJson(tsconfig).data, 'compilerOptions');
  const outDir = posix.normalize(`${textAt(options, 'outDir') ?? 'dist'}/`);
  const folders = [textAt(options, 'rootDir') ?? [], SOURCE_FOLDERS].flat();

  function candidates(target: string): string[] {
    const path = posix.normalize(target);
    const stem = path.replace(/(?:\.(?:d|min|module|esm|es|cjs|umd|modern))?\.[cm]?[jt]sx?$/, '');
    const parts = (stem.startsWith(outDir) ? stem.slice(outDir.length) : stem).split('/');

    const tails = [parts.join('/')];
    while (parts.length > 1 && BUILT_FOLDER.test(parts.shift() ?? '')) tails.push(parts.join('/'));

    // A subpackage builds `runtime/src/` into `runtime/dist/`.
    const beside = stem.includes('/dist/') ? [stem.replace('/dist/', '/src/')] : [];
    const stems = [stem, ...beside, ...tails.flatMap((tail) => folders.map((folder) => pathIn(folder, tail)))];
    return [
      path,
      ...stems.flatMap((each) => EXTENSIONS.flatMap((ending) => [each + ending, `${each}/index${ending}`])),
    ];
  }

  return (targets) => index.firstCode(root, targets.flatMap(candidates));
}
