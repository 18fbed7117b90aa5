import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { isProgrammingLanguage, isProseLanguage, languageOfName } from './languages.js';
import { listFiles } from './list-files.js';
import { type Git, openGit } from './open-git.js';
import { nameOf } from './path-parts.js';

/** The git repository that tracks a folder. */
export interface Checkout {
  git: Git;
  top: string;
  /** The way from the top to the folder, or an empty string. */
  subfolder: string;
  /** Undefined before the first commit. */
  commit: string | undefined;
}

/** The nearest folder at or above `folder` that has a `.git`. */
export function findTop(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : findTop(dirname(folder));
}

/** Undefined without git, and for a folder that merely lies inside someone else's repository. */
export async function readCheckout(root: string): Promise<Checkout | undefined> {
  const top = findTop(root);
  if (top === undefined) return undefined;

  // A repository's config can name any folder as its working tree.
  const git = await openGit(root);
  const claimed = await git.read('rev-parse', '--show-toplevel');
  if (!claimed || !existsSync(claimed) || realpathSync.native(claimed) !== top) return undefined;

  const subfolder = relative(top, root).replaceAll(sep, '/');
  if (subfolder !== '' && !(await git.read('ls-tree', '--name-only', 'HEAD', '.'))) return undefined;

  return { git, top, subfolder, commit: await git.read('rev-parse', '--verify', '--quiet', 'HEAD^{commit}') };
}

/** Whether a file that a course could cite differs from the commit. Our own output, tracked or not, does not count. */
export async function differsFromCommit(git: Git, root: string, subfolder: string): Promise<boolean> {
  const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=all'];
  const status = await git.run(['status', ...flags, '--', '.']);
  if (!status.ok) return true;

  const prefixLength = '?? '.length + (subfolder === '' ? 0 : subfolder.length + 1);
  const changed = status.stdout
    .split('\0')
    .filter((entry) => entry !== '' && (!entry.startsWith('??') || isCitable(entry.slice('?? '.length))))
    .map((entry) => entry.slice(prefixLength));
  if (changed.length === 0) return false;

  const listed = new Set(listFiles(root, { isExcluded: () => false, tracked: changed }).paths);
  return changed.some((path) => listed.has(path));
}

/** The files under `root` that git tracks although `.gitignore` matches them. */
export async function trackedDespiteIgnore(root: string): Promise<string[]> {
  if (!existsSync(root) || findTop(realpathSync.native(root)) === undefined) return [];

  const git = await openGit(root);
  const listed = await git.read('ls-files', '-z', '--cached', '--ignored', '--exclude-standard');
  return listed?.split('\0').filter(Boolean) ?? [];
}

function isCitable(path: string): boolean {
  const language = languageOfName(nameOf(path));
  return isProgrammingLanguage(language) || isProseLanguage(language);
}
