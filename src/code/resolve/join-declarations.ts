// Makes one symbol of what is declared more than once: a prototype and its definition, or the parts of a class.
import { groupBy } from '../../base/group-by.js';
import type { Comment } from '../graph.js';
import { nameOf } from '../source/path-parts.js';
import { addTo, type Entity, isCallable, isType, type Members, type Unit } from './model.js';

/** More definitions of one name than this cannot be told apart, and trying would be quadratic. */
const MAX_CANDIDATES = 64;

export function joinDeclarations(units: Unit[]): void {
  const entities = units.flatMap((unit) => unit.entities);
  if (!entities.some(({ original, definition }) => original || definition.isPrototype)) return;

  const parents = new Map(
    entities.filter(({ definition }) => !definition.isHidden).map((entity) => [entity.symbol.id, entity]),
  );
  const continuations = entities.filter((entity) => entity.original);
  for (const [first, rest] of groupBy(continuations, (entity) => entity.original))
    if (first) joinParts([first, ...rest]);

  const tables = memberTables(units, entities);
  for (const table of tables) for (const named of table.values()) joinPrototypes(named);

  for (const table of tables) {
    for (const [name, named] of table) table.set(name, [...new Set(named.map(standIn))]);
  }

  for (const entity of entities) {
    const parent = parents.get(entity.symbol.parent ?? '');

    if (parent) entity.symbol.parent = standIn(parent).symbol.id;
    entity.owner &&= standIn(entity.owner);
    if (entity.original) entity.definition.isHidden = true;
  }
}

function standIn(entity: Entity): Entity {
  return entity.original ?? entity;
}

function memberTables(units: Unit[], entities: Entity[]): Members[] {
  const packages = [...new Set(units.map((unit) => unit.family))].flatMap((family) => [...family.packages.values()]);
  return [...packages, ...units, ...entities].flatMap((holder) => holder.members ?? []);
}

/** The part that a reader would look for first stands for the whole, and holds every member. */
function joinParts(parts: Entity[]): void {
  const main = parts.reduce((best, part) => (prominence(part) > prominence(best) ? part : best));
  const members: Members = new Map();

  for (const part of parts) {
    for (const [name, named] of part.members ?? []) for (const entity of named) addTo(members, name, entity);
    part.members = undefined;
    part.original = part === main ? undefined : main;
    if (!part.definition.isInternal) main.definition.isInternal = undefined;
  }
  main.members = members;
}

function prominence({ symbol, unit }: Entity): number {
  const stem = nameOf(symbol.path)
    .replace(/\.\w+$|_/g, '')
    .toLowerCase();
  const signs = [unit.file.role === 'source', stem === symbol.name.toLowerCase(), symbol.doc !== undefined];
  const lines = symbol.end - symbol.start;
  return signs.reduce((score, sign) => score * 2 + Number(sign), 0) + lines / (lines + 1);
}

function joinPrototypes(named: Entity[]): void {
  if (named.length > MAX_CANDIDATES) return;

  const prototypes = named.filter(({ definition }) => definition.isPrototype);
  for (const prototype of prototypes) {
    const supplier = prototype.original ? undefined : supplierOf(prototype, named);
    if (supplier) absorb(supplier, prototype);
  }
}

function supplierOf(prototype: Entity, named: Entity[]): Entity | undefined {
  const isAlike = (other: Entity): boolean =>
    isType(other) === isType(prototype) &&
    other.definition.arity?.[1] === prototype.definition.arity?.[1] &&
    (other.unit === prototype.unit || !(other.definition.isFileLocal || prototype.definition.isFileLocal));

  const alike = named.filter(isAlike);
  const isOverloaded = new Set(alike.filter(({ definition }) => definition.isPrototype).map(parameterTypes)).size > 1;
  const definitions = alike.filter(({ definition }) => !definition.isPrototype);
  const matching = definitions.filter((other) => parameterTypes(other) === parameterTypes(prototype));

  const candidates = matching.length > 0 || isOverloaded ? matching : definitions;
  const shipped = candidates.length > 1 ? candidates.filter(({ unit }) => unit.file.role === 'source') : candidates;
  return shipped.length === 1 ? shipped[0] : undefined;
}

function parameterTypes({ symbol }: Entity): string {
  return (symbol.parameters ?? []).map(({ type = '' }) => type.replace(/\s|\b\w+::/g, '')).join();
}

/** Defaults, access and documentation are written on the prototype, and the code on the definition. */
function absorb(supplier: Entity, prototype: Entity): void {
  const { symbol, definition } = supplier;
  const declared = prototype.symbol;
  const isSameFile = supplier.unit === prototype.unit;

  prototype.original = supplier;
  symbol.exported = declared.exported;
  // A header speaks to callers. A comment above the definition is as often a banner over several functions.
  symbol.doc = isSameFile ? (symbol.doc ?? declared.doc) : (carriedDoc(prototype) ?? symbol.doc);
  if (isSameFile && declared.qualifiedName === symbol.qualifiedName)
    [symbol.id, declared.id] = [declared.id, symbol.id];
  if (!isCallable(supplier)) return;

  symbol.kind = declared.kind;
  definition.isStatic = prototype.definition.isStatic;
  definition.isFileLocal ||= prototype.definition.isFileLocal;
  definition.arity = prototype.definition.arity;
  for (const [index, parameter] of symbol.parameters?.entries() ?? [])
    parameter.default ??= declared.parameters?.[index]?.default;
}

function carriedDoc({ symbol: { doc, path } }: Entity): Comment | undefined {
  return doc && { ...doc, path };
}
