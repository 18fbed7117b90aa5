import { groupBy } from '../../base/group-by.js';
import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { isCallable, isErrorType, isType } from '../../code/symbol-kinds.js';
import { fileSubject, sameStem, splitWords, topicStems } from '../../code/words.js';
import { absorb, bestFirst, bodyLines, createGroup, type Group, ODDMENTS, scoreOf } from './group.js';

const MANY_FUNCTIONS = 20;
const MOST_FACETS = 6;
const MOST_SPLIT = 60;

/**
 * A large type does several jobs, and its authors name the methods of one job with one word. Those methods
 * join the group that is already about that word, or else become a group of their own.
 */
export function splitFacets(index: FactIndex, groups: Group[], kept: Set<CodeSymbol>, lessonLines: number): Group[] {
  const isTooLarge = ({ symbols }: Group): boolean =>
    symbols.filter(isCallable).length >= MANY_FUNCTIONS && bodyLines(symbols) > lessonLines * 0.6;
  const facets: Group[] = [];

  for (const group of groups.slice(0, MOST_SPLIT).filter((one) => isTooLarge(one) && !ODDMENTS.test(one.lead.path))) {
    const takeOut = (symbols: CodeSymbol[]): void => {
      group.symbols = group.symbols.filter((symbol) => !symbols.includes(symbol));
    };
    const homes = groups
      .filter((other) => other !== group && canHost(index, other, group))
      .map((other) => ({ other, stems: subjectStems(other) }));

    for (const [stem, named] of byStem(index, group, kept)) {
      const home = homes.find(({ stems }) => stems.some((own) => sameStem(own, stem)))?.other;
      const free = named.filter((symbol) => group.symbols.includes(symbol));
      if (!home || free.length < 2) continue;
      takeOut(free);
      absorb(home, free);
    }

    for (let count = 0; count < MOST_FACETS && isTooLarge(group); count++) {
      const facet = bestFacet(index, group, kept);
      if (!facet) break;
      takeOut(facet.symbols);

      const twin = facets.find(
        (other) => other.facet?.word === facet.facet?.word && other.lead.parent === facet.lead.parent,
      );
      if (twin) absorb(twin, facet.symbols);
      else facets.push(facet);
    }
  }
  return bestFirst([...groups, ...facets]);
}

// The words that a group is about: its file's name, or the last word of its main types' names.
function subjectStems({ lead, symbols }: Group): string[] {
  const ofFile = topicStems(fileSubject(lead.path));
  const types = symbols.filter((symbol) => isType(symbol) && !isErrorType(symbol) && symbol.rank >= lead.rank * 0.8);
  return [...(ofFile.length === 1 ? ofFile : []), ...types.flatMap(({ name }) => topicStems(name).slice(-1))];
}

function canHost(index: FactIndex, home: Group, large: Group): boolean {
  const [from, to] = [large.lead.path, home.lead.path];
  if (!index.imports(from).includes(to) && !index.imports(to).includes(from)) return false;

  const lines = bodyLines(home.symbols);
  return !ODDMENTS.test(to) && lines >= 15 && lines <= bodyLines(large.symbols);
}

function movableIn(index: FactIndex, group: Group, kept: Set<CodeSymbol>): CodeSymbol[] {
  // Heirs and neighbours that joined the group share words by being alike, not by doing one job.
  const paths = new Set([group.lead, ...index.ancestors(group.lead)].map(({ path }) => path));
  return group.symbols.filter(
    (symbol) => isCallable(symbol) && paths.has(symbol.path) && symbol !== group.lead && !kept.has(symbol),
  );
}

function byStem(index: FactIndex, group: Group, kept: Set<CodeSymbol>): Map<string, CodeSymbol[]> {
  const movable = movableIn(index, group, kept);
  const ownStems = topicStems(`${group.lead.name} ${fileSubject(group.lead.path)} ${index.facts.source.name}`);
  const pairs = movable.flatMap((symbol) => topicStems(symbol.name).map((stem) => ({ stem, symbol })));

  const telling = [...groupBy(pairs, ({ stem }) => stem)].filter(
    ([stem, all]) => all.length <= movable.length * 0.6 && !ownStems.includes(stem),
  );
  // `template_test` is about templates, so a word that mostly opens names is served before one that closes them.
  const closingShare = ([stem, all]: (typeof telling)[number]): number =>
    all.filter(({ symbol }) => topicStems(symbol.name).at(-1) === stem).length / all.length;
  return new Map(
    telling
      .sort((a, b) => closingShare(a) - closingShare(b))
      .map(([stem, all]) => [stem, all.map(({ symbol }) => symbol)]),
  );
}

function bestFacet(index: FactIndex, group: Group, kept: Set<CodeSymbol>): Group | undefined {
  const movable = movableIn(index, group, kept);

  const candidates = [...byStem(index, group, kept)]
    .filter(([, named]) => named.length >= 3)
    .map(([stem, named]) => {
      const words = named
        .flatMap((symbol) => splitWords(symbol.name))
        .filter((word) => topicStems(word).includes(stem));
      const word = words.toSorted((a, b) => a.length - b.length)[0] ?? stem;
      return createGroup(index, withSatellites(index, named, movable), { word, of: group.lead });
    })
    .filter((facet) => bodyLines(facet.symbols.filter((symbol) => bodyLines([symbol]) > 6)) >= 40);

  const merits = candidates.map((facet) => scoreOf(facet) * cohesion(index, facet));
  return candidates[merits.indexOf(Math.max(...merits))];
}

// A short function that only calls into the facet is its front door. One that only the facet calls is its helper.
function withSatellites(index: FactIndex, named: CodeSymbol[], movable: CodeSymbol[]): CodeSymbol[] {
  const inside = new Set(named);
  const isMovable = new Set(movable);

  for (const symbol of inside) {
    // Calling one of its accessors, as half the type does, makes nothing a door to it.
    const doors = isAccessor(index, symbol) ? [] : index.callers(symbol).filter((caller) => bodyLines([caller]) <= 12);
    const helpers = index.callees(symbol).filter((callee) => !callee.isPublic);

    const satellites = [
      ...doors.filter((door) => index.callees(door).every((other) => inside.has(other) || !isMovable.has(other))),
      ...helpers.filter((helper) => index.callers(helper).every((other) => inside.has(other))),
    ];
    for (const satellite of satellites.filter((other) => isMovable.has(other))) inside.add(satellite);
  }
  return [...inside];
}

function isAccessor(index: FactIndex, symbol: CodeSymbol): boolean {
  return bodyLines([symbol]) <= 3 && !symbol.isAbstract && index.callees(symbol).length === 0;
}

// Functions that share a word by chance do not call each other.
function cohesion(index: FactIndex, facet: Group): number {
  const linked = facet.symbols.filter((symbol) => index.callees(symbol).some((other) => facet.symbols.includes(other)));
  return 1 + Math.min(0.4, linked.length / facet.symbols.length);
}
