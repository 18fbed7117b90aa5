// What every markup is read into, before it is grouped into sections or a doc comment.
import type { LineRange } from '../graph.js';
import type { Block } from '../prose.js';
import type { Line } from './lines.js';

export interface Heading extends LineRange {
  type: 'heading';
  level: number;
  text: string;
}

/** Names that are marked as code outside any prose, as in an API directive or a table. */
export interface Mention extends LineRange {
  type: 'mention';
  names: string[];
  /** The shortened code spans in the prose that these names spell out, which must not count again. */
  replaces?: string[];
}

export type Piece = Block | Heading | Mention;

const LETTER = /\p{L}/u;

export function isBlock(piece: Piece): piece is Block {
  return piece.type !== 'heading' && piece.type !== 'mention';
}

/** The range of the lines that have text, if any do. */
export function rangeOf(lines: Line[]): LineRange | undefined {
  const first = lines.find((line) => line.text !== '');
  const last = lines.findLast((line) => line.text !== '');
  return first && last ? { start: first.number, end: last.number } : undefined;
}

export function codePiece(lines: Line[], language: string): Piece[] {
  const range = rangeOf(lines);
  return range ? [{ type: 'code', language, ...range }] : [];
}

export function paragraphPiece(text: string, range: LineRange | undefined): Piece[] {
  return range && LETTER.test(text) ? [{ type: 'paragraph', text, ...range }] : [];
}

export function listPiece(texts: string[], range: LineRange | undefined): Piece[] {
  const items = texts.filter((text) => LETTER.test(text));
  return range && items.length > 0 ? [{ type: 'list', items, ...range }] : [];
}

/** The language in a fence's info, such as `ts` in `ts title="a.ts"` or `rust` in `rust,no_run`. */
export function fenceLanguage(info: string): string {
  return (/^[\s{.]*([\w+#-]*)/.exec(info)?.[1] ?? '').toLowerCase();
}
