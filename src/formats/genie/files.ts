import { posix } from 'node:path';
import { realPathInside } from '../../base/inside.js';
import { LAYOUT } from '../../course/layout.js';
import type { Lock, LockedPage } from '../../course/lock.js';
import { listCourseFolder } from '../read-course-file.js';

export type Role = LockedPage['role'];

const SINGLE_FILES = new Map<string, Role>([
  [LAYOUT.overview, 'overview'],
  [LAYOUT.tutorial, 'tutorial'],
  [LAYOUT.glossary, 'glossary'],
  [LAYOUT.podcastScript, 'podcast'],
  [LAYOUT.podcastMetadata, 'metadata'],
]);

const FOLDERS = new Map<string, Role>([
  [LAYOUT.lessons, 'lesson'],
  [LAYOUT.quizzes, 'quiz'],
]);

/** The files that a course's content may be in, in reading order. The single ones are listed even if absent. */
export function listContentFiles(folder: string): string[] {
  const numbered = [...FOLDERS.keys()].flatMap((subfolder) => {
    // A folder that is absent or leads outside stands for its files, so that reading it tells which.
    if (!realPathInside(folder, subfolder)) return [subfolder];

    const files = listCourseFolder(folder, subfolder).filter(roleOf);
    return files.sort((a, b) => splitName(a).number - splitName(b).number);
  });
  const { overview, tutorial, glossary, podcastScript, podcastMetadata } = LAYOUT;
  return [overview, tutorial, glossary, ...numbered, podcastScript, podcastMetadata];
}

export function roleOf(file: string): Role | undefined {
  return SINGLE_FILES.get(file) ?? (/\.md$/i.test(file) ? FOLDERS.get(posix.dirname(file)) : undefined);
}

/** `30-modules/02-cache.md` is number 2, with the slug `cache`. A file with no number sorts last. */
export function splitName(file: string): { number: number; slug: string } {
  const name = posix.basename(file).replace(/\.md$/i, '').normalize('NFC');
  const [, number, slug] = /^(\d{1,9})[-_ ]+([^-_ .].*)$/.exec(name) ?? [];
  return slug ? { number: Number(number), slug } : { number: Number.MAX_SAFE_INTEGER, slug: name };
}

export function findAudio(folder: string): string | undefined {
  const files = listCourseFolder(folder, posix.dirname(LAYOUT.podcastScript));
  const audio = files.filter((file) => /\.(?:mp3|wav|m4a|ogg)$/i.test(file) && realPathInside(folder, file));
  return audio.find((file) => posix.basename(file).startsWith('podcast.')) ?? audio[0];
}

export function slugToTitle(slug: string): string {
  const words = slug.replace(/[-_]+/g, ' ').trim() || slug;
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The lock's record of a file, which still holds after someone renumbers the file. */
export function lockedPageOf(file: string, lock: Lock | undefined): LockedPage | undefined {
  const pages = lock?.pages ?? [];
  const isRenumbered = (page: LockedPage) =>
    page.role === roleOf(file) && splitName(page.file).slug === splitName(file).slug;

  return pages.find((page) => page.file === file) ?? pages.find(isRenumbered);
}
