import type { FactIndex } from '../../code/fact-index.js';

import { readDocComment } from '../../code/prose/read-doc-comment.js';
import { firstSentences } from '../../code/prose/sentences.js';
import { splitWords } from '../../code/words.js';
import type { Citation } from '../../course/citation.js';
import { paragraphsOf, tidyEnd } from './quotes.js';

const HASH_LANGUAGES = new Set([
  'python',
  'ruby',
  'shell',
  'bash',
  'perl',
  'r',
  'elixir',
  'julia',
  'nim',
  'powershell',
  'tcl',
]);
const DASH_LANGUAGES = new Set(['lua', 'haskell', 'sql', 'elm', 'ada', 'vhdl']);
const SEMICOLON_LANGUAGES = new Set(['clojure', 'lisp', 'scheme', 'racket', 'elisp']);

function markerOf(language: string): RegExp {
  if (HASH_LANGUAGES.has(language)) return /^\s*#+(?!!):? ?/;
  if (DASH_LANGUAGES.has(language)) return /^\s*--+ ?/;
  if (SEMICOLON_LANGUAGES.has(language)) return /^\s*;+ ?/;
  if (language === 'erlang') return /^\s*%+ ?/;
  return /^\s*(?:\/\/+!?|\/\*+|\*(?=\s|\/|$)) ?/;
}

export function isCommentLine(index: FactIndex, path: string, line: number): boolean {
  return markerOf(index.file(path)?.language ?? '').test(index.fileLines(path)[line - 1] ?? '');
}

/** The comment above or beside a line of code. */
export function remarkAt(index: FactIndex, path: string, line: number): string | undefined {
  if (isCommentLine(index, path, line) || index.fileLines(path)[line - 1]?.trim() === '') return undefined;

  let top = line;
  while (top > 1 && isCommentLine(index, path, top - 1)) top--;
  return (
    (top < line ? commentIn(index, { path, start: top, end: line - 1 }) : undefined) ?? commentBeside(index, path, line)
  );
}

export function commentIn(index: FactIndex, range: Citation): string | undefined {
  const marker = markerOf(index.file(range.path)?.language ?? '');
  const lines = index.lines(range).map((text) => text.replace(/\s*\*\/\s*$/, '').replace(marker, ''));
  // Short comments often end a sentence with the line and no full stop.
  return asProse(
    index,
    range.path,
    lines.join('\n').replace(/(?<=\w)\n(?= ?(?:Th(?:is|e|ese)|If|We|It|A|Note|When) )/g, '.\n'),
  );
}

/** The comment at the end of a line of code, as prose. */
export function commentBeside(index: FactIndex, path: string, line: number): string | undefined {
  const text = index.fileLines(path)[line - 1] ?? '';
  const at = text.indexOf(HASH_LANGUAGES.has(index.file(path)?.language ?? '') ? ' # ' : ' // ');
  const code = text.slice(0, Math.max(0, at));

  const isInString = ['"', "'", '`'].some((mark) => code.split(mark).length % 2 === 0);
  return code.trim() === '' || isInString ? undefined : asProse(index, path, text.slice(at + 3).trim());
}

function asProse(index: FactIndex, path: string, text: string): string | undefined {
  const { blocks } = readDocComment({ text, start: 1, end: 1 }, index.file(path)?.language ?? '');
  const [paragraph] = paragraphsOf(blocks);
  const prose = paragraph && tidyEnd(firstSentences(paragraph.text, 200));
  return prose &&
    prose.length <= 320 &&
    splitWords(prose).filter((word) => word.length > 2).length >= 2 &&
    !/^(?:see\W+)?https?:/i.test(prose)
    ? prose
    : undefined;
}
