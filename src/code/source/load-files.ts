import { join } from 'node:path';
import { compareText } from '../../base/compare.js';
import { GroundschoolError } from '../../base/errors.js';
import type { FileRole, SkippedFile, SourceFile } from '../project.js';
import { hasGeneratedHeader, isMinified } from './file-conventions.js';
import { createRoleFinder, type RoleFinder } from './find-role.js';
import { isProgrammingLanguage, languageOfName } from './languages.js';
import { listFiles } from './list-files.js';
import { matchGlobs } from './match-globs.js';
import { nameOf } from './path-parts.js';
import { trackedDespiteIgnore } from './read-checkout.js';
import { countLines, countRawLines, readText, redactText, refuseByName } from './read-text.js';
import { settleRoles } from './settle-roles.js';

export interface LoadOptions {
  /** Globs that narrow the code. Docs, manifests and tests stay. */
  include?: string[];
  exclude?: string[];
}

const ROLES_WITH_TEXT = new Set<FileRole>(['source', 'test', 'example', 'docs', 'script', 'config']);
const ALWAYS_INCLUDED = new Set<FileRole>(['docs', 'config', 'test']);

/** Reads the files under `root`, in order of path, and says which it left out and why. */
export async function loadFiles(
  root: string,
  { include = [], exclude = [] }: LoadOptions = {},
): Promise<{ files: SourceFile[]; skipped: SkippedFile[] }> {
  const listing = listFiles(root, { isExcluded: matchGlobs(exclude), tracked: await trackedDespiteIgnore(root) });
  const roleOf = createRoleFinder(listing.paths);

  const files: SourceFile[] = [];
  const skipped = [...listing.skipped];

  for (const path of narrow(listing.paths, include, roleOf).sort(compareText)) {
    const loaded = measureFile(root, path, roleOf) ?? loadFile(root, path, roleOf);
    if ('reason' in loaded) skipped.push(loaded);
    else files.push(loaded);
  }

  skipped.sort((a, b) => compareText(a.path, b.path));
  return { files: settleRoles(root, files, matchGlobs(include)), skipped };
}

function narrow(paths: string[], include: string[], roleOf: RoleFinder): string[] {
  if (include.length === 0) return paths;

  const isIncluded = matchGlobs(include);
  if (!paths.some((path) => isIncluded(path))) {
    throw new GroundschoolError(`no file matches --include ${include.join(', ')}`, {
      kind: 'usage',
      fix: 'Give a folder or a glob relative to the root of the source, such as "src/**".',
    });
  }
  return paths.filter((path) => isIncluded(path) || ALWAYS_INCLUDED.has(roleOf(path, languageOfName(nameOf(path)))));
}

/** A short cut for data whose name settles its role, and whose text nothing reads. Translations can outweigh the code. */
function measureFile(root: string, path: string, roleOf: RoleFinder): SourceFile | undefined {
  const name = nameOf(path);
  const language = languageOfName(name);
  if (!name.includes('.') || language === 'css' || isProgrammingLanguage(language) || refuseByName(name))
    return undefined;

  const role = roleOf(path, language);
  const lines = ROLES_WITH_TEXT.has(role) ? undefined : countRawLines(join(root, path));
  return lines === undefined ? undefined : { path, language, lines, role, text: '', redactedLines: [] };
}

function loadFile(root: string, path: string, roleOf: RoleFinder): SourceFile | SkippedFile {
  const name = nameOf(path);
  const read = refuseByName(name) ?? readText(join(root, path), name);
  if ('reason' in read) return { path, reason: read.reason };

  const { language, text } = read;
  const lines = countLines(text);
  if (isMinified(name, language, text, lines)) return { path, reason: 'minified' };

  const byPath = roleOf(path, language);
  const mayBeGenerated = ROLES_WITH_TEXT.has(byPath) && byPath !== 'config' && isProgrammingLanguage(language);
  const role = mayBeGenerated && hasGeneratedHeader(text) ? 'generated' : byPath;

  const kept = ROLES_WITH_TEXT.has(role) ? redactText(text) : { text: '', redactedLines: [] };
  return { path, language, lines, role, ...kept };
}
