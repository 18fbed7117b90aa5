import MiniSearch from 'minisearch';
import type { SearchDocument } from '../../shared/page-data.js';
import { provide } from '../load-script.js';

export interface SearchHit extends SearchDocument {
  /** Text around the first match: before it, the match, and after it. */
  snippet: [string, string, string];
}

export type Search = (query: string) => SearchHit[];

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]+/gu;
const MAX_HITS = 20;

export function createSearch(documents: SearchDocument[]): Search {
  const index = new MiniSearch({
    fields: ['title', 'page', 'text', 'code'],
    tokenize: (text) => words(text).flatMap(withParts),
    processTerm: fold,
    searchOptions: { tokenize: words, boost: { title: 6, page: 2, code: 0.5 }, prefix: true, combineWith: 'AND' },
  });
  index.addAll(documents.map((document, id) => ({ ...document, id })));

  return (query) => {
    const exact = index.search(query);
    const results = exact.length > 0 ? exact : index.search(query, { fuzzy: 0.2 });

    return results.slice(0, MAX_HITS).flatMap(({ id, terms }) => {
      const document = documents[id];
      return document ? { ...document, snippet: snippetOf(document, [fold(query.trim()), ...terms]) } : [];
    });
  };
}

/** Japanese and Chinese have no spaces, so their text is cut into overlapping pairs of characters. */
function words(text: string): string[] {
  const spaced = text.replace(UNSPACED, (run) => {
    const pairs = [...run].map((character, at, all) => character + (all[at + 1] ?? ''));
    return ` ${pairs.join(' ')} `;
  });
  return spaced.match(/[\p{L}\p{M}\p{N}_]+/gu) ?? [];
}

/** `url_for` and `urlFor` are also found by `url` and by `for`. */
function withParts(word: string): string[] {
  const parts = word.replace(/(\p{Ll})(\p{Lu})/gu, '$1_$2').split('_');
  return parts.length > 1 ? [word, ...parts.filter(Boolean)] : [word];
}

function fold(text: string): string {
  const bare = text.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  return bare.normalize().toLowerCase();
}

function snippetOf({ text, code }: SearchDocument, terms: string[]): SearchHit['snippet'] {
  for (const field of [text, code]) {
    const flat = field.normalize().replace(/\s+/g, ' ');
    const folded = fold(flat);
    const term = terms.find((each) => folded.includes(each));
    if (!term) continue;

    const start = folded.indexOf(term);
    const end = start + term.length;
    const before = start > 50 ? `…${flat.slice(start - 40, start).replace(/^\S{0,15} /, '')}` : flat.slice(0, start);
    return [before, flat.slice(start, end), flat.slice(end, end + 200)];
  }
  return [text.slice(0, 200), '', ''];
}

provide(createSearch);
