import { findWhole } from '../../base/find-whole.js';
import type { FactIndex } from '../../code/fact-index.js';
import { spans } from '../../code/symbol-kinds.js';
import type { Citation } from '../../course/citation.js';

const LONGEST_LINE = 240;

/** Whether these lines can be an excerpt: they exist, are the real text with nothing redacted, and can be read. */
export function isShowable(index: FactIndex, range: Citation): boolean {
  const file = index.file(range.path);
  if (!file || range.start > range.end || file.redactedLines.some((line) => spans(range, line))) return false;

  const lines = index.lines(range);
  const isWhole = lines.length === range.end - range.start + 1;
  return isWhole && lines.some((line) => line.trim() !== '') && lines.every((line) => line.length <= LONGEST_LINE);
}

/** The range without blank lines at either end. */
export function trimmed(index: FactIndex, { path, start, end }: Citation): Citation {
  const lines = index.fileLines(path);
  const range = { path, start: Math.max(1, start), end: Math.min(lines.length, end) };

  while (range.start < range.end && lines[range.start - 1]?.trim() === '') range.start++;
  while (range.end > range.start && lines[range.end - 1]?.trim() === '') range.end--;
  return range;
}

export function textOf(index: FactIndex, range: Citation): string {
  return index.lines(range).join('\n');
}

/** How often a name stands in some text as a whole word. */
export function countName(text: string, name: string): number {
  let count = 0;
  for (let at = findWhole(text, name); at >= 0; at = findWhole(text, name, at + name.length)) count++;
  return count;
}

/** Code with its strings and line comments blanked out, and everything else in its place. */
export function withoutText(code: string): string {
  return code.replace(/(["'`]).*?\1|(?:# |\/\/(?![/!])).*/g, (text) => ' '.repeat(text.length));
}
