import type { CodeSymbol, Control, TestCase } from '../../code/graph.js';
import type { Family } from './extension.js';
import type { Failure } from './failures.js';
import { countName } from './showable.js';
import type { Step } from './steps.js';

import type { UsedTest } from './usage.js';
import type { Walk } from './walks.js';

/** Something to do in the real checkout. */
export type Task =
  /** Switch off a check, and see a test that quotes its message notice. */
  | { type: 'disable'; failure: Failure; test: TestCase }
  /** Write a new subtype of a type that is made for it. */
  | { type: 'implement'; family: Family; test?: TestCase }
  /** Write a test that takes one branch, starting from a test that uses the function where there is one. */
  | { type: 'branch'; symbol: CodeSymbol; branch: Control; test?: TestCase }
  /** Watch a function run. */
  | { type: 'observe'; symbol: CodeSymbol; line: number; test?: TestCase };

export interface TaskEvidence {
  lead: CodeSymbol;
  walks: Walk[];
  failures: Failure[];
  families: Family[];
  /** The tests that are about the concept, best first. */
  tests: UsedTest[];
}

export function chooseTask(
  { lead, walks, failures, families, tests }: TaskEvidence,
  allTests: UsedTest[],
): Task | undefined {
  const family = families.find(
    ({ base, required }) => base === lead && base.isPublic && required.length > 0 && required.length <= 4,
  );
  if (family) return { type: 'implement', family, test: tests[0] };

  for (const failure of failures.filter(({ guard }) => guard.condition?.kind === 'if' && guard.message)) {
    const message = failure.guard.message ?? '';
    const test = allTests.find(({ phrases }) =>
      phrases.some((phrase) => message.includes(phrase) && phrase.length >= Math.min(20, message.length * 0.8)),
    );
    if (test) return { type: 'disable', failure, test };
  }

  const testOf = (walk: Walk): UsedTest | undefined => tests.find((test) => test.uses.includes(walk.symbol));
  const testedFirst = [...walks.filter(testOf), ...walks];

  for (const walk of testedFirst) {
    // A branch that depends on the function's inputs is one that a learner can steer into.
    const inputs = (walk.symbol.parameters ?? []).map(({ name }) => name);
    const steerable = ({ context }: Step): number =>
      Number(inputs.some((name) => countName(context[0]?.text ?? '', name) > 0));
    const steps = walk.passages
      .flatMap((passage) => passage.steps)
      .sort((a, b) => steerable(b) - steerable(a) || b.interest - a.interest);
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
