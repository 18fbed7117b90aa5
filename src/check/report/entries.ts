import { REPORT_STRINGS, type ReportWording } from '../../base/strings/report/report-strings.js';
import { type Finding, SEVERITIES, type Severity, safeToShow } from '../finding.js';

/** A finding as a line of a report. The report is the only memory of those that were settled. */
export interface Entry {
  severity: Severity;
  /** Fixed, or known to be a false alarm. */
  mark?: 'resolved' | 'confirmed';
  /** Markdown, less the list's bullet and the mark. */
  text: string;
}

const WORDINGS = Object.values(REPORT_STRINGS).map(({ wording }) => wording);

export function toEntry(
  { severity, rule, file, line, message }: Finding,
  wording: ReportWording,
  fixId?: string,
): Entry {
  const names = fixId ? `${rule}, ${fixId}` : rule;
  return {
    severity,
    text: `**${wording[severity]}** ${escapeMarkdown(`${file}:${line}`)} (${names}): ${escapeMarkdown(message)}`,
  };
}

export function formatEntry({ mark, text }: Entry, wording: ReportWording): string {
  return mark ? `- [${wording[mark]}] ${text}` : `- ${text}`;
}

/** The marked entries of an earlier report, in whichever language it was written. */
export function readSettledEntries(report: string): Entry[] {
  return report.split('\n').flatMap((line): Entry[] => {
    const [, label, text] = /^\s*(?:[-*]|\d+\.) \*{0,2}\[([^\]]{1,20})\]\*{0,2} (.+)$/.exec(line) ?? [];
    const mark = (['resolved', 'confirmed'] as const).find((name) =>
      WORDINGS.some((wording) => wording[name] === label),
    );
    if (!mark || !text) return [];

    const severity = SEVERITIES.find((name) => WORDINGS.some((wording) => text.startsWith(`**${wording[name]}**`)));
    return [{ severity: severity ?? 'warning', mark, text: safeToShow(text) }];
  });
}

export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>&|~]/g, '\\$&');
}
