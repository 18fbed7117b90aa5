import type { FactIndex } from '../../code/fact-index.js';
import type { CallEdge, CodeSymbol } from '../../code/graph.js';
import { isCallable, isErrorType } from '../../code/symbol-kinds.js';
import { topicStems } from '../../code/words.js';
import { bodyLines, type Group, isScript } from './group.js';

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

const DEPTH = 5;
const MOST_NODES = 12;

type Weigh = (symbol: CodeSymbol, depth: number) => number;

/** The path through the code that does the project's main work. `groups` come best first. */
export function findMainFlow(index: FactIndex, groups: Group[]): MainFlow | undefined {
  const weigh = createWeigher(index);
  const start = programStart(index, groups, weigh) ?? libraryStart(index, groups, weigh);
  if (!start) return undefined;

  const root: FlowNode = { symbol: start, children: [] };
  const seen = new Set([start]);
  const spine = [root];
  const branches: { parent: FlowNode; call: CallEdge; symbol: CodeSymbol; weight: number }[] = [];

  for (let node: FlowNode | undefined = root; node && spine.length <= DEPTH; ) {
    const parent: FlowNode = node;
    const [next, ...others] = stepsFrom(index, parent.symbol, weigh).filter((step) => !seen.has(step.symbol));
    branches.push(...others.map((step) => ({ ...step, parent, weight: step.weight * 0.85 ** spine.length })));

    node = next && { symbol: next.symbol, call: next.call, children: [] };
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

function stepsFrom(
  index: FactIndex,
  caller: CodeSymbol,
  weigh: Weigh,
  depth = DEPTH - 1,
): { call: CallEdge; symbol: CodeSymbol; weight: number }[] {
  if (!isCallable(caller) && !isScript(caller)) return [];
  const handlers = index.controlsWithin(caller).filter((control) => control.kind === 'catch');
  const stems = topicStems(caller.name);
  const steps = new Map<CodeSymbol, { call: CallEdge; symbol: CodeSymbol; weight: number }>();

  for (const call of index.callsWithin(caller)) {
    const symbol = index.symbol(call.to);
    const isOwn = !isScript(caller) || call.from === caller.id;
    if (!symbol || !isOwn || symbol === caller || !index.isSubject(symbol) || isErrorType(symbol)) continue;

    let weight = weigh(symbol, depth);
    if (call.conditional) weight *= 0.7;
    if (handlers.some((handler) => handler.start <= call.line && call.line <= handler.end)) weight *= 0.4;
    // What everything calls is a utility, and what shares the caller's words carries on its job.
    weight /= Math.max(
      1,
      Math.log2(1 + index.callsTo(symbol).filter((other) => index.subjectOf(other.from)).length) / 2,
    );
    if (topicStems(symbol.name).some((stem) => stems.includes(stem))) weight *= 1.25;

    if (weight > (steps.get(symbol)?.weight ?? 0)) steps.set(symbol, { call, symbol, weight });
  }
  return [...steps.values()].sort((a, b) => b.weight - a.weight);
}

function programStart(index: FactIndex, groups: Group[], weigh: Weigh): CodeSymbol | undefined {
  const { entryPoints } = index.facts;
  const isRootLibrary = entryPoints.some((entry) => entry.kind === 'library' && !isInSubPackage(index, entry.path));
  if (isRootLibrary) return undefined;

  const scripts = groups.flatMap((group) => group.symbols.filter(isScript));
  const programs = entryPoints.filter((entry) => entry.kind !== 'library' && !isInSubPackage(index, entry.path));
  const starts = programs.flatMap((entry) => [
    ...index.named(entry.function ?? 'main').filter((symbol) => symbol.path === entry.path),
    ...scripts.filter((script) => script.path === entry.path),
  ]);

  const worth = (symbol: CodeSymbol): number => weigh(symbol, DEPTH) * (0.5 + symbol.rank);
  return starts.filter((start) => index.callees(start).length > 0).sort((a, b) => worth(b) - worth(a))[0];
}

function isInSubPackage(index: FactIndex, path: string): boolean {
  const isOwnedByRoot = (root: string): boolean => root === '';
  const { packages } = index.facts;
  return (
    packages.some(({ root }) => isOwnedByRoot(root)) && packages.some(({ root }) => root && path.startsWith(`${root}/`))
  );
}

function libraryStart(index: FactIndex, groups: Group[], weigh: Weigh): CodeSymbol | undefined {
  const candidates = groups.slice(0, 4).flatMap((group, position) =>
    group.symbols
      .filter((symbol) => (isCallable(symbol) || isScript(symbol)) && index.callees(symbol).length > 0)
      .slice(0, 80)
      .map((symbol) => {
        const standing = (symbol.isPublic ? 1 : 0.7) * (symbol.kind === 'constructor' ? 0.5 : 1) * 0.85 ** position;
        return { symbol, worth: weigh(symbol, DEPTH) * standing * (0.8 + symbol.rank / 2) };
      }),
  );
  const best = candidates.sort((a, b) => b.worth - a.worth)[0]?.symbol;
  if (!best) return undefined;

  // Users often call a thin wrapper around the function that does the work.
  const wrappers = index.callers(best).filter((caller) => caller.isPublic && bodyLines([caller]) <= 8);
  return wrappers.filter((wrapper) => wrapper.rank > best.rank).sort((a, b) => b.rank - a.rank)[0] ?? best;
}
