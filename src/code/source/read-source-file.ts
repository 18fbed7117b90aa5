import { realpathSync } from 'node:fs';
import { basename, relative, sep } from 'node:path';
import { realPathInside } from '../../base/inside.js';
import type { SourceFile } from '../project.js';
import { createRoleFinder } from './find-role.js';
import { nameOf } from './path-parts.js';
import { countLines, readText, redactText, refuseByName } from './read-text.js';

/**
 * One file with the same text that `loadFiles` gives it, whatever its role. The role is judged from its path alone.
 * Undefined if it is missing, outside the root, binary, too large or a secrets file.
 */
export function readSourceFile(root: string, path: string): SourceFile | undefined {
  const real = realPathInside(root, path);
  if (!real || refuseByName(nameOf(path)) || refuseByName(basename(real))) return undefined;

  // Git's own files may hold a remote's password.
  const way = relative(realpathSync.native(root), real).toLowerCase().split(sep);
  if (way.includes('.git')) return undefined;

  const read = readText(real, nameOf(path));
  if ('reason' in read) return undefined;

  const role = createRoleFinder([path])(path, read.language);
  return { path, language: read.language, lines: countLines(read.text), role, ...redactText(read.text) };
}
