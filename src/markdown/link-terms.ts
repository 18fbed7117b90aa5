import type { Token } from 'markdown-it';
import { createToken } from './parse-markdown.js';

export interface LinkedTerm {
  name: string;
  href: string;
  /** The id of the element that holds the definition. */
  tooltipId: string;
}

export interface TermFinder {
  inCode(text: string): LinkedTerm | undefined;
  inProse(text: string): { term: LinkedTerm; start: number; end: number }[];
}

const WORD_CHARACTER = /[\w\u00c0-\u024f\u0370-\u052f]/;

export function createTermFinder(terms: readonly LinkedTerm[]): TermFinder {
  const byName = new Map(terms.map((term) => [withoutCall(term.name), term]));

  // `run` or `get` names a function only in a code span. In a sentence it is just a word.
  const distinctive = terms.filter(({ name }) => name.length > 1 && !/^[a-z]+$/.test(name));
  const byLowerCase = new Map(distinctive.map((term) => [term.name.toLowerCase(), term]));
  const longestFirst = distinctive.map(({ name }) => name).sort((a, b) => b.length - a.length);
  const pattern = new RegExp(longestFirst.map(escapePattern).join('|') || '(?!)', 'gi');

  return {
    inCode: (text) => byName.get(withoutCall(text)),
    inProse: (text) =>
      [...text.matchAll(pattern)].flatMap(({ 0: found, index: start }) => {
        const end = start + found.length;
        const term = byName.get(found) ?? (found.includes(' ') ? byLowerCase.get(found.toLowerCase()) : undefined);
        return term && !splitsWord(text, start) && !splitsWord(text, end) ? [{ term, start, end }] : [];
      }),
  };
}

/** Links the first use of each term in a page to the glossary, and gives the terms that it linked. */
export function linkTerms(tokens: Token[], finder: TermFinder): LinkedTerm[] {
  const linked = new Set<LinkedTerm>();
  let inPretest = false;

  // Where a page has the name as code, the same word in a sentence may mean something else.
  const spans = tokens.flatMap((token) => token.children ?? []).filter(({ type }) => type === 'code_inline');
  const usedAsCode = new Set(spans.map(({ content }) => finder.inCode(content)));
  const preferCode: TermFinder = {
    inCode: finder.inCode,
    inProse: (text) => finder.inProse(text).filter(({ term }) => !usedAsCode.has(term)),
  };

  for (const [index, token] of tokens.entries()) {
    // A definition would answer the pretest for the reader.
    if (token.type.startsWith('pretest_')) inPretest = token.nesting === 1;
    if (inPretest || !token.children || tokens[index - 1]?.type === 'heading_open') continue;

    let linkDepth = 0;
    token.children = token.children.flatMap((child) => {
      linkDepth += linkNesting(child);
      return linkDepth > 0 ? child : linkWithin(child, preferCode, linked);
    });
  }
  return [...linked];
}

function linkWithin(token: Token, finder: TermFinder, linked: Set<LinkedTerm>): Token[] {
  if (token.type === 'code_inline') {
    const term = finder.inCode(token.content);
    return term && !linked.has(term) ? wrap(token, term, linked) : [token];
  }
  if (token.type !== 'text') return [token];

  const pieces: Token[] = [];
  const piece = (from: number, to?: number) => createToken('text', '', 0, token.content.slice(from, to));
  let position = 0;

  for (const { term, start, end } of finder.inProse(token.content)) {
    if (linked.has(term)) continue;
    pieces.push(piece(position, start), ...wrap(piece(start, end), term, linked));
    position = end;
  }
  return position === 0 ? [token] : [...pieces, piece(position)];
}

function wrap(token: Token, term: LinkedTerm, linked: Set<LinkedTerm>): Token[] {
  const open = createToken('term_open', 'a', 1);
  open.attrs = [
    ['class', 'term'],
    ['href', term.href],
    ['aria-describedby', term.tooltipId],
  ];
  linked.add(term);
  return [open, token, createToken('term_close', 'a', -1)];
}

function linkNesting(token: Token): number {
  if (token.type !== 'html_inline') return token.tag === 'a' ? token.nesting : 0;
  if (/^<a\b/i.test(token.content)) return 1;
  return /^<\/a\b/i.test(token.content) ? -1 : 0;
}

function splitsWord(text: string, at: number): boolean {
  return WORD_CHARACTER.test(text.charAt(at - 1)) && WORD_CHARACTER.test(text.charAt(at));
}

function withoutCall(name: string): string {
  return name.replace(/\(\)$/, '');
}

function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
