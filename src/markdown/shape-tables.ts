import type { Token } from 'markdown-it';
import { createToken, inlineText } from './parse-markdown.js';

/** A cell this long is a sentence. A table of sentences reads better on a phone as a list of rows than by scrolling. */
const SENTENCE_LENGTH = 40;

/** Lets each table scroll by itself or stack its cells, and replaces inline styles, which the site's policy forbids. */
export function shapeTables(tokens: Token[]): Token[] {
  let table: Token | undefined;
  let headings: string[] = [];
  let column = 0;

  return tokens.flatMap((token, index) => {
    if (token.type === 'table_close') return [token, createToken('scroller_close', 'div', -1)];
    if (token.type === 'tr_open') column = 0;

    if (token.type === 'table_open') {
      [table, headings] = [token, []];
      return [openScroller(), token];
    }
    if (token.type !== 'th_open' && token.type !== 'td_open') return token;

    const alignment = /^text-align:(\w+)$/.exec(String(token.attrGet('style')))?.[1];
    if (alignment) token.attrs = [['class', `align-${alignment}`]];

    const text = inlineText(tokens[index + 1]?.children);
    if (token.type === 'th_open') headings.push(text);
    else token.attrSet('data-heading', headings[column++] ?? '');

    if (text.length > SENTENCE_LENGTH) table?.attrSet('class', 'stacks');
    return token;
  });
}

function openScroller(): Token {
  const scroller = createToken('scroller_open', 'div', 1);
  scroller.attrSet('class', 'table-scroller');
  scroller.attrSet('tabindex', '0');
  return scroller;
}
