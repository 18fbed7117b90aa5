import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { GroundschoolError } from '../base/errors.js';
import { realPathInside } from '../base/inside.js';
import type { Lock } from '../course/lock.js';
import { tryCourseFile } from '../formats/read-course-file.js';
import type { Subject } from './read-subject.js';

/** What the course was compared with: the folder that was named, a clone in `repos/`, or the lines that it keeps. */
export type SourceKind = 'given' | 'clone' | 'kept' | 'none';

export function findSource({ course, lock }: Subject, given: string | undefined): { kind: SourceKind; root?: string } {
  if (given !== undefined) return { kind: 'given', root: rootOfGiven(given, lock) };

  for (const clone of clonePlaces(course.folder, course.id).filter(isFolder)) {
    const isCurrent = !lock || (lock.source.commit !== undefined && headCommit(clone) === lock.source.commit);
    const root = isCurrent && realPathInside(clone, lock?.source.subfolder ?? '.');
    if (root) return { kind: 'clone', root };
  }
  return { kind: course.sources ? 'kept' : 'none' };
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** A course on part of a repository may be given that part or the whole. */
function rootOfGiven(given: string, lock: Lock | undefined): string {
  if (!isFolder(given)) {
    const fix = 'Give --source the folder that holds the code that the course teaches.';
    throw new GroundschoolError('source folder not found', { kind: 'usage', file: given, fix });
  }

  const part = lock?.source.subfolder && realPathInside(given, lock.source.subfolder);
  if (!part) return given;

  const cited = new Set(lock.pages.flatMap((page) => page.citations.map(({ path }) => path)));
  const countFound = (root: string) => [...cited].filter((path) => realPathInside(root, path)).length;
  return countFound(part) >= countFound(given) ? part : given;
}

function clonePlaces(folder: string, id: string): string[] {
  const parent = dirname(folder);
  const projects = basename(parent) === 'content' ? [dirname(parent), '.'] : ['.'];
  return projects.flatMap((project) => [id, basename(folder)].map((slug) => join(project, 'repos', slug)));
}

// Reading three small files needs no git, and starts nothing that the clone configures.
function headCommit(clone: string): string | undefined {
  const read = (file: string) => {
    const reading = tryCourseFile(clone, `.git/${file}`);
    return reading && 'text' in reading ? reading.text.trim() : undefined;
  };

  const head = read('HEAD');
  if (!head?.startsWith('ref: ')) return head;

  const ref = head.slice('ref: '.length);
  const packed = read('packed-refs')?.split('\n');
  return read(ref) ?? packed?.find((line) => line.endsWith(` ${ref}`))?.split(' ')[0];
}
