import { groupBy } from '../../base/group-by.js';
import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { isType } from '../../code/symbol-kinds.js';
import { folderOf } from '../../code/words.js';
import { absorb, bodyLines, createGroup, type Group, isScript, ODDMENTS, scoreOf } from './group.js';
import { type Links, strongestTie, tiesOf } from './links.js';

/** Joins groups that are one idea in several files. `lessonLines` is the code that one lesson can fairly cover. */
export function mergeGroups(index: FactIndex, links: Links, unsorted: Group[], lessonLines: number): Group[] {
  const groups = bestFirst(unsorted);
  const owners = ownersOf(groups);

  const join = (group: Group, other: Group | undefined): void => {
    if (!other || other === group || group.symbols.length === 0) return;
    for (const symbol of other.symbols) owners.set(symbol, group);
    if (other.lead.rank > group.lead.rank) group.lead = other.lead;
    absorb(group, other.symbols);
    other.symbols = [];
  };

  // A header and its source share a name. The types of one long file do too, but were split on purpose.
  for (const [first, ...others] of groupBy(groups, ({ lead }) => lead.path.replace(/\.\w+$/, '')).values()) {
    const path = first?.lead.path;
    for (const other of others) if (first && other.lead.path !== path && !isScript(other.lead)) join(first, other);
  }

  for (const group of groups) {
    const { lead } = group;
    for (const base of ancestorsOf(index, lead)) {
      const other = owners.get(base);
      // A base with few heirs is half of each. A base with many is an idea of its own.
      const isHalf =
        base.kind === 'class' &&
        index.subtypes(base).length <= 4 &&
        index.subtypes(base).filter((heir) => heir.rank >= lead.rank / 2).length <= 2;
      if (other && isHalf && other.lead === base) join(group, other);
    }
  }

  // The small heirs of a base are cases of one idea, and are best met side by side.
  for (const group of groups) {
    const heirs = index
      .subtypes(group.lead)
      .flatMap((heir) =>
        heir.rank < group.lead.rank && owners.get(heir)?.lead === heir ? (owners.get(heir) ?? []) : [],
      );
    const small = heirs.filter(
      ({ lead, symbols }) =>
        bodyLines(symbols) <= lessonLines * 0.4 && index.packageOf(lead.path) === index.packageOf(group.lead.path),
    );
    if (small.length >= 2) for (const heir of small) join(group, heir);
  }

  const byFolder = groupBy(
    groups.filter(({ symbols }) => symbols.length > 0),
    (group) => folderOf(group.lead.path),
  );
  const folderLines = new Map(
    [...byFolder].map(([folder, all]) => [folder, bodyLines(all.flatMap((one) => one.symbols))]),
  );
  // The folder of a package's main entry holds the whole package, however small.
  const best = groups.reduce((most, group) => Math.max(most, scoreOf(group)), 0);
  const byPackage = groupBy(index.facts.entryPoints, ({ path }) => index.packageOf(path));
  const entries = [...byPackage.values()].flatMap((all) => all.slice(0, 1));
  const isOneIdea = (folder: string): boolean =>
    folder !== folderOf(groups[0]?.lead.path ?? '') &&
    !entries.some(({ path }) => folderOf(path) === folder) &&
    !/(?:^|\/)(?:src|lib|source|core|utils?|helpers?|middlewares?|plugins?|commands)$/.test(folder) &&
    (byFolder.get(folder)?.length ?? 0) <= 8 &&
    (folderLines.get(folder) ?? 0) <= lessonLines * 1.2 &&
    (byFolder.get(folder) ?? []).filter((group) => scoreOf(group) > best * 0.55).length <= 1;

  for (const [folder, neighbours] of byFolder) {
    const [first, ...others] = neighbours.filter((group) => group.symbols.length > 0 && !group.symbols.some(isScript));
    if (!first || !isOneIdea(folder) || others.every(({ lead }) => lead.path === first.lead.path)) continue;

    for (const other of others) join(first, other);
    first.folder = folder.split('/').at(-1);
  }

  // A function in a file of oddments that only forwards to its namesake belongs with it.
  for (const group of groups.filter((candidate) => ODDMENTS.test(candidate.lead.path))) {
    for (const symbol of group.symbols) {
      const namesake = links.uses(symbol).find(({ name }) => name === symbol.name);
      const home = namesake && owners.get(namesake);
      if (!home || home === group) continue;
      group.symbols = group.symbols.filter((other) => other !== symbol);
      if (group.symbols.length > 0) group.lead = createGroup(index, group.symbols).lead;
      absorb(home, [symbol]);
    }
  }
  return bestFirst(groups.filter((group) => group.symbols.length > 0));
}

/** Gives each group that got no lesson to the lesson that it mostly works for, if there is one. */
export function absorbLeftovers(
  index: FactIndex,
  links: Links,
  chosen: Group[],
  all: Group[],
  essential: Set<CodeSymbol>,
): void {
  const owners = ownersOf(all);

  for (const group of all.filter((candidate) => !chosen.includes(candidate) && !candidate.symbols.some(isScript))) {
    const users = group.symbols.flatMap((symbol) => links.usedBy(symbol).flatMap((user) => owners.get(user) ?? []));
    const uses = groupBy(
      users.filter((user) => user !== group),
      (user) => user,
    );
    const [mainUser, count = []] = [...uses].sort((a, b) => b[1].length - a[1].length)[0] ?? [];

    // A side goes back to its whole, and an implementation to its interface.
    const whole = chosen.find(
      ({ lead }) => lead === group.facet?.of || (lead.kind !== 'class' && index.bases(group.lead).includes(lead)),
    );
    const home = whole ?? mainUser;
    // What a newcomer has to meet goes to whichever lesson it has most to do with.
    if (group.symbols.some((symbol) => essential.has(symbol)) && !group.facet) {
      const ties = tiesOf(links, group.symbols, (symbol) => chosen.find((other) => other === owners.get(symbol)));
      const imported = index
        .imports(group.lead.path)
        .flatMap((path) => chosen.find(({ lead }) => lead.path === path) ?? [])[0];
      const nearest = chosen.find((other) => other === mainUser) ?? strongestTie(ties) ?? imported;
      if (nearest) absorb(nearest, group.symbols);
      continue;
    }
    if (!home || !chosen.includes(home)) continue;

    const isHelper = count.length >= [...uses.values()].flat().length * 0.7 && scoreOf(group) < scoreOf(home) * 0.6;
    if (whole || isHelper) absorb(home, group.symbols);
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
