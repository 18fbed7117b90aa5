import { REPORT_STRINGS } from '../../base/strings/report/report-strings.js';
import { LAYOUT } from '../../course/layout.js';
import { tryCourseFile } from '../../formats/read-course-file.js';
import type { Examination } from '../examine-course.js';
import { findSecretLines } from '../find-secret-lines.js';
import { type Finding, type Problem, type Status, sortFindings, statusOf, toFinding } from '../finding.js';
import type { Subject } from '../read-subject.js';
import { auditSite } from './audit-site.js';

export interface AuditResult {
  status: Status;
  /** The status in words, in the course's language. */
  verdict: string;
  findings: Finding[];
}

const VERDICTS = { pass: 'auditPass', warnings: 'auditWarnings', fail: 'auditFail' } as const;
const PLACEHOLDER_KEY = /\bGEMINI_API_KEY["']? ?[=:] ?["']?(?:your|<|x{4}|\.{3})/i;

/**
 * Judges an examined course together with the site in its folder, and writes nothing. Only the site's builder can
 * tell whether building again would change the site, so the caller says.
 */
export function auditCourse({ subject, problems }: Examination, site: { isStale: boolean }): AuditResult {
  const all: Problem[] = [
    ...problems.map(raiseInvalidMetadata),
    ...findPlaceholderKeys(subject),
    ...findSecretsInReport(subject),
    ...auditSite(subject.course.folder, site.isStale),
  ];

  const findings = sortFindings(all.map((problem) => toFinding(problem, subject.language)));
  const status = statusOf(findings);
  return { status, verdict: REPORT_STRINGS[subject.language].wording[VERDICTS[status]], findings };
}

function raiseInvalidMetadata(problem: Problem): Problem {
  return problem.rule === 'metadata' && problem.message === 'invalidJson'
    ? { ...problem, severity: 'blocker' }
    : problem;
}

function findPlaceholderKeys({ pages }: Subject): Problem[] {
  return [...pages.values()].flatMap(({ file, lines }) =>
    lines
      .filter(({ text }) => PLACEHOLDER_KEY.test(text))
      .map(({ number }): Problem => ({ rule: 'placeholder-key', message: 'placeholderKey', file, line: number })),
  );
}

/** The check passes over its own report, because it is about to replace it. */
function findSecretsInReport({ course }: Subject): Problem[] {
  const reading = tryCourseFile(course.folder, LAYOUT.validation);
  return reading && 'text' in reading ? findSecretLines(LAYOUT.validation, reading.text) : [];
}
