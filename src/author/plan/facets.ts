import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { isCallable, lineCount } from '../../code/symbol-kinds.js';
import { fileSubject, sameStem, splitWords, stemOf, topicStems } from '../../code/words.js';
import { absorb, bodyLines, createGroup, type Group, leadOf, scoreOf } from './group.js';
import { bestFirst } from './merge-groups.js';

const MANY_FUNCTIONS = 20;
const MOST_FACETS = 6;

/**
 * A large type does several jobs, and its authors name the methods of one job with one word. Each such
 * word becomes a group of its own, or joins the group that is already about that word.
 */
export function splitFacets(index: FactIndex, groups: Group[], kept: Set<CodeSymbol>, lessonLines: number): Group[] {
  const facets: Group[] = [];
  const subjects = groups.map((group) => ({ group, stems: topicStems(fileSubject(leadOf(index, group).path)) }));

  for (const group of groups) {
    const lead = leadOf(index, group);
    const isTooLarge = (): boolean =>
      group.symbols.filter(isCallable).length >= MANY_FUNCTIONS && bodyLines(group.symbols) > lessonLines * 0.6;

    for (let count = 0; count < MOST_FACETS && isTooLarge(); count++) {
      const facet = bestFacet(index, group, lead, kept);
      if (!facet?.facet) break;
      group.symbols = group.symbols.filter((symbol) => !facet.symbols.includes(symbol));

      const stem = stemOf(facet.facet.word);
      const home = subjects.find(
        (other) => other.group !== group && other.stems.length === 1 && sameStem(other.stems[0] ?? '', stem),
      );
      if (home && isTied(index, facet, home.group)) absorb(home.group, facet.symbols);
      else facets.push(facet);
    }
  }
  return bestFirst([...groups, ...facets]);
}

function bestFacet(index: FactIndex, group: Group, lead: CodeSymbol, kept: Set<CodeSymbol>): Group | undefined {
  const movable = group.symbols.filter((symbol) => isCallable(symbol) && symbol !== lead && !kept.has(symbol));
  const ownStems = topicStems(`${lead.name} ${index.facts.source.name}`);
  const byStem = new Map<string, CodeSymbol[]>();

  for (const symbol of movable) {
    for (const stem of topicStems(symbol.name)) byStem.set(stem, [...(byStem.get(stem) ?? []), symbol]);
  }

  const candidates = [...byStem]
    .filter(([stem, named]) => named.length >= 3 && named.length <= movable.length * 0.6 && !ownStems.includes(stem))
    .map(([stem, named]) => {
      const words = named.flatMap((symbol) => splitWords(symbol.name)).filter((word) => stemOf(word) === stem);
      const word = words.toSorted((a, b) => a.length - b.length)[0] ?? stem;
      return createGroup(withSatellites(index, named, movable), { word, of: lead });
    })
    .filter((facet) => bodyLines(facet.symbols) >= 30);

  return candidates.sort((a, b) => scoreOf(b) * cohesion(index, b) - scoreOf(a) * cohesion(index, a))[0];
}

// A short function that only calls into the facet is its front door. One that only the facet calls is its helper.
function withSatellites(index: FactIndex, named: CodeSymbol[], movable: CodeSymbol[]): CodeSymbol[] {
  const inside = new Set(named);

  for (let round = 0; round < 3; round++) {
    for (const symbol of movable.filter((other) => !inside.has(other))) {
      const callees = index.callees(symbol).filter((other) => movable.includes(other));
      const callers = index.callers(symbol);
      const isShort = lineCount({ start: symbol.bodyStart ?? symbol.start, end: symbol.end }) <= 12;

      const isFrontDoor = isShort && callees.length > 0 && callees.every((other) => inside.has(other));
      const isHelper = !symbol.isPublic && callers.length > 0 && callers.every((other) => inside.has(other));
      if (isFrontDoor || isHelper) inside.add(symbol);
    }
  }
  return [...inside];
}

// Functions that share a word by chance do not call each other.
function cohesion(index: FactIndex, facet: Group): number {
  const linked = facet.symbols.filter((symbol) => index.callees(symbol).some((other) => facet.symbols.includes(other)));
  return 1 + Math.min(0.4, linked.length / facet.symbols.length);
}

function isTied(index: FactIndex, facet: Group, home: Group): boolean {
  const paths = new Set(facet.symbols.map((symbol) => symbol.path));
  const homePath = leadOf(index, home).path;
  return index.facts.imports.some(
    ({ from, to }) => (paths.has(from) && to === homePath) || (from === homePath && paths.has(to)),
  );
}
