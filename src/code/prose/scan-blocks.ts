// Reads any markup that is laid out in lines: a dialect is a list of rules and a way to clean inline text.
import { findLine, indentOf, joinLines, type Line, textAt } from './lines.js';
import { type Piece, paragraphPiece, rangeOf } from './pieces.js';

export interface Match {
  pieces: Piece[];
  /** The index of the first line that the rule did not take. */
  next: number;
}

/** Tried at a line with text where a block may start. */
export type Rule = (lines: Line[], index: number, dialect: Dialect) => Match | undefined;

export interface Dialect {
  rules: Rule[];
  clean: (source: string) => string;
  /** Whether a line ends the paragraph above it although no blank line parts them. */
  interrupts: (text: string, previous: string) => boolean;
  /** Reads a paragraph, where that takes more than cleaning it. */
  paragraph?: (lines: Line[], start: number, end: number, dialect: Dialect) => Match;
  /** How many blocks enclose the lines being read. */
  depth?: number;
}

const MAX_DEPTH = 20;

export function scanBlocks(lines: Line[], outer: Dialect): Piece[] {
  const dialect = { ...outer, depth: (outer.depth ?? 0) + 1 };
  if (dialect.depth > MAX_DEPTH) return [];

  const found: Piece[][] = [];
  let index = findLine(lines, 0, hasText);
  while (index < lines.length) {
    const match = matchAt(lines, index, dialect);
    found.push(match.pieces);
    index = findLine(lines, match.next, hasText);
  }
  return found.flat();
}

export function hasText(text: string): boolean {
  return text !== '';
}

export function isDeeper(text: string, previous: string): boolean {
  return indentOf(text) > indentOf(previous);
}

function matchAt(lines: Line[], index: number, dialect: Dialect): Match {
  for (const rule of dialect.rules) {
    const match = rule(lines, index, dialect);
    if (match) return match;
  }

  const end = findLine(lines, index + 1, (text, at) => text === '' || dialect.interrupts(text, textAt(lines, at - 1)));
  if (dialect.paragraph) return dialect.paragraph(lines, index, end, dialect);

  const own = lines.slice(index, end);
  return { pieces: paragraphPiece(dialect.clean(joinLines(own)), rangeOf(own)), next: end };
}
