// The blocks of a doc comment in any language but Python: loose Markdown with some HTML.
import { commentCleaner } from './clean-comment.js';
import { BULLET, FENCE, fencedCode, indentedCode, listOf, markedHeading, RULER, skipLine } from './common-rules.js';
import { HTML_BLOCK, htmlRules, startsMarkedCode } from './html-rules.js';
import { findLine, joinLines, type Line, textAt } from './lines.js';
import { codePiece, listPiece, rangeOf } from './pieces.js';
import { type Dialect, isDeeper, type Rule, scanBlocks } from './scan-blocks.js';

const HEADING = /^(#{1,6}|={1,6}) +(\S.*)$/;
const LINK_DEFINITION = /^ *\[[^[\]]{1,200}\]:(?: +\S+(?: +["(].*)?)?$/;
const LABELLED = /^ {0,40}(?:([\w+<][\w +<>/:]{0,60})::|\[([^[\]]{1,100})\])(?= |$)(.*)$/;
const TABLE_ROW = /^ *\|.*\|$|^ *:?-{3,}:? *\|/;
const RUST_FENCE_FLAGS = /^(?:rust|no_run|ignore.*|should_panic|compile_fail|edition\d+|)$/;

export function commentDialect(language: string): Dialect {
  const fences = language === 'rust' ? rustCode : fencedCode;
  const skipped = [RULER, TABLE_ROW].map(skipLine);

  return {
    rules: [
      fences,
      ...htmlRules,
      ...(language === 'ruby' ? [labelledList] : []),
      markedHeading(HEADING),
      linkDefinition,
      ...skipped,
      listOf(BULLET),
      quote,
      indentedCode,
    ],
    clean: commentCleaner(language),
    interrupts,
  };
}

function interrupts(text: string, previous: string): boolean {
  if ([FENCE, HEADING, HTML_BLOCK, LINK_DEFINITION, RULER, TABLE_ROW].some((start) => start.test(text))) return true;
  if (startsMarkedCode(text) || (/<\/?(?:p|para)>$/i.test(previous) && previous.trim().length > 7)) return true;
  if (BULLET.test(text)) return /[.:]$/.test(previous) || isDeeper(text, previous);
  return previous.endsWith(':') && isDeeper(text, previous);
}

/** RDoc writes an entry as `label:: text` or `[label] text`. */
const labelledList: Rule = (lines, index, dialect) => {
  const [, label = '', bracketed = '', rest] = LABELLED.exec(textAt(lines, index)) ?? [];
  if (rest === undefined) return undefined;

  const next = findLine(lines, index + 1, (text) => !text.startsWith(' ') || LABELLED.test(text));
  const item = dialect.clean(`${label}${bracketed}: ${rest} ${joinLines(lines.slice(index + 1, next))}`);
  return { pieces: listPiece([item], rangeOf(lines.slice(index, next))), next };
};

/** The address may stand on the next line. */
const linkDefinition: Rule = (lines, index) => {
  const text = textAt(lines, index);
  return LINK_DEFINITION.test(text) ? { pieces: [], next: index + (text.endsWith(':') ? 2 : 1) } : undefined;
};

const quote: Rule = (lines, index, dialect) => {
  if (!textAt(lines, index).startsWith('>')) return undefined;

  const next = findLine(lines, index, (text) => !text.startsWith('>'));
  const inside = lines
    .slice(index, next)
    .map((line) => ({ ...line, text: line.text.replace(/^> ?(?:\[!\w+\])?/, '') }));
  return { pieces: scanBlocks(inside, dialect), next };
};

/** A sample is Rust unless it says otherwise, and its range leaves out the hidden lines at either end. */
const rustCode: Rule = (lines, index, dialect) => {
  const match = fencedCode(lines, index, dialect);
  const sample = match?.pieces[0];
  if (!match || sample?.type !== 'code' || !RUST_FENCE_FLAGS.test(sample.language)) return match;

  const isShown = (line: Line) => !/^ *#(?: |$)/.test(line.text);
  return { ...match, pieces: codePiece(lines.slice(index + 1, match.next - 1).filter(isShown), 'rust') };
};
