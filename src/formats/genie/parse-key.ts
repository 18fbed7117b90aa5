import type { Answer, QuestionKind } from '../../course/items.js';
import { kindLabelled } from './labels.js';

export interface Key {
  answer: Answer;
  explanation: string;
}

const SEARCH_LENGTH = 200;

const JOINER = '(?: ?(?:,|、|→|->) ?| (?:and|e|y|et|&) )';
const LETTERS = `\\(?([A-H](?:${JOINER}[A-H]){0,15})`;
const LEAD_IN =
  '(?:(?:correct |bonne )?(?:answer|resposta|respuesta|réponse|alternativa|opção|opción|option|letra|正解|解答|答え|回答)' +
  '(?: correta| correcta| correcte| certa)?)';

const ANSWER_LABEL = new RegExp(`^\\*{0,2}${LEAD_IN}(?: ?[:：] ?\\*\\*|\\*\\* ?[:：]| ?[:：])\\s*`, 'i');
const BOLD_LETTERS = new RegExp(`\\*\\*${LETTERS}[.)．。]{0,2}\\*\\*`);
const OPENING_LETTERS = new RegExp(
  `^${LETTERS}(?:[.):．。]{1,2}(?=\\s|$|\\*\\*|\\P{ASCII})|(?= [-–—] |\\*\\*|$|\\n))`,
  'u',
);
const BOLD_WITH_TEXT = new RegExp(`^\\*\\*${LETTERS}(?:[.):]| [-–—]) [^\\n]*?\\*\\*`);
const CODE_SPAN = /^(`+)(?!`)([^\n]{0,500}?[^`\n])\1(?!`)/;

const MISSING: Answer = { type: 'missing' };

/** Reads one entry of the answer key, for a question of this kind with this many options. */
export function parseKey(entry: string, kind: QuestionKind, optionCount: number): Key {
  const text = dropKindLabel(entry);
  if (text === '') return { answer: MISSING, explanation: '' };
  if (optionCount > 0) return parseLetters(text, kind, optionCount);

  const typed = kind === 'trace' ? undefined : parseTyped(text.replace(ANSWER_LABEL, ''));
  return typed ?? { answer: { type: 'open' }, explanation: text };
}

function dropKindLabel(text: string): string {
  const [whole, label] = /^\*\*([^*\n]{1,60})\*\*:?\s*/.exec(text) ?? [];
  return whole && label && !label.includes('`') && kindLabelled(label) ? text.slice(whole.length) : text;
}

function parseLetters(text: string, kind: QuestionKind, optionCount: number): Key {
  const found = findLetters(text);
  if (!found) return { answer: MISSING, explanation: text };

  const explanation = found.rest.replace(/^(?:\*\*(?=\s|$))?[.:。]?\s*(?:[-–—] +)?/, '');
  const options = (found.letters.match(/[A-H]/g) ?? []).map((letter) => letter.charCodeAt(0) - 'A'.charCodeAt(0));
  const [first] = options;
  const isUsable = options.every((option) => option < optionCount) && new Set(options).size === options.length;
  if (first === undefined || !isUsable) return { answer: MISSING, explanation };

  if (kind === 'select') return { answer: { type: 'many', options: options.sort() }, explanation };
  if (options.length === 1) return { answer: { type: 'one', option: first }, explanation };

  const isOrder = kind === 'trace' || kind === 'lines' || /→|->/.test(found.letters);
  return { answer: isOrder ? { type: 'order', options } : { type: 'many', options: options.sort() }, explanation };
}

function findLetters(text: string): { letters: string; rest: string } | undefined {
  const unlabelled = text.replace(ANSWER_LABEL, '');
  const opening = OPENING_LETTERS.exec(unlabelled) ?? BOLD_WITH_TEXT.exec(unlabelled);
  const match = opening ?? BOLD_LETTERS.exec(unlabelled.slice(0, SEARCH_LENGTH));
  if (!match?.[1]) return undefined;

  const rest = unlabelled.slice(match.index + match[0].length);
  const endsSentence = match.index > 0 && !/[\p{L}\p{N}]/u.test(rest);
  return { letters: match[1], rest: endsSentence ? unlabelled : rest };
}

function parseTyped(text: string): Key | undefined {
  const isBold = text.startsWith('**');
  const accepted: string[] = [];
  let rest = isBold ? text.slice(2) : text;

  for (let span = CODE_SPAN.exec(rest); span?.[2]; span = CODE_SPAN.exec(rest)) {
    accepted.push(span[2].replace(/^ (.+) $/, '$1'));
    rest = rest.slice(span[0].length);
    if (isBold) rest = rest.replace(/^(?:, | \/ )(?=`)/, '');
  }

  const ending = isBold ? /^\.?\*\*[.:。]?\s*(?:[-–—] +)?/.exec(rest) : /^[.。]?$/.exec(rest);
  if (accepted.length === 0 || !ending) return undefined;
  return { answer: { type: 'text', accepted }, explanation: rest.slice(ending[0].length) };
}
