import type { FactIndex } from '../../code/fact-index.js';
import type { CallEdge, CodeSymbol, Control, Guard } from '../../code/graph.js';
import { isCallable, isErrorType, isType, lineCount, spans } from '../../code/symbol-kinds.js';
import { isScript } from '../plan/group.js';
import { commentAbove, commentBeside } from './comments.js';
import { summaryOf } from './quotes.js';

/** One statement of a function that is worth a sentence. */
export interface Step {
  line: number;
  /** The branches, loops and handlers around it, outermost first. */
  context: Control[];
  /** The inner function that it stands in. */
  within?: CodeSymbol;
  /** The `return`, `throw` or assignment that it is, or the branch or loop that it opens. */
  statement?: Control;
  guard?: Guard;
  /** Its calls to this repository's code, in evaluation order. */
  calls: CallEdge[];
  comment?: string;
  /** How much the sentence would add to reading the line. */
  interest: number;
}

const BLOCKS = new Set(['if', 'else', 'case', 'loop', 'catch', 'finally', 'closure']);
const STATEMENTS = new Set(['return', 'throw', 'assign']);
const OPENERS = new Set(['if', 'else', 'loop', 'switch']);

export function findSteps(index: FactIndex, symbol: CodeSymbol): Step[] {
  const body = { path: symbol.path, start: symbol.bodyStart ?? symbol.start, end: symbol.end };
  const inner = index.definedWithin(symbol).filter((other) => isCallable(other) || isType(other));
  // A script's definitions are taught where they are called, not as steps of the script.
  const isOwn = (line: number): boolean => !isScript(symbol) || !inner.some((other) => spans(other, line));

  const controls = index.controlsWithin(body).filter((control) => isOwn(control.start));
  const steps = new Map<number, Step>();

  const stepAt = (line: number): Step => {
    const statement = statementAt(controls, line);
    const start = statement && STATEMENTS.has(statement.kind) ? statement.start : line;
    const step = steps.get(start) ?? {
      line: start,
      context: contextOf(controls, start, statement),
      within: inner.findLast((other) => spans(other, start) && other.start < start),
      statement,
      calls: [],
      comment: commentAbove(index, symbol.path, start) ?? commentBeside(index, symbol.path, start),
      interest: 0,
    };
    steps.set(start, step);
    return step;
  };

  for (const call of index.callsWithin(body)) {
    const callee = index.symbol(call.to);
    if (isOwn(call.line) && callee && index.isSubject(callee) && !isErrorType(callee))
      stepAt(call.line).calls.push(call);
  }
  for (const guard of index.guardsWithin(body)) {
    if (isOwn(guard.start)) stepAt(guard.start).guard = guard;
  }
  for (const control of controls) {
    if (STATEMENTS.has(control.kind) || OPENERS.has(control.kind)) stepAt(control.start);
  }

  return weighSteps(index, symbol, foldOpeners([...steps.values()].sort((a, b) => a.line - b.line)));
}

// A statement that holds a whole callback or block does not speak for the lines inside it.
function statementAt(controls: Control[], line: number): Control | undefined {
  const around = controls.findLast((control) => spans(control, line));
  if (around && STATEMENTS.has(around.kind) && (around.start === line || lineCount(around) <= 12)) return around;
  return controls.find(
    (control) => control.start === line && (STATEMENTS.has(control.kind) || OPENERS.has(control.kind)),
  );
}

function contextOf(controls: Control[], line: number, statement: Control | undefined): Control[] {
  const position = statement?.start === line ? controls.indexOf(statement) : controls.length;

  return controls.filter((control, at) => {
    if (!BLOCKS.has(control.kind) || !spans(control, line)) return false;
    if (control.start === line) return at < position && control.kind !== 'closure';
    // In `} else if (x) {` the line closes one block and opens the next.
    return control.end > line || !controls.some((next) => next.start === line && /else|catch|finally/.test(next.kind));
  });
}

// "If x, line 5 returns" says all that a step for the `if` would, so the first step inside takes over its comment.
function foldOpeners(steps: Step[]): Step[] {
  return steps.filter((step, position) => {
    const next = steps[position + 1];
    const opensNext = step.statement !== undefined && next?.context.at(-1) === step.statement;
    if (!next || !opensNext || step.calls.length > 0) return true;

    next.comment = step.comment ?? next.comment;
    return false;
  });
}

function weighSteps(index: FactIndex, symbol: CodeSymbol, steps: Step[]): Step[] {
  const met = new Set<string>();

  for (const step of steps) {
    for (const call of step.calls) {
      const callee = index.symbol(call.to);
      if (!callee || met.has(call.to)) continue;
      met.add(call.to);
      step.interest = Math.max(step.interest, 1.5 + callee.rank * 2 + (summaryOf(index, callee) ? 1 : 0));
    }

    const isReturn = step.statement?.kind === 'return';
    const isEarly = isReturn && step.context.length > 0 && step.context.every((control) => control.kind !== 'closure');
    if (step.guard) step.interest += step.guard.message || step.guard.error ? 2.5 : 1;
    else if (isEarly && step.context.at(-1)?.text) step.interest += 1.6;
    else if (isReturn && step.statement?.text && step.line >= symbol.end - 3) step.interest += 0.8;
    else if (step.statement?.kind === 'assign' || step.statement?.kind === 'loop') step.interest += 0.4;

    if (step.comment) step.interest += step.comment.length > 40 ? 2 : 1.3;
    step.interest *= 0.9 ** Math.max(0, step.context.length - 1);
  }
  return steps.filter((step) => step.interest > 0);
}
