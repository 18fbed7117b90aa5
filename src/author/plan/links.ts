import { groupBy } from '../../base/group-by.js';
import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { isNamespace } from './group.js';

interface Link {
  from: CodeSymbol;
  to: CodeSymbol;
}

/** Which taught symbols call, extend or mention which. */
export interface Links {
  uses(symbol: CodeSymbol): CodeSymbol[];
  usedBy(symbol: CodeSymbol): CodeSymbol[];
}

export function createLinks(index: FactIndex, scripts: CodeSymbol[]): Links {
  const { calls, inheritance, references } = index.facts;
  const scriptsByPath = new Map(scripts.map((script) => [script.path, script]));
  const links: Link[] = [];

  for (const edge of [...calls, ...inheritance, ...references]) {
    const from = index.subjectOf(edge.from) ?? scriptsByPath.get(edge.from);
    const to = index.subjectOf(edge.to);
    if (from && to && from !== to && !isNamespace(index, to)) links.push({ from, to });
  }

  const outgoing = groupBy(links, (link) => link.from.id);
  const incoming = groupBy(links, (link) => link.to.id);
  return {
    uses: (symbol) => [...new Set(outgoing.get(symbol.id)?.map((link) => link.to))],
    usedBy: (symbol) => [...new Set(incoming.get(symbol.id)?.map((link) => link.from))],
  };
}

/** How many links, either way, join these symbols to each owner of other symbols. */
export function tiesOf<Owner>(
  links: Links,
  symbols: CodeSymbol[],
  ownerOf: (symbol: CodeSymbol) => Owner | undefined,
): Map<Owner, number> {
  const own = new Set(symbols);
  const ties = new Map<Owner, number>();

  for (const symbol of symbols) {
    for (const other of [...links.uses(symbol), ...links.usedBy(symbol)]) {
      const owner = own.has(other) ? undefined : ownerOf(other);
      if (owner !== undefined) ties.set(owner, (ties.get(owner) ?? 0) + 1);
    }
  }
  return ties;
}

export function strongestTie<Owner>(ties: Map<Owner, number>): Owner | undefined {
  return [...ties].sort((a, b) => b[1] - a[1])[0]?.[0];
}
