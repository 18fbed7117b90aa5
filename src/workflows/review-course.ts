import { type AuditResult, auditCourse } from '../check/audit/audit-course.js';
import { type CheckResult, toCheckResult } from '../check/check-course.js';
import { fixCourse } from '../check/fix/fix-course.js';
import { writeReports } from '../check/report/write-reports.js';

interface ReviewOptions {
  /** The folder of the code that the course teaches. */
  source: string;
  /** Builds the site in the course's folder. It runs after the fixes, so that the site shows them. */
  buildSite: () => Promise<void>;
}

export interface Review {
  /** The check as it stands after the fixes. */
  check: CheckResult;
  fixed: number;
  audit: AuditResult;
}

/** How `learn` ends: check, fix, both reports, the site and the audit. */
export async function reviewCourse(folder: string, options: ReviewOptions): Promise<Review> {
  const { examination, resolved } = await fixCourse(folder, options.source);
  const check = toCheckResult(examination);
  writeReports(examination, check, resolved);

  await options.buildSite();
  return { check, fixed: resolved.length, audit: auditCourse(examination, { isStale: false }) };
}
