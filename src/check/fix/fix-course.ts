import { groupBy } from '../../base/group-by.js';
import { type Examination, examineCourse } from '../examine-course.js';
import type { Problem } from '../finding.js';
import { editFile } from './edit-file.js';

export interface Remediation {
  /** The course as it is after the fixes. */
  examination: Examination;
  /** The problems that this run fixed, as they were found. */
  resolved: Problem[];
}

// One fix can uncover another: a link is only seen to be mistyped once the clone's prefix is off it.
const MOST_ROUNDS = 5;

/** Makes the fixes on the allow-list, and examines the course again if it made any. */
export async function fixCourse(folder: string, source: string | undefined): Promise<Remediation> {
  let examination = await examineCourse(folder, source);
  let resolved: Problem[] = [];

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const fixed = applyFixes(folder, examination.problems);
    if (fixed.length === 0) break;

    // A reminder to write an answer is not an answer.
    resolved = [...resolved, ...fixed.filter(({ fix }) => fix?.id !== 'R9')];
    examination = await examineCourse(folder, source);
  }
  return { examination, resolved };
}

function applyFixes(folder: string, problems: readonly Problem[]): Problem[] {
  // The rules saw these lines redacted, so their columns mean nothing in the file.
  const secretLines = new Set(
    problems.filter(({ rule }) => rule === 'secret').map(({ file, line }) => `${line} ${file}`),
  );
  const fixable = problems.filter(({ file, fix }) => fix?.edit && !secretLines.has(`${fix.edit.line} ${file}`));

  return [...groupBy(fixable, ({ file }) => file)].flatMap(([file, inFile]) => {
    const edits = inFile.flatMap(({ fix }) => fix?.edit ?? []);
    const made = new Set(editFile(folder, file, edits));
    return inFile.filter(({ fix }) => fix?.edit && made.has(fix.edit));
  });
}
