import type { CodeSymbol, Control } from '../../code/graph.js';
import { isType } from '../../code/symbol-kinds.js';
import { isPlumbing, type Step } from '../evidence/steps.js';
import { fullError, inlineCode } from './describe.js';
import { foreignCode } from './markup.js';
import type { Pen, Phrase } from './pen.js';
import { notesOn, type Telling } from './step-notes.js';

const CHOICES = new Set(['if', 'else', 'case', 'catch']);

/** One step as a sentence or three: where it stands, what it does, and what the authors say of it. */
export function narrate(telling: Telling, symbol: CodeSymbol, step: Step, previous: Step | undefined): string {
  const { pen } = telling;
  const { remark } = step;

  if (remark && !step.isEvent) {
    const values = { line: remark.start, end: remark.end, comment: pen.closingQuote(remark.text) };
    return pen.say(remark.end > remark.start ? 'stepRemarkRange' : 'stepRemark', values);
  }

  const called = [...new Set(step.calls.flatMap((call) => pen.index.symbol(call.to) ?? []))];
  const notable = called.filter((callee) => callee !== symbol && !isPlumbing(pen.index, callee));
  const callees = (notable.length > 0 || step.outside ? notable : called).slice(-3);
  const [phrase, condition = ''] = settingOf(pen, symbol, step, previous?.isEvent ? previous : undefined);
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

  const asserted =
    guard?.how === 'assert' && guard.condition?.line === guard.start ? inlineCode(guard.condition.text) : undefined;
  if (asserted) return pen.say('actionAsserts', { condition: asserted });
  if (guard && (guard.error ?? guard.message)) return pen.say('actionRaises', { error: fullError(pen, guard) });

  if (state && state.sharedWith.length > 0) {
    const values = { state: foreignCode(state.written), callees: pen.names(called) };
    return pen.say(called.length > 0 ? 'actionStoresCall' : 'actionStores', values);
  }

  if (called.length > 0) return callAction(pen, step, pen.names(called), called.every(isType));
  if (outside) {
    const origin = outside.field ? 'fromField' : 'fromCaller';
    const values = { name: foreignCode(outside.written), module: foreignCode(outside.module ?? '') };
    return callAction(pen, step, pen.say(outside.module ? 'fromModule' : origin, values), false);
  }

  const isEarly =
    (statement?.end ?? 0) < symbol.end - 2 && !step.within && step.context.every(({ kind }) => kind !== 'closure');
  return text ? pen.say(isEarly ? 'actionReturnsEarly' : 'actionReturns', { value: text }) : pen.say('actionStops');
}

function callAction(pen: Pen, { statement, calls, context, within }: Step, callees: string, isNew: boolean): string {
  const isPutOff = calls.some(({ deferred }) => deferred) && !within && context.every(({ kind }) => kind !== 'closure');
  if (isPutOff) return pen.say('actionDefers', { callees });

  const variable =
    statement?.kind === 'assign' && !/^(?:_|err|ok)$/.test(statement.text ?? '')
      ? inlineCode(statement.text)
      : undefined;

  if (statement?.kind === 'return') return pen.say(isNew ? 'actionReturnsNew' : 'actionReturnsCall', { callees });
  if (isNew) return pen.say('actionCreates', { callees });
  if (variable) return pen.say('actionAssignsCall', { callees, variable });

  const isChoice = statement !== undefined && ['if', 'else', 'switch'].includes(statement.kind);
  return pen.say(isChoice ? 'actionAsks' : 'actionCalls', { callees });
}
