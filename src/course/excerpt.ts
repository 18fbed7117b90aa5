import { type Citation, formatCitation, parseCitation } from './citation.js';

/** Stands for the missing code in a fill-the-gap fence. */
export const GAP = '_____';

/**
 * What a fence's info line says. `title="path:1-9"` marks an excerpt. `gap="path:1-9"` marks the same
 * lines with one piece replaced by `GAP`.
 */
export interface FenceInfo {
  language: string;
  excerpt?: Citation;
  gap?: Citation;
}

export function parseFenceInfo(info: string): FenceInfo {
  const language = /^[^\s="]+(?=\s|$)/.exec(info.trim())?.[0] ?? '';
  const [, attribute, value] = /(?:^|\s)(title|gap)="(.*?:\d+(?:-\d+)?)"/.exec(info) ?? [];
  const citation = value ? parseCitation(value) : undefined;

  if (!citation) return { language };
  return attribute === 'gap' ? { language, gap: citation } : { language, excerpt: citation };
}

export function formatFenceInfo(language: string, attribute: 'title' | 'gap', citation: Citation): string {
  return `${language} ${attribute}="${formatCitation(citation)}"`;
}

/** An excerpt's body: the lines less their common indentation, with no final line end. */
export function excerptBody(lines: readonly string[]): string {
  let common: string | undefined;

  for (const line of lines) {
    if (line.trim() === '') continue;
    const indent = /^[ \t]*/.exec(line)?.[0] ?? '';
    common ??= indent;
    while (!indent.startsWith(common)) common = common.slice(0, -1);
  }

  const indent = common ?? '';
  return lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : '')).join('\n');
}
