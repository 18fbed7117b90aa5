import { stemmer } from 'stemmer';

// Words that join other words, or that any code uses whatever it is about.
const EMPTY_WORDS = new Set(
  `a an the of to in on for and or is are be by with from as at it its this that has have if not no do does can will
  get set add new make create init run use using handle process base default main index lib src util utils helper helpers
  common core impl internal mod all one self str string value values name data type types func fn function method class
  object instance return returns given into try`.split(/\s+/),
);

// The same names and sentences are compared many times over. The bound is for a process that lives long.
const MOST_REMEMBERED = 50_000;
const stemsOfTexts = new Map<string, readonly string[]>();

/** The lower-case words of a name or sentence: `addURLRule` and `add_url_rule` both give add, url, rule. */
export function splitWords(text: string): string[] {
  const words = text.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+|\d+/gu) ?? [];
  return words.map((word) => word.toLowerCase());
}

/** The stems of the words that say what a name or sentence is about. */
export function topicStems(text: string): readonly string[] {
  let stems = stemsOfTexts.get(text);

  if (!stems) {
    const words = splitWords(text).filter((word) => word.length > 2 && !EMPTY_WORDS.has(word));
    stems = [...new Set(words.map((word) => stemmer(word)))];
    if (stemsOfTexts.size >= MOST_REMEMBERED) stemsOfTexts.clear();
    stemsOfTexts.set(text, stems);
  }
  return stems;
}

/** Whether two stems are one word, allowing for an abbreviation: `config` and `configur`. */
export function sameStem(a: string, b: string): boolean {
  return a === b || (Math.min(a.length, b.length) >= 5 && (a.startsWith(b) || b.startsWith(a)));
}

/** A file's name without its extension, or its folder's name where the file's says nothing: `index.ts`, `mod.rs`. */
export function fileSubject(path: string): string {
  const parts = path.split('/');
  const name = (parts.at(-1) ?? '').replace(/\..*$/, '');
  const isAnonymous = /^(?:index|mod|lib|main|base|core|__init__|__main__)$/.test(name);
  return isAnonymous ? (parts.slice(0, -1).findLast((part) => !/^(?:src|lib|source)$/.test(part)) ?? name) : name;
}

/** The stems of a text that another text does not have. */
export function newStems(text: string, known: string): string[] {
  const old = topicStems(known);
  return topicStems(text).filter((stem) => !old.some((other) => sameStem(stem, other)));
}
