import { findWhole } from '../../base/find-whole.js';
import { groupBy } from '../../base/group-by.js';
import type { CodeSymbol } from '../../code/graph.js';
import { sameStem, splitWords, topicStems } from '../../code/words.js';
import type { Citation } from '../../course/citation.js';
import { excerptBody, formatFenceInfo, GAP } from '../../course/excerpt.js';
import type { QuestionKind } from '../../course/items.js';
import type { Claim, Topic } from '../../course/proof.js';
import { countName, textOf } from '../evidence/showable.js';
import { fence } from '../pages/markup.js';
import type { Pen } from '../pages/pen.js';
import { weighted } from '../weighted.js';

/** A question that could be asked. Its texts are Markdown. */
export interface Candidate {
  topic: Topic;
  kind: QuestionKind;
  /** What it asks, in words that survive a moved line, a renamed file and another language. Its id comes from this. */
  about: string;
  /** The symbol or test that it turns on. A quiz avoids asking about one thing twice. */
  focus: string;
  stem: string;
  code?: string;
  /** In order, for an ordering question. */
  right: string[];
  wrong: string[];
  explanation: string;
  claims: Claim[];
  /** How glad a maintainer would be that a newcomer can answer it, from 0 to about 1. */
  merit: number;
}

/** The fairness of a question whose answer can be found by matching words. */
export const GIVEN_AWAY = 0.25;

export const OPPOSITES = new Map([
  ['true', 'false'],
  ['false', 'true'],
  ['True', 'False'],
  ['False', 'True'],
]);

export function claim(type: Claim['type'], { path, start, end }: Citation, ...texts: string[]): Claim {
  return { type, path, start, end, texts };
}

export function lineAt(path: string, line: number): Citation {
  return { path, start: line, end: line };
}

export function mentions(pen: Pen, range: Citation, name: string): boolean {
  return countName(textOf(pen.index, range), name) > 0;
}

/**
 * Up to three wrong options that look as much like the right one as any do. One is at least as long as
 * the right one where the pool allows, so that length gives nothing away.
 */
export function chooseWrong<Item>(
  right: string,
  pool: Item[],
  textOf: (item: Item) => string,
  appeal: (item: Item) => number = () => 0,
): Item[] {
  const distinct = [...groupBy(pool, textOf)].flatMap(([text, [item]]) => {
    if (text === right || item === undefined) return [];
    return { item, likeness: appeal(item) - Math.abs(Math.log(text.length / right.length)) };
  });
  const ranked = distinct.sort((a, b) => b.likeness - a.likeness).map(({ item }) => item);

  const chosen = ranked.slice(0, 3);
  const isLongEnough = (item: Item): boolean => textOf(item).length >= right.length;
  const longer = chosen.some(isLongEnough) ? undefined : ranked.slice(3, 8).find(isLongEnough);
  return longer ? [...chosen.slice(0, 2), longer] : chosen;
}

/** How many of an option's words a prompt already holds. */
export function echo(prompt: string, option: string): number {
  // Words break differently in names and in prose: `ETag` and "etag", `Prerelease` and "pre-release".
  const stems = topicStems(option);
  const joined = splitWords(option).join('');
  const echoed = topicStems(prompt).filter(
    (stem) => stems.some((own) => sameStem(stem, own)) || (stem.length >= 4 && joined.includes(stem)),
  );
  return Math.max(echoed.length, Number(joined.length >= 5 && splitWords(prompt).join('').includes(joined)));
}

/** 1 where matching words or picking the longest option does not find the answer, and less where it does. */
export function fairness(prompt: string, right: string, wrong: string[]): number {
  const echoes = wrong.map((option) => echo(prompt, option));
  const isEchoed = echo(prompt, right) > Math.max(...echoes);
  // Matching words may not find the answer and still rule out most of the others.
  const narrows = !isEchoed && echoes.filter((count) => count < echo(prompt, right)).length * 2 > echoes.length;
  const isLongest = right.length > Math.max(...wrong.map((option) => option.length)) * 1.35;
  return weighted(1, [
    [isEchoed, GIVEN_AWAY],
    [narrows, 0.65],
    [isLongest, 0.6],
    [wrong.length < 3, 0.8],
  ]);
}

/** A symbol's weight in a question's merit: central things are more worth knowing, but not the only ones. */
export function weightOf(symbol: CodeSymbol): number {
  return 0.75 + symbol.rank / 2;
}

/** The lines of a range with one piece blanked, or nothing if the piece does not stand exactly once in `where`. */
export function gapFence(pen: Pen, range: Citation, where: Citation, piece: string): string | undefined {
  const lines = excerptBody(pen.index.lines(range)).split('\n');
  const [from, to] = [where.start - range.start, where.end - range.start + 1];
  const target = lines.slice(from, to).join('\n');
  if (countName(target, piece) !== 1 || lines.some((line) => line.includes(GAP))) return undefined;

  const at = findWhole(target, piece);
  const blanked = target.slice(0, at) + GAP + target.slice(at + piece.length);
  const body = [...lines.slice(0, from), blanked, ...lines.slice(to)].join('\n');
  return body.includes(`${GAP}_`) ? undefined : fence(formatFenceInfo(pen.languageOf(range.path), 'gap', range), body);
}
