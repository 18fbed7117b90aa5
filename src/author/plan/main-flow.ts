import type { FactIndex } from '../../code/fact-index.js';
import type { CallEdge, CodeSymbol, Control } from '../../code/graph.js';
import { isCallable, isErrorType, isRequestHandler, lineCount } from '../../code/symbol-kinds.js';
import { splitWords, topicStems } from '../../code/words.js';
import { findOutsideCalls } from '../evidence/outside-calls.js';
import { positionOf } from '../evidence/position.js';
import { bodyLines, byRank, type Group, isScript, ODDMENTS, scoreOf } from './group.js';

export interface FlowNode {
  symbol: CodeSymbol;
  /** The call that leads here. Absent at the root. */
  call?: CallEdge;
  /** In the order in which they are called. */
  children: FlowNode[];
}

export interface MainFlow {
  root: FlowNode;
  /** The chain of calls from the root that carries the most weight. */
  spine: FlowNode[];
}

// The names that programmers everywhere give to the function that does a system's main work.
const MAIN_WORK =
  /^(?:(?:full|do) )?(?:handle|dispatch|execute|serve|call|invoke|fetch|forward|evaluate|get response)(?: (?:request|http|c))?$/;

const SIDE_WORK =
  /\b(?:errors?|exceptions?|retry|missing|static|redirect|validate|check|debug|log|help|autocomplete|fallback)\b|^(?:is|has) /;

const DEPTH = 5;
const MOST_NODES = 12;

interface FlowStep {
  call: CallEdge;
  symbol: CodeSymbol;
  weight: number;
}

type Weigh = (symbol: CodeSymbol, depth: number) => number;

/** The path through the code that does the project's main work. `groups` come best first. */
export function findMainFlow(index: FactIndex, groups: Group[], frontDoors: Set<CodeSymbol>): MainFlow | undefined {
  const weigh = createWeigher(index);
  const [program, library] = [programStart(index, groups, weigh), libraryStart(index, groups, weigh, frontDoors)];
  // A library often ships a small tool, whose `main` is not what the project is for.
  const isSideTool = program && library && weigh(program, DEPTH) < weigh(library, DEPTH) * 0.5;
  const entry = isSideTool ? library : (program ?? library);
  if (!entry) return undefined;
  const start = lastOverload(index, entry);

  const root: FlowNode = { symbol: start, children: [] };
  const seen = new Set([start]);
  const spine = [root];
  const branches: (FlowStep & { parent: FlowNode })[] = [];

  for (let node: FlowNode | undefined = root; node && spine.length <= DEPTH; ) {
    const parent: FlowNode = node;
    const [next, ...others] = stepsFrom(index, parent.symbol, weigh).filter((step) => !seen.has(step.symbol));
    branches.push(...others.map((step) => ({ ...step, parent, weight: step.weight * 0.85 ** spine.length })));

    const isDone =
      spine.length >= 3 && next !== undefined && !carriesOn(next.symbol) && handsOverToUser(index, parent.symbol);
    const isDetail =
      next !== undefined && (isDone || isMereDetail(index, next, spine.length, weigh(parent.symbol, DEPTH)));
    if (next && isDetail) branches.push({ ...next, parent });

    node = next && !isDetail ? { symbol: next.symbol, call: next.call, children: [] } : undefined;
    if (!node) break;
    parent.children.push(node);
    seen.add(node.symbol);
    spine.push(node);
  }

  for (const { parent, call, symbol } of branches.sort((a, b) => b.weight - a.weight)) {
    if (seen.has(symbol) || seen.size >= MOST_NODES || parent.children.length >= 4) continue;
    seen.add(symbol);
    parent.children.push({ symbol, call, children: [] });
  }

  for (const node of spine) {
    const order = index.callsWithin(node.symbol);
    const placeOf = ({ call }: FlowNode): number => (call ? order.indexOf(call) : -1);
    node.children.sort((a, b) => placeOf(a) - placeOf(b));
  }
  return { root, spine };
}

// A framework's path ends where it calls the function that its user gave it.
function handsOverToUser(index: FactIndex, symbol: CodeSymbol): boolean {
  const outsideCallAt = findOutsideCalls(index, symbol);
  const lines = index.lines(symbol).map((_, position) => symbol.start + position);
  return lines.some((line) => ['field', 'lookup'].includes(outsideCallAt(line)?.type ?? ''));
}

// The path ends where all that is left is a helper, or a small branch far down.
function isMereDetail(
  index: FactIndex,
  { symbol, call, weight }: FlowStep,
  depth: number,
  callerWeight: number,
): boolean {
  if (isSideWork(symbol)) return depth >= 2;
  if (carriesOn(symbol)) return false;
  const isHelper =
    (index.callers(symbol).length >= 4 && index.callees(symbol).length <= 2) ||
    (bodyLines([symbol]) <= 3 && index.callees(symbol).length <= 1 && symbol.parent !== undefined);
  return isHelper || (depth >= 3 && weight < callerWeight * (call.conditional ? 0.45 : 0.3));
}

