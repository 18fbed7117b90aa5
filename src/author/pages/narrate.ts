import type { CodeSymbol, Control } from '../../code/graph.js';
import { isType } from '../../code/symbol-kinds.js';
import { countName, textOf } from '../evidence/showable.js';
import type { Step } from '../evidence/steps.js';
import type { Concept } from '../plan/plan-course.js';
import { briefError, fullError, inlineCode, quotedSummary, workingCallees } from './describe.js';
import { foreignCode } from './markup.js';
import type { Pen, Phrase } from './pen.js';

/** What a lesson has said so far, so that it says each thing once. */
export interface Telling {
  pen: Pen;
  concept: Concept;
  /** The functions that the lesson has yet to walk through. */
  ahead: CodeSymbol[];
  explained: Set<CodeSymbol>;
  linked: Set<Concept>;
}

/** One step as a sentence or three: where it stands, what it does, and what the authors say of it. */
export function narrate(telling: Telling, symbol: CodeSymbol, step: Step, previous: Step | undefined): string {
  const { pen } = telling;
  const called = [...new Set(step.calls.flatMap((call) => pen.index.symbol(call.to) ?? []))];
  const callees = called.slice(-3);

  const [phrase, condition = ''] = settingOf(pen, symbol, step, previous);
  const action = actionOf(pen, symbol, step, callees);
  const comment = step.comment && pen.say('noteComment', { comment: pen.closingQuote(step.comment) });

  const opening = pen.say(phrase, { condition, line: step.line, action }).replace(/([.!?]”)\.$/, '$1');
  return pen.sentences(opening, comment, ...(step.guard ? [] : notesOn(telling, symbol, callees, Boolean(comment))));
}

function settingOf(pen: Pen, symbol: CodeSymbol, step: Step, previous: Step | undefined): [Phrase, string?] {
  const block = step.context.at(-1);
  const isInner =
    step.within &&
    step.within !== previous?.within &&
    (!block || block.kind === 'closure' || block.start <= step.within.start);
  if (isInner && step.within) return ['stepInner', foreignCode(step.within.name)];
  if (!block) return step.within ? ['stepInner', foreignCode(step.within.name)] : ['stepPlain'];
  if (previous?.context.at(-1) === block) return ['stepSameBlock'];

  const condition = inlineCode(block.text);
  const isNested = step.context.slice(0, -1).some(({ kind }) => ['if', 'else', 'case', 'catch'].includes(kind));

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
      if (!condition) return ['stepBranch'];
      if (block.negated) return ['stepUnless', condition];
      return [isNested ? 'stepNested' : 'stepIf', condition];
  }
}

function settingOfElse(pen: Pen, symbol: CodeSymbol, block: Control): [Phrase, string?] {
  const indentOf = (line: number): number => (pen.index.fileLines(symbol.path)[line - 1] ?? '').search(/\S/);
  const before = pen.index
    .controlsWithin({ path: symbol.path, start: symbol.start, end: block.start - 1 })
    .findLast((control) => indentOf(control.start) === indentOf(block.start));

  const condition =
    before?.kind === 'if' && !before.negated && before.end >= block.start - 3 ? inlineCode(before.text) : undefined;
  return condition ? ['stepElse', condition] : ['stepOtherwise'];
}

