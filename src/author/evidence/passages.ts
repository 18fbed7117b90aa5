import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { lineCount } from '../../code/symbol-kinds.js';
import type { Citation } from '../../course/citation.js';
import { isScript } from '../plan/group.js';
import { isCommentLine } from './comments.js';
import { trimmed } from './showable.js';

const WHOLE = 38;
const SHORTEST = 10;
const LONGEST = 32;
const LONGEST_HEAD = 8;
const MARGIN = 8;
const DOC_CLOSER = /^\s*(?:"""|'''|\*+\/)\s*$/;

/** Cuts a function into excerpts that can be read at a glance, between statements wherever it can. */
export function cutIntoPassages(index: FactIndex, symbol: CodeSymbol): Citation[] {
  const { path, end } = symbol;
  const passages: Citation[] = [];
  let start = firstLineToShow(index, symbol);

  while (end - start + 1 > WHOLE) {
    const cut = bestCut(index, path, start + SHORTEST, Math.min(start + LONGEST, end - 4));
    passages.push(trimmed(index, { path, start, end: cut - 1 }));
    start = cut;
  }
  return [...passages, trimmed(index, { path, start, end })];
}

// A long docstring or signature lies between the name and the body. The lesson says what it holds in prose.
function firstLineToShow(index: FactIndex, symbol: CodeSymbol): number {
  const { start, bodyStart = start, doc } = symbol;
  if (isScript(symbol)) {
    if (!doc) return start;
    // A doc's range ends with its text. Starting on its closing quotes would make the code read as a string.
    const closesBelow = DOC_CLOSER.test(index.fileLines(symbol.path)[doc.end] ?? '');
    return doc.end + (closesBelow ? 2 : 1);
  }

  const hasDocstring = doc !== undefined && !doc.path && doc.start >= start && lineCount(doc) > 2;
  return hasDocstring || bodyStart - start > LONGEST_HEAD ? bodyStart : start;
}

/** The line in a stretch at which a new excerpt starts most naturally. */
export function bestCut(index: FactIndex, path: string, from: number, to: number): number {
  const lines = index.fileLines(path);
  let best = { line: to, cost: Number.POSITIVE_INFINITY };

  for (let line = to; line >= from; line--) {
    const text = lines[line - 1] ?? '';
    const previous = (lines[line - 2] ?? '').trim();
    if (text.trim() === '') continue;

    const depth = depthOf(text);
    let cost = depth;
    if (previous !== '') cost += 5;
    if (/^\s*(?:elif|elsif|case)\b/.test(text)) cost += 4;
    if (/^\s*(?:[)\]{}.|&?:]|(?:else|except|catch|finally|end)\b)/.test(text)) cost += 40;
    if (/[,([{:\\]$/.test(previous) || isCommentLine(index, path, line - 1)) cost += 20;
    // The last lines of a block make a baffling start.
    if (lines.slice(line, line + 3).some((next) => next.trim() !== '' && depthOf(next) < depth)) cost += 12;
    if (cost < best.cost) best = { line, cost };
  }
  return best.line;
}

/** A short excerpt of a function that holds one line: all of it if it is small, else whole statements around the line. */
export function windowAround(index: FactIndex, symbol: CodeSymbol, line: number): Citation {
  const { path } = symbol;
  const first = Math.min(line, firstLineToShow(index, symbol));
  if (symbol.end - first < 2.5 * MARGIN) return trimmed(index, { path, start: first, end: symbol.end });

  const start = line - first <= MARGIN ? first : bestCut(index, path, line - MARGIN, line - 2);
  const end = symbol.end - line <= MARGIN ? symbol.end : bestCut(index, path, line + 3, line + MARGIN + 1) - 1;
  return trimmed(index, { path, start, end });
}

function depthOf(text: string): number {
  return text.replaceAll('\t', '    ').search(/\S/);
}
