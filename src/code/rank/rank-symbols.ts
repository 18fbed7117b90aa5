import type { FactIndex } from '../fact-index.js';
import type { CodeSymbol } from '../graph.js';
import { isCallable, isErrorType, isType, lineCount } from '../symbol-kinds.js';
import { countMentions } from './mentions.js';
import { pageRank } from './page-rank.js';

// Plain PageRank promotes small helpers, so it is one voice among several.
const WEIGHTS = { centrality: 0.2, reach: 0.1, size: 0.22, written: 0.26, used: 0.14, documented: 0.08 };

type Signals = Record<keyof typeof WEIGHTS, number>;

const SIGNALS = Object.keys(WEIGHTS) as (keyof Signals)[];

/** Sets each taught symbol's `rank`: how much a newcomer gains from knowing it, with the best at 1. */
export function rankSymbols(index: FactIndex): void {
  const signals = measure(index);
  const largest = new Map(SIGNALS.map((name) => [name, signals.reduce((most, own) => Math.max(most, own[name]), 0)]));

  const scores = index.subjects.map((symbol, position) => {
    const own = signals[position];
    const share = (name: keyof Signals): number => Math.log1p(own?.[name] ?? 0) / Math.log1p(largest.get(name) || 1);
    return SIGNALS.reduce((sum, name) => sum + WEIGHTS[name] * share(name), 0) * worth(index, symbol);
  });

  const best = scores.reduce((most, score) => Math.max(most, score), 0) || 1;
  index.subjects.forEach((symbol, position) => {
    symbol.rank = Math.round(((scores[position] ?? 0) / best) * 10_000) / 10_000;
  });
}

function measure(index: FactIndex): Signals[] {
  const { subjects } = index;
  const positions = new Map(subjects.map((symbol, position) => [symbol.id, position]));
  const links = linksBetween(index, positions);
  const centrality = pageRank(subjects.length, links);
  const reach = pageRank(
    subjects.length,
    links.map(([from, to]) => [to, from]),
  );
  const { written, used } = countMentions(index);

  const own = subjects.map(
    (symbol, position): Signals => ({
      centrality: (centrality[position] ?? 1) - 1,
      reach: (reach[position] ?? 1) - 1,
      size: codeLines(index, symbol) / 10,
      written: written.get(symbol.id) ?? 0,
      used: used.get(symbol.id) ?? 0,
      documented: Math.min(symbol.doc?.text.length ?? 0, 1200) / 100,
    }),
  );

  // Talk of a method is also talk of its type.
  subjects.forEach((symbol, position) => {
    const member = own[position];
    const owner = own[positions.get(symbol.parent ?? '') ?? -1];
    if (!member || !owner || isType(symbol)) return;
    for (const name of ['centrality', 'reach', 'written', 'used'] as const) owner[name] += member[name] * 0.3;
  });
  return own;
}

function linksBetween(index: FactIndex, positions: Map<string, number>): [number, number][] {
  const { calls, inheritance, references } = index.facts;
  const seen = new Set<number>();
  const links: [number, number][] = [];

  for (const edge of [...calls, ...inheritance, ...references]) {
    const from = positions.get(edge.from) ?? positions.get(index.subjectOf(edge.from)?.id ?? '');
    const to = positions.get(edge.to);
    if (from === undefined || to === undefined || from === to) continue;

    const key = from * positions.size + to;
    if (!seen.has(key)) links.push([from, to]);
    seen.add(key);
  }
  return links;
}

// Behaviour, not bulk: a type is as large as its methods, wherever they stand, and a table of data is small.
function codeLines(index: FactIndex, symbol: CodeSymbol): number {
  const body = (callable: CodeSymbol): number => (callable.bodyStart ? callable.end - callable.bodyStart + 1 : 1);
  const methods = index.members(symbol).filter(isCallable);
  const own = isCallable(symbol) ? body(symbol) : Math.min(lineCount(symbol), 15);
  return methods.reduce((sum, method) => sum + body(method), own);
}

function worth(index: FactIndex, symbol: CodeSymbol): number {
  let factor = 0.55;
  if (symbol.exported) factor = 0.75;
  if (symbol.isPublic) factor = 1;

  const hasBehaviour = isCallable(symbol) || index.members(symbol).some(isCallable);
  if (!hasBehaviour) factor *= 0.6;
  if (isErrorType(symbol)) factor *= 0.75;
  if (isDeprecated(symbol)) factor *= 0.4;
  return factor;
}

function isDeprecated(symbol: CodeSymbol): boolean {
  const isMarked = symbol.decorators?.some((name) => /^(?:deprecated|obsolete)$/i.test(name)) ?? false;
  return isMarked || /^(?:@deprecated|\.\. deprecated::|Deprecated:)/m.test(symbol.doc?.text ?? '');
}
