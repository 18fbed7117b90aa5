import { splitSentences } from '../../code/prose/sentences.js';
import { splitWords } from '../../code/words.js';

const NAME = /^[\p{L}_$#][\p{L}\p{N}_$]*(?:(?:\.|::|#)[\p{L}_$][\p{L}\p{N}_$]*)*(?:\(\))?$/u;
const FILE_NAME =
  /\w\.(?:[jt]sx?|mjs|py|go|rs|rb|java|kt|swift|cs|php|[ch](?:pp)?|json|ya?ml|toml|md|txt|html|ipynb)\b/;
const UNSPEAKABLE = /[/\\{}<>[\]=|*%@#$~^`]|:\d|\w\(/;

/** A name from the code as it is said: `add_url_rule` is "add url rule". */
export function spokenName(name: string): string {
  return splitWords(name.replace(FILE_NAME, (ending) => ending.charAt(0))).join(' ') || name;
}

/** The opening sentences of some prose that can be read aloud, or nothing if the first cannot. */
export function spokenProse(text: string, characters: number): string | undefined {
  let spoken = '';

  for (const sentence of splitSentences(text)) {
    const said = sentence
      .replace(/`([^`]+)`/g, (span, code: string) =>
        NAME.test(code) && !FILE_NAME.test(code) ? spokenName(code) : span,
      )
      .replace(/\b\w*(?:_\w|[a-z][A-Z])\w*(?:\(\))?/g, spokenName);

    if (UNSPEAKABLE.test(said) || FILE_NAME.test(said) || (spoken !== '' && spoken.length + said.length > characters))
      break;
    spoken = `${spoken} ${said}`.trim();
  }
  return spoken || undefined;
}
