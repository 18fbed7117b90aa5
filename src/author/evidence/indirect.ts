import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol, Control } from '../../code/graph.js';
import { isCallable, isErrorType, isType, spans } from '../../code/symbol-kinds.js';
import { byRank } from '../plan/group.js';
import { summaryOf } from './quotes.js';

// What can be said of a function that nobody described, from the described code around it.

const MOST_HOPS = 3;

/** The nearest described function that this one works for. Each step up the way has few callers, or the link would mean little. */
export function describedCaller(index: FactIndex, symbol: CodeSymbol): CodeSymbol | undefined {
  let level = [symbol];

  for (let hop = 0; hop < MOST_HOPS; hop++) {
    level = level.flatMap((callee) => index.callers(callee)).sort(byRank);
    if (level.length > 4) return undefined;

    const described = level.find((caller) => caller.kind !== 'constructor' && summaryOf(index, caller));
    if (described) return described;
  }
  return undefined;
}

/** The described types of this repository that a function's signature names. */
export function describedTypes(index: FactIndex, symbol: CodeSymbol): CodeSymbol[] {
  const written = [...(symbol.parameters ?? []).map(({ type }) => type), symbol.type].join(' ');
  const names = new Set(written.match(/[A-Z]\w+/g));

  // The signature's own references say which of several namesakes is meant.
  const head = { start: symbol.start, end: symbol.bodyStart ?? symbol.end };
  const referenced = index
    .referencesFrom(symbol)
    .filter(({ line }) => spans(head, line))
    .flatMap(({ to }) => index.subjectOf(to) ?? []);
  return [...new Set(referenced)].filter(
    (type) =>
      names.has(type.name) && isType(type) && !isErrorType(type) && type.id !== symbol.parent && summaryOf(index, type),
  );
}

/** The branch from which a function's only caller calls it. */
export function callingBranch(
  index: FactIndex,
  symbol: CodeSymbol,
): { caller: CodeSymbol; branch: Control } | undefined {
  const [caller, another] = index.callers(symbol);
  const call = index.callsTo(symbol).find(({ from }) => from === caller?.id);
  if (!caller || another || !call || !isCallable(caller)) return undefined;

  const around = index
    .controlsWithin(caller)
    .filter((control) => ['if', 'else', 'case'].includes(control.kind) && spans(control, call.line));
  const branch = around.at(-1);
  const isCondition = branch?.text?.includes(call.written) ?? true;
  return branch?.text && !branch.negated && !isCondition && branch.text.length <= 50 ? { caller, branch } : undefined;
}
