// Marks what each file exports, and what the package's users can reach from its entries.
import { WILDCARD } from '../parse/parsed-file.js';
import type { Evaluator } from './evaluator.js';
import { type Entity, isCallable, isHolder, isType, type Unit, type Value } from './model.js';

/** Marks a file's definitions that it exports apart from where it defines them, as `export { a }` does. */
export function markExported(unit: Unit, evaluator: Evaluator): void {
  for (const [, , target, reach] of unit.parsed.bindings) {
    if (reach !== 'export') continue;

    for (const want of ['value', 'type'] as const) {
      const value = evaluator.evaluate(unit, target, want);
      if (value?.kind === 'entity' && value.unit === unit) value.symbol.exported = true;
    }
  }
}

export function markPublic(units: Unit[], evaluator: Evaluator): void {
  const entries = units.filter(({ file, family }) => file.role === 'source' && family.resolver.isEntry(file.path));
  const reached = new Set<Value>(entries);

  // A set visits what is added to it while it is being read.
  for (const value of reached) {
    if (value.kind === 'entity') value.symbol.isPublic = value.unit.file.role === 'source' && !value.symbol.inTest;
    for (const next of offeredBy(value, evaluator)) if (next) reached.add(next);
  }

  for (const entity of units.flatMap((unit) => unit.entities)) {
    if (entity.original) entity.symbol.isPublic = entity.original.symbol.isPublic;
  }
}

function offeredBy(value: Value, evaluator: Evaluator): (Value | undefined)[] {
  if (value.kind === 'overloads') return value.candidates;
  if (value.kind === 'module') return offeredByFile(value, evaluator);
  if (value.kind !== 'entity' || value.symbol.inTest) return [];

  // Users call inherited members too, though the base itself may not be offered.
  const members = evaluator.lookup.lineage(value).flatMap((type) => [...(type.members?.values() ?? [])].flat());
  const reexports = value.container === undefined ? [] : reexportsOf(value.unit, value.container, evaluator);
  return [...members.filter(isExported), ...reexports, aliasedBy(value, evaluator)];
}

/** `export const use = useImpl` offers the function under another name. */
function aliasedBy(entity: Entity, evaluator: Evaluator): Value | undefined {
  const held = isHolder(entity) && !entity.owner ? evaluator.settle(entity) : undefined;
  return held?.kind === 'entity' && (isCallable(held) || isType(held)) ? held : undefined;
}

function offeredByFile(unit: Unit, evaluator: Evaluator): (Value | undefined)[] {
  const { listedExports, containers } = unit.parsed;
  if (listedExports) return listedExports.map((name) => evaluator.lookup.member(unit, name, 'value') ?? undefined);

  const isTopLevel = ({ definition, owner }: Entity): boolean => {
    const kind = containers[definition.container ?? -1]?.kind;
    return !owner && (kind === 'file' || kind === 'package');
  };
  const own = unit.family.linking.explicitExports ? [] : unit.entities.filter(isTopLevel).filter(isExported);
  const offersImports = unit.family.resolver.offersImports?.(unit.file.path) ?? true;
  return [...own.map((entity) => entity.original ?? entity), ...(offersImports ? reexportsOf(unit, 0, evaluator) : [])];
}

function reexportsOf(unit: Unit, container: number, evaluator: Evaluator): (Value | undefined)[] {
  return [...(unit.aliases[container] ?? [])].flatMap(([name, aliases]) => {
    const offered = aliases.filter(({ reach }) => reach === 'public' || reach === 'export');
    const wants = name === WILDCARD ? (['type'] as const) : (['value', 'type'] as const);
    return offered.flatMap(({ target }) => wants.map((want) => evaluator.evaluate(unit, target, want)));
  });
}

function isExported(entity: Entity): boolean {
  return entity.symbol.exported && !entity.definition.isInternal;
}
