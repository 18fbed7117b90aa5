import type { CodeSymbol } from '../../code/graph.js';
import { splitSentences } from '../../code/prose/sentences.js';
import { splitWords } from '../../code/words.js';
import { summaryOf } from '../evidence/quotes.js';
import { escapeText } from './markup.js';
import type { OutlineEntry } from './outline.js';
import type { Pen, Phrase } from './pen.js';

/** Host A's question and host B's answer. */
export type Exchange = [question: string, answer: string];

const NAME = /^[\p{L}_$#][\p{L}\p{N}_$]*(?:(?:\.|::|#)[\p{L}_$][\p{L}\p{N}_$]*)*(?:\(\))?$/u;
// `Node.js` is a name, and `index.js` a file.
const FILE_NAME =
  /\b[a-z][\w-]*\.(?:[jt]sx?|mjs|py|go|rs|rb|java|kt|swift|cs|php|[ch](?:pp)?|json|ya?ml|toml|md|txt|html|ipynb)\b/;
const UNSPEAKABLE = /[/\\{}<>[\]=|*%@#$~^`]|:\d|\w\(/;

/** A name from the code as it is said: `add_url_rule` is "Add Url Rule". Capitals mark where a name starts and ends. */
export function spokenName(name: string): string {
  const bare = name.replace(FILE_NAME, (file) => file.replace(/\.\w+$/, ''));
  const words = splitWords(bare).map((word) =>
    word.length > 1 && bare.includes(word.toUpperCase()) && !/^[A-Z]+_[A-Z_]+$/.test(bare) ? word.toUpperCase() : word,
  );
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ') || name;
}

/** The opening sentences of some prose that can be read aloud, or nothing if the first cannot. */
function spokenProse(text: string, characters: number): string | undefined {
  let spoken = '';

  for (const sentence of splitSentences(text)) {
    const said = sentence
      .replace(/`([^`]+)`/g, (span, code: string) =>
        NAME.test(code) && !FILE_NAME.test(code) ? spokenName(code) : span,
      )
      .replace(/\b(?:\w*_\w|[a-z]+[A-Z]|[A-Z]\w*[a-z][A-Z])\w*(?:\(\))?/g, spokenName);

    if (UNSPEAKABLE.test(said) || FILE_NAME.test(said) || (spoken !== '' && spoken.length + said.length > characters))
      break;
    spoken = `${spoken} ${said}`.trim();
  }
  return spoken || undefined;
}

export function topicName({ name }: OutlineEntry): string {
  const words = name.replace(/ ?[(（].*$/, '').split(' ');
  return escapeText(
    words.map((word) => (/^\p{Ll}+$/u.test(word) && words.length > 1 ? word : spokenName(word))).join(' '),
  );
}

export function said({ name }: CodeSymbol): string {
  return escapeText(spokenName(name));
}

export function saidSummary(pen: Pen, symbol: CodeSymbol, characters: number): string | undefined {
  return aloud(pen, summaryOf(pen.index, symbol)?.text ?? '', characters);
}

/** A quote that can be read aloud and that closes a sentence. */
export function aloud(pen: Pen, text: string, characters: number): string | undefined {
  const spoken = spokenProse(text, characters);
  return spoken && pen.closingQuote(spoken);
}

/** Takes each wording in turn, so that the hosts do not repeat themselves. */
export function pick(position: number, first: Phrase, ...others: Phrase[]): Phrase {
  return [first, ...others][position % (others.length + 1)] ?? first;
}
