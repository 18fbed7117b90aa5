import type { FactIndex } from '../../../code/fact-index.js';
import type { CallEdge, CodeSymbol } from '../../../code/graph.js';
import { findOutsideCalls } from '../../evidence/outside-calls.js';
import { bodyLines, type Group } from '../group.js';
import { findStart } from './flow-start.js';
import { createFlowWeights, type FlowStep, type FlowWeights } from './flow-weights.js';
import { carriesOn, isSideWork } from './work-names.js';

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

const LONGEST_SPINE = 6;
const MOST_NODES = 12;
const MOST_CHILDREN = 4;

/** The path through the code that does the project's main work. `groups` come best first. */
export function findMainFlow(index: FactIndex, groups: Group[], frontDoors: Set<CodeSymbol>): MainFlow | undefined {
  const weights = createFlowWeights(index);
  const start = findStart(index, groups, weights, frontDoors);
  if (!start) return undefined;

  const root: FlowNode = { symbol: start, children: [] };
  const spine = [root];

  for (const parent of spine) {
    const next = weights.stepsFrom(parent.symbol).find((step) => spine.every(({ symbol }) => symbol !== step.symbol));
    if (!next || spine.length >= LONGEST_SPINE || endsBefore(index, weights, parent.symbol, next, spine.length)) break;

    const node = { symbol: next.symbol, call: next.call, children: [] };
    parent.children.push(node);
    spine.push(node);
  }

  addBranches(index, weights, spine);
  return { root, spine };
}

export function flowNodes(node: FlowNode): FlowNode[] {
  return [node, ...node.children.flatMap(flowNodes)];
}

// The path ends where all that is left is a helper or a small branch, or where a user's own function takes over.
function endsBefore(
  index: FactIndex,
  weights: FlowWeights,
  caller: CodeSymbol,
  { symbol, call, weight }: FlowStep,
  depth: number,
): boolean {
  if (isSideWork(symbol)) return depth >= 2;
  if (carriesOn(symbol)) return false;

  const callees = index.callees(symbol).length;
  const isUtility = index.callers(symbol).length >= 4 && callees <= 2;
  const isAccessor = bodyLines([symbol]) <= 3 && callees <= 1 && symbol.parent !== undefined;
  const isSmall = weight < weights.of(caller) * (call.conditional ? 0.45 : 0.3);
  return isUtility || isAccessor || (depth >= 3 && (isSmall || handsOverToUser(index, caller)));
}

function handsOverToUser(index: FactIndex, symbol: CodeSymbol): boolean {
  const outsideCallAt = findOutsideCalls(index, symbol);
  const lines = index.lines(symbol).map((_, position) => symbol.start + position);
  return lines.some((line) => ['field', 'lookup'].includes(outsideCallAt(line)?.type ?? ''));
}

// What room is left goes to the weightiest calls beside the spine, those near its root first.
function addBranches(index: FactIndex, weights: FlowWeights, spine: FlowNode[]): void {
  const seen = new Set(spine.map(({ symbol }) => symbol));
  const branches = spine.flatMap((parent, depth) =>
    weights.stepsFrom(parent.symbol).map((step) => ({ ...step, parent, weight: step.weight * 0.85 ** depth })),
  );

  for (const { parent, call, symbol } of branches.sort((a, b) => b.weight - a.weight)) {
    if (seen.has(symbol) || seen.size >= MOST_NODES || parent.children.length >= MOST_CHILDREN) continue;
    seen.add(symbol);
    parent.children.push({ symbol, call, children: [] });
  }

  for (const node of spine) {
    const order = index.callsWithin(node.symbol);
    const placeOf = ({ call }: FlowNode): number => (call ? order.indexOf(call) : -1);
    node.children.sort((a, b) => placeOf(a) - placeOf(b));
  }
}
