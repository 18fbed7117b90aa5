import { groupBy } from '../../base/group-by.js';
import type { Answer, Question, QuestionKind } from '../../course/items.js';
import { kindLabelled, sectionNamed } from './labels.js';
import { joinLines, type Line, markLines, takeTitle } from './lines.js';
import { type NumberedItem, splitNumberedItems } from './numbered-items.js';
import { parseKey } from './parse-key.js';

/** A question as its file gives it, before the lock names it. */
export interface WrittenQuestion extends Omit<Question, 'type' | 'id' | 'proved'> {
  number: number;
  /** The kind that its label announces, which its options and key may not bear out. */
  labelled?: QuestionKind;
  /** Where its entry in the answer key starts. */
  keyLine?: number;
  /** Its entry says something, whether or not that can be used. */
  isAnswered: boolean;
}

export interface WrittenQuiz {
  title?: string;
  questions: WrittenQuestion[];
  /** The line of the answer key's heading. */
  keyHeadingLine?: number;
  keys: NumberedItem[];
}

const BOLD_LABEL = /^(?:\*\*([^*\n]{1,60})\*\*|[[(【]([^\])】\n]{1,60})[\])】]) ?[:：]?\s*(?:[-–—] +)?/;
const PLAIN_LABEL = /^([^:：\n]{1,60})(?:[:：]|\n)\s*/;
const OPTION = /^\s*(?:[-*+]\s+)?(?:\*\*\(?([A-H])[.)]?\*\*[.):]?\s+|\(?([A-H])(?:[.)]\s+|[．）]\s*))(\S.*)$/i;

export function parseQuiz(markdown: string): WrittenQuiz {
  const { title, body } = takeTitle(markLines(markdown));
  const opening = body.findIndex((line) => sectionOpenedBy(line) === 'questions');
  const keyAt = body.findIndex((line) => sectionOpenedBy(line) === 'answerKey');

  const asked = splitNumberedItems(body.slice(opening + 1, keyAt > opening ? keyAt : undefined));
  const keys = keyAt < 0 ? [] : splitNumberedItems(body.slice(keyAt + 1, keyAt > opening ? undefined : opening));

  // Markdown lets every item be numbered 1, so equal numbers pair in order.
  const unusedKeys = groupBy(keys.toReversed(), (key) => key.number);
  const questions = asked.map((item) => parseQuestion(item, unusedKeys.get(item.number)?.pop()));

  return { title, questions, keys, keyHeadingLine: body[keyAt]?.number };
}

function sectionOpenedBy(line: Line): string | undefined {
  const summary = line.isCode ? undefined : /<summary>(?:<\w+>)?([^<]{1,60})</.exec(line.text)?.[1];
  const name = line.heading?.text ?? summary;
  return name && sectionNamed(name);
}

function parseQuestion(item: NumberedItem, key: NumberedItem | undefined): WrittenQuestion {
  const { stem, options } = splitOptions(item.lines);
  const { labelled, prompt } = takeLabel(joinLines(stem));
  const announced = labelled ?? (options.length > 0 ? 'choice' : 'short');

  // A comment, such as the reminder that `check --fix` leaves, is not an answer.
  const entry = joinLines(key?.lines ?? [])
    .trim()
    .replace(/^<!--[\s\S]*?-->\s*/, '');
  const { answer, explanation } = parseKey(entry, announced, options.length);

  const place = { number: item.number, line: item.line, keyLine: key?.line, isAnswered: entry !== '' };
  const kind = settleKind(announced, answer, options.length);
  return { ...place, labelled, kind, prompt, options, answer, explanation };
}

/** A label that is not known, such as "True or false", stays in the prompt. */
function takeLabel(text: string): { labelled?: QuestionKind; prompt: string } {
  for (const pattern of [BOLD_LABEL, PLAIN_LABEL]) {
    const [whole, bold, bracketed] = pattern.exec(text) ?? [];
    const labelled = kindLabelled(bold ?? bracketed ?? '');
    if (!whole || !labelled) continue;

    // In `**Multiple choice: Which?**` the bold runs on past the label.
    const staysBold = pattern === PLAIN_LABEL && whole.startsWith('**');
    return { labelled, prompt: (staysBold ? '**' : '') + text.slice(whole.length) };
  }
  return { prompt: text };
}

function splitOptions(lines: readonly Line[]): { stem: Line[]; options: string[] } {
  const stem: Line[] = [];
  const options: string[] = [];
  let isInOption = false;

  for (const [index, line] of lines.entries()) {
    const [, bold, plain, text] = (index > 0 && !line.isCode && OPTION.exec(line.text)) || [];
    const isNext = (bold ?? plain)?.toUpperCase() === 'ABCDEFGH'.charAt(options.length);

    if (text && isNext) {
      options.push(text.trim());
      isInOption = true;
    } else if (isInOption && !text && !line.isCode && joinLines([line]) !== '') {
      options.push(`${options.pop()} ${line.text.trim()}`);
    } else {
      stem.push(line);
      isInOption = false;
    }
  }
  return options.length > 1 ? { stem, options } : { stem: [...lines], options: [] };
}

/** A question is asked in the way that its options and key allow, whatever its label says. */
function settleKind(announced: QuestionKind, answer: Answer, optionCount: number): QuestionKind {
  const isOrdering = announced === 'trace' || announced === 'lines';

  if (optionCount === 0) return announced === 'trace' || announced === 'gap' ? announced : 'short';
  if (answer.type === 'many') return 'select';
  if (answer.type === 'order') return isOrdering ? announced : 'trace';
  return answer.type === 'one' && isOrdering ? 'choice' : announced;
}
