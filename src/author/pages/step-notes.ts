import type { CodeSymbol } from '../../code/graph.js';
import { isType } from '../../code/symbol-kinds.js';
import { splitWords } from '../../code/words.js';

import type { Step } from '../evidence/steps.js';
import { byRank } from '../plan/group.js';
import type { Concept } from '../plan/plan-course.js';
import { briefError, quotedSummary, workingCallees } from './describe.js';
import { foreignCode } from './markup.js';
import type { Pen } from './pen.js';

/** What a lesson has said so far, so that it says each thing once. */
export interface Telling {
  pen: Pen;
  /** Absent outside a lesson. */
  concept?: Concept;
  /** The functions that the lesson has yet to walk through. */
  ahead: CodeSymbol[];
  explained: Set<CodeSymbol>;
  linked: Set<Concept>;
}

export interface Notes {
  /** The authors' words on the step's one callee or field, to follow its sentence directly. */
  gloss?: string;
  notes: (string | undefined | false)[];
}

export function notesOn(telling: Telling, caller: CodeSymbol, step: Step, callees: CodeSymbol[]): Notes {
  const { pen, explained, ahead } = telling;
  const state = step.state?.sharedWith.length ? step.state : undefined;
  const fresh = step.guard ? [] : callees.filter((callee) => !explained.has(callee) && callee !== caller).slice(-2);
  for (const callee of fresh) explained.add(callee);

  const [only] = state ? [] : fresh;
  const subject =
    callees.length === 0
      ? (state ?? step.outside)?.field
      : callees.length === 1 && !ahead.some((next) => next === only) && only;
  const gloss = subject && !step.guard ? quotedSummary(pen, subject) : undefined;

  const notes = [
    ...fresh.flatMap((callee) => [
      !gloss && explain(telling, callee),
      implementedBy(pen, callee),
      linkTo(telling, callee),
    ]),
    state && pen.say('noteShared', { state: foreignCode(state.written), names: pen.shortNames(state.sharedWith, 3) }),
    step.reason && pen.say('noteComment', { comment: pen.closingQuote(step.reason) }),
  ];
  return { gloss, notes };
}

function explain({ pen, ahead }: Telling, callee: CodeSymbol): string | undefined {
  const name = foreignCode(callee.name);
  if (ahead.includes(callee)) return pen.say('noteBelow', { name });

  const summary = quotedSummary(pen, callee);
  if (summary) return pen.say('labelled', { label: name, text: summary });
  if (isType(callee) || callee.isAbstract) return undefined;

  const guard = pen.index.guardsWithin(callee).find(({ error, message }) => error ?? message);
  if (guard) return pen.close(pen.say('noteCalleeFails', { name, error: briefError(pen, guard) }));

  // Names say something of an undescribed function only if they are several and have more than one word.
  const further = workingCallees(pen, callee).filter((other) => splitWords(other.name).length > 1);
  return further.length > 1 ? pen.say('noteCalleeCalls', { name, callees: pen.shortNames(further, 3) }) : undefined;
}

function implementedBy(pen: Pen, callee: CodeSymbol): string | undefined {
  const versions = pen.index.implementations(callee).sort(byRank);
  return versions.length > 0 ? pen.say('noteImplemented', { names: pen.names(versions, 3) }) : undefined;
}

/** Points to the lesson that teaches a symbol, the first time that this page needs it. */
export function linkTo(
  { pen, concept, linked }: Pick<Telling, 'pen' | 'concept' | 'linked'>,
  symbol: CodeSymbol,
): string | undefined {
  const home = pen.plan.conceptOf(symbol);
  const brief = home && pen.outline.get(home)?.brief;
  if (!home || !brief || home === concept || linked.has(home)) return undefined;

  const named = [home.lead, ...[...brief.walks, ...brief.parts].map((one) => one.symbol)];
  if (!named.some(({ id }) => id === symbol.id || (id === symbol.parent && id === home.lead.id))) return undefined;

  linked.add(home);
  return pen.say('noteLesson', { lesson: pen.lessonLink(home) });
}
