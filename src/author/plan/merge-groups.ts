import { groupBy } from '../../base/group-by.js';
import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';

import { folderOf } from '../../code/source/path-parts.js';
import {
  absorb,
  bestFirst,
  bodyLines,
  createGroup,
  type Group,
  isScript,
  ODDMENTS,
  ownersOf,
  scoreOf,
} from './group.js';
import type { Links } from './links.js';

interface Merging {
  index: FactIndex;
  links: Links;
  /** Best first. A group that has joined another stays here, empty. */
  groups: Group[];
  owners: Map<CodeSymbol, Group>;
  lessonLines: number;
  join(group: Group, other: Group | undefined): void;
}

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

  for (const step of [joinHeaders, joinHalves, joinSmallHeirs, joinSmallFolders, moveForwarders]) {
    step({ index, links, groups, owners, lessonLines, join });
  }
  return bestFirst(groups.filter((group) => group.symbols.length > 0));
}

// A header and its source share a name. The types of one long file do too, but were split on purpose.
function joinHeaders({ groups, join }: Merging): void {
  for (const [first, ...others] of groupBy(groups, ({ lead }) => lead.path.replace(/\.\w+$/, '')).values()) {
    const path = first?.lead.path;
    for (const other of others) if (first && other.lead.path !== path && !isScript(other.lead)) join(first, other);
  }
}

function joinHalves({ index, groups, owners, join }: Merging): void {
  for (const group of groups) {
    const { lead } = group;
    for (const base of index.ancestors(lead)) {
      const other = owners.get(base);
      // A base with few heirs is half of each. A base with many is an idea of its own.
      const isHalf =
        base.kind === 'class' &&
        index.subtypes(base).length <= 4 &&
        index.subtypes(base).filter((heir) => heir.rank >= lead.rank / 2).length <= 2;
      if (other && isHalf && other.lead === base) join(group, other);
    }
  }
}

// The small heirs of a base are cases of one idea, and are best met side by side.
function joinSmallHeirs({ index, groups, owners, lessonLines, join }: Merging): void {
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
}

function joinSmallFolders({ index, groups, lessonLines, join }: Merging): void {
  const byFolder = groupBy(
    groups.filter(({ symbols }) => symbols.length > 0),
    (group) => folderOf(group.lead.path),
  );
  const folderLines = new Map(
    [...byFolder].map(([folder, all]) => [folder, bodyLines(all.flatMap((one) => one.symbols))]),
  );
  const best = groups.reduce((most, group) => Math.max(most, scoreOf(group)), 0);

  // The folder of a package's main entry holds the whole package, however small.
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
}

// A function in a file of oddments that only forwards to its namesake belongs with it.
function moveForwarders({ index, links, groups, owners }: Merging): void {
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
}
