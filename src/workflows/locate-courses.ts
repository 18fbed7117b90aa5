import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder } from '../check/find-source.js';
import { LAYOUT } from '../course/layout.js';
import { LOCK_FILE } from '../course/lock.js';
import { listCourseFolder } from '../formats/read-course-file.js';

const CONTENT = 'content';

/** The folder that a command's argument names: the course of that name under `content/`, else the path itself. */
export function locateCourse(argument: string): string {
  const underContent = join(CONTENT, argument);
  const isName = !/[\\/]|^\.*$/.test(argument);
  return isName && isFolder(underContent) ? underContent : argument;
}

/** The courses that a command with no argument means: the current folder's, else those under `content/`. */
export function coursesHere(): string[] {
  if (holdsCourse('.') || !isFolder(CONTENT)) return ['.'];

  const found = listCourseFolder(CONTENT, '.').map((name) => join(CONTENT, name));
  const courses = found.filter(holdsCourse);
  return courses.length > 0 ? courses : ['.'];
}

function holdsCourse(folder: string): boolean {
  return [LAYOUT.overview, LAYOUT.lessons, LOCK_FILE].some((name) => existsSync(join(folder, name)));
}
