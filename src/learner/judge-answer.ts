import type { Answer } from '../course/items.js';

/** What the learner gave: the options that they picked, in the order picked, or typed text. */
export interface Attempt {
  picked: number[];
  typed: string;
}

const QUOTED = /^(["'])(.*)\1$/;

/** Whether an attempt is right, or undefined where no key can tell. Options that read the same are interchangeable. */
export function judgeAnswer(answer: Answer, options: readonly string[], attempt: Attempt): boolean | undefined {
  const textsOf = (indexes: number[]) => indexes.map((index) => options[index]);
  const picked = textsOf(attempt.picked);

  switch (answer.type) {
    case 'one':
      return areSame(picked, textsOf([answer.option]));
    case 'many':
      return areSame(picked.sort(), textsOf(answer.options).sort());
    case 'order':
      return areSame(picked, textsOf(answer.options));
    case 'text':
      return answer.accepted.some((accepted) => matches(tidy(attempt.typed), tidy(accepted)));
    default:
      return undefined;
  }
}

function areSame(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

/** A string literal must be exact but for its quotes. In a name or an expression, case, spacing and `()` are forgiven. */
function matches(typed: string, accepted: string): boolean {
  if (typed === '') return false;

  const unquoted = typed.replace(QUOTED, '$2');
  if (QUOTED.test(accepted)) return unquoted === accepted.slice(1, -1);
  return loosen(unquoted) === loosen(accepted);
}

function tidy(text: string): string {
  const straight = text.normalize('NFKC').replace(/[‘’]/g, "'").replace(/[“”]/g, '"');
  return straight.trim().replace(/^`(.*)`$/, '$1');
}

function loosen(text: string): string {
  return text
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/ ?([^\w ]) ?/g, '$1')
    .replaceAll("'", '"')
    .replace(/(?<=\w)\(\)$/, '');
}
