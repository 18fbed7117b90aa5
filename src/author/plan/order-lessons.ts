import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { isErrorType } from '../../code/symbol-kinds.js';
import { weighted } from '../weighted.js';
import type { Candidate } from './choose-groups.js';
import { flowNodes, type MainFlow } from './flow/main-flow.js';
import type { Links } from './links.js';

interface Landmarks {
  mainFlow: MainFlow | undefined;
  frontDoors: Set<CodeSymbol>;
}

/** Starts from what users call and goes inward: next comes whatever the lessons so far lean on most. */
export function orderCandidates(
  index: FactIndex,
  links: Links,
  chosen: Candidate[],
  { mainFlow, frontDoors }: Landmarks,
): Candidate[] {
  const owners = new Map(chosen.flatMap((one) => one.group.symbols.map((symbol) => [symbol, one] as const)));
  const ownersOf = (symbols: (CodeSymbol | undefined)[]): Set<Candidate | undefined> =>
    new Set(symbols.map((symbol) => symbol && owners.get(symbol)));
  const leansOn = new Map(chosen.map((one) => [one, ownersOf(one.group.symbols.flatMap(links.uses))]));

  const [start, second] = mainFlow?.spine.map(({ symbol }) => symbol) ?? [];
  const isProgram = index.facts.entryPoints.some(({ kind, path }) => kind !== 'library' && path === start?.path);
  const onFlow = ownersOf(mainFlow ? flowNodes(mainFlow.root).map(({ symbol }) => symbol) : []);

  const remaining = chosen.toSorted((a, b) => b.score - a.score);
  const ordered: Candidate[] = [];

  const pull = (candidate: Candidate): number => {
    const { lead, group } = candidate;
    const previous = ordered.at(-1);

    // A whole comes before its side, and an interface before what implements it.
    const interfaces = index.bases(lead).filter(({ kind }) => kind === 'interface' || kind === 'trait');
    const waits = remaining.some(
      (other) => other !== candidate && [group.facet?.of, ...interfaces].includes(other.lead),
    );

    // What everything leans on, and leans on nothing, makes sense only after what stands on it.
    const dependents = remaining.filter((other) => other !== candidate && leansOn.get(other)?.has(candidate)).length;
    const isFoundation = !previous && dependents > (leansOn.get(candidate)?.size ?? 0) * 2;

    return weighted(candidate.score, [
      [waits, 0],
      [isProgram && ownersOf([start]).has(candidate), 100],
      [previous !== undefined && previous.track === candidate.track, 10],
      [ownersOf([start, second]).has(candidate), 1.5],
      [frontDoors.has(lead), 1.4],
      [onFlow.has(candidate), 1.35],
      [ordered.some((earlier) => leansOn.get(earlier)?.has(candidate)), 1.3],
      [previous !== undefined && (leansOn.get(previous)?.has(candidate) ?? false), 1.15],
      [isFoundation, 0.6],
      [isErrorType(lead), 0.5],
    ]);
  };

  while (remaining.length > 0) {
    const pulls = remaining.map(pull);
    ordered.push(...remaining.splice(pulls.indexOf(Math.max(...pulls)), 1));
  }
  return ordered;
}
