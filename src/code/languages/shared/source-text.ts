import type { LineRange } from '../../graph.js';

export interface Span {
  start: number;
  end: number;
}

const MAX_TEXT_LENGTH = 160;

/** A file's text, read by offsets. */
export class SourceText {
  private readonly lineStarts = [0];

  constructor(readonly source: string) {
    for (let at = source.indexOf('\n'); at !== -1; at = source.indexOf('\n', at + 1)) this.lineStarts.push(at + 1);
  }

  text(span: Span | undefined): string {
    return span ? this.source.slice(span.start, span.end) : '';
  }

  /** The text on one line, or nothing if it is empty or too long to quote. */
  brief(span: Span | undefined): string | undefined {
    if (!span || span.end - span.start > MAX_TEXT_LENGTH * 8) return undefined;

    const text = joinLines(this.text(span));
    return text === '' || text.length > MAX_TEXT_LENGTH ? undefined : text;
  }

  line(offset: number): number {
    let low = 0;
    let high = this.lineStarts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** The line of a span's last visible character. Some nodes take in the line break after them. */
  lastLine(span: Span): number {
    let last = span.end - 1;
    while (last > span.start && this.source.charCodeAt(last) <= 32) last--;
    return this.line(Math.max(last, span.start));
  }

  lines(span: Span): LineRange {
    return { start: this.line(span.start), end: this.lastLine(span) };
  }

  /** Whether only white space comes before an offset on its line. */
  startsLine(offset: number): boolean {
    let at = offset - 1;
    while (this.source[at] === ' ' || this.source[at] === '\t') at--;
    return at < 0 || this.source[at] === '\n';
  }
}

function joinLines(text: string): string {
  if (!text.includes('\n')) return text.trim();

  let joined = '';
  for (const line of text.split('\n')) {
    const part = line.trim();
    const isTight =
      joined === '' || part === '' || '(['.includes(joined.at(-1) ?? '') || ')].'.includes(part.charAt(0));
    joined += isTight ? part : ` ${part}`;
  }
  return joined;
}

/** Replaces everything but line breaks with spaces. */
export function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}