export function flowNodes(node: FlowNode): FlowNode[] {
  return [node, ...node.children.flatMap(flowNodes)];
}

// A function weighs what it does itself, plus a share of its heaviest callees.
function createWeigher(index: FactIndex): Weigh {
  const known = new Map<string, number>();

  const weigh: Weigh = (symbol, depth) => {
    const key = `${depth} ${symbol.id}`;
    let weight = known.get(key);

    if (weight === undefined) {
      const steps =
        depth > 0 && (isCallable(symbol) || isScript(symbol)) ? stepsFrom(index, symbol, weigh, depth - 1) : [];
      const own = isCallable(symbol) ? symbol.rank + Math.log1p(bodyLines([symbol])) / 12 : symbol.rank / 2;
      weight = steps.slice(0, 4).reduce((sum, step, position) => sum + step.weight * 0.8 * 0.7 ** position, own);
      known.set(key, weight);
    }
    return weight;
  };
  return weigh;
}

function stepsFrom(index: FactIndex, caller: CodeSymbol, weigh: Weigh, depth = DEPTH - 1): FlowStep[] {
  if (!isCallable(caller) && !isScript(caller)) return [];
  const controls = index.controlsWithin(caller);
  const stems = topicStems(caller.name);
  const steps = new Map<CodeSymbol, FlowStep>();

  for (const call of index.callsWithin(caller)) {
    const symbol = index.symbol(call.to);
    const isOwn = !isScript(caller) || call.from === caller.id;
    if (!symbol || !isOwn || symbol === caller || !index.isSubject(symbol) || isErrorType(symbol)) continue;

    let weight = weigh(symbol, depth);
    weight *= likelihoodOf(positionOf(index, caller.path, controls, call.offset).context, isScript(caller));
    // A tag that draws a component is recorded as a call, and is layout more than flow.
    if (call.deferred && /^[A-Z]/.test(call.written) && /\.[jt]sx$/.test(call.path)) weight *= 0.3;
    // Functions prepare first and do their work last.
    weight *= 0.85 + (0.3 * (call.line - caller.start)) / lineCount(caller);
    // What everything calls is a utility, and what shares the caller's words carries on its job.
    weight /= Math.max(
      1,
      Math.log2(1 + index.callsTo(symbol).filter((other) => index.subjectOf(other.from)).length) / 2,
    );
    if (topicStems(symbol.name).some((stem) => stems.includes(stem))) weight *= 1.2;
    if (MAIN_WORK.test(wordsOf(symbol))) weight *= 2;
    if (ODDMENTS.test(symbol.path) || isSideWork(symbol)) weight *= 0.5;

    if (weight > (steps.get(symbol)?.weight ?? 0)) steps.set(symbol, { call, symbol, weight });
  }
  const placeOf = ({ symbol }: FlowStep): number => (isSideWork(symbol) ? 1 : -Number(carriesOn(symbol)));
  return [...steps.values()].sort((a, b) => placeOf(a) - placeOf(b) || b.weight - a.weight);
}

// An `if` usually guards a special case, and its final `else` holds the ordinary one. A script's work is in its loop.
function likelihoodOf(context: Control[], isInScript: boolean): number {
  const factorOf = ({ kind, text }: Control): number => {
    if (kind === 'catch') return 0.3;
    if (kind === 'loop') return isInScript ? 2.5 : 1;
    if (kind === 'if' || (kind === 'else' && text)) return 0.55;
    return kind === 'case' ? 0.8 : 1;
  };
  return context.reduce((product, control) => product * factorOf(control), 1);
}

function programStart(index: FactIndex, groups: Group[], weigh: Weigh): CodeSymbol | undefined {
  // In a workspace, the root package is the product and the others are its parts.
  const hasRootPackage = index.facts.packages.some(({ root }) => root === '');
  const entries = index.facts.entryPoints.filter(({ path }) => !hasRootPackage || index.packageOf(path)?.root === '');
  if (entries.some(({ kind }) => kind === 'library')) return undefined;

  const scripts = groups.flatMap((group) => group.symbols.filter(isScript));
  const starts = entries.flatMap((entry) => [
    ...index.named(entry.function ?? 'main').filter((symbol) => symbol.path === entry.path),
    ...scripts.filter((script) => script.path === entry.path),
  ]);

  const worth = (symbol: CodeSymbol): number => weigh(symbol, DEPTH) * (0.5 + symbol.rank);
  return starts.filter((start) => index.callees(start).length > 0).sort((a, b) => worth(b) - worth(a))[0];
}

