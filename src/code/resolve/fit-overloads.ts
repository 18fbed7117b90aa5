// Tells overloads apart by a call's labels and by the types of its arguments, as far as those are declared.
import { ANY_LABEL, CLOSURE, type TermId, UNKNOWN } from '../parse/parsed-file.js';
import { acceptsArity } from './choose.js';
import type { Evaluator } from './evaluator.js';
import { type Entity, isCallable, isType, type Unit, type Value } from './model.js';

const MAX_STEPS = 12;

/** A type from outside the repository is known only by its name. */
type KnownType = Entity | string | undefined;

/** From best to worst. `possible` is whatever cannot be ruled out. */
const FITS = ['exact', 'subtype', 'possible', 'impossible'] as const;
type Fit = (typeof FITS)[number];

/** Nothing else can be passed for these, whatever it extends. */
const FINAL_TYPES = new Set(['String', 'Class', 'boolean', 'Boolean', 'Bool']);

export function fitOverloads(
  evaluator: Evaluator,
  unit: Unit,
  callee: Value | undefined,
  labels: string,
  args: TermId[],
): Value | undefined {
  if (callee?.kind === 'entity') return takesLabels(callee, labels) ? callee : undefined;
  if (callee?.kind !== 'overloads') return callee;

  let left = callee.candidates.filter((entity) => acceptsArity(entity, args.length) && takesLabels(entity, labels));

  for (const [index, argument] of args.entries()) {
    const given = left.length > 1 ? typeOf(evaluator, unit, argument) : undefined;
    // A skipped default shifts the later arguments.
    const isAligned = labels === '' || left.every(({ definition }) => definition.labels?.length === args.length);
    if (given === undefined || !isAligned) continue;

    const fits = left.map((entity) =>
      fitOf(evaluator, given, typeOf(evaluator, entity.unit, entity.definition.accepts?.[index] ?? UNKNOWN)),
    );
    const best = FITS.find((fit) => fits.includes(fit));
    left = best === 'impossible' ? [] : left.filter((_, at) => fits[at] === best);
  }
  return onlyOne(left, args.length);
}

/** Of two that fit, a language runs the one that needs no default, and a protocol's default stands for its requirement. */
function onlyOne(fitting: Entity[], arity: number): Entity | undefined {
  const [first] = fitting;
  if (!first || fitting.length === 1) return first;

  const shown = (entity: Entity): string =>
    JSON.stringify(entity.symbol.parameters?.slice(0, arity).map(({ type }) => type));
  if (fitting.some((entity) => shown(entity) !== shown(first))) return undefined;

  const whole = fitting.filter(({ symbol }) => symbol.parameters?.length === arity);
  const chosen = whole.length === 1 ? whole : whole.filter(({ symbol }) => symbol.isAbstract);
  return chosen.length === 1 ? chosen[0] : undefined;
}

function takesLabels({ definition }: Entity, labels: string): boolean {
  const declared = definition.labels;
  if (!declared || labels === '') return true;

  const hasRest = definition.arity?.[1] === -1;
  let next = 0;
  return labels.split(' ').every((label) => {
    if (label === ANY_LABEL || (label === '_' && hasRest)) return true;
    next = declared.indexOf(label, next) + 1;
    return next > 0;
  });
}

function fitOf(evaluator: Evaluator, given: Entity | string, wanted: KnownType): Fit {
  if (given === wanted) return 'exact';
  if (wanted === undefined) return 'possible';
  if (typeof wanted === 'string') {
    const isBoxed = typeof given === 'string' && given.toLowerCase() === wanted.toLowerCase();
    return FINAL_TYPES.has(wanted) && !isBoxed ? 'impossible' : 'possible';
  }
  if (given === CLOSURE && wanted.symbol.kind === 'interface') return 'possible';
  if (typeof given !== 'string' && evaluator.lookup.lineage(given).includes(wanted)) return 'subtype';

  return wanted.unit.family.linking.implicitConversions ? 'possible' : 'impossible';
}

/** Follows a term to the declaration that names its type. */
function typeOf(evaluator: Evaluator, startUnit: Unit, start: TermId): KnownType {
  const held = evaluator.settle(evaluator.evaluate(startUnit, start, 'value'));
  if (held?.kind === 'instance') return held.type;

  let [unit, id] = [startUnit, start];
  for (let step = 0; step < MAX_STEPS; step++) {
    const term = unit.parsed.terms[id];
    if (term?.[0] === 'instance') return nameOf(unit, term[1]);
    if (term?.[0] === 'either') {
      id = term[1] ?? UNKNOWN;
      continue;
    }

    const source =
      term?.[0] === 'call' ? evaluator.callee(unit, term[1], term[2]) : evaluator.evaluate(unit, id, 'value');
    if (source?.kind !== 'entity' || isType(source) || isCallable(source) !== (term?.[0] === 'call')) return undefined;
    [unit, id] = [source.unit, source.definition.value ?? UNKNOWN];
  }
  return undefined;
}

function nameOf(unit: Unit, id: TermId): string | undefined {
  const term = unit.parsed.terms[id];
  if (term?.[0] === 'name') return term[1];
  return term?.[0] === 'member' ? term[2] : undefined;
}
