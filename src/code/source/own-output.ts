/** A file in the `.git` folder of each clone that Groundschool made. */
export const CLONE_MARK = 'groundschool.json';

const OUTPUT_MARKS = ['course.lock.json', '.course.pending.json', '.groundschool-site.json'];
const COURSE_PARTS = ['10-tutorial.md', '20-glossary.md', '30-modules', '40-quizzes', '90-validation.md', '99-podcast'];

/** Whether a folder with these entries is a course or a built site. */
export function isOwnOutput(names: Set<string>): boolean {
  if (OUTPUT_MARKS.some((mark) => names.has(mark))) return true;

  // A project's own docs may well start with a page of this name, so it takes a second sign.
  return names.has('00-overview.md') && (names.size === 1 || COURSE_PARTS.some((part) => names.has(part)));
}
