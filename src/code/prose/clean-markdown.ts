import MarkdownIt from 'markdown-it';
import { readTag } from './html-tags.js';
import { codeSpan, tidy, withoutBackticks } from './plain-text.js';

const parser = new MarkdownIt({ html: true });

type Token = ReturnType<typeof parser.parseInline>[number];

/** Where markdown-it keeps a page's link definitions. */
export type References = Parameters<typeof parser.parse>[1];

export interface Inline {
  text: string;
  /** It has links and no words of its own: a row of badges, a menu, an entry in a table of contents. */
  isOnlyLinks: boolean;
}

const SHORTCODE = /(?<![\w:]):(?:[a-z][a-z\d_+-]{1,40}|[+-]1|100):(?!\w)/g;
const FOOTNOTE = /\[\^[\w-]{1,40}\]:?/g;
const UNDEFINED_IMAGE = /\[?!\[[^[\]]{0,200}\](?:\[[^[\]]{0,200}\])?(?:\]\[[^[\]]{0,200}\])?/g;
const UNDEFINED_LINK = /(?<![\w\]])\[([^[\]]{1,200})\]\[[^[\]]{0,200}\]/g;
const BARE_ADDRESS = /https?:\/\/\S+/g;
const COMPONENT = /^<\/[A-Z]|^<[A-Z][\w.]*(?:\s[^>]*=|\s*\/>)/;

export function cleanMarkdown(source: string): string {
  return readInline(source, {}).text;
}

/** Markdown and inline HTML as plain text. */
export function readInline(source: string, references: References): Inline {
  const tokens = parser.parseInline(source, references)[0]?.children ?? [];
  let text = '';
  let ownWords = '';
  let linkDepth = 0;
  let codeDepth = 0;
  let code = '';

  for (const [index, token] of tokens.entries()) {
    const tag = token.type === 'html_inline' ? readTag(token.content) : undefined;
    const step = tag?.closes || token.nesting < 0 ? -1 : 1;
    if (tag?.name === 'a' || token.tag === 'a') linkDepth = Math.max(0, linkDepth + step);
    if (tag?.kind === 'code') codeDepth = Math.max(0, codeDepth + step);

    if (codeDepth > 0) {
      code += tag ? '' : token.content || token.markup;
      continue;
    }

    const words = codeSpan(code) + wordsOf(token, tokens, index);
    code = '';
    text += words;
    if (linkDepth === 0) ownWords += words;
  }

  const cleaned = tidy((text + withoutBackticks(code)).replace(UNDEFINED_LINK, '$1'));
  return { text: cleaned, isOnlyLinks: !/\p{L}/u.test(ownWords.replace(BARE_ADDRESS, '') + code) };
}

function wordsOf(token: Token, tokens: Token[], index: number): string {
  switch (token.type) {
    case 'text':
      return withoutBackticks(token.content).replace(SHORTCODE, '').replace(FOOTNOTE, '').replace(UNDEFINED_IMAGE, '');
    case 'code_inline':
      return codeSpan(token.content);
    case 'softbreak':
    case 'hardbreak':
      return ' ';
    case 'html_inline':
      return wordsOfHtml(token.content);
    case 'strong_open':
      return isDunder(token, tokens[index + 1]) ? '__' : '';
    case 'strong_close':
      return isDunder(token, tokens[index - 1]) ? '__' : '';
    default:
      return '';
  }
}

function wordsOfHtml(html: string): string {
  const tag = readTag(html);
  if (tag) return tag.kind === 'breaking' ? ' ' : '';
  return html.startsWith('<!') || COMPONENT.test(html) ? '' : withoutBackticks(html);
}

/** `__init__` is a name, although Markdown reads it as bold. */
function isDunder(marker: Token, inside: Token | undefined): boolean {
  return marker.markup === '__' && /^[a-z_]+$/.test(inside?.content ?? '');
}
