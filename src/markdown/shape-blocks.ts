import type { Token } from 'markdown-it';
import { createAnchors } from './anchors.js';
import { createToken, inlineText } from './parse-markdown.js';
import type { RenderContext } from './render-context.js';

/** A heading and the text under it. The text before the first heading has depth 0 and no anchor. */
export interface Section {
  depth: number;
  title: string;
  anchor: string;
  text: string;
  code: string;
}

/** The heading that opens a lesson's warm-up questions, the same in every language. */
const PRETEST = 'Pretest';

/** Gives headings their anchors and sets the pretest apart. Gives the new tokens and the page's sections. */
export function shapePage(tokens: Token[], labels: RenderContext['labels']): { tokens: Token[]; sections: Section[] } {
  const anchorFor = createAnchors();
  const shaped: Token[] = [];
  let section: Section = { depth: 0, title: '', anchor: '', text: '', code: '' };
  const sections = [section];
  let inPretest = false;

  for (const [index, token] of tokens.entries()) {
    const isHeading = token.type === 'heading_open';

    if (inPretest && token.level === 0 && (isHeading || token.type === 'hr')) {
      shaped.push(createToken('pretest_close', 'section', -1));
      inPretest = false;
      if (!isHeading) continue;
    }

    const inline = tokens[index + 1];
    if (isHeading && inline) {
      const written = inlineText(inline.children);
      inPretest ||= written === PRETEST && token.tag === 'h2' && token.level === 0;
      const opensPretest = inPretest && token.level === 0;

      if (opensPretest) {
        shaped.push(withClass(createToken('pretest_open', 'section', 1), 'pretest'));
        inline.children = [createToken('text', '', 0, labels.pretest)];
      }

      const depth = Math.max(2, Number(token.tag.slice(1)));
      section = { depth, title: inlineText(inline.children), anchor: anchorFor(written), text: '', code: '' };
      sections.push(section);
      token.attrSet('id', section.anchor);
    } else if (token.type === 'inline' && tokens[index - 1]?.type !== 'heading_open') {
      section.text += `${inlineText(token.children)} `;
    } else if (token.type === 'fence' && !token.info.startsWith('mermaid')) {
      section.code += token.content;
    }
    shaped.push(token);
  }

  if (inPretest) shaped.push(createToken('pretest_close', 'section', -1));
  return { tokens: shaped, sections };
}

/** Fits blocks to the site: one first-level heading a page, tables that scroll by themselves, no inline styles. */
export function shapeBlocks(tokens: Token[]): Token[] {
  return tokens.flatMap((token) => {
    if (token.tag === 'h1') token.tag = 'h2';

    const alignment = /^text-align:(\w+)$/.exec(String(token.attrGet('style')))?.[1];
    if (alignment) token.attrs = [['class', `align-${alignment}`]];

    if (token.type === 'table_close') return [token, createToken('scroller_close', 'div', -1)];
    if (token.type !== 'table_open') return token;

    const scroller = withClass(createToken('scroller_open', 'div', 1), 'table-scroller');
    scroller.attrSet('tabindex', '0');
    return [scroller, token];
  });
}

function withClass(token: Token, name: string): Token {
  token.attrSet('class', name);
  return token;
}
