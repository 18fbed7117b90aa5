import { citationInProse } from '../../course/citation.js';

// Text from a repository has to stay text, whatever it holds.

export function codeSpan(text: string): string {
  const content = printable(text).replace(/\s+/g, ' ').trim();
  const ticks = '`'.repeat(longestRun(content, '`') + 1);
  const padding = content.startsWith('`') || content.endsWith('`') ? ' ' : '';
  return `${ticks}${padding}${content}${padding}${ticks}`;
}

/** A code span for the authors' code or words, which must not pass for one of our citations. */
export function foreignCode(text: string): string {
  return codeSpan(citationInProse(text.trim(), () => false) ? text.replace(/:(?=[\d-]+\s*$)/, ' :') : text);
}

export function escapeText(text: string): string {
  return printable(text)
    .replace(/[\\`*[\]<~]|&(?=#?\w+;)/g, '\\$&')
    .replace(/(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\_');
}

/** Markdown for cleaned prose, in which only `code` is markup. */
export function proseToMarkdown(text: string): string {
  const pieces = text.replace(/\s+/g, ' ').split(/`([^`]+)`/);
  return pieces.map((piece, position) => (position % 2 === 1 ? foreignCode(piece) : escapeText(piece))).join('');
}

export function blockquote(paragraphs: string[]): string {
  const guardOpening = (text: string): string => text.replace(/^(\d+)([.)])/, '$1\\$2').replace(/^[#>+=|-]/, '\\$&');
  return paragraphs.map((text) => `> ${guardOpening(proseToMarkdown(text))}`).join('\n>\n');
}

export function fence(info: string, body: string): string {
  // An info line cannot hold a backtick after backticks.
  const mark = info.includes('`') ? '~' : '`';
  const line = mark.repeat(Math.max(3, longestRun(body, mark) + 1));
  return `${line}${info}\n${body}\n${line}`;
}

export function table(heads: string[], rows: string[][]): string {
  const row = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [row(heads), `|${'---|'.repeat(heads.length)}`, ...rows.map(row)].join('\n');
}

export function bullets(items: string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

export function numbered(items: string[], first = 1): string {
  return items
    .map((item, position) => {
      const marker = `${first + position}. `;
      return marker + item.replace(/\n(?!\n)/g, `\n${' '.repeat(marker.length)}`);
    })
    .join('\n');
}

/** Joins blocks with blank lines, leaving out those that have nothing to say. */
export function blocks(...parts: (string | undefined | false)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** A section, or nothing where it has no body. */
export function section(heading: string, ...parts: (string | undefined | false)[]): string {
  const body = blocks(...parts);
  return body && `## ${heading}\n\n${body}`;
}

export function flowchart(
  direction: 'LR' | 'TD',
  labels: string[],
  edges: [from: number, to: number, label?: string][],
): string {
  const asLabel = (label: string): string =>
    printable(label).replace(/["#&<>[\]`;|\\]/g, (char) => `#${char.charCodeAt(0)};`);
  const nodes = labels.map((label, position) => `  n${position + 1}["${asLabel(label)}"]`);
  const arrows = edges.map(([from, to, label]) => `  n${from + 1} -->${label ? `|${asLabel(label)}|` : ''} n${to + 1}`);
  return fence('mermaid', [`flowchart ${direction}`, ...nodes, ...arrows].join('\n'));
}

function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

function longestRun(text: string, char: string): number {
  return (text.match(new RegExp(`${char}+`, 'g')) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}
