/** A score, multiplied by each factor whose condition holds. */
export function weighted(score: number, factors: [applies: boolean, factor: number][]): number {
  return factors.reduce((value, [applies, factor]) => (applies ? value * factor : value), score);
}
