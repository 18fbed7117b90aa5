import type { Token } from 'markdown-it';
import type { Citation } from '../course/citation.js';
import { parseFenceInfo } from '../course/excerpt.js';
import { inlineText } from './parse-markdown.js';

// "Line 41", "las líneas 41–43", "41 行目".
const RANGE = String.raw`(\d{1,9})(?: ?[-–〜] ?(\d{1,9}))?`;
const LINE_MENTION = new RegExp(String.raw`\b(?:line|linha|línea|ligne)s?\s${RANGE}|${RANGE} ?行`, 'i');
const LONGEST_STEP = 200;

/** Ties each list item that speaks of a line to the excerpt above it. Gives the lines spoken of, by fence. */
export function markSteps(tokens: Token[]): Map<Token, Set<number>> {
  const marked = new Map<Token, Set<number>>();
  let above: { excerpt: Citation; lines: Set<number> } | undefined;

  for (const [index, token] of tokens.entries()) {
    if (token.type === 'heading_open') above = undefined;

    if (token.type === 'fence') {
      const { excerpt } = parseFenceInfo(token.info);
      above = excerpt && { excerpt, lines: new Set() };
      if (above) marked.set(token, above.lines);
    }
    if (token.type !== 'list_item_open' || !above) continue;

    const [start, end] = linesMentioned(tokens[index + 2]?.children ?? []);
    const isInside = start >= above.excerpt.start && start <= end && end <= above.excerpt.end;
    if (!isInside || end - start > LONGEST_STEP) continue;

    token.attrSet('data-step', `${start}-${end}`);
    for (let line = start; line <= end; line++) above.lines.add(line);
  }
  return marked;
}

/** The first and last line of the first mention in a step's own words. Both are NaN where it has none. */
function linesMentioned(inline: Token[]): [start: number, end: number] {
  const words = inlineText(inline.filter(({ type }) => type !== 'code_inline'));
  const [first, last = first] = LINE_MENTION.exec(words)?.slice(1).filter(Boolean) ?? [];
  return [Number(first), Number(last)];
}
