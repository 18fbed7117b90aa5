import type { FactIndex } from '../../../code/fact-index.js';
import type { CallEdge, CodeSymbol, Control } from '../../../code/graph.js';
import { isCallable, isErrorType, lineCount } from '../../../code/symbol-kinds.js';
import { topicStems } from '../../../code/words.js';
import { positionOf } from '../../evidence/position.js';
import { weighted } from '../../weighted.js';
import { bodyLines, isScript, ODDMENTS } from '../group.js';
import { carriesOn, isSideWork } from './work-names.js';

export interface FlowStep {
  call: CallEdge;
  symbol: CodeSymbol;
  weight: number;
}

/** How much of a project's work happens in and below each function. */
export interface FlowWeights {
  of(symbol: CodeSymbol): number;
  /** A function's calls, the likeliest way onward first. */
  stepsFrom(symbol: CodeSymbol): FlowStep[];
}

const DEPTH = 5;

export function createFlowWeights(index: FactIndex): FlowWeights {
  const known = new Map<string, number>();

  // A function weighs what it does itself, plus a share of its heaviest callees.
  function weigh(symbol: CodeSymbol, depth: number): number {
    const key = `${depth} ${symbol.id}`;
    let weight = known.get(key);

    if (weight === undefined) {
      const steps = depth > 0 ? stepsFrom(symbol, depth - 1) : [];
      const own = isCallable(symbol) ? symbol.rank + Math.log1p(bodyLines([symbol])) / 12 : symbol.rank / 2;
      weight = steps.slice(0, 4).reduce((sum, step, position) => sum + step.weight * 0.8 * 0.7 ** position, own);
      known.set(key, weight);
    }
    return weight;
  }

  function stepsFrom(caller: CodeSymbol, depth: number): FlowStep[] {
    if (!isCallable(caller) && !isScript(caller)) return [];
    const controls = index.controlsWithin(caller);
    const steps = new Map<CodeSymbol, FlowStep>();

    for (const call of index.callsWithin(caller)) {
      const named = index.symbol(call.to);
      const symbol = named && (index.soleImplementation(named) ?? named);
      const isOwn = !isScript(caller) || call.from === caller.id;
      if (!symbol || !isOwn || symbol === caller || !index.isSubject(symbol) || isErrorType(symbol)) continue;

      const likelihood = likelihoodOf(positionOf(index, caller.path, controls, call.offset).context, isScript(caller));
      const weight = weigh(symbol, depth) * likelihood * relevanceOf(index, caller, call, symbol);
      if (weight > (steps.get(symbol)?.weight ?? 0)) steps.set(symbol, { call, symbol, weight });
    }

    const placeOf = ({ symbol }: FlowStep): number => (isSideWork(symbol) ? 1 : -Number(carriesOn(symbol)));
    return [...steps.values()].sort((a, b) => placeOf(a) - placeOf(b) || b.weight - a.weight);
  }

  return { of: (symbol) => weigh(symbol, DEPTH), stepsFrom: (symbol) => stepsFrom(symbol, DEPTH - 1) };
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

function relevanceOf(index: FactIndex, caller: CodeSymbol, call: CallEdge, callee: CodeSymbol): number {
  // Functions prepare first and do their work last, and what everything calls is a utility.
  const lateness = 0.85 + (0.3 * (call.line - caller.start)) / lineCount(caller);
  const commonness = Math.max(1, Math.log2(1 + index.callers(callee).length) / 2);

  const isComponentTag = call.deferred && /^[A-Z]/.test(call.written) && /\.[jt]sx$/.test(call.path);
  const sharesAWord = topicStems(callee.name).some((stem) => topicStems(caller.name).includes(stem));

  return weighted(lateness / commonness, [
    [isComponentTag, 0.3],
    [sharesAWord, 1.2],
    [carriesOn(callee), 2],
    [ODDMENTS.test(callee.path) || isSideWork(callee), 0.5],
  ]);
}
