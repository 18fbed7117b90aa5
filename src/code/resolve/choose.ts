// Picks among definitions that share a name. Where nothing tells them apart, it picks none.
import { type Entity, isCallable, isConstructible, isHolder, isType, type Value, type Want } from './model.js';

type Test = (entity: Entity) => boolean;

const PREFERENCES: Record<Want, Test[]> = {
  value: [isHolder, isCallable, isConstructible, isType],
  call: [isCallable, isConstructible, isHolder, isType],
  type: [isConstructible, isType, isHolder, isCallable],
};

/** More definitions of one name than this cannot be told apart, and trying would be quadratic. */
const MAX_CANDIDATES = 64;

/** `isStatic` says whether the name was reached through a type or through an instance, where that is known. */
export function choose(candidates: Entity[], want: Want, isStatic?: boolean): Value | undefined {
  if (candidates.length === 1) return candidates[0];
  if (candidates.length > MAX_CANDIDATES) return undefined;

  const preferred = PREFERENCES[want].find((test) => candidates.some(test));
  let left = candidates.filter((entity) => preferred?.(entity));
  if (isStatic !== undefined) left = narrow(left, (entity) => (entity.definition.isStatic === true) === isStatic);
  left = narrow(left, (entity) => !entity.definition.isSecondary);

  const [first] = left;
  if (!first || left.length === 1) return first;
  if (isCallable(first)) return { kind: 'overloads', candidates: left };

  // Declarations in one file merge, as an interface does with another of its name.
  return isType(first) && left.every((entity) => entity.unit === first.unit) ? first : undefined;
}

export function chooseOverload(candidates: Entity[], arity: number): Entity | undefined {
  const fitting = candidates.filter((entity) => acceptsArity(entity, arity));
  const supplied = narrow(
    fitting,
    (entity) => entity.symbol.bodyStart !== undefined || entity.symbol.isAbstract === true,
  );
  return supplied.length === 1 ? supplied[0] : undefined;
}

export function acceptsArity({ definition }: Entity, arity: number): boolean {
  if (!definition.arity || arity < 0) return true;

  const [least, most] = definition.arity;
  return arity >= least && (most < 0 || arity <= most);
}

/** Whether a definition suits a use so well that an import of the same name need not be tried. */
export function suits(value: Value | undefined, want: Want): boolean {
  if (value?.kind !== 'entity') return value !== undefined;
  return want === 'type' ? isType(value) : !isType(value) || isConstructible(value);
}

function narrow(entities: Entity[], test: Test): Entity[] {
  const kept = entities.filter(test);
  return kept.length > 0 ? kept : entities;
}