function actionOf(pen: Pen, symbol: CodeSymbol, step: Step, called: CodeSymbol[]): string {
  const { guard, statement } = step;
  const text = inlineCode(statement?.text);
  const callees = pen.names(called);
  const isNew = called.length > 0 && called.every(isType);

  if (guard?.how === 'assert') {
    const condition = inlineCode(guard.condition?.text);
    if (condition && guard.condition?.line === guard.start) return pen.say('actionAsserts', { condition });
  }
  if (guard && (guard.error ?? guard.message)) return pen.say('actionRaises', { error: fullError(pen, guard) });
  if (statement?.kind === 'throw') return text ? pen.say('actionRaises', { error: text }) : pen.say('actionRethrows');

  if (statement?.kind === 'return') {
    if (called.length > 0) return pen.say(isNew ? 'actionReturnsNew' : 'actionReturnsCall', { callees });
    const isEarly =
      step.context.length > 0 &&
      statement.end < symbol.end - 2 &&
      !step.within &&
      step.context.every(({ kind }) => kind !== 'closure');
    return text ? pen.say(isEarly ? 'actionReturnsEarly' : 'actionReturns', { value: text }) : pen.say('actionStops');
  }

  if (statement?.kind === 'assign' && text) {
    if (called.length > 0)
      return pen.say(isNew ? 'actionAssignsNew' : 'actionAssignsCall', { variable: text, callees });
    const inputs = inputsOf(pen, symbol, statement);
    return inputs
      ? pen.say('actionAssignsFrom', { variable: text, inputs })
      : pen.say('actionAssigns', { variable: text });
  }

  const isBranch = statement !== undefined && ['if', 'else', 'switch'].includes(statement.kind);
  if (called.length > 0) return pen.say(isBranch ? 'actionAsks' : callPhrase(isNew), { callees });
  if (text) return pen.say(isBranch ? 'actionBranches' : 'actionLoops', { condition: text });
  return pen.say('actionRuns');
}

function callPhrase(isNew: boolean): Phrase {
  return isNew ? 'actionCreates' : 'actionCalls';
}

// The parameters and earlier variables that an assignment reads.
function inputsOf(pen: Pen, symbol: CodeSymbol, assignment: Control): string | undefined {
  const earlier = pen.index.controlsWithin({ path: symbol.path, start: symbol.start, end: assignment.start - 1 });
  const known = [
    ...(symbol.parameters ?? []).map(({ name }) => name),
    ...earlier.flatMap(({ kind, text }) => (kind === 'assign' && text) || []),
  ];

  const statement = textOf(pen.index, { path: symbol.path, start: assignment.start, end: assignment.end });
  const value = statement.slice(statement.indexOf('=') + 1).replace(/(["'`]).*?\1|(?:#|\/\/) .*|\.\w+|\w+=(?!=)/g, ' ');
  const inputs = [...new Set(known)].filter((name) => name !== assignment.text && countName(value, name) > 0);
  return inputs.length > 0 ? pen.list(inputs.slice(0, 3).map(foreignCode)) : undefined;
}

function notesOn(
  telling: Telling,
  caller: CodeSymbol,
  callees: CodeSymbol[],
  hasComment: boolean,
): (string | undefined)[] {
  const { pen, explained, linked, ahead } = telling;
  const fresh = callees.filter((callee) => !explained.has(callee) && callee !== caller).slice(-2);

  return fresh.flatMap((callee) => {
    explained.add(callee);
    if (ahead.includes(callee)) return pen.say('noteBelow', { name: foreignCode(callee.name) });

    const home = pen.plan.conceptOf(callee);
    const isElsewhere = home !== undefined && home !== telling.concept && !linked.has(home);
    if (isElsewhere) linked.add(home);

    const link = isElsewhere ? pen.say('noteLesson', { lesson: pen.lessonLink(home) }) : undefined;
    return [explain(pen, callee, callees.length === 1 && !hasComment), link];
  });
}

function explain(pen: Pen, callee: CodeSymbol, isAlone: boolean): string | undefined {
  const name = foreignCode(callee.name);
  const summary = quotedSummary(pen, callee);
  if (summary) return pen.say(isAlone ? 'noteCalleeAlone' : 'noteCallee', { name, summary });
  if (isType(callee)) return undefined;

  const guard = pen.index.guardsWithin(callee).find(({ error, message }) => error ?? message);
  if (guard && !callee.isAbstract) return pen.say('noteCalleeFails', { name, error: briefError(pen, guard) });

  const further = workingCallees(pen, callee);
  return further.length > 0 ? pen.say('noteCalleeCalls', { name, callees: pen.shortNames(further, 3) }) : undefined;
}
