// Block-level HTML, as in Javadoc, C# XML docs and the top of many READMEs.
import { readInline } from './clean-markdown.js';
import { findLine, joinLines, type Line, textAt } from './lines.js';
import { codePiece, listPiece, rangeOf } from './pieces.js';
import type { Rule } from './scan-blocks.js';

export const HTML_BLOCK =
  /^ *<\/?(?:p|para|pre|ul|ol|dl|list|table|h[1-6]|div|blockquote|script|style)\b|^ *<code[^<>]*>$/i;

const CODE_START =
  /^ *(?:<(?:p|blockquote)> ?)?(?:<pre\b[^<>]*>|<code\b[^<>]*>$|\{@(?:snippet.*|code)$|[@\\](?:code|verbatim)\b)/i;
const CODE_MARKUP =
  /<\/?(?:p|pre|code|blockquote)\b[^<>]*>|\{@code|\{@snippet.*|[@\\](?:end)?(?:code|verbatim)\S*|<!\[CDATA\[|\]\]>/gi;

export function startsMarkedCode(text: string): boolean {
  return CODE_START.test(text);
}

/** The index of the line that closes the `<pre>`, `<code>` or `@code` that opens at `start`. */
export function endOfMarkedCode(lines: Line[], start: number): number {
  const opening = textAt(lines, start);
  if (/<pre/i.test(opening)) return findLine(lines, start, (text) => /<\/pre>/i.test(text));
  if (opening.includes('{@')) return findLine(lines, start, (text) => text === '}');
  return findLine(lines, start, (text) => /<\/code>|[@\\]end(?:code|verbatim)/i.test(text));
}

const markedCode: Rule = (lines, index) => {
  if (!startsMarkedCode(textAt(lines, index))) return undefined;

  const end = endOfMarkedCode(lines, index);
  const holdsCode = (line: Line) => /[^\s}]/.test(line.text.replace(CODE_MARKUP, '')) || /^ *\}$/.test(line.text);
  return { pieces: codePiece(lines.slice(index, end + 1).filter(holdsCode), ''), next: end + 1 };
};

/** The element's lines, up to the tag that closes it. */
function elementAt(lines: Line[], index: number, names: string): Line[] | undefined {
  if (!new RegExp(`^ *(?:<p> ?)?<(?:${names})\\b`, 'i').test(textAt(lines, index))) return undefined;

  const tags = new RegExp(`<(/?)(?:${names})\\b`, 'gi');
  let depth = 0;
  const end = findLine(lines, index, (text) => {
    for (const [, slash] of text.matchAll(tags)) depth += slash ? -1 : 1;
    return depth <= 0;
  });
  return lines.slice(index, end + 1);
}

const list: Rule = (lines, index, dialect) => {
  const own = elementAt(lines, index, 'ul|ol|dl|list');
  if (!own) return undefined;

  const sources = joinLines(own)
    .replace(/<\/(?:term|dt)>/gi, ':')
    .split(/<(?:li|dt|item)\b[^<>]*>/i)
    .slice(1);
  const items = sources.filter((source) => !readInline(source, {}).isOnlyLinks).map(dialect.clean);
  return { pieces: listPiece(items, rangeOf(own)), next: index + own.length };
};

const heading: Rule = (lines, index, dialect) => {
  const own = elementAt(lines, index, 'h[1-6]');
  const range = own && rangeOf(own);
  if (!own || !range) return undefined;

  const source = joinLines(own);
  const level = Number(/<h(\d)/i.exec(source)?.[1]);
  return { pieces: [{ type: 'heading', level, text: dialect.clean(source), ...range }], next: index + own.length };
};

const hidden: Rule = (lines, index) => {
  if (textAt(lines, index).trimStart().startsWith('<!--')) {
    return { pieces: [], next: findLine(lines, index, (text) => text.includes('-->')) + 1 };
  }

  const own = elementAt(lines, index, 'table|script|style|svg');
  return own && { pieces: [], next: index + own.length };
};

export const htmlRules: Rule[] = [markedCode, list, heading, hidden];
