import type { CodeSymbol, Control } from '../../code/graph.js';
import { isType } from '../../code/symbol-kinds.js';
import type { OutsideCall } from '../evidence/outside-calls.js';
import { isPlumbing, type Step } from '../evidence/steps.js';
import { briefError, fullError, inlineCode } from './describe.js';
import { foreignCode } from './markup.js';
import type { Pen, Phrase } from './pen.js';
import { notesOn, type Telling } from './step-notes.js';

const ORIGINS: Partial<Record<OutsideCall['type'], Phrase>> = {
  library: 'fromModule',
  parameter: 'fromCaller',
  field: 'fromField',
  each: 'fromEach',
  lookup: 'fromLookup',
};
const CHOICES = new Set(['if', 'else', 'case', 'catch']);

/** One step as a sentence or three: where it stands, what it does, and what the authors say of it. */
export function narrate(telling: Telling, symbol: CodeSymbol, step: Step, previous: Step | undefined): string {
  const { pen } = telling;
  const called = [...new Set(step.calls.flatMap((call) => pen.index.symbol(call.to) ?? []))];
  const notable = called.filter((callee) => callee !== symbol && !isPlumbing(pen.index, callee));
  // Where a line hands over to a user's function, the helpers that it calls on the way are beside the point.
  const handsOver = step.outside !== undefined && step.outside.type !== 'library';
  const callees = handsOver ? [] : (notable.length > 0 || step.outside ? notable : called).slice(-3);
  const [phrase, condition = ''] = settingOf(pen, symbol, step, previous);
  const statement = pen.say(phrase, { condition, line: step.line, action: actionOf(pen, symbol, step, callees) });

  const { gloss, notes } = notesOn(telling, symbol, step, callees);
  return pen.sentences(gloss ? pen.say('labelled', { label: statement, text: gloss }) : pen.close(statement), ...notes);
}

function settingOf(pen: Pen, symbol: CodeSymbol, step: Step, previous: Step | undefined): [Phrase, string?] {
  const { within, context } = step;
  const block = context.at(-1);
  const isAtTopOfInner = within && (!block || block.start <= within.start);

  if (isAtTopOfInner) return within === previous?.within ? ['stepThen'] : ['stepInner', foreignCode(within.name)];
  if (!block) return ['stepPlain'];
  if (previous?.context.at(-1) === block) return ['stepThen'];
  if (block.kind === 'loop' && step.outside?.type === 'each')
    return settingOf(pen, symbol, { ...step, context: context.slice(0, -1), outside: undefined }, previous);

  const condition = inlineCode(block.text);

  switch (block.kind) {
    case 'closure':
      return ['stepCallback'];
    case 'finally':
      return ['stepFinally'];
    case 'catch':
      return condition ? ['stepCatch', condition] : ['stepCatchAny'];
    case 'loop':
      return condition ? ['stepLoop', condition] : ['stepInLoop'];
    case 'case':
      return condition && !/^(?:default|_|else)$/.test(block.text ?? '') ? ['stepCase', condition] : ['stepOtherwise'];
    case 'else':
      return block.text ? [condition ? 'stepElseIf' : 'stepBranch', condition] : settingOfElse(pen, symbol, block);
    default:
      return condition ? settingOfIf(pen, context, condition) : ['stepBranch'];
  }
}

// "If b" would be false of a line that also needs the `if a` around it.
function settingOfIf(pen: Pen, context: Control[], condition: string): [Phrase, string] {
  if (context.at(-1)?.negated) return ['stepUnless', condition];

  const outer = context.slice(0, -1).filter(({ kind }) => CHOICES.has(kind));
  const [only] = outer;
  if (!only) return ['stepIf', condition];

  const first = outer.length === 1 && only.kind === 'if' && !only.negated ? inlineCode(only.text) : undefined;
  return first && first.length + condition.length <= 90
    ? ['stepIf', pen.list([first, condition])]
    : ['stepNested', condition];
}

function settingOfElse(pen: Pen, symbol: CodeSymbol, block: Control): [Phrase, string?] {
  const indentOf = (line: number): number => (pen.index.fileLines(symbol.path)[line - 1] ?? '').search(/\S/);
  const before = pen.index
    .controlsWithin({ path: symbol.path, start: symbol.start, end: block.start - 1 })
    .findLast((control) => indentOf(control.start) === indentOf(block.start));

  const isItsIf = before?.kind === 'if' && !before.negated && before.end >= block.start - 3;
  const condition = isItsIf ? inlineCode(before.text) : undefined;
  return condition ? ['stepElse', condition] : ['stepOtherwise'];
}

function actionOf(pen: Pen, symbol: CodeSymbol, step: Step, called: CodeSymbol[]): string {
  const { guard, statement, state, outside } = step;
  const text = inlineCode(statement?.text);

  const checked =
    guard?.how === 'assert' && guard.condition?.line === guard.start ? inlineCode(guard.condition.text) : undefined;
  if (guard && checked)
    return pen.say(guard.condition?.negated ? 'actionAsserts' : 'actionRejects', {
      condition: checked,
      error: briefError(pen, guard),
    });
  if (guard && (guard.error ?? guard.message)) return pen.say('actionRaises', { error: fullError(pen, guard) });

  if (state && state.sharedWith.length > 0) {
    const values = { state: foreignCode(state.written), callees: pen.names(called) };
    return pen.say(called.length > 0 ? 'actionStoresCall' : 'actionStores', values);
  }

  if (called.length > 0) return callAction(pen, symbol, step, pen.names(called), called.every(isType));
  if (outside) {
    const values = { name: foreignCode(outside.written), module: foreignCode(outside.module ?? '') };
    if (outside.written.startsWith(`${outside.module}.`)) return callAction(pen, symbol, step, values.name, false);

    const origin = outside.written === outside.module ? 'fromLibrary' : ORIGINS[outside.type];
    return origin ? callAction(pen, symbol, step, pen.say(origin, values), false) : pen.say('actionDelegates', values);
  }

  const isEarly =
    (statement?.end ?? 0) < symbol.end - 2 && !step.within && step.context.every(({ kind }) => kind !== 'closure');
  if (text) return pen.say(isEarly ? 'actionReturnsEarly' : 'actionReturns', { value: text });
  const isBare = statement !== undefined && statement.to - statement.from <= 'return;'.length;
  return pen.say(isBare ? 'actionStops' : 'actionReturnsResult');
}

function callAction(
  pen: Pen,
  symbol: CodeSymbol,
  { statement, context, line }: Step,
  callees: string,
  isNew: boolean,
): string {
  const isPutOff = /^\s*(?:defer|go) /.test(pen.index.fileLines(symbol.path)[line - 1] ?? '');
  if (isPutOff) return pen.say('actionDefers', { callees });

  const variable =
    statement?.kind === 'assign' && !/^(?:_|err|ok)$/.test(statement.text ?? '')
      ? inlineCode(statement.text)
      : undefined;

  const isResult = statement?.kind === 'return' && !context.some(({ kind }) => kind === 'closure');
  if (isResult) return pen.say(isNew ? 'actionReturnsNew' : 'actionReturnsCall', { callees });
  if (isNew) return pen.say('actionCreates', { callees });
  if (variable) return pen.say('actionAssignsCall', { callees, variable });

  const isChoice = statement !== undefined && ['if', 'else', 'switch'].includes(statement.kind);
  return pen.say(isChoice ? 'actionAsks' : 'actionCalls', { callees });
}
