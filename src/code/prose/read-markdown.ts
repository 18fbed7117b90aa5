import MarkdownIt from 'markdown-it';
import { cleanMarkdown, type References, readInline } from './clean-markdown.js';
import { HTML_BLOCK, htmlRules } from './html-rules.js';
import { joinLines, type Line } from './lines.js';
import { namesInCode } from './mentions.js';
import { codePiece, fenceLanguage, listPiece, type Piece, paragraphPiece, rangeOf } from './pieces.js';
import { type Dialect, scanBlocks } from './scan-blocks.js';
import { stripExtensions } from './strip-extensions.js';

// Inline text is parsed later and only where it is kept.
const parser = new MarkdownIt({ html: true }).disable(['inline', 'linkify', 'replacements', 'smartquotes']);

type Token = ReturnType<typeof parser.parse>[number];

const ALERT = /^\[!\w+\][+-]?\s*|^\*\*(?:Note|Warning|Tip|Important)\*\*\n/;
const CHECKBOX = /^\[[ xX]\] /;
const HEADING_ID = /\{ ?[#:/][^{}]{0,100}\}$/;

export function readMarkdown(written: Line[], isMdx: boolean): Piece[] {
  const { lines, pieces } = stripExtensions(written, isMdx);
  const references: References = {};
  const tokens = parser.parse(lines.map((line) => line.text).join('\n'), references);
  const linesOf = (token: Token) => lines.slice(token.map?.[0] ?? 0, token.map?.[1] ?? 0);
  const found: Piece[][] = [pieces];

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (!token?.map) continue;

    const end = /^(?:bullet_list|ordered_list|table)_open$/.test(token.type) ? closingIndex(tokens, index) : index;
    const inside = tokens.slice(index + 1, Math.max(end, index + 2));
    found.push(readBlock(token, inside, linesOf, references));
    index = end;
  }
  return found.flat().sort((a, b) => a.start - b.start);
}

function closingIndex(tokens: Token[], open: number): number {
  let index = open + 1;
  while (index < tokens.length && tokens[index]?.level !== tokens[open]?.level) index++;
  return index;
}

function readBlock(token: Token, inside: Token[], linesOf: (token: Token) => Line[], references: References): Piece[] {
  const lines = linesOf(token);
  const range = rangeOf(lines);
  const content = inside[0]?.content ?? '';
  if (!range) return [];

  switch (token.type) {
    case 'heading_open': {
      const { text } = readInline(content.replace(HEADING_ID, ''), references);
      return [{ type: 'heading', level: Number(token.tag.slice(1)), text, ...range }];
    }
    case 'paragraph_open':
      return paragraphPiece(proseOf(content, references), range);
    case 'fence':
      return codePiece(lines.slice(1, token.content.split('\n').length), fenceLanguage(token.info));
    case 'code_block':
      return /^\s*<\w/.test(token.content) && /<(?:a|img) /.test(token.content) ? [] : codePiece(lines, '');
    case 'html_block':
      return isAdvertisement(token.content) ? [] : scanBlocks(lines, htmlDialect(references));
    case 'table_open':
      return [{ type: 'mention', names: inside.flatMap((cell) => namesInCode(cell.content)), ...range }];
    case 'bullet_list_open':
    case 'ordered_list_open': {
      const samples = inside.filter((child) => child.type === 'fence' || child.type === 'code_block');
      const code = samples.flatMap((sample) => readBlock(sample, [], linesOf, references));
      return [...listPiece(listItems(inside, references), range), ...code];
    }
    default:
      return [];
  }
}

/** A sponsor's box often stands above the project's own first words. */
function isAdvertisement(html: string): boolean {
  return /utm_[a-z]+=|(?:sponsored by|supported by|special thanks)/i.test(html) && html.includes('<img');
}

function proseOf(source: string, references: References): string {
  const { text, isOnlyLinks } = readInline(source.replace(ALERT, '').replace(CHECKBOX, ''), references);
  return isOnlyLinks ? '' : text;
}

/** Nested items join their list. A list that is mostly links within the page is a table of contents. */
function listItems(tokens: Token[], references: References): string[] {
  const items: string[][] = [];
  for (const token of tokens) {
    if (token.type === 'list_item_open') items.push([]);
    if (token.type === 'inline') items.at(-1)?.push(token.content);
  }

  const anchors = items.filter(([first = '']) => /^\W{0,4}\[.*\]\(#[^()]*\)\W{0,4}$/.test(first));
  if (anchors.length * 2 > items.length) return [];
  return items.map((sources) =>
    sources
      .map((source) => proseOf(source, references))
      .join(' ')
      .trim(),
  );
}

function htmlDialect(references: References): Dialect {
  return {
    rules: htmlRules,
    clean: cleanMarkdown,
    interrupts: (text, previous) => HTML_BLOCK.test(text) || /<\/(?:p|div|summary)>$|<(?:br|hr) ?\/?>$/i.test(previous),
    paragraph: (lines, start, end) => {
      const own = lines.slice(start, end);
      const source = joinLines(own).replace(/<summary>.{0,300}?<\/summary>/g, '');
      const hasWords = (line: Line) => own.length === 1 || !/^ *<[^<>]*>$/.test(line.text);
      return { pieces: paragraphPiece(proseOf(source, references), rangeOf(own.filter(hasWords))), next: end };
    },
  };
}
