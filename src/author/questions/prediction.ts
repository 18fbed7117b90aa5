import { distance } from 'fastest-levenshtein';
import type { Assertion } from '../../code/graph.js';
import { lineCount } from '../../code/symbol-kinds.js';
import type { LessonBrief } from '../evidence/lesson-brief.js';
import { countName, textOf } from '../evidence/showable.js';
import type { UsedTest } from '../evidence/usage.js';
import type { Walk } from '../evidence/walks.js';
import { inlineCode } from '../pages/describe.js';
import { quotedTitle } from '../pages/lesson-usage.js';
import { foreignCode } from '../pages/markup.js';
import type { Pen } from '../pages/pen.js';
import { type Candidate, chooseWrong, claim, echo, fairness, gapFence, mentions, weightOf } from './candidate.js';

const OPPOSITES: Record<string, string> = { true: 'false', false: 'true', True: 'False', False: 'True' };
const QUOTED = /^[a-z]{0,2}(["'`])(.*)\1$/s;

export function predictionQuestions(pen: Pen, brief: LessonBrief): Candidate[] {
  const fromTests = brief.tests.flatMap((test) =>
    test.assertions.flatMap((assertion) => expectedValue(pen, test, assertion)),
  );
  return [...fromTests, ...brief.walks.flatMap((walk) => earlyReturns(pen, walk))];
}

function expectedValue(pen: Pen, test: UsedTest, assertion: Assertion): Candidate[] {
  const { expected, relation } = assertion;
  if (!expected || relation === 'other' || expected.length > 60 || expected.includes('\n') || lineCount(test) > 26)
    return [];

  const where = { path: test.path, start: assertion.start, end: assertion.end };
  const code = gapFence(pen, test, where, expected);
  const value = contentOf(expected);
  const title = quotedTitle(pen, test);
  // A value that the test itself supplies further up is read off, not predicted.
  if (!code || value === '' || countName(`${code.slice(code.indexOf('\n'))} ${title}`, value) > 0) return [];

  const neighbours = pen.index.facts.tests
    .filter((other) => other.path === test.path)
    .flatMap(({ assertions }) => assertions);
  const literals = neighbours.flatMap(
    (other) =>
      (other.relation === relation &&
        (!/^\d/.test(expected) || other.expected?.length === expected.length) &&
        other.expected) ||
      [],
  );
  const pool = literals.filter((other) => areRivals(expected, other));
  const appeal = (other: string): number =>
    3 * (1 - distance(other, expected) / Math.max(other.length, expected.length));

  const right = foreignCode(expected);
  const rivals = chooseWrong(right, pool, foreignCode, appeal);
  const opposite = OPPOSITES[expected];
  const wrong = (opposite ? [opposite] : rivals).map(foreignCode);
  const isTyped = !opposite && wrong.length < 2;
  if (isTyped && !/^[\w.-]{1,24}$/.test(value)) return [];

  const evenness = isTyped ? 0.75 : fairness(title, right, wrong) * fairness(code, right, wrong) ** 0.2;
  return [
    {
      topic: 'prediction',
      kind: isTyped ? 'short' : 'choice',
      about: `expects ${[...test.suite, test.name].join(' ')} ${assertion.subject ?? test.assertions.indexOf(assertion)}`,
      focus: `${test.path} ${test.start}`,
      stem: pen.say(isTyped && value !== expected ? 'askPredictionText' : 'askPrediction', { title }),
      code,
      right: [isTyped ? value : right],
      wrong: isTyped ? [] : wrong,
      explanation: pen.say('whyPrediction', { citation: pen.cite(where), value: right }),
      claims: [claim('has', where, expected)],
      merit: 0.85 * evenness * (opposite ? 0.55 : 1) * (/^(?:200|0|None|null|nil|undefined)$/.test(expected) ? 0.4 : 1),
    },
  ];
}

function contentOf(literal: string): string {
  return QUOTED.exec(literal)?.[2] ?? literal;
}

// Two literals of one shape that are not two spellings of one value.
function areRivals(a: string, b: string): boolean {
  const shapeOf = (literal: string): string =>
    QUOTED.test(literal)
      ? literal.replace(/["'`].*/s, '"')
      : literal.charAt(0).replace(/[\d-]/, '0').replace(/\p{L}/u, 'a');
  const bare = (literal: string): string => literal.replace(/["'`\s]/g, '');
  return (
    b.length <= 60 && !b.includes('\n') && shapeOf(a) === shapeOf(b) && bare(a) !== bare(b) && Number(a) !== Number(b)
  );
}

function earlyReturns(pen: Pen, { symbol, passages }: Walk): Candidate[] {
  const controls = pen.index.controlsWithin(symbol);
  const returns = controls.filter(({ kind, text }) => kind === 'return' && text && text.length <= 60);

  return passages
    .flatMap(({ steps }) => steps)
    .flatMap(({ statement, context, guard, within }): Candidate[] => {
      const [block] = context;
      const condition = inlineCode(block?.text);
      const value = statement?.kind === 'return' ? statement.text : undefined;
      if (!statement || !value || value.length > 60 || guard || within || context.length !== 1 || !block || !condition)
        return [];
      if (
        !['if', 'case', 'else'].includes(block.kind) ||
        block.negated ||
        /\berr\b/.test(condition) ||
        countName(condition, value) > 0
      )
        return [];

      const range = { path: symbol.path, start: block.start, end: block.end };
      const isOnlyExit =
        controls.filter(
          (control) => control.kind === 'return' && control.start >= block.start && control.end <= block.end,
        ).length === 1;
      const isOnlyBranch = controls.filter(({ kind, text }) => kind !== 'assign' && text === block.text).length === 1;
      if (!isOnlyExit || !isOnlyBranch || !textOf(pen.index, range).includes(value)) return [];

      const right = foreignCode(value);
      const pool = returns.flatMap(({ text }) => (text && !mentions(pen, range, text) ? text : []));
      const others = chooseWrong(right, pool, foreignCode, (text) => echo(condition, text) / 2);
      const opposite = OPPOSITES[value];
      if (others.length < 2 && opposite && !mentions(pen, range, opposite)) others.splice(0, others.length, opposite);
      else if (others.length < 2) return [];

      const wrong = others.map(foreignCode);

      return [
        {
          topic: 'prediction',
          kind: 'choice',
          about: `returns ${symbol.qualifiedName} ${block.text}`,
          focus: `returns ${symbol.id}`,
          stem: pen.say('askReturn', { name: pen.name(symbol), condition }),
          right: [right],
          wrong,
          explanation: pen.say('whyReturn', { value: right, citation: pen.cite(range) }),
          claims: [claim('has', range, value), claim('lacks', range, ...others)],
          merit: (wrong.length > 1 ? 0.7 : 0.45) * weightOf(symbol) * fairness(condition, right, wrong),
        },
      ];
    });
}
