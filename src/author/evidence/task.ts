import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol, Control, TestCase } from '../../code/graph.js';
import type { Failure } from './failures.js';
import { textOf } from './showable.js';
import type { UsedTest } from './usage.js';
import type { Walk } from './walks.js';

/** Something to do in the real checkout. */
export type Task =
  /** Switch off a check, and see a test that quotes its message notice. */
  | { type: 'disable'; failure: Failure; test: TestCase }
  /** Write a test that takes one branch, starting from a test that uses the function where there is one. */
  | { type: 'branch'; symbol: CodeSymbol; branch: Control; test?: TestCase }
  /** Watch a function run. */
  | { type: 'observe'; symbol: CodeSymbol; line: number; test?: TestCase };

export function chooseTask(
  index: FactIndex,
  walks: Walk[],
  failures: Failure[],
  tests: UsedTest[],
  allTests: UsedTest[],
): Task | undefined {
  for (const failure of failures.filter(({ guard }) => guard.condition?.kind === 'if')) {
    const words = longestLiteral(failure.guard.message ?? '');
    const test = words.length >= 16 ? allTests.find((other) => textOf(index, other).includes(words)) : undefined;
    if (test) return { type: 'disable', failure, test };
  }

  const testOf = (walk: Walk): UsedTest | undefined => tests.find((test) => test.uses.includes(walk.symbol));
  const testedFirst = [...walks.filter(testOf), ...walks];

  for (const walk of testedFirst) {
    const steps = walk.passages.flatMap((passage) => passage.steps).sort((a, b) => b.interest - a.interest);
    const branch = steps.map(({ context }) => (context.length === 1 ? context[0] : undefined)).find(isPlainBranch);
    if (branch) return { type: 'branch', symbol: walk.symbol, branch, test: testOf(walk) ?? tests[0] };
  }

  const [walk] = testedFirst;
  const line = walk?.passages.at(-1)?.steps.at(-1)?.line ?? walk?.symbol.bodyStart;
  return walk && line ? { type: 'observe', symbol: walk.symbol, line, test: testOf(walk) ?? tests[0] } : undefined;
}

function isPlainBranch(control: Control | undefined): boolean {
  return (
    control?.kind === 'if' && control.text !== undefined && control.text.length <= 70 && !/\berr\b|;/.test(control.text)
  );
}

/** The longest stretch of a message that holds no interpolation, quote or escape, and so stands as is in the source. */
export function longestLiteral(message: string): string {
  const pieces = message.split(/[$#]?\{[^}]*\}|%[-+#\d.]*[a-zA-Z]|\\.|["'`…]/).map((piece) => piece.trim());
  return pieces.sort((a, b) => b.length - a.length)[0] ?? '';
}
