const DAMPING = 0.85;
const ROUNDS = 20;

/** PageRank over nodes `0` to `count - 1`. A node that nothing links to scores 1. */
export function pageRank(count: number, links: readonly [from: number, to: number][]): Float64Array {
  const outgoing = new Uint32Array(count);
  for (const [from] of links) outgoing[from] = (outgoing[from] ?? 0) + 1;

  let ranks = new Float64Array(count).fill(1);

  for (let round = 0; round < ROUNDS; round++) {
    const next = new Float64Array(count).fill(1);
    for (const [from, to] of links) {
      next[to] = (next[to] ?? 0) + (DAMPING * (ranks[from] ?? 0)) / (outgoing[from] ?? 1);
    }
    ranks = next;
  }
  return ranks;
}
