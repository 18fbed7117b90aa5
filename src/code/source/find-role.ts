import type { FileRole } from '../project.js';
import * as names from './file-conventions.js';
import { buildFolderTree, type FolderRole, type FolderTree, isProjectFolder, roleOfFolder } from './folder-roles.js';
import { isProgrammingLanguage, isProseLanguage } from './languages.js';
import { folderOf, nameOf } from './path-parts.js';

export type RoleFinder = (path: string, language: string) => FileRole;

interface Place {
  role: FolderRole | undefined;
  isProject: boolean;
}

const BUILT_FOLDER = /(^|\/)(?:lib|es|esm|cjs|types|typings)\//;

/** Judges a file's role from its path and from the other paths of its source. */
export function createRoleFinder(paths: string[]): RoleFinder {
  const tree = buildFolderTree(paths);
  const places = new Map<string, Place>([['', { role: undefined, isProject: true }]]);

  function placeOf(folder: string): Place {
    const place = places.get(folder) ?? {
      role: roleOfFolder(tree, folder, placeOf(folderOf(folder)).role),
      isProject: isProjectFolder(tree, folder),
    };
    places.set(folder, place);
    return place;
  }

  return (path, language) => roleOfFile(tree, path, language, placeOf(folderOf(path)));
}

function roleOfFile(tree: FolderTree, path: string, language: string, place: Place): FileRole {
  const name = nameOf(path);
  const { role } = place;

  if (role === 'vendored' || role === 'generated' || role === 'fixture') return role;
  if (names.LOCALE_NAME.test(name)) return 'locale';
  if (names.LOCK_FILE.test(name)) return 'generated';
  if (role === 'output' && /^(?:javascript|css|html|json|xml)$|\.d\.[cm]?ts$/.test(language)) return 'generated';
  if (isConfig(path, language, place)) return 'config';

  if (isProgrammingLanguage(language)) return roleOfCode(tree, path, place);
  if (role === 'test') return /^readme/i.test(name) ? 'docs' : 'fixture';
  if (isDocument(name, language, role)) return 'docs';
  return role === 'locale' || role === 'migration' ? role : 'other';
}

function isConfig(path: string, language: string, place: Place): boolean {
  const name = nameOf(path);
  if (names.MANIFEST.test(name)) return name !== 'setup.py' || !/(?:^|\/)src\/./.test(path);
  if (names.CONFIG.test(name) || /^\.(?:github\/workflows|circleci)\/|^requirements\/.*\.txt$/.test(path)) return true;
  if (!isProgrammingLanguage(language)) return false;

  if (name.startsWith('.') || (name === 'conf.py' && place.role === 'docs')) return true;
  return place.isProject && names.TOOL_CONFIG.test(name);
}

function isDocument(name: string, language: string, folder: FolderRole | undefined): boolean {
  if (isProseLanguage(language) || names.LICENCE_NAME.test(name) || names.DOCUMENT_NAME.test(name)) return true;
  return folder === 'docs' && name.endsWith('.txt');
}

function roleOfCode(tree: FolderTree, path: string, { role, isProject }: Place): FileRole {
  const name = nameOf(path);

  if (names.GENERATED_NAME.test(name) || isBuiltCopy(tree, path)) return 'generated';
  if (role === 'output') return /\.d\.[cm]?ts$/.test(name) ? 'generated' : 'script';
  if (role === 'docs') return 'example';
  if (role === 'locale' && /^(?:index|mod)\./.test(name)) return 'source';
  if (role !== undefined && role !== 'product') return role;

  // A Ruby library ships `lib/**/test_helpers.rb` for its users' tests.
  if (names.TEST_NAME.test(name) && !/(?:^|\/)lib\/.*test_\w+\.rb$/.test(path)) return 'test';
  if (names.TEST_CLASS_NAME.test(name) && role !== 'product' && !/(?:^|\/)Sources\//.test(path)) return 'test';
  if (names.EXAMPLE_NAME.test(name)) return 'example';
  if (names.BENCHMARK_NAME.test(name)) return 'script';
  return isProject && names.TOOL_SCRIPT.test(name) ? 'script' : 'source';
}

/** JavaScript or declarations that a compiler made from a file that is also here. */
function isBuiltCopy(tree: FolderTree, path: string): boolean {
  const exists = (candidate: string): boolean => tree.get(folderOf(candidate))?.has(nameOf(candidate)) ?? false;
  if (path.endsWith('.pyi')) return exists(path.slice(0, -1));

  const extension = /\.(?:d\.[cm]?ts|[cm]?js)$/.exec(path)?.[0];
  if (!extension) return false;

  const stem = path.slice(0, -extension.length);
  const compiled = ['.ts', '.tsx', '.mts', '.cts', '.coffee'];
  const any = [...compiled, '.js', '.jsx', '.mjs', '.cjs'];
  if ((extension.startsWith('.d.') ? any : compiled).some((ending) => exists(stem + ending))) return true;

  const inSource = stem.replace(BUILT_FOLDER, '$1src/');
  const wasInSource = /(?:^|\/)src\//.test(stem);
  return inSource !== stem && !wasInSource && any.some((ending) => exists(inSource + ending));
}
