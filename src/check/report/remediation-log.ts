import { COURSE_LABELS } from '../../base/strings/course-labels.js';
import { fill } from '../../base/strings/fill.js';
import type { Language } from '../../base/strings/language.js';
import { REPORT_STRINGS } from '../../base/strings/report/report-strings.js';
import { type Entry, formatEntry } from './entries.js';
import { formatReport } from './validation-report.js';

/** The text of `91-remediation.md`. It lists the fixes of every run so far, so a second run changes nothing. */
export function formatRemediation(language: Language, entries: Entry[]): string {
  const { wording } = REPORT_STRINGS[language];
  const list = (accept: (entry: Entry) => boolean, outcome: string) =>
    entries.filter(accept).map((entry) => `${formatEntry(entry, wording)}${outcome}`);

  const applied = list(({ mark }) => mark === 'resolved', '');
  const pending = list(({ mark, severity }) => !mark && severity === 'warning', ' `needs-human`');
  const skipped = [
    ...list(({ mark }) => mark === 'confirmed', ''),
    ...list(({ mark, severity }) => !mark && severity !== 'warning', ' `out-of-scope`'),
  ];

  const counts = fill(wording.fixCounts, { applied: applied.length, skipped: skipped.length, pending: pending.length });
  const summary = entries.length === 0 ? `${wording.alreadyClean} \`already-clean\`` : counts;

  return formatReport(wording.remediationTitle, wording, [
    [COURSE_LABELS[language].summary, [summary]],
    [wording.applied, applied],
    [wording.skipped, skipped],
    [wording.pending, pending],
  ]);
}
