import type { CallEdge, Reference } from '../graph.js';
import type { DefinitionId } from '../parse/parsed-file.js';
import type { Evaluator } from './evaluator.js';
import { type Entity, isCallable, isConstructible, type Unit, type Value } from './model.js';

interface Uses {
  calls: CallEdge[];
  references: Reference[];
  /** The files that define what it uses. */
  units: Set<Unit>;
}

export function ownerId(unit: Unit, definition: DefinitionId): string {
  const entity = unit.entities[definition];
  const owner = entity?.original ?? entity;
  return owner?.unit === unit ? owner.symbol.id : unit.file.path;
}

/** Resolves one file's calls and references. */
export function findUses(unit: Unit, evaluator: Evaluator): Uses {
  const { path } = unit.file;
  const uses: Uses = { calls: [], references: [], units: new Set() };
  const lastSeen = new Map<Entity, Reference>();

  function refer(owner: DefinitionId, target: Value | undefined, line: number): void {
    if (!isShown(target)) return;

    const reference = { from: ownerId(unit, owner), to: target.symbol.id, path, line };
    const last = lastSeen.get(target);
    if (reference.from === reference.to || (last?.line === line && last.from === reference.from)) return;

    lastSeen.set(target, reference);
    uses.references.push(reference);
    uses.units.add(target.unit);
  }

  for (const [owner, term, line, offset, written, arity, conditional, deferred] of unit.parsed.calls) {
    const callee = evaluator.callee(unit, term, arity);
    const named = evaluator.evaluate(unit, term, 'call');
    const isCall = isShown(callee) && (isCallable(callee) || isConstructible(callee));

    // Calling through a field or a constant uses that too, whether or not its value is known.
    if (!isCall || named !== callee) refer(owner, named, line);
    if (!isCall) continue;

    uses.units.add(callee.unit);
    uses.calls.push({
      kind: 'call',
      from: ownerId(unit, owner),
      to: callee.symbol.id,
      path,
      line,
      offset,
      written,
      conditional: conditional === 1,
      deferred: deferred === 1,
    });
  }

  for (const [owner, term, line] of unit.parsed.references) {
    const named = evaluator.evaluate(unit, term, 'value');
    // A hidden constant is a second name for one that is shown, as for the constants of a C enum.
    const isAlias = named?.kind === 'entity' && named.definition.isHidden && named.symbol.kind === 'constant';
    refer(owner, isAlias ? evaluator.contentOf(named) : named, line);
  }
  uses.references.sort((a, b) => a.line - b.line);
  return uses;
}

function isShown(value: Value | undefined): value is Entity {
  return value?.kind === 'entity' && !value.definition.isHidden;
}
