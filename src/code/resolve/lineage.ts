import { LIMITS } from '../../base/limits.js';
import type { Entity } from './model.js';

/**
 * A type and its ancestors, in the order that a member is sought. A base that several parents share comes after
 * all of them, as in Python, and interfaces come after the classes that may implement their methods.
 */
export function lineageOf(type: Entity): Entity[] {
  if (type.bases.length === 0) return [type];

  const finished: Entity[] = [];
  const seen = new Set([type]);
  const stack = [{ entity: type, remaining: type.bases.length }];

  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const base = top.entity.bases[--top.remaining];

    if (!base) {
      finished.push(top.entity);
      stack.pop();
    } else if (!seen.has(base) && seen.size < LIMITS.nesting) {
      seen.add(base);
      stack.push({ entity: base, remaining: base.bases.length });
    }
  }

  const isContract = (entity: Entity): boolean => entity !== type && entity.symbol.kind === 'interface';
  finished.reverse();
  return [...finished.filter((entity) => !isContract(entity)), ...finished.filter(isContract)];
}
