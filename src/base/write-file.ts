import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { errorCode, GroundschoolError } from './errors.js';

const FIXES: Record<string, string> = {
  ENOSPC: 'Free some disk space and run the command again.',
  EACCES: 'Make the folder writable, or choose another one.',
  EPERM: 'Make the folder writable, or choose another one.',
  EROFS: 'Choose a folder on a writable disk.',
};

/** Writes a file whole or not at all, and leaves an identical one untouched. Returns whether it wrote. */
export function writeWhole(path: string, content: string | Uint8Array): boolean {
  const bytes = Buffer.isBuffer(content) ? content : Buffer.from(content);
  if (holds(path, bytes)) return false;

  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileAtomic.sync(path, bytes, { fsync: false });
  } catch (cause) {
    const code = errorCode(cause) ?? 'unknown error';
    const fix = FIXES[code] ?? 'Check that nothing else is in the way at this path.';
    throw new GroundschoolError(`cannot write the file (${code})`, { kind: 'generation', file: path, fix, cause });
  }
  return true;
}

function holds(path: string, bytes: Buffer): boolean {
  try {
    return statSync(path).size === bytes.length && readFileSync(path).equals(bytes);
  } catch {
    return false;
  }
}
