import { compareText } from '../../base/compare.js';
import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import type { DocComment } from '../../code/prose.js';
import { isCallable, isDataModel, isType, lineCount } from '../../code/symbol-kinds.js';
import { newStems } from '../../code/words.js';
import type { Citation } from '../../course/citation.js';
import { isNamespace, isScript } from '../plan/group.js';
import type { Concept } from '../plan/plan-course.js';
import { commentBeside } from './comments.js';
import { isQuotable, type Quote, summaryOf } from './quotes.js';
import { isShowable } from './showable.js';
import { isPlumbing } from './steps.js';

export interface Part {
  symbol: CodeSymbol;
  summary?: Quote;
}

export interface Shape extends Citation {
  type: CodeSymbol;
}

const MOST_SHAPES = 4;
const MOST_PARTS = 8;
const MOST_FIELDS = 7;
const LONGEST_SHAPE = 32;
const MOST_PARAMETERS = 4;

/** The types and functions that a newcomer should know by name, other than the lead. */
export function chooseParts(index: FactIndex, concept: Concept, walked: CodeSymbol[]): Part[] {
  const isPart = (symbol: CodeSymbol): boolean =>
    symbol.name !== concept.lead.name &&
    (summaryOf(index, symbol)?.text ?? 0) !== summaryOf(index, concept.lead)?.text &&
    (isCallable(symbol) || isType(symbol)) &&
    symbol.kind !== 'constructor' &&
    !/^__\w+__$/.test(symbol.name) &&
    !isScript(symbol) &&
    !isNamespace(index, symbol);

  const merit = ({ symbol, summary }: Part): number =>
    symbol.rank *
    (isPlumbing(index, symbol) ? 0.6 : 1) *
    (summary ? 1.3 : 1) *
    (isType(symbol) ? 1.15 : 1) *
    (walked.includes(symbol) ? 0.6 : 1);
  const parts = describe(index, concept.symbols.slice(0, 150).filter(isPart)).filter(
    ({ symbol, summary }) =>
      summary ||
      index.callees(symbol).length > 0 ||
      index.callers(symbol).length > 0 ||
      index.members(symbol).length > 0,
  );
  return parts.sort((a, b) => merit(b) - merit(a)).slice(0, MOST_PARTS);
}

/** What the lead keeps or can be given: its fields and variants, or the settings and constants beside it. */
export function chooseFields(index: FactIndex, concept: Concept, hasWalks: boolean): Part[] {
  if (concept.facet) return [];
  const owners = new Set([concept.lead, ...index.ancestors(concept.lead)].map((type) => type.id));

  const isField = ({ kind, parent, exported, value }: CodeSymbol): boolean => {
    if (kind === 'field' || kind === 'variant') return owners.has(parent ?? '');
    return isScript(concept.lead)
      ? kind === 'variable' && value !== undefined
      : kind === 'constant' && exported && !isType(concept.lead);
  };
  const described = describe(index, concept.symbols.filter(isField)).map(({ symbol, summary }) => ({
    symbol,
    // In a script, the comment above a variable is usually the heading of a whole stretch.
    summary: besideSummary(index, symbol) ?? (isScript(concept.lead) ? undefined : summary),
  }));

  // An alias of a method is recorded as a field, but has parameters to describe.
  const fields = described.filter(({ symbol, summary }) => summary && !index.doc(symbol)?.parameters.length);

  // A type with no behaviour is nothing but its fields.
  const chosen = fields.slice(0, hasWalks ? MOST_FIELDS : MOST_FIELDS * 2);
  return chosen.length >= 2 ? chosen.sort((a, b) => a.symbol.start - b.symbol.start) : [];
}

/** The declarations that show what a concept's types hold. Types with no behaviour have nothing else to show. */
export function chooseShapes(index: FactIndex, { lead, symbols }: Concept, hasTable: boolean): Shape[] {
  const models = symbols.filter(isDataModel).filter((type) => type !== lead);
  const types = [...(hasTable ? [] : [lead]), ...(isDataModel(lead) ? models : [])];
  const shapes = types.slice(0, 12).flatMap((type) => {
    const range = shapeOf(index, type);
    return range ? { ...range, type } : [];
  });
  return shapes.slice(0, MOST_SHAPES).sort((a, b) => compareText(a.path, b.path) || a.start - b.start);
}

// A type's declaration up to its first method.
function shapeOf(index: FactIndex, type: CodeSymbol): Citation | undefined {
  const inside = index.definedWithin(type).filter(({ parent }) => parent === type.id);
  const firstBody = inside.find((member) => member.bodyStart !== undefined && isCallable(member));
  const shown = inside.filter(
    (member) =>
      (member.kind === 'field' || member.kind === 'variant' || member.isAbstract) &&
      member.end < (firstBody?.start ?? Infinity),
  );
  if (!isType(type) || isScript(type) || shown.length < 2) return undefined;

  const range = { path: type.path, start: type.start, end: firstBody ? (shown.at(-1)?.end ?? type.end) : type.end };
  return lineCount(range) <= LONGEST_SHAPE && isShowable(index, range) ? range : undefined;
}

function besideSummary(index: FactIndex, { path, start, end }: CodeSymbol): Quote | undefined {
  const text = start === end ? commentBeside(index, path, start) : undefined;
  return text === undefined ? undefined : { path, start, end, text };
}

// An override shares its name and often its words with what it overrides, so one of them is enough.
function describe(index: FactIndex, symbols: CodeSymbol[]): Part[] {
  const distinct = symbols
    .slice(0, 60)
    .filter((symbol, at, all) => all.findIndex(({ name }) => name === symbol.name) === at);
  const parts = distinct
    .filter((symbol) => !index.doc(symbol)?.isDeprecated)
    .map((symbol) => ({ symbol, summary: summaryOf(index, symbol) }));
  return parts.filter(
    ({ summary }, at) => !summary || parts.findIndex((other) => other.summary?.text === summary.text) === at,
  );
}

/** The parameters whose description says more than their name. */
export function documentedParameters(index: FactIndex, symbol: CodeSymbol): DocComment['parameters'] {
  const all = index.doc(symbol)?.parameters ?? [];
  return all.filter(({ name, text }) => isQuotable(text) && newStems(text, name).length >= 2).slice(0, MOST_PARAMETERS);
}
