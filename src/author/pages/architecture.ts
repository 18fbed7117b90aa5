import { dependenciesOf } from '../evidence/connections.js';
import type { Concept } from '../plan/plan-course.js';
import { writeCallDiagram } from './lesson-context.js';
import { blocks, flowchart } from './markup.js';
import type { Pen } from './pen.js';

interface Arrow {
  from: number;
  to: number;
  links: number;
}

const MOST_BOXES = 12;

/** A diagram of how the lessons lean on each other. A course of one lesson shows that lesson's calls. */
export function writeArchitecture(pen: Pen): string | undefined {
  const concepts = pen.plan.concepts.slice(0, MOST_BOXES);
  const all = concepts.flatMap((concept) => arrowsFrom(pen, concept, concepts)).sort((a, b) => b.links - a.links);
  const kept: [number, number][] = [];

  const keep = (arrow: Arrow | undefined): void => {
    if (arrow && !kept.some((pair) => pair.includes(arrow.from) && pair.includes(arrow.to)))
      kept.push([arrow.from, arrow.to]);
  };
  // Every dependency would make a thicket. Each box keeps its strongest arrow in, and its strongest arrow out.
  for (const box of concepts.keys()) keep(all.find(({ from, to }) => to === box && from < box));
  for (const box of concepts.keys()) keep(all.find(({ from }) => from === box));

  const [first] = pen.outline.values();
  if (kept.length === 0) return first && writeCallDiagram(pen, first.brief, 2);

  const labels = concepts.map((concept) => pen.outline.get(concept)?.name ?? concept.id);
  return blocks(pen.say('architectureLead'), flowchart('LR', labels, kept));
}

// Where no name resolves, as with a framework that wires things up by strings, imports still show a dependency.
function arrowsFrom(pen: Pen, concept: Concept, concepts: Concept[]): Arrow[] {
  const from = concepts.indexOf(concept);
  const used = dependenciesOf(pen.plan, concept).map((one) => ({
    from,
    to: concepts.indexOf(one.concept),
    links: one.links,
  }));

  const loads = (other: Concept): boolean =>
    pen.index.imports(concept.lead.path).includes(other.lead.path) ||
    (pen.outline.get(other)?.brief.tour?.mentions.some(({ path }) => path === concept.lead.path) ?? false);
  const imported = concepts.flatMap((other, to) => (to !== from && loads(other) ? { from, to, links: 0 } : []));
  return [...used.filter(({ to }) => to >= 0), ...imported];
}
