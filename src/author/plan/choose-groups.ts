import { groupBy } from '../../base/group-by.js';
import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { folderOf } from '../../code/words.js';
import { bodyLines, type Group, leadOf, scoreOf } from './group.js';
import type { Links } from './links.js';

const MOST_TRACKS = 8;

export interface Candidate {
  group: Group;
  lead: CodeSymbol;
  score: number;
  /** The package that holds it, in a repository where several matter. */
  track?: string;
}

export function describeCandidates(index: FactIndex, groups: Group[]): Candidate[] {
  const packages = index.facts.packages.toSorted((a, b) => b.root.length - a.root.length);
  const candidates = groups.map((group): Candidate => {
    const lead = leadOf(index, group);
    const home = packages.find(({ root }) => root === '' || lead.path.startsWith(`${root}/`));
    return { group, lead, score: scoreOf(group), track: home?.name };
  });

  const best = candidates[0]?.score ?? 0;
  const tracks = [...new Set(candidates.filter(({ score }) => score >= best * 0.55).map(({ track }) => track))];
  const kept = tracks.filter((track) => track !== undefined).slice(0, MOST_TRACKS);
  if (kept.length < 2) return candidates.map((candidate) => ({ ...candidate, track: undefined }));

  return candidates.filter(({ track }) => track === undefined || kept.includes(track));
}

/** Picks the groups that get a lesson: the best of each track, what the main flow runs through, then by merit. */
export function chooseCandidates(candidates: Candidate[], count: number, onMainFlow: Set<CodeSymbol>): Candidate[] {
  const best = candidates[0]?.score ?? 0;
  const shares = folderShares(candidates);
  const firstOfTrack = new Set([...groupBy(candidates, ({ track }) => track).values()].map(([first]) => first));
  const pool = candidates.filter((candidate) => candidate.score >= best * 0.12).slice(0, count * 12);
  const chosen: Candidate[] = [];

  const merit = (candidate: Candidate): number => {
    const { group, lead } = candidate;
    let value = candidate.score;
    if (firstOfTrack.has(candidate)) value *= 2;
    if (group.symbols.some((symbol) => onMainFlow.has(symbol))) value *= 1.25;
    if (group.facet) value *= 0.9 ** chosen.filter((other) => other.group.facet?.of === group.facet?.of).length;

    // In a large repository, a second lesson on one corner is worth less than a first on another.
    for (const folder of foldersAbove(lead.path)) {
      const taken = chosen.filter((other) => other.lead.path.startsWith(`${folder}/`)).length;
      value *= 0.88 ** Math.max(0, taken - (shares.get(folder) ?? 1) * count);
    }
    return value;
  };

  while (chosen.length < count && pool.length > 0) {
    const merits = pool.map(merit);
    chosen.push(...pool.splice(merits.indexOf(Math.max(...merits)), 1));
  }
  return chosen;
}

/** Starts from what users call and goes inward: next comes whatever the lessons so far lean on most. */
export function orderCandidates(links: Links, chosen: Candidate[], start: CodeSymbol | undefined): Candidate[] {
  const owners = new Map(chosen.flatMap((one) => one.group.symbols.map((symbol) => [symbol, one] as const)));
  const leansOn = new Map(
    chosen.map((one) => [one, new Set(one.group.symbols.flatMap(links.uses).map((symbol) => owners.get(symbol)))]),
  );

  const remaining = chosen.toSorted((a, b) => b.score - a.score);
  const ordered: Candidate[] = [];

  const pull = (candidate: Candidate): number => {
    const previous = ordered.at(-1);
    const owner = candidate.group.facet && owners.get(candidate.group.facet.of);
    if (owner && remaining.includes(owner)) return 0;

    let value = candidate.score;
    if (start && owners.get(start) === candidate) value *= 2;
    if (previous && previous.track === candidate.track) value *= 10;
    if (previous && leansOn.get(previous)?.has(candidate)) value *= 1.15;
    if (ordered.some((earlier) => leansOn.get(earlier)?.has(candidate))) value *= 1.3;
    return value;
  };

  while (remaining.length > 0) {
    const pulls = remaining.map(pull);
    ordered.push(...remaining.splice(pulls.indexOf(Math.max(...pulls)), 1));
  }
  return ordered;
}

// Each folder's share of the code, weighted towards code that matters.
function folderShares(candidates: Candidate[]): Map<string, number> {
  const weightOf = ({ group, score }: Candidate): number => Math.sqrt(bodyLines(group.symbols) + 1) * score ** 2;
  const total = candidates.reduce((sum, candidate) => sum + weightOf(candidate), 0) || 1;
  const shares = new Map<string, number>();

  for (const candidate of candidates) {
    for (const folder of foldersAbove(candidate.lead.path)) {
      shares.set(folder, (shares.get(folder) ?? 0) + weightOf(candidate) / total);
    }
  }
  return shares;
}

function foldersAbove(path: string): string[] {
  const folder = folderOf(path);
  return folder === '' ? [] : [folder, ...foldersAbove(folder)];
}
