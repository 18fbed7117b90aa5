import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compareText } from '../base/compare.js';
import { GroundschoolError } from '../base/errors.js';
import type { Course } from '../course/course.js';
import { LAYOUT } from '../course/layout.js';
import { loadCourse } from '../formats/load-course.js';
import { buildLibrary } from '../site/build-library.js';
import { type BuiltSite, buildSite, type SiteOptions } from '../site/build-site.js';
import { locateCourse } from './locate-courses.js';

const SHELVES = ['content', 'courses'];

/** Builds one course into `out`, or several under a landing page. With none named, it looks for them. */
export async function build(names: string[], options: SiteOptions): Promise<BuiltSite & { courses: string[] }> {
  const named = names.length > 0 ? names.map(locateCourse) : discoverCourses();
  const folders = new Map(named.map((folder) => [resolve(folder), folder]));

  const courses: Course[] = [];
  for (const folder of folders.values()) courses.push(await loadCourse(folder));

  const [only, ...others] = courses;
  if (!only) {
    const fix = 'Name a course folder, or run "groundschool learn <source>" to write a course.';
    throw new GroundschoolError('no course found in content/ or courses/', { kind: 'usage', fix });
  }

  const site = others.length === 0 ? await buildSite(only, options) : await buildLibrary(courses, options);
  return { ...site, courses: courses.map((course) => course.id) };
}

function discoverCourses(): string[] {
  return SHELVES.filter((shelf) => statSync(shelf, { throwIfNoEntry: false })?.isDirectory())
    .flatMap((shelf) => {
      const names = readdirSync(shelf).filter((name) => !name.startsWith('.'));
      return names.sort(compareText).map((name) => join(shelf, name));
    })
    .filter((folder) => existsSync(join(folder, LAYOUT.overview)));
}
