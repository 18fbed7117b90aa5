import { groupBy } from '../../base/group-by.js';
import type { FactIndex } from '../fact-index.js';
import type { CodeSymbol } from '../graph.js';
import { folderOf } from '../source/path-parts.js';
import { isCallable, isDataModel, isErrorType, isRequestHandler, isType, lineCount } from '../symbol-kinds.js';
import { countMentions } from './mentions.js';
import { pageRank } from './page-rank.js';

// Plain PageRank promotes small helpers, so it is one voice among several.
const WEIGHTS = {
  centrality: 0.13,
  spread: 0.1,
  reach: 0.07,
  size: 0.19,
  written: 0.24,
  used: 0.12,
  headline: 0.08,
  documented: 0.07,
};

// Folders that their authors mark as additions to the core.
const ANNEX = /(?:^|\/)(?:contrib|extras?|experimental|legacy|deprecated|compat|adapters?|integrations?|plugins)\//i;

// Where an app keeps the buttons and dialogs that it copied from a kit.
const WIDGET_KIT = /(?:^|\/)components\/ui\//;

type Signals = Record<keyof typeof WEIGHTS, number>;

const SIGNALS = Object.keys(WEIGHTS) as (keyof Signals)[];

/** Sets each taught symbol's `rank`: how much a newcomer gains from knowing it, with the best at 1. */
export function rankSymbols(index: FactIndex): void {
  const signals = measure(index);
  const largest = new Map(
    SIGNALS.map((name) => [name, Math.log1p(signals.reduce((most, own) => Math.max(most, own[name]), 0) || 1)]),
  );

  const libraries = new Set(
    index.facts.entryPoints.flatMap(({ kind, path }) => (kind === 'library' ? [index.packageOf(path)] : [])),
  );
  const isInProgram = (path: string): boolean => !libraries.has(index.packageOf(path));

  const scores = index.subjects.map((symbol, position) => {
    const own = signals[position];
    const share = (name: keyof Signals): number => Math.log1p(own?.[name] ?? 0) / (largest.get(name) ?? 1);
    return SIGNALS.reduce((sum, name) => sum + WEIGHTS[name] * share(name), 0) * worth(index, symbol, isInProgram);
  });

  liftImplementations(index, scores);

  const best = scores.reduce((most, score) => Math.max(most, score), 0) || 1;
  index.subjects.forEach((symbol, position) => {
    symbol.rank = Math.round(((scores[position] ?? 0) / best) * 10_000) / 10_000;
  });
}

// Users and docs name the interface's method, but the code to read is in what implements it.
function liftImplementations(index: FactIndex, scores: number[]): void {
  const positions = new Map(index.subjects.map((symbol, position) => [symbol, position]));

  for (const [declared, position] of positions) {
    const implementation = index.soleImplementation(declared);
    const at = implementation && positions.get(implementation);
    if (at !== undefined) scores[at] = Math.max(scores[at] ?? 0, scores[position] ?? 0);
  }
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
  const spread = importingFolders(index);
  const isHeadline = findHeadlines(index);

  const own = subjects.map(
    (symbol, position): Signals => ({
      centrality: (centrality[position] ?? 1) - 1,
      spread: spread.get(symbol.path)?.size ?? 0,
      reach: (reach[position] ?? 1) - 1,
      size: codeLines(index, symbol) / 10,
      written: written.get(symbol.id) ?? 0,
      used: used.get(symbol.id) ?? 0,
      headline: Number(isHeadline(symbol) || isRequestHandler(symbol)),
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

// The names that a package's main entry spells out are the ones that its authors put first.
function findHeadlines(index: FactIndex): (symbol: CodeSymbol) => boolean {
  const libraries = index.facts.entryPoints.filter(({ kind }) => kind === 'library');
  const names = new Map(
    [...groupBy(libraries, ({ path }) => index.packageOf(path))].map(([home, [main]]) => {
      const lines = index
        .fileLines(main?.path ?? '')
        .filter((line) => /^(?:from|import|export|module\.exports|pub) |^\s+\w+,$/.test(line));
      return [home, new Set(lines.join(' ').split(/[^\w$]+/))];
    }),
  );
  return (symbol) =>
    symbol.isPublic && !symbol.parent && (names.get(index.packageOf(symbol.path))?.has(symbol.name) ?? false);
}

// What many parts of a repository import is part of its common language.
function importingFolders(index: FactIndex): Map<string, Set<string>> {
  const { imports, calls, inheritance, references } = index.facts;
  const folders = new Map<string, Set<string>>();

  for (const [path, edges] of groupBy([...imports, ...calls, ...inheritance, ...references], (edge) => edge.path)) {
    if (index.file(path)?.role !== 'source') continue;
    const folder = folderOf(path);

    for (const target of new Set(edges.map(({ to }) => index.symbol(to)?.path ?? to))) {
      folders.set(target, (folders.get(target) ?? new Set()).add(folder));
    }
  }
  return folders;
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

// Behaviour, not bulk: a type is as large as its methods, wherever they stand, and data or markup counts for little.
function codeLines(index: FactIndex, symbol: CodeSymbol): number {
  const body = (callable: CodeSymbol): number => {
    const lines = callable.bodyStart ? callable.end - callable.bodyStart + 1 : 1;
    return /\.[jt]sx$/.test(callable.path) ? Math.min(lines, 3 * index.controlsWithin(callable).length) : lines;
  };
  const methods = index.members(symbol).filter(isCallable);
  const own = isCallable(symbol) ? body(symbol) : Math.min(lineCount(symbol), 15);
  return methods.reduce((sum, method) => sum + body(method), own);
}

function worth(index: FactIndex, symbol: CodeSymbol, isInProgram: (path: string) => boolean): number {
  let factor = 0.55;
  if (symbol.exported) factor = 0.75;
  if (symbol.isPublic) factor = 1;
  // A program has no public API, so there the names that its files offer each other stand in.
  else if (isInProgram(symbol.path)) factor += 0.2;

  const hasBehaviour = isCallable(symbol) || index.members(symbol).some(isCallable);
  if (!hasBehaviour && !isDataModel(symbol)) factor *= 0.6;
  if (isErrorType(symbol)) factor *= 0.75;
  else if (/Error|Exception/.test(symbol.qualifiedName)) factor *= 0.85;
  if (ANNEX.test(symbol.path)) factor *= 0.8;
  if (WIDGET_KIT.test(symbol.path) && !symbol.isPublic) factor *= 0.45;
  if (isDeprecated(symbol)) factor *= 0.4;
  return factor;
}

function isDeprecated(symbol: CodeSymbol): boolean {
  const isMarked = symbol.decorators?.some((name) => /^(?:deprecated|obsolete)$/i.test(name)) ?? false;
  return (
    isMarked ||
    /^(?:@deprecated|\.\. deprecated::|Deprecated:)|\bis unused\b|\bshould be removed\b/m.test(symbol.doc?.text ?? '')
  );
}
