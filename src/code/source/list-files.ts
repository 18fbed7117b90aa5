import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { errorCode, GroundschoolError } from '../../base/errors.js';
import { realPathInside } from '../../base/inside.js';
import { LIMITS } from '../../base/limits.js';
import type { SkippedFile } from '../project.js';
import { type IgnoreRules, inheritedRules, isIgnored, rulesBelow, withIgnoreFile } from './ignore-rules.js';
import { CLONE_MARK, isOwnOutput } from './own-output.js';
import { depthOf, folderOf, nameOf, pathIn } from './path-parts.js';
import { refuseByName } from './read-text.js';

export interface Listing {
  paths: string[];
  skipped: SkippedFile[];
}

export interface ListOptions {
  isExcluded: (path: string) => boolean;
  /** Files that git tracks, which no ignore rule hides. */
  tracked: string[];
}

interface Walk extends Listing {
  root: string;
  links: string[];
  /** The tracked files and the folders that lead to them. */
  forced: Set<string>;
  isExcluded: (path: string) => boolean;
}

const NEVER_ENTERED =
  /^(?:\.git|\.hg|\.svn|\.jj|node_modules|__pycache__|\.ipynb_checkpoints|\.(?:tox|nox|venv|next|nuxt|gradle|\w+_cache))$/;

/** Every file under `root` that is not ignored or excluded, in no fixed order. */
export function listFiles(root: string, { isExcluded, tracked }: ListOptions): Listing {
  const forced = new Set<string>();
  for (const file of tracked) {
    for (let path = file; path !== ''; path = folderOf(path)) forced.add(path);
  }

  const walk: Walk = { root: realRoot(root), isExcluded, forced, paths: [], skipped: [], links: [] };
  visitFolder(walk, '', inheritedRules(walk.root));

  const listed = new Set(walk.paths);
  for (const path of walk.links) {
    const reason = whySkipLink(walk.root, path, listed);
    if (reason) walk.skipped.push({ path, reason });
    else walk.paths.push(path);
  }
  return { paths: walk.paths, skipped: walk.skipped };
}

function realRoot(root: string): string {
  try {
    readdirSync(root);
    return realpathSync.native(root);
  } catch (cause) {
    const fix = 'Check that it is a folder and that you may read it.';
    throw new GroundschoolError(`cannot read the folder (${errorCode(cause)})`, {
      kind: 'usage',
      file: root,
      fix,
      cause,
    });
  }
}

function visitFolder(walk: Walk, folder: string, inherited: IgnoreRules): void {
  const absolute = join(walk.root, folder);
  const entries = readEntries(walk, folder);
  const names = new Set(entries.map((entry) => entry.name));
  if (folder !== '' && isLeftOut(walk, folder, names)) return;

  const rules = names.has('.gitignore') ? withIgnoreFile(inherited, absolute, '.gitignore') : inherited;

  for (const entry of entries) {
    const path = pathIn(folder, entry.name);
    const isFolder = entry.isDirectory();
    if (NEVER_ENTERED.test(entry.name) || walk.isExcluded(path)) continue;
    if (isIgnored(rules, isFolder ? `${entry.name}/` : entry.name) && !walk.forced.has(path)) continue;

    if (/\p{Cc}/u.test(entry.name)) {
      walk.skipped.push({ path: path.replace(/\p{Cc}/gu, '?'), reason: 'name holds a control character' });
    } else if (isFolder) visitFolder(walk, path, rulesBelow(rules, entry.name));
    else addFile(walk, path, entry);
  }
}

function readEntries(walk: Walk, folder: string): Dirent[] {
  if (depthOf(folder) > LIMITS.nesting) {
    walk.skipped.push({ path: folder, reason: `nested more than ${LIMITS.nesting} folders deep` });
    return [];
  }

  try {
    return readdirSync(join(walk.root, folder), { withFileTypes: true });
  } catch (error) {
    walk.skipped.push({ path: folder, reason: `cannot be read (${errorCode(error)})` });
    return [];
  }
}

// Our own output is not even listed as skipped, or a second run in the same folder would give other facts.
function isLeftOut(walk: Walk, folder: string, names: Set<string>): boolean {
  if (names.has('pyvenv.cfg') || names.has('conda-meta') || isOwnOutput(names)) return true;
  if (!names.has('.git')) return false;

  const gitFolder = join(walk.root, folder, '.git');
  if (existsSync(join(gitFolder, CLONE_MARK))) return true;

  // A folder that only gathers several checkouts is no repository, and they are not its submodules.
  if (existsSync(join(gitFolder, 'HEAD')) && !existsSync(join(walk.root, '.git'))) return false;

  walk.skipped.push({ path: folder, reason: 'submodule or nested repository' });
  return true;
}

function addFile(walk: Walk, path: string, entry: Dirent): void {
  if (entry.isSymbolicLink()) walk.links.push(path);
  else if (entry.isFile()) walk.paths.push(path);
  else walk.skipped.push({ path, reason: 'not a regular file' });

  if (walk.paths.length + walk.links.length > LIMITS.sourceFiles) {
    throw new GroundschoolError(`the source has more than ${LIMITS.sourceFiles} files`, {
      kind: 'usage',
      file: walk.root,
      fix: 'Name one of its subfolders, or leave some out with --exclude.',
    });
  }
}

// What a link leads to is read under its own name. A README or licence is often a link, and counts in both places.
function whySkipLink(root: string, path: string, listed: Set<string>): string | undefined {
  try {
    statSync(join(root, path));
  } catch (error) {
    return errorCode(error) === 'ELOOP' ? 'symlink loop' : 'broken symlink';
  }

  const real = realPathInside(root, path);
  if (!real) return 'symlink leads outside the source';

  const target = relative(root, real).replaceAll(sep, '/');
  if (target === '' || path.startsWith(`${target}/`)) return 'symlink loop';

  const isWanted = /^(?:readme|licen[cs]e|copying|contributing)\b/i.test(path);
  if (isWanted && listed.has(target) && !refuseByName(nameOf(target))) return undefined;
  return `symlink to ${target.replace(/\p{Cc}/gu, '?')}`;
}
