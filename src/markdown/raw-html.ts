import type { Token } from 'markdown-it';

export const ALLOWED_TAGS = [
  'a abbr b br cite code del dfn em i img ins kbd mark q s samp small span strong sub sup u var wbr',
  'blockquote dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr li ol p pre section summary ul',
  'caption table tbody td tfoot th thead tr',
].flatMap((names) => names.split(' '));

const TAG_START = /<(\/?([a-z][\w-]*))/gi;

/**
 * Drops comments, and turns each tag that is not allowed into text, because `Vec<String>` or `</script>` in a sentence
 * was meant to be read. Tells whether any HTML is left for the sanitiser.
 */
export function sortOutRawHtml(tokens: Token[]): boolean {
  let hasHtml = false;

  for (const token of tokens.flatMap((block) => block.children ?? block)) {
    if (token.type !== 'html_block' && token.type !== 'html_inline') continue;

    const html = withoutComments(token.content);
    const escaped = html.replace(TAG_START, (start, rest: string, name: string) =>
      isAllowed(name) ? start : `&lt;${rest}`,
    );
    const isMarkup = token.type === 'html_block' ? html.trim() !== '' : /^<\/?[a-z]/i.test(escaped);

    token.content = isMarkup ? escaped : html;
    if (isMarkup) hasHtml = true;
    else token.type = 'text';
  }
  return hasHtml;
}

// A capital first letter before small ones, or alone, is a type parameter: `Box<B>`, `List<Table>`.
function isAllowed(name: string): boolean {
  return ALLOWED_TAGS.includes(name.toLowerCase()) && !/^[A-Z][a-z]*$/.test(name);
}

function withoutComments(html: string): string {
  return html.replace(/<!--[\s\S]*?(?:-->|$)/g, '');
}
