import type { CodeSymbol } from '../../code/graph.js';
import { isType } from '../../code/symbol-kinds.js';
import type { OutsideCall } from '../evidence/outside-calls.js';
import { withoutText } from '../evidence/showable.js';
import { isPlumbing, type Step } from '../evidence/steps.js';
import { briefError, fullError, inlineCode } from './describe.js';
import { foreignCode } from './markup.js';
import type { Pen, Phrase } from './pen.js';
import { notesOn, type Telling } from './step-notes.js';
import { settingOf } from './step-setting.js';

const ORIGINS: Record<Exclude<OutsideCall['type'], 'delegate'>, Phrase> = {
  library: 'fromModule',
  parameter: 'fromCaller',
  field: 'fromField',
  each: 'fromEach',
  lookup: 'fromLookup',
};

/** One step as a sentence or three: where it stands, what it does, and what the authors say of it. */
export function narrate(telling: Telling, symbol: CodeSymbol, step: Step, previous: Step | undefined): string {
  const { pen } = telling;
  const callees = calleesOf(pen, symbol, step);
  const { phrase, condition = '', outer } = settingOf(pen, symbol, step, previous);

  const own = pen.say(phrase, { condition, line: step.line, action: actionOf(pen, symbol, step, callees) });
  const statement = outer ? pen.say('stepWithin', { condition: outer, step: own }) : own;

  const { gloss, notes } = notesOn(telling, symbol, step, callees);
  return pen.sentences(gloss ? pen.say('labelled', { label: statement, text: gloss }) : pen.close(statement), ...notes);
}

/** The functions of this repository that a step's sentence names. */
export function calleesOf(pen: Pen, symbol: CodeSymbol, { calls, outside }: Step): CodeSymbol[] {
  // Where a line hands over to a user's function, the helpers that it calls on the way are beside the point.
  if (outside && outside.type !== 'library') return [];

  const called = [...new Set(calls.flatMap((call) => pen.index.symbol(call.to) ?? []))];
  const notable = called.filter((callee) => callee !== symbol && !isPlumbing(pen.index, callee));
  return (notable.length > 0 || outside ? notable : called).slice(-3);
}

function actionOf(pen: Pen, symbol: CodeSymbol, step: Step, called: CodeSymbol[]): string {
  const { guard, state, outside } = step;

  if (guard && (guard.error ?? guard.message)) {
    const isOwnCheck = guard.how === 'assert' && guard.condition?.line === guard.start;
    const condition = isOwnCheck ? inlineCode(guard.condition?.text) : undefined;
    if (!condition) return pen.say('actionRaises', { error: fullError(pen, guard) });
    return pen.say(guard.condition?.negated ? 'actionAsserts' : 'actionRejects', {
      condition,
      error: briefError(pen, guard),
    });
  }

  if (state && state.sharedWith.length > 0) {
    const values = { state: foreignCode(state.written), callees: pen.names(called) };
    return pen.say(called.length > 0 ? 'actionStoresCall' : 'actionStores', values);
  }

  if (called.length > 0) return callAction(pen, symbol, step, pen.names(called), called.every(isType));
  return outside ? outsideAction(pen, symbol, step, outside) : returnAction(pen, symbol, step);
}

function outsideAction(pen: Pen, symbol: CodeSymbol, step: Step, { type, written, module }: OutsideCall): string {
  const name = foreignCode(written);
  if (type === 'delegate') return pen.say('actionDelegates', { name });

  const described = pen.say(written === module ? 'fromLibrary' : ORIGINS[type], {
    name,
    module: foreignCode(module ?? ''),
  });
  return callAction(pen, symbol, step, written.startsWith(`${module}.`) ? name : described, false);
}

function returnAction(pen: Pen, symbol: CodeSymbol, { statement, within }: Step): string {
  const value = inlineCode(statement?.text);
  const isEarly = (statement?.end ?? 0) < symbol.end - 2 && !within;
  if (value) return pen.say(isEarly ? 'actionReturnsEarly' : 'actionReturns', { value });

  return pen.say('actionStops');
}

function callAction(pen: Pen, symbol: CodeSymbol, step: Step, callees: string, isNew: boolean): string {
  const { statement, context, line, calls, within } = step;
  const source = pen.index.fileLines(symbol.path)[line - 1] ?? '';
  const isInCallback = context.some(({ kind }) => kind === 'closure');

  const isPutOff = !isInCallback && !within && calls.length > 0 && calls.every(({ deferred }) => deferred);
  if (isPutOff && /^\s*(?:defer|go) /.test(source)) return pen.say('actionDefers', { callees });
  if (isPutOff && /(?:=|return) (?:async )?(?:\([^()]*\)|\w+)(?:: [^=]{1,40})? =>|(?:=|return) lambda\b/.test(source))
    return pen.say('actionWraps', { callees });

  // Past a `?`, `||` or `&&` in its own statement, a call is made only sometimes.
  const before = textBeforeCall(pen, symbol, step);
  const isPlain = statement?.kind === 'return' || statement?.kind === 'assign';
  if (isPlain && /\s(?:\?\??|\|\||&&|or|and|else)\s/.test(before)) return pen.say('actionMayCall', { callees });

  if (statement?.kind === 'return' && !isInCallback)
    return pen.say(isNew ? 'actionReturnsNew' : 'actionReturnsCall', { callees });
  if (isNew) return pen.say('actionCreates', { callees });

  // A variable gets a call's result where nothing but a receiver stands between the two.
  const isResult = statement?.kind === 'assign' && /=\s*(?:await |try |new |&)?[\w.$#:>-]*$/.test(before.slice(-120));
  const variable = isResult && !/^(?:_|err|ok)$/.test(statement.text ?? '') ? inlineCode(statement.text) : undefined;
  if (variable) return pen.say('actionAssignsCall', { callees, variable });

  const isChoice = statement !== undefined && ['if', 'else', 'switch'].includes(statement.kind);
  return pen.say(isChoice ? 'actionAsks' : 'actionCalls', { callees });
}

function textBeforeCall(pen: Pen, { path }: CodeSymbol, { statement, calls, outside, line }: Step): string {
  const offset = calls.at(-1)?.offset ?? pen.index.offsetOfLine(path, line) + (outside?.column ?? 0);
  return withoutText((pen.index.file(path)?.text ?? '').slice(statement?.from ?? offset, offset));
}
