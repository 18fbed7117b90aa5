import type { Line } from '../formats/genie/lines.js';

const PAIRS = ['“”', '«»', '「」', '『』'];

// One level of nesting covers a quotation that quotes.
const PAIRED = PAIRS.map(([open, close]) => {
  const plain = `[^${open}${close}]*`;
  return `${open}${plain}(?:${open}${plain}${close}${plain}){0,50}${close}`;
});

const QUOTATION = new RegExp([...PAIRED, '"[^"]*"'].join('|'), 'g');
const CODE_OR_QUOTATION = new RegExp(`(\`[^\`\\n]*\`)|${QUOTATION.source}`, 'g');
const BLOCKQUOTE = /^\s*(?:(?:[-*+]|\d{1,9}[.)])\s+)?>/;
const NEW_BLOCK = /^\s*(?:$|[-*+] |\d{1,9}[.)] |#|\|)/;

/** Plain text without what it quotes. */
export function dropQuotations(text: string): string {
  return text.replace(QUOTATION, ' ');
}

/**
 * A page's lines with every quotation and fence blanked out, so that what remains is the course's own
 * words, each in its own column.
 */
export function blankQuotations(lines: readonly Line[]): string[] {
  const blocks: string[][] = [];
  let isQuoted = false;

  for (const { text, isCode } of lines) {
    const startsBlock = isCode || NEW_BLOCK.test(text);
    isQuoted = !isCode && (BLOCKQUOTE.test(text) || (isQuoted && !startsBlock));

    if (startsBlock || blocks.length === 0) blocks.push([]);
    blocks.at(-1)?.push(isCode || isQuoted ? '' : text);
  }

  const blank = (match: string, code?: string) => code ?? match.replace(/[^\n]/g, '\ufffc');
  return blocks.flatMap((block) => block.join('\n').replace(CODE_OR_QUOTATION, blank).split('\n'));
}
