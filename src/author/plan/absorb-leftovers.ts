import { groupBy } from '../../base/group-by.js';
import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { absorb, type Group, isScript, ownersOf, scoreOf } from './group.js';
import { type Links, strongestTie, tiesOf } from './links.js';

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