function libraryStart(
  index: FactIndex,
  groups: Group[],
  weigh: Weigh,
  frontDoors: Set<CodeSymbol>,
): CodeSymbol | undefined {
  const entryPaths = new Set(index.facts.entryPoints.filter(({ kind }) => kind === 'library').map(({ path }) => path));

  const best = groups[0] ? scoreOf(groups[0]) : 1;

  const candidates = groups.slice(0, 60).flatMap((group, position) =>
    group.symbols
      .filter(
        (symbol, at) =>
          (isCallable(symbol) || isScript(symbol)) &&
          (MAIN_WORK.test(wordsOf(symbol)) || isRequestHandler(symbol) || (position < 8 && at < 30)),
      )
      .filter((symbol) => index.callees(symbol).length > 0)
      .map((symbol) => {
        let standing =
          (symbol.isPublic ? 1 : 0.7) * (symbol.kind === 'constructor' ? 0.5 : 1) * (scoreOf(group) / best);
        const isAtTheCore = position < 2 && symbol.parent === group.lead.id && bodyLines([symbol]) >= 10;
        if (MAIN_WORK.test(wordsOf(symbol))) standing *= isAtTheCore ? 5 : 2.6;
        else if (isRequestHandler(symbol)) standing *= 2.6;
        else if (frontDoors.has(symbol) && !symbol.parent) standing *= 1.8;
        else if (/^(?:run|start|parse|process|render|compile|resolve|match(?:es)?)$/i.test(symbol.name))
          standing *= 1.4;
        if (frontDoors.has(symbol) && symbol.parent === group.lead.id && position === 0) standing *= 1.3;
        if (isSideWork(symbol)) standing *= 0.5;
        if (entryPaths.has(symbol.path) && !symbol.parent) standing *= 1.2;
        return { symbol, worth: Math.sqrt(weigh(symbol, DEPTH)) * standing * (0.8 + symbol.rank / 2) };
      }),
  );
  const [start, ...others] = candidates.sort((a, b) => b.worth - a.worth).map(({ symbol }) => symbol);
  // Where no function calls another, the best one is the whole path.
  if (!start) return groups[0]?.symbols.find((symbol) => isCallable(symbol) && symbol.bodyStart);

  // Of several functions on one path, the outermost is where the path begins.
  const doors = others.slice(0, 40).filter((other) => MAIN_WORK.test(wordsOf(other)) && other.parent === start.parent);
  const outermost = doors.reduce(
    (inner, door) => (reaches(index, door, inner, 3) && !reaches(index, inner, door, 3) ? door : inner),
    start,
  );
  return outermostWrapper(index, firstExported(index, outermost));
}

// A private method is never where a path begins.
function firstExported(index: FactIndex, symbol: CodeSymbol): CodeSymbol {
  const climbed = new Set([symbol]);

  for (const current of climbed) {
    const [caller] = index
      .callers(current)
      .filter((other) => !isSideWork(other))
      .sort(byRank);
    if (current.exported) return current;
    if (caller) climbed.add(caller);
  }
  return symbol;
}

function reaches(index: FactIndex, from: CodeSymbol, to: CodeSymbol, steps: number): boolean {
  return steps > 0 && index.callees(from).some((callee) => callee === to || reaches(index, callee, to, steps - 1));
}

// Overloads that only forward to each other are one step.
function lastOverload(index: FactIndex, first: CodeSymbol): CodeSymbol {
  const chain = new Set([first]);
  for (const symbol of chain) {
    const next = index.callees(symbol).find(({ qualifiedName }) => qualifiedName === symbol.qualifiedName);
    if (next) chain.add(next);
  }
  return [...chain].at(-1) ?? first;
}

// Users call a thin wrapper around the function that does the work.
function outermostWrapper(index: FactIndex, symbol: CodeSymbol): CodeSymbol {
  const isOutside = (caller: CodeSymbol): boolean => caller.rank > symbol.rank || !symbol.isPublic;
  const wrappers = index
    .callers(symbol)
    .filter((caller) => caller.isPublic && bodyLines([caller]) <= 12 && isOutside(caller));
  return wrappers.sort(byRank)[0] ?? symbol;
}

// `send` and `run` are too common to mark where a path starts, but once on one they mark where it goes.
function carriesOn(symbol: CodeSymbol): boolean {
  return MAIN_WORK.test(wordsOf(symbol)) || /^(?:send|run)$/.test(wordsOf(symbol));
}

function isSideWork(symbol: CodeSymbol): boolean {
  return SIDE_WORK.test(wordsOf(symbol)) || /error|exception/i.test(symbol.qualifiedName);
}

function wordsOf(symbol: CodeSymbol): string {
  return splitWords(symbol.name).join(' ');
}
