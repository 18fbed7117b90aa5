import { groupBy } from '../../base/group-by.js';
import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { isCallable } from '../../code/symbol-kinds.js';
import { absorb, bodyLines, createGroup, type Group, isNamespace, isScript, scoreOf } from './group.js';
import { type Links, strongestTie, tiesOf } from './links.js';

/** Authors usually give an idea a file, so files are the first guess. A long file with several types is split by type. */
export function groupByFile(index: FactIndex, links: Links, symbols: CodeSymbol[], longFile: number): Group[] {
  return [...groupBy(symbols, (symbol) => symbol.path)].flatMap(([path, inFile]) => {
    const isLong = (index.file(path)?.lines ?? 0) > longFile && !inFile.some(isScript);
    return isLong ? splitByType(index, links, inFile) : [createGroup(index, inFile)];
  });
}

function splitByType(index: FactIndex, links: Links, symbols: CodeSymbol[]): Group[] {
  const families = [...groupBy(symbols, (symbol) => topOf(index, symbol))].map(([top, members]) => ({
    top,
    group: createGroup(index, members),
  }));
  const best = Math.max(...families.map(({ group }) => scoreOf(group)));

  const standsAlone = ({ top, group }: (typeof families)[number]): boolean =>
    !isCallable(top) && bodyLines(group.symbols) >= 30 && scoreOf(group) >= best * 0.35;
  const seeds = families.filter(standsAlone).map(({ group }) => group);
  if (seeds.length < 2) return [createGroup(index, symbols)];

  const owners = new Map(seeds.flatMap((seed) => seed.symbols.map((symbol) => [symbol, seed] as const)));
  const loose: CodeSymbol[] = [];

  for (const { group } of families.filter((family) => !standsAlone(family))) {
    const home = strongestTie(tiesOf(links, group.symbols, (symbol) => owners.get(symbol)));
    if (home) absorb(home, group.symbols);
    else loose.push(...group.symbols);
  }
  return loose.length > 0 ? [...seeds, createGroup(index, loose)] : seeds;
}

function topOf(index: FactIndex, symbol: CodeSymbol): CodeSymbol {
  const parent = index.symbol(symbol.parent);
  return parent && !isNamespace(index, parent) ? topOf(index, parent) : symbol;
}
