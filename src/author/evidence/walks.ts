import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import type { Commit } from '../../code/project.js';
import { isCallable, lineCount, spans } from '../../code/symbol-kinds.js';
import type { Citation } from '../../course/citation.js';
import { bodyLines, isScript } from '../plan/group.js';
import { flowNodes } from '../plan/main-flow.js';
import type { Concept, Plan } from '../plan/plan-course.js';
import { cutIntoPassages } from './passages.js';
import { overridden } from './quotes.js';
import { isShowable } from './showable.js';
import { findSteps, isPlumbing, type Step } from './steps.js';

export interface Passage extends Citation {
  steps: Step[];
}

/** A reading of one function: its code in passages, each with what to notice in it. */
export interface Walk {
  symbol: CodeSymbol;
  passages: Passage[];
  /** Some of the function is not shown. */
  isPartial: boolean;
  /** A commit that says why some of these lines are as they are. */
  history?: { line: number; commit: Commit };
}

const CANDIDATES = 24;
const MOST_WALKS = 4;
const LINES_A_LESSON = 115;
const STEPS_A_PASSAGE = 7;
const MOST_REMARKS = 3;
const MOST_EXITS = 3;

/** The few functions that show how a concept works, callers before their callees. */
export function chooseWalks(plan: Plan, concept: Concept): Walk[] {
  const { index, mainFlow } = plan;
  const spine = new Set(mainFlow?.spine.map((node) => node.symbol));
  const flow = new Set(mainFlow ? flowNodes(mainFlow.root).map((node) => node.symbol) : []);

  const runnable = concept.symbols.filter((symbol) => (isCallable(symbol) || isScript(symbol)) && symbol.bodyStart);
  const pool = runnable
    .filter((symbol, position) => !symbol.isAbstract && (position < CANDIDATES || flow.has(symbol)))
    .flatMap((symbol) => walkThrough(index, symbol) ?? []);
  const chosen: Walk[] = [];

  const merit = ({ symbol, passages }: Walk): number => {
    const interest = passages.reduce((sum, passage) => sum + interestOf(passage.steps), 0);
    let value = (0.15 + symbol.rank) * Math.sqrt(0.5 + Math.min(interest, 14));

    if (bodyLines([symbol]) <= 2) value *= 0.5;
    if (symbol.kind === 'constructor') value *= 0.75;
    if (symbol === concept.lead) value *= 1.5;
    if (symbol.parent === concept.lead.id) value *= 1.15;
    if (spine.has(symbol)) value *= 2;
    if (interest === 0) value *= 0.5;
    if (isPlumbing(index, symbol) || /^_*(?:get|set|is|has)(?:$|[_A-Z])/.test(symbol.name)) value *= 0.7;
    if (symbol.isPublic) value *= 1.15;
    if (chosen.some((walk) => leadsTo(index, walk.symbol, symbol))) value *= 1.35;
    if (chosen.some((walk) => isTwin(index, walk.symbol, symbol))) value *= 0.35;
    return value;
  };

  let shown = 0;
  let best = 0;
  while (pool.length > 0 && chosen.length < MOST_WALKS && shown < LINES_A_LESSON - 20) {
    const merits = pool.map(merit);
    const top = Math.max(...merits);
    const [walk] = pool.splice(merits.indexOf(top), 1);
    best ||= top;
    if (!walk || (chosen.length >= 2 && top < best * 0.3)) break;

    const lines = walk.passages.reduce((sum, passage) => sum + lineCount(passage), 0);
    if (chosen.length >= 2 && shown + lines > LINES_A_LESSON + 15) continue;
    chosen.push(walk);
    shown += lines;
  }
  const placeOf = ({ symbol }: Walk): number => (spine.has(symbol) ? [...spine].indexOf(symbol) : spine.size);
  return callersFirst(
    index,
    chosen.sort((a, b) => placeOf(a) - placeOf(b)),
  );
}

export function walkThrough(index: FactIndex, symbol: CodeSymbol): Walk | undefined {
  if (!index.facts.details.has(symbol.path)) return undefined;
  const steps = findSteps(index, symbol);
  const all = cutIntoPassages(index, symbol);

  const readable = all
    .filter((range) => isShowable(index, range))
    .map((range) => ({ ...range, steps: pickSteps(steps.filter((step) => spans(range, step.line))) }));
  const passages = readable
    .filter((passage) => all.length <= 2 || passage.steps.length > 0)
    .sort((a, b) => interestOf(b.steps) - interestOf(a.steps))
    .slice(0, isScript(symbol) || all.length > 4 ? 4 : 3)
    .sort((a, b) => a.start - b.start);

  return passages.length > 0 ? { symbol, passages, isPartial: passages.length < all.length } : undefined;
}

function pickSteps(steps: Step[]): Step[] {
  const ranked = steps.toSorted((a, b) => b.interest - a.interest);
  const remarks = ranked.filter((step) => !step.isEvent).slice(0, MOST_REMARKS);
  // A ladder of early returns is clearer as code. The first rungs show how to read it.
  const exits = steps.filter(isBareExit).slice(0, MOST_EXITS);
  const isKept = (step: Step): boolean =>
    isBareExit(step) ? exits.includes(step) : step.isEvent || remarks.includes(step);
  const picked = ranked.filter(isKept).slice(0, STEPS_A_PASSAGE);
  return picked.sort((a, b) => a.line - b.line);
}

function isBareExit({ statement, calls, guard, remark, outside }: Step): boolean {
  return statement?.kind === 'return' && calls.length === 0 && !guard && !remark && !outside;
}

function interestOf(steps: Step[]): number {
  return steps.reduce((sum, step) => sum + step.interest, 0);
}

// Two functions with one name or the same callees would teach the same thing twice.
function isTwin(index: FactIndex, a: CodeSymbol, b: CodeSymbol): boolean {
  const [ofA, ofB] = [index.callees(a), index.callees(b)];
  if (ofA.includes(b) || ofB.includes(a)) return false;

  const shared = ofA.filter((callee) => ofB.includes(callee)).length;
  return a.name === b.name || (shared > 0 && shared >= Math.max(ofA.length, ofB.length) * 0.7);
}

/** Whether one function calls another, or calls the method that the other overrides. */
export function leadsTo(index: FactIndex, caller: CodeSymbol, callee: CodeSymbol): boolean {
  const targets = [callee, ...overridden(index, callee)];
  return index.callees(caller).some((symbol) => targets.includes(symbol));
}

function callersFirst(index: FactIndex, walks: Walk[]): Walk[] {
  const ordered = new Set<Walk>();
  const calls = (a: Walk, b: Walk): boolean => leadsTo(index, a.symbol, b.symbol);

  const visit = (walk: Walk): void => {
    if (ordered.has(walk)) return;
    ordered.add(walk);
    for (const callee of walks.filter((other) => calls(walk, other))) visit(callee);
  };

  const roots = walks.filter((walk) => !walks.some((other) => calls(other, walk)));
  const constructorsFirst = roots.toSorted(
    (a, b) => Number(b.symbol.kind === 'constructor') - Number(a.symbol.kind === 'constructor'),
  );
  for (const walk of [...constructorsFirst, ...walks]) visit(walk);
  return [...ordered];
}
