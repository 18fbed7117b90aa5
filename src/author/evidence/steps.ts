import type { FactIndex } from '../../code/fact-index.js';
import type { CallEdge, CodeSymbol, Control, Guard } from '../../code/graph.js';
import { isCallable, isErrorType, isType, lineCount, spans } from '../../code/symbol-kinds.js';
import { splitWords } from '../../code/words.js';
import { bodyLines, isScript } from '../plan/group.js';
import { type Remark, remarkAt } from './comments.js';
import { findOutsideCalls, type OutsideCall } from './outside-calls.js';
import { summaryOf } from './quotes.js';
import { type StateChange, stateChangeAt } from './state.js';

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
  state?: StateChange;
  outside?: OutsideCall;
  remark?: Remark;
  /** It has something to tell besides its comment. */
  isEvent: boolean;
  /** How much the sentence would add to reading the line. */
  interest: number;
}

const BLOCKS = new Set(['if', 'else', 'case', 'loop', 'catch', 'finally', 'closure']);
const STATEMENTS = new Set(['return', 'throw', 'assign']);
const OPENERS = new Set(['if', 'else', 'loop', 'switch']);
const REASON =
  /\b(?:because|so that|so we|since|otherwise|avoid|prevent|must|need|in order|workaround|in case|instead|unless|rfc|spec)\b/i;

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
      isEvent: false,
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
  for (const control of controls.filter(({ kind }) => kind === 'return')) stepAt(control.start);

  const outsideCallAt = findOutsideCalls(index, symbol);
  for (let line = body.start; line <= body.end; line++) {
    if (!isOwn(line) || (line === symbol.start && !isScript(symbol))) continue;
    const [state, outside, remark] = [
      stateChangeAt(index, symbol, line),
      outsideCallAt(line),
      remarkAt(index, body, line),
    ];
    if (state) stepAt(line).state ??= state;
    if (outside) stepAt(line).outside ??= outside;
    if (remark) stepAt(line).remark ??= remark;
  }

  const ordered = [...steps.values()].sort((a, b) => a.line - b.line);
  weighEvents(index, symbol, ordered);
  return weighRemarks(ordered).filter((step) => step.interest > 0);
}

/** A small function that is called from all over: an accessor, a printer. It ranks high and shows little. */
export function isPlumbing(index: FactIndex, symbol: CodeSymbol): boolean {
  if (!isCallable(symbol) || symbol.isAbstract || bodyLines([symbol]) > 12) return false;
  return index.callers(symbol).length >= (/^_*(?:get|set|is|has|to|print)/i.test(symbol.name) ? 3 : 6);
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
    // `if (x) return` holds its statement. `if err := f(); err != nil {` does not.
    if (control.start === line)
      return at < position && control.kind !== 'closure' && control.end <= (statement?.end ?? line);
    // In `} else if (x) {` the line closes one block and opens the next.
    return control.end > line || !controls.some((next) => next.start === line && /else|catch|finally/.test(next.kind));
  });
}

// A sentence earns its place by telling what the line does not show: what a callee is for, who shares some state.
function weighEvents(index: FactIndex, symbol: CodeSymbol, steps: Step[]): void {
  const met = new Set([symbol.id]);
  const isNew = (key: string): boolean => !met.has(key) && Boolean(met.add(key));

  for (const step of steps) {
    const { guard, state, outside, statement, context } = step;
    const callees = step.calls.filter((call) => isNew(call.to)).flatMap((call) => index.symbol(call.to) ?? []);
    const block = context.at(-1);
    const isExit =
      statement?.kind === 'return' &&
      block?.text !== undefined &&
      block.kind !== 'loop' &&
      !/^err != nil$|; err != nil$/.test(block.text);

    const values = [
      ...callees.map(
        (callee) =>
          (1.5 + callee.rank * 2 + (summaryOf(index, callee) ? 1 : 0)) * (isPlumbing(index, callee) ? 0.25 : 1),
      ),
      guard && (guard.message ?? guard.error) ? 2.8 - (guard.how === 'assert' && !guard.message ? 1.8 : 0) : 0,
      state && state.sharedWith.length > 0 && isNew(state.written)
        ? 2.2 - (symbol.kind === 'constructor' ? 0.8 : 0)
        : 0,
      outside && isNew(outside.written) ? 1.1 + (outside.module ? 0 : 1.2) + (outside.field?.doc ? 1.2 : 0) : 0,
      isExit ? 1.5 : 0,
    ];
    const interest = Math.max(...values) * 0.92 ** Math.max(0, context.length - 1);
    step.isEvent = interest >= 0.9;
    step.interest = step.isEvent ? interest : 0;
  }
}

// A comment joins the first event just below it. Alone, it is worth repeating only as a heading or a reason.
function weighRemarks(steps: Step[]): Step[] {
  for (const [position, step] of steps.entries()) {
    const { remark } = step;
    const next = steps[position + 1];
    if (!remark) continue;

    const words = splitWords(remark.text).length;
    const isReason = REASON.test(remark.text) && words >= 6;

    if (step.isEvent) {
      step.interest += isReason ? 1.2 : 0.4;
    } else if (next?.isEvent && !next.remark && next.line <= Math.min(remark.end, step.line + 2)) {
      next.remark = remark;
    } else if (isReason) {
      step.interest = 2;
    } else if (words >= (remark.end > remark.start ? 3 : 7)) {
      step.interest = remark.end > remark.start ? 1.2 : 0.7;
    }
  }
  return steps;
}
