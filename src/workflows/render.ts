import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { LAYOUT } from '../course/layout.js';
import { loadCourse } from '../formats/load-course.js';
import { type BuiltSite, buildSite } from '../site/build-site.js';

/** Builds the site beside a course's Markdown. `name` is a folder under `content/`, or any path. */
export async function render(name: string, options: { force?: boolean | undefined }): Promise<BuiltSite> {
  const course = await loadCourse(locateCourse(name));
  return buildSite(course, { out: course.folder, force: options.force });
}

/** A bare name means a folder under `content/`, unless only the current folder has a course of that name. */
export function locateCourse(name: string): string {
  const underContent = join('content', name);
  const isPath = /[\\/]/.test(name) || /^\.{1,2}$/.test(name);
  const isHere = existsSync(join(name, LAYOUT.overview)) && !existsSync(underContent);
  return isPath || isHere ? name : underContent;
}
