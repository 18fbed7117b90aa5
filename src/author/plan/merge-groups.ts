import { groupBy } from '../../base/group-by.js';
import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { isType } from '../../code/symbol-kinds.js';
import { fileSubject, folderOf } from '../../code/words.js';
import { absorb, bodyLines, type Group, isScript, leadOf, scoreOf } from './group.js';
import { type Links, strongestTie, tiesOf } from './links.js';

/** Joins groups that are one idea in several files. `lessonLines` is the code that one lesson can fairly cover. */
export function mergeGroups(index: FactIndex, links: Links, unsorted: Group[], lessonLines: number): Group[] {
  const groups = bestFirst(unsorted);
  const owners = ownersOf(groups);
  const leads = new Map(groups.map((group) => [group, leadOf(index, group)]));

  const join = (group: Group, other: Group | undefined): void => {
    if (!other || other === group || group.symbols.length === 0) return;
    for (const symbol of other.symbols) owners.set(symbol, group);
    absorb(group, other.symbols);
    other.symbols = [];
  };

  for (const [group, lead] of leads) {
    for (const base of ancestorsOf(index, lead)) {
      const other = owners.get(base);
      // A base with few heirs is half of each. A base with many is an idea of its own.
      const isHalf =
        base.kind === 'class' && index.subtypes(base).filter((heir) => heir.rank >= lead.rank / 2).length <= 2;
      if (other && isHalf && leads.get(other) === base) join(group, other);
    }
  }

  const byFolder = groupBy(groups, (group) => folderOf(leads.get(group)?.path ?? ''));
  const folderLines = new Map(
    [...byFolder].map(([folder, all]) => [folder, bodyLines(all.flatMap((one) => one.symbols))]),
  );
  const isOneIdea = (folder: string): boolean =>
    byFolder.size > 2 && (byFolder.get(folder)?.length ?? 0) <= 5 && (folderLines.get(folder) ?? 0) <= lessonLines;

  for (const [group, lead] of leads) {
    if (isScript(lead)) continue;

    for (const other of tiesOf(links, group.symbols, (symbol) => owners.get(symbol)).keys()) {
      const { path } = leads.get(other) ?? lead;
      if (path === lead.path || other.symbols.some(isScript) || scoreOf(other) > scoreOf(group)) continue;

      const isNeighbour = folderOf(path) === folderOf(lead.path);
      if (isNeighbour && (fileSubject(path) === fileSubject(lead.path) || isOneIdea(folderOf(path))))
        join(group, other);
    }
  }
  return bestFirst(groups.filter((group) => group.symbols.length > 0));
}

/** Gives each group that got no lesson to the lesson that it mostly works for, if there is one. */
export function absorbLeftovers(links: Links, chosen: Group[], all: Group[]): void {
  const owners = ownersOf(all);

  for (const group of all.filter((candidate) => !chosen.includes(candidate))) {
    const ties = tiesOf(links, group.symbols, (symbol) => owners.get(symbol));
    const home = group.facet ? owners.get(group.facet.of) : strongestTie(ties);
    if (!home || !chosen.includes(home) || group.symbols.some(isScript)) continue;

    const total = [...ties.values()].reduce((sum, count) => sum + count, 0);
    const isHelper = (ties.get(home) ?? 0) >= total * 0.7 && scoreOf(group) < scoreOf(home) * 0.5;
    if (group.facet || isHelper) absorb(home, group.symbols);
  }
}

export function bestFirst(groups: Group[]): Group[] {
  const scores = new Map(groups.map((group) => [group, scoreOf(group)]));
  return groups.toSorted((a, b) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0));
}

function ownersOf(groups: Group[]): Map<CodeSymbol, Group> {
  return new Map(groups.flatMap((group) => group.symbols.map((symbol) => [symbol, group] as const)));
}

/** Nearest first. */
export function ancestorsOf(index: FactIndex, type: CodeSymbol): CodeSymbol[] {
  const found = new Set(isType(type) ? index.bases(type) : []);
  for (const base of found) {
    for (const further of index.bases(base)) found.add(further);
  }
  found.delete(type);
  return [...found];
}
