import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { isCallable, isType } from '../../code/symbol-kinds.js';
import { isNamespace, isScript } from '../plan/group.js';
import type { Concept } from '../plan/plan-course.js';
import { type Quote, summaryOf } from './quotes.js';

export interface Part {
  symbol: CodeSymbol;
  summary?: Quote;
}

const MOST_PARTS = 8;
const MOST_FIELDS = 6;

/** The types and functions that a newcomer should know by name, other than the lead. */
export function chooseParts(index: FactIndex, concept: Concept, walked: CodeSymbol[]): Part[] {
  const isPart = (symbol: CodeSymbol): boolean =>
    symbol !== concept.lead &&
    (isCallable(symbol) || isType(symbol)) &&
    symbol.kind !== 'constructor' &&
    !/^__\w+__$/.test(symbol.name) &&
    !isScript(symbol) &&
    !isNamespace(index, symbol);

  const merit = ({ symbol, summary }: Part): number =>
    symbol.rank * (summary ? 1.3 : 1) * (isType(symbol) ? 1.15 : 1) * (walked.includes(symbol) ? 0.8 : 1);
  const parts = describe(index, concept.symbols.filter(isPart)).filter(
    ({ symbol, summary }) =>
      summary ||
      index.callees(symbol).length > 0 ||
      index.callers(symbol).length > 0 ||
      index.members(symbol).length > 0,
  );
  return parts.sort((a, b) => merit(b) - merit(a)).slice(0, MOST_PARTS);
}

/** What the lead keeps or can be given: its fields and variants, or the constants beside it. */
export function chooseFields(index: FactIndex, concept: Concept): Part[] {
  if (concept.facet) return [];
  const owners = new Set([concept.lead, ...index.bases(concept.lead)].map((type) => type.id));

  const isField = (symbol: CodeSymbol): boolean =>
    ['field', 'variant'].includes(symbol.kind)
      ? owners.has(symbol.parent ?? '')
      : symbol.kind === 'constant' && symbol.exported;
  const fields = describe(index, concept.symbols.filter(isField)).filter(
    ({ symbol, summary }) => summary || (symbol.kind === 'field' && symbol.type && symbol.type.length <= 60),
  );

  const merit = ({ symbol, summary }: Part): number => symbol.rank + (summary ? 1 : 0);
  const chosen = fields.sort((a, b) => merit(b) - merit(a)).slice(0, MOST_FIELDS);
  return chosen.length >= 2 ? chosen.sort((a, b) => a.symbol.start - b.symbol.start) : [];
}

// An override shares its name and often its words with what it overrides, so one of them is enough.
function describe(index: FactIndex, symbols: CodeSymbol[]): Part[] {
  const distinct = symbols
    .slice(0, 60)
    .filter((symbol, at, all) => all.findIndex(({ name }) => name === symbol.name) === at);
  return distinct
    .filter((symbol) => !index.doc(symbol)?.isDeprecated)
    .map((symbol) => ({ symbol, summary: summaryOf(index, symbol) }));
}
