import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { GroundschoolError } from '../../base/errors.js';
import { REPORT_STRINGS } from '../../base/strings/report/report-strings.js';
import { writeWhole } from '../../base/write-file.js';
import { LAYOUT } from '../../course/layout.js';
import { tryCourseFile } from '../../formats/read-course-file.js';
import type { CheckResult } from '../check-course.js';
import type { Examination } from '../examine-course.js';
import { type Problem, toFinding } from '../finding.js';
import { type Entry, readSettledEntries, toEntry } from './entries.js';
import { formatRemediation } from './remediation-log.js';
import { formatValidation } from './validation-report.js';

/**
 * Writes `90-validation.md`, and `91-remediation.md` too if fixes were tried, in which case `resolved` is what
 * they fixed. Returns the report's entries.
 */
export function writeReports(examination: Examination, result: CheckResult, resolved?: Problem[]): Entry[] {
  const { subject } = examination;
  const { folder } = subject.course;
  const reading = tryCourseFile(folder, LAYOUT.validation);
  const earlier = reading && 'text' in reading ? reading.text : '';

  const entries = mergeEntries(examination, result, readSettledEntries(earlier), resolved);
  writeReport(join(folder, LAYOUT.validation), formatValidation(subject, result, entries, earlier));
  if (resolved) writeReport(join(folder, LAYOUT.remediation), formatRemediation(subject.language, entries));
  return entries;
}

function mergeEntries(examination: Examination, result: CheckResult, settled: Entry[], resolved?: Problem[]): Entry[] {
  const { language } = examination.subject;
  const { wording } = REPORT_STRINGS[language];
  const describe = (problem: Problem) => toFinding(problem, language);

  const fixable = examination.problems.filter(({ fix }) => fix);
  const fixIds = new Map(fixable.map((problem) => [toEntry(describe(problem), wording).text, problem.fix?.id]));
  const confirms = resolved !== undefined || settled.some(({ mark }) => mark === 'confirmed');

  const open = result.findings.map((finding): Entry => {
    const fixId = fixIds.get(toEntry(finding, wording).text);
    return { ...toEntry(finding, wording, fixId), mark: confirms && fixId === 'R6' ? 'confirmed' : undefined };
  });
  const newlyResolved = (resolved ?? []).map(
    (problem): Entry => ({ ...toEntry(describe(problem), wording, problem.fix?.id), mark: 'resolved' }),
  );

  // A fault that has come back is open again, so the open entry takes the place of the resolved one.
  const all = [...settled.filter(({ mark }) => mark === 'resolved'), ...newlyResolved, ...open];
  return [...new Map(all.map((entry) => [entry.text, entry])).values()];
}

// A course may come from anyone, and writing through a link would overwrite whatever it points at.
function writeReport(path: string, text: string): void {
  if (lstatSync(path, { throwIfNoEntry: false })?.isFile() === false) {
    const fix = 'Remove it, and run the command again.';
    throw new GroundschoolError('a link or a folder is in the place of the report', {
      kind: 'invalid',
      file: path,
      fix,
    });
  }
  writeWhole(path, text);
}
