// Lists each definition under what it belongs to, and each type's bases under the type.
import type { Edge } from '../graph.js';
import { type TermId, UNKNOWN } from '../parse/parsed-file.js';
import type { Evaluator } from './evaluator.js';
import { ensurePackage } from './load-units.js';
import { addTo, type Entity, isHolder, isType, type Members, type Package, type Unit } from './model.js';

/** Attaches the definitions that are written inside their owner, which takes no look-up. */
export function attachLexicalMembers(unit: Unit): void {
  const holders = unit.parsed.containers.map((_, index) => lexicalHolder(unit, index));

  for (const entity of unit.entities) {
    const { container, around, isUnlisted } = entity.definition;
    const holder = container === undefined ? undefined : holders[container];
    setParent(entity, unit.entities[around]);

    if (holder?.kind === 'entity') attach(entity, holder);
    else if (holder && !isUnlisted) attachTopLevel(entity, holder);
  }
}

function lexicalHolder(unit: Unit, index: number): Unit | Package | Entity | undefined {
  const container = unit.parsed.containers[index];
  const term = unit.parsed.terms[container?.holder ?? UNKNOWN];

  if (container?.kind === 'file') return unit;
  if (term?.[0] === 'package') {
    const found = ensurePackage(unit.family, term[1]);
    if (found.units.at(-1) !== unit) found.units.push(unit);
    return found;
  }

  const entity = container?.kind !== 'extension' && term?.[0] === 'definition' ? unit.entities[term[1]] : undefined;
  if (entity) entity.container = index;
  return entity;
}

function attachTopLevel(entity: Entity, holder: Unit | Package): void {
  const shared = holder.kind === 'package' ? holder : holder.package;

  if (shared) list(entity, shared.members);
  if (holder.kind === 'module') addTo(holder.members, listedName(entity), entity);
}

function attach(entity: Entity, holder: Entity): void {
  const owner = holder.original ?? holder;
  entity.owner = owner;
  setParent(entity, entity.unit === holder.unit ? holder : owner);

  owner.members ??= new Map();
  if (!entity.definition.isUnlisted) list(entity, owner.members);
}

function list(entity: Entity, members: Members): void {
  const name = listedName(entity);

  entity.original = entity.definition.reopens ? members.get(name)?.find(isType) : undefined;
  if (!entity.original) addTo(members, name, entity);
}

function listedName({ definition, symbol }: Entity): string {
  return definition.listedAs ?? symbol.name;
}

function setParent(entity: Entity, parent: Entity | undefined): void {
  if (parent && parent !== entity && !parent.definition.isHidden) entity.symbol.parent = parent.symbol.id;
}

/** Attaches the members of `impl` blocks, extensions, receivers and prototypes, whose owners may be in other files. */
export function attachDistantMembers(units: Unit[], evaluator: Evaluator): void {
  const found: [Entity, Entity | Package][] = [];

  for (const unit of units) {
    for (const entity of unit.entities) {
      const owner = evaluator.evaluate(unit, distantOwner(entity), 'type');

      if (owner?.kind === 'entity' || owner?.kind === 'package') found.push([entity, owner]);
      else if (owner?.kind === 'instance') found.push([entity, owner.type]);
    }
  }

  for (const [entity, owner] of found) {
    if (owner.kind === 'package') attachTopLevel(entity, owner);
    else attach(entity, owner);
  }
  evaluator.forget();
}

function distantOwner({ definition, unit }: Entity): TermId {
  const container = unit.parsed.containers[definition.container ?? -1];
  return definition.owner ?? (container?.kind === 'extension' ? container.holder : UNKNOWN);
}

/** Gives each type its bases, and returns the edges to them. */
export function attachBases(units: Unit[], evaluator: Evaluator): Edge[] {
  const edges: Edge[] = [];
  const found: [Entity, Entity][] = [];

  for (const unit of units) {
    for (const [subtypeTerm, baseTerm, written, line] of unit.parsed.bases) {
      const subtype = evaluator.evaluate(unit, subtypeTerm, 'type');
      if (subtype?.kind !== 'entity') continue;

      const { symbol } = subtype;
      symbol.bases ??= [];
      if (written !== '' && !symbol.bases.includes(written)) symbol.bases.push(written);

      const base = evaluator.typeNamed(unit, baseTerm);
      if (!base || base === subtype || isHolder(base)) continue;

      found.push([subtype, base]);
      if (subtype.definition.isHidden || base.definition.isHidden) continue;
      edges.push({ kind: 'extends', from: symbol.id, to: base.symbol.id, path: unit.file.path, line });
    }
  }

  for (const [subtype, base] of found) if (!subtype.bases.includes(base)) subtype.bases.push(base);
  evaluator.forget();
  return edges;
}
