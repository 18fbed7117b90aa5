/** Takes `wanted` as an id, or `wanted-2` and so on where it is taken. `taken` counts each id's claims. */
export function claimId(taken: Map<string, number>, wanted: string): string {
  let id = wanted;

  while (taken.has(id)) {
    const claims = (taken.get(wanted) ?? 1) + 1;
    taken.set(wanted, claims);
    id = `${wanted}-${claims}`;
  }
  taken.set(id, 1);
  return id;
}
