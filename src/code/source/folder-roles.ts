import { MANIFEST, MIGRATION_NAME, TEST_CLASS_NAME, TEST_NAME } from './file-conventions.js';
import { folderOf, nameOf, pathIn } from './path-parts.js';

/** The names in each folder of a source. */
export type FolderTree = Map<string, Set<string>>;

/** `output` is where a build writes. `product` is a JVM source set, whose folders are package names such as `com/example`. */
export type FolderRole =
  | 'test'
  | 'example'
  | 'docs'
  | 'script'
  | 'generated'
  | 'vendored'
  | 'fixture'
  | 'migration'
  | 'locale'
  | 'output'
  | 'product';

const ANYWHERE: [RegExp, FolderRole][] = [
  [/^(?:_?vendor(?:ed)?|third[-_]?party|3rd[-_]?party|bower_components|site-packages|\.yarn)$/i, 'vendored'],
  [/^(?:_{0,2}generated_{0,2}|\.changeset)$|\.(?:egg|dist)-info$/i, 'generated'],
  [/^(?:__fixtures__|__snapshots__|test[-_]?(?:data|fixtures))$/i, 'fixture'],
  [/^(?:tests|__tests?__|__mocks__|e2e|cypress|unit_?tests?|test-d|testutils?)$|^[\w.]+[-_.]tests$/i, 'test'],
  [/^\w+\.\w*Tests?$|[a-z]Tests$/, 'test'],
  [/^(?:benches|benchmarks|homebrew|brew|\.[\w-]+)$|\.Benchmarks?$/i, 'script'],
];

/** These words mean something else deep in the code: `src/tools`, `pkg/build`, `app/demo`. */
const BESIDE_MANIFEST: [RegExp, FolderRole][] = [
  [/^(?:Pods|Carthage|deps|extern(?:als?)?)$/, 'vendored'],
  [/^(?:dist|build|out|obj|target|coverage|_build|_site|htmlcov)$/, 'output'],
  [/^fixtures?$/i, 'fixture'],
  [/^(?:test|specs?|t|tests?[-_][\w-]+|[\w-]+[-_]test)$/i, 'test'],
  [/^(?:_?examples?|samples?|demos?|playgrounds?|sandbox|cookbook|tutorials?)$/i, 'example'],
  [/^(?:docs?|documentation|docs_src|website|guides?)$/i, 'docs'],
  [/^(?:scripts?|tools|tooling|hack|ci|xtask|buildSrc|build-logic|gradle|cmake|packaging)$/i, 'script'],
  [/^(?:bench(?:mark|suite)?|perf(?:-\w+)?|fuzz(?:ing)?)$/i, 'script'],
];

const JVM_PACKAGES: [ending: string, role: FolderRole][] = [
  ['/examples', 'example'],
  ['/db/migration', 'migration'],
];

const LOCALE_FOLDER = /^(?:_?locales?|i18n|l10n|langs?|languages|translations?|messages)$/i;
const LOCALE_CODE = /^[a-z]{2}(?:[_-][A-Za-z]{2,4}){0,2}(?:\.\w+)?$/;

export function buildFolderTree(paths: string[]): FolderTree {
  const tree: FolderTree = new Map();

  for (const file of paths) {
    for (let path = file; path !== ''; path = folderOf(path)) {
      const known = tree.get(folderOf(path));
      tree.set(folderOf(path), (known ?? new Set<string>()).add(nameOf(path)));
      if (known) break;
    }
  }
  return tree;
}

/** The root, or a folder with a manifest. */
export function isProjectFolder(tree: FolderTree, folder: string): boolean {
  return folder === '' || namesIn(tree, folder).some((name) => MANIFEST.test(name));
}

/** The role of a folder, given the role of the one that holds it. */
export function roleOfFolder(tree: FolderTree, folder: string, outer: FolderRole | undefined): FolderRole | undefined {
  if (outer === 'vendored' || outer === 'generated' || outer === 'fixture') return outer;
  if (outer === 'product') return JVM_PACKAGES.find(([ending]) => folder.endsWith(ending))?.[1] ?? outer;

  const name = nameOf(folder);
  if (outer === 'test' && /^(?:fixtures?|snapshots?|golden|data|resources)$/i.test(name)) return 'fixture';

  const own = ownRole(tree, folder);
  if (outer === undefined || own === 'vendored' || own === 'generated' || own === 'fixture') return own;

  // An example's tests are no evidence about the product, so they stay part of the example.
  return outer === 'docs' && own === 'example' ? own : outer;
}

function ownRole(tree: FolderTree, folder: string): FolderRole | undefined {
  const name = nameOf(folder);
  const parent = folderOf(folder);
  const names = namesIn(tree, folder);

  const anywhere = ANYWHERE.find(([pattern]) => pattern.test(name))?.[1];
  if (anywhere) return anywhere;

  if (/(?:^|\/)src\/(?:main|\w+Main)\/(?:java|kotlin|scala|groovy)$/.test(folder)) return 'product';
  if (/(?:^|\/)src\/(?:test|it|\w+Test|testFixtures)$/.test(folder) && !names.includes('__init__.py')) return 'test';
  if (isMigrationFolder(folder, names)) return 'migration';
  if (LOCALE_FOLDER.test(name) && isMostly(names, LOCALE_CODE)) return 'locale';

  const conventional = BESIDE_MANIFEST.find(([pattern]) => pattern.test(name))?.[1];
  if (!conventional || isImportable(tree, folder, conventional)) return undefined;
  if (isProjectFolder(tree, parent)) return conventional;

  if (conventional === 'test') return holdsTests(names) || hasSibling(tree, folder, 'src') ? 'test' : undefined;
  if (conventional === 'example' && (/examples$/i.test(name) || isProjectFolder(tree, folder))) return 'example';
  return name === 'dist' || (name === 'fixtures' && !names.includes('__init__.py')) ? conventional : undefined;
}

/** A Python or Go package that merely has a conventional name, such as `tools` or `doc`. */
function isImportable(tree: FolderTree, folder: string, role: FolderRole): boolean {
  if (role === 'test' || /^(?:_?examples|scripts)$/.test(nameOf(folder))) return false;

  const names = namesIn(tree, folder);
  const isTestedGo = role !== 'example' && names.some((name) => name.endsWith('_test.go'));
  return isTestedGo || names.includes('__init__.py');
}

function isMigrationFolder(folder: string, names: string[]): boolean {
  return (
    /(?:^|\/)(?:migrations?|migrate|(?:alembic|migrations)\/versions)$/i.test(folder) && isMostly(names, MIGRATION_NAME)
  );
}

function isMostly(names: string[], pattern: RegExp): boolean {
  const others = names.filter((name) => !/^(?:__init__|index|mod)\./.test(name));
  const matching = others.filter((name) => pattern.test(name));
  return matching.length * 2 >= others.length;
}

function holdsTests(names: string[]): boolean {
  return names.some((name) => TEST_NAME.test(name) || TEST_CLASS_NAME.test(name));
}

function hasSibling(tree: FolderTree, folder: string, name: string): boolean {
  return tree.has(pathIn(folderOf(folder), name));
}

function namesIn(tree: FolderTree, folder: string): string[] {
  return [...(tree.get(folder) ?? [])];
}
