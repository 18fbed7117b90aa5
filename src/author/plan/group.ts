import { compareText } from '../../base/compare.js';
import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { isCallable, isErrorType, isType, lineCount } from '../../code/symbol-kinds.js';

/** Symbols that might make one lesson. */
export interface Group {
  /** Best first. */
  symbols: CodeSymbol[];
  /** Set where the group is one side of a larger type or file, found by a word that its names share. */
  facet?: { word: string; of: CodeSymbol };
}

export function byRank(a: CodeSymbol, b: CodeSymbol): number {
  return b.rank - a.rank || compareText(a.id, b.id);
}

export function createGroup(symbols: CodeSymbol[], facet?: Group['facet']): Group {
  return { symbols: symbols.toSorted(byRank), facet };
}

export function absorb(group: Group, symbols: CodeSymbol[]): void {
  group.symbols = [...group.symbols, ...symbols].sort(byRank);
}

/** A few strong symbols make a lesson. A great many weak ones do not, and neither do a few lines. */
export function scoreOf(group: Group): number {
  const strength = group.symbols.slice(0, 8).reduce((sum, symbol, position) => sum + symbol.rank * 0.6 ** position, 0);
  return strength * Math.min(1, 0.45 + bodyLines(group.symbols) / 110);
}

export function bodyLines(symbols: CodeSymbol[]): number {
  const bodies = symbols.filter((symbol) => isCallable(symbol) || isScript(symbol));
  return bodies.reduce((sum, symbol) => sum + lineCount({ start: symbol.bodyStart ?? symbol.end, end: symbol.end }), 0);
}

/** A file's top-level code, standing in as a symbol. */
export function isScript(symbol: CodeSymbol): boolean {
  return symbol.id === symbol.path;
}

/** The symbol that names the group: a type or object with behaviour where one is near the top, else the best. */
export function leadOf(index: FactIndex, group: Group): CodeSymbol {
  const [best] = group.symbols;
  if (!best) throw new Error('a group has no symbols');

  const owner = index.symbol(best.parent);
  if (owner && group.symbols.includes(owner) && !isNamespace(index, owner)) return owner;

  const isTeachable = (symbol: CodeSymbol): boolean => !isErrorType(symbol) && !isNamespace(index, symbol);
  return group.symbols.find((symbol) => isTeachable(symbol) && symbol.rank >= best.rank * 0.7) ?? best;
}

/** A module that holds types rather than behaviour. */
export function isNamespace(index: FactIndex, symbol: CodeSymbol): boolean {
  if (symbol.kind !== 'module' || isScript(symbol)) return false;
  const members = index.members(symbol);
  return members.filter(isType).length >= members.filter(isCallable).length;
}
