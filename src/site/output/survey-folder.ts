import { lstatSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { GroundschoolError } from '../../base/errors.js';
import { contentHash } from '../../base/hash.js';
import { type Hashes, readManifest } from './manifest.js';

/** How a folder differs from the site that it should hold. */
export interface Survey {
  /** The files that an earlier build wrote and nobody has edited, with the hashes that they have now. */
  owned: Hashes;
  toWrite: string[];
  toRemove: string[];
  /** Files in the way that no build wrote, or that were edited since. */
  foreign: string[];
  /** With a damaged manifest, an earlier build's files count as foreign. */
  isDamaged: boolean;
}

export function surveyFolder(out: string, wanted: Hashes): Survey {
  const { files, pending, isDamaged } = readManifest(out);
  const survey: Survey = { owned: new Map(), toWrite: [], toRemove: [], foreign: [], isDamaged };

  for (const path of new Set([...wanted.keys(), ...files.keys(), ...pending.keys()])) {
    const obstacle = findObstacle(out, path);
    if (obstacle && wanted.has(path)) {
      const fix = 'Move it away, or build into another folder.';
      throw new GroundschoolError('something else is where the site must go', {
        kind: 'generation',
        file: obstacle,
        fix,
      });
    }

    const found = obstacle ? [] : hashesOf(join(out, path));
    const [actual] = found;
    const isOurs = [files, pending, wanted].some((hashes) => found.includes(hashes.get(path) ?? ''));
    if (isOurs && actual) survey.owned.set(path, actual);

    if (!wanted.has(path)) {
      if (isOurs) survey.toRemove.push(path);
    } else if (actual !== wanted.get(path)) {
      survey.toWrite.push(path);
      if (actual && !isOurs) survey.foreign.push(path);
    }
  }
  return survey;
}

/** A link, which could lead out of the folder, or a file where a folder belongs, or the reverse. */
function findObstacle(out: string, path: string, kind: 'isFile' | 'isDirectory' = 'isFile'): string | undefined {
  if (path === '.') return undefined;

  const above = findObstacle(out, posix.dirname(path), 'isDirectory');
  if (above) return above;

  const stats = lstatSync(join(out, path), { throwIfNoEntry: false });
  return stats && !stats[kind]() ? join(out, path) : undefined;
}

/** A file's hash, then its hash with `\n` line ends: git may have changed those, and that is not an edit. */
function hashesOf(file: string): string[] {
  if (!lstatSync(file, { throwIfNoEntry: false })) return [];

  const bytes = readFileSync(file);
  if (!/\.(?:html|css|js|svg)$/.test(file) || !bytes.includes('\r\n')) return [contentHash(bytes)];
  return [contentHash(bytes), contentHash(bytes.toString().replaceAll('\r\n', '\n'))];
}
