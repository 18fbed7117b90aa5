import type { Token } from 'markdown-it';
import type { Citation } from '../course/citation.js';
import { parseFenceInfo } from '../course/excerpt.js';

// "Line 41", "Las líneas 41–43", "41 行目": whatever the language, the number comes within the first words.
const LEADING_LINES = /^\D{0,16}(\d{1,9})(?: ?[-–〜] ?(\d{1,9}))?/;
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

    const opening = tokens[index + 2]?.children?.[0]?.content ?? '';
    const [, first, last = first] = LEADING_LINES.exec(opening) ?? [];
    const [start, end] = [Number(first), Number(last)];
    const isInside = start >= above.excerpt.start && start <= end && end <= above.excerpt.end;
    if (!isInside || end - start > LONGEST_STEP) continue;

    token.attrSet('data-step', `${start}-${end}`);
    for (let line = start; line <= end; line++) above.lines.add(line);
  }
  return marked;
}
