import { groupBy } from '../../base/group-by.js';
import type { CodeSymbol } from '../../code/graph.js';
import type { DocSection } from '../../code/prose.js';
import { symbolsMentioned } from '../../code/rank/mentions.js';
import { fileSubject, sameStem, topicStems } from '../../code/words.js';
import type { Concept, Plan } from '../plan/plan-course.js';
import { openingOf, type Quote } from './quotes.js';

/** The part of the README or docs that is about a concept. */
export interface Guide {
  section: DocSection;
  quotes: Quote[];
  /** Its heading names the concept, so it can serve in a title. */
  namesConcept: boolean;
}

const GUIDE_CHARACTERS = 520;

/** Gives each concept the section that is most about it. No section serves two. */
export function findGuides(plan: Plan): Map<Concept, Guide> {
  const matches = [...groupBy(plan.index.facts.docs, (section) => section.path).values()].flatMap((page) =>
    matchPage(plan, page),
  );
  const guides = new Map<Concept, Guide>();
  const used = new Set<DocSection>();

  for (const { concept, guide } of matches.sort((a, b) => b.score - a.score)) {
    if (guides.has(concept) || used.has(guide.section)) continue;
    guides.set(concept, guide);
    used.add(guide.section);
  }
  return guides;
}

function matchPage(plan: Plan, page: DocSection[]): { concept: Concept; guide: Guide; score: number }[] {
  const mentioned = page.map((section) =>
    section.mentions.flatMap((name) => symbolsMentioned(plan.index, name)[0] ?? []),
  );

  return page.flatMap((section, position) => {
    const quotes = openingOf(section.path, section.blocks, GUIDE_CHARACTERS);
    if (section.heading === '' || quotes.reduce((sum, { text }) => sum + text.length, 0) < 60) return [];

    // A heading speaks for the sections below it too.
    const next = page.findIndex((other, at) => at > position && other.trail.length <= section.trail.length);
    const symbols = mentioned.slice(position, next < 0 ? undefined : next).flat();
    const headingStems = topicStems(section.heading).filter(
      (stem) => !topicStems(plan.index.facts.source.name).includes(stem),
    );

    return plan.concepts.flatMap((concept) => {
      const own = symbols.filter((symbol) => plan.conceptOf(symbol) === concept);
      const purity = weightOf(own) / (weightOf(symbols) || 1);
      const fit = headingFit(headingStems, concept);
      if (fit === 0 || (own.length === 0 && (fit < 1 || symbols.length > 0))) return [];

      const depth = 0.8 ** (section.trail.length + section.path.split('/').length);
      const score = fit * (0.25 + purity) * Math.log(3 + weightOf(own)) * depth;
      return score < 0.12 ? [] : { concept, guide: { section, quotes, namesConcept: fit >= 0.5 }, score };
    });
  });
}

function weightOf(symbols: CodeSymbol[]): number {
  return symbols.reduce((sum, symbol) => sum + symbol.rank, 0);
}

// 1 where the heading is the concept's name and nothing else, less as other words join it.
function headingFit(headingStems: string[], concept: Concept): number {
  const names = concept.facet
    ? [concept.facet.word, concept.lead.name]
    : [concept.lead.name, fileSubject(concept.lead.path)];

  const fits = names.map((name) => {
    const stems = topicStems(name);
    const shared = stems.filter((stem) => headingStems.some((other) => sameStem(stem, other))).length;
    if (shared === 0 || shared < stems.length / 2) return 0;
    return (shared / stems.length) ** 2 * (0.55 + (0.45 * shared) / headingStems.length);
  });
  return Math.max(...fits);
}
