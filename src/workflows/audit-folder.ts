import { GroundschoolError } from '../base/errors.js';
import { fill } from '../base/strings/fill.js';
import { REPORT_STRINGS } from '../base/strings/report/report-strings.js';
import { type AuditResult, auditCourse } from '../check/audit/audit-course.js';
import { examineCourse } from '../check/examine-course.js';
import { countBySeverity } from '../check/finding.js';
import { listFindings } from '../check/report/list-findings.js';
import { locateCourse } from './locate-courses.js';

/** Audits the course that a command's argument names. `lines` is the result for a terminal. */
export async function auditFolder(
  argument: string,
  source: string | undefined,
): Promise<{ result: AuditResult; lines: string[] }> {
  const folder = locateCourse(argument);
  const examination = await examineCourse(folder, source);

  if (!examination.isCourse) {
    const fix = 'Name a course folder, or a course under content/. "groundschool learn <source>" writes one.';
    throw new GroundschoolError('course not found', { kind: 'usage', file: folder, fix });
  }

  const result = auditCourse(examination, { folder, staleFiles: [] });
  const { wording } = REPORT_STRINGS[examination.subject.language];
  const lines = [
    ...listFindings(result.findings, folder, wording),
    fill(wording.verdict, { verdict: result.verdict }),
    fill(wording.findingCounts, countBySeverity(result.findings)),
  ];
  return { result, lines };
}
