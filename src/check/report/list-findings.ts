import { join } from 'node:path';
import type { ReportWording } from '../../base/strings/report/report-strings.js';
import type { Finding } from '../finding.js';

/** Findings for a terminal, in the shape of an error, each with a place that an editor can open. */
export function listFindings(findings: readonly Finding[], folder: string, wording: ReportWording): string[] {
  return findings.flatMap(({ severity, rule, file, line, message }) => [
    `${wording[severity]} (${rule}): ${message}`,
    `  --> ${join(folder, file)}:${line}`,
  ]);
}
