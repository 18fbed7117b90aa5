import { groupBy } from '../base/group-by.js';
import { LANGUAGES, type Language } from '../base/strings/language.js';

// Frequent words that are rare as names in code. A word shared by several languages counts for each of them.
const COMMON_WORDS: Record<Exclude<Language, 'ja'>, string> = {
  en: `the and of to is are that this with for from it its which when what how you your by be has have was were
    will can not but an in into then than each there they their these those does`,
  'pt-BR': `de que não uma um os da das dos em na nas ao aos com para por é são você ele ela isso esse essa este esta
    como mais mas também quando onde qual pelo pela seu sua cada foi tem há já se entre então depois o e`,
  es: `de que el la los las del una un en con para por es son su sus al lo este esta esto como cómo más pero también
    cuando donde dónde qué cuál cada fue tiene hay ya se entre entonces después y`,
  fr: `de que le la les des du une un en et est sont dans pour avec sur par qui ce cette ces il elle vous votre pas
    plus mais aussi quand où au aux chaque être se entre puis ne à`,
};

const LANGUAGES_BY_WORD = new Map<string, Language[]>();
for (const [language, words] of Object.entries(COMMON_WORDS)) {
  for (const word of words.split(/\s+/)) {
    LANGUAGES_BY_WORD.set(word, [...(LANGUAGES_BY_WORD.get(word) ?? []), language as Language]);
  }
}

const KANA_PER_WORD = 2;
const LEAST_EVIDENCE = 3;

/**
 * How many different common words of each language a passage holds, so that the `y` of a formula counts once.
 * Japanese is told by its kana. `except` is text within the passage to leave out.
 */
export function scoreLanguages(passage: string, except = ''): Record<Language, number> {
  const scores = { en: 0, 'pt-BR': 0, es: 0, fr: 0, ja: (countKana(passage) - countKana(except)) / KANA_PER_WORD };
  const excepted = groupWords(except);

  for (const [word, uses] of groupWords(passage)) {
    if (uses.length <= (excepted.get(word)?.length ?? 0)) continue;
    for (const language of LANGUAGES_BY_WORD.get(word) ?? []) scores[language] += 1;
  }
  return { ...scores, ja: Math.max(scores.ja, 0) };
}

/** The language of most of some lines of prose, unless there is too little to tell. */
export function detectLanguage(lines: readonly string[]): Language | undefined {
  const scores = lines.map((line) => scoreLanguages(line));
  const total = (language: Language) => scores.reduce((sum, score) => sum + score[language], 0);

  const [first, second] = LANGUAGES.toSorted((a, b) => total(b) - total(a));
  if (!first || !second) return undefined;
  return total(first) >= LEAST_EVIDENCE && total(first) > total(second) ? first : undefined;
}

function groupWords(text: string): Map<string, string[]> {
  return groupBy(text.toLowerCase().match(/[\p{Script=Latin}\d_]+/gu) ?? [], (word) => word);
}

function countKana(text: string): number {
  return text.match(/[\u3041-\u30fa]/g)?.length ?? 0;
}
