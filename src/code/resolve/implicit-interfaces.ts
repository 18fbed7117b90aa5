// Finds the interfaces that a type satisfies without saying so, as in Go.
import type { Edge } from '../graph.js';
import type { Evaluator } from './evaluator.js';
import { addTo, type Entity, isCallable, isType, type Unit } from './model.js';

/** A lone method such as `Close` or `String` matches by accident too often when this many interfaces ask for it. */
const MAX_LOOKALIKES = 3;

/** Past this many pairs of a type and an interface with the same methods, a match says nothing. */
const MAX_PAIRS = 20_000;

export function findImplicitInterfaces(units: Unit[], evaluator: Evaluator): Edge[] {
  const types = units
    .filter((unit) => unit.family.linking.implicitInterfaces)
    .flatMap((unit) => unit.entities.filter((entity) => isType(entity) && !entity.definition.isHidden));

  const methods = new Map(types.map((type) => [type, methodSet(type, evaluator)]));
  const suppliers = new Map<string, Entity[]>();
  const askers = new Map<string, Entity[]>();
  for (const [type, set] of methods) {
    for (const method of set) addTo(type.symbol.kind === 'interface' ? askers : suppliers, method, type);
  }

  const edges: Edge[] = [];
  for (const [contract, required] of methods) {
    if (contract.symbol.kind !== 'interface' || !isFullyKnown(contract, evaluator)) continue;

    const wanted = [...required];
    const [rarest = []] = wanted.map((method) => suppliers.get(method) ?? []).sort((a, b) => a.length - b.length);
    const lookalikes = wanted.reduce((least, method) => Math.min(least, askers.get(method)?.length ?? 0), types.length);
    const staysInPackage = wanted.length === 1 && (lookalikes > MAX_LOOKALIKES || !contract.symbol.exported);
    if (lookalikes * rarest.length > MAX_PAIRS) continue;

    for (const type of rarest) {
      if (staysInPackage && type.unit.package !== contract.unit.package) continue;
      if (contract.symbol.inTest && !type.symbol.inTest) continue;
      if (type.bases.includes(contract) || !wanted.every((method) => methods.get(type)?.has(method))) continue;

      const { id, path, start } = type.symbol;
      edges.push({ kind: 'extends', from: id, to: contract.symbol.id, path, line: start });
    }
  }
  return edges;
}

/** An interface that embeds one from outside the repository asks for methods that cannot be seen. */
function isFullyKnown(contract: Entity, evaluator: Evaluator): boolean {
  return evaluator.lookup.lineage(contract).every((type) => (type.symbol.bases?.length ?? 0) === type.bases.length);
}

/** Each method's name and types. An unexported name counts only within its package. */
function methodSet(type: Entity, evaluator: Evaluator): Set<string> {
  const byName = new Map<string, string>();

  for (const ancestor of evaluator.lookup.lineage(type)) {
    for (const method of [...(ancestor.members?.values() ?? [])].flat().filter(isCallable)) {
      const { name, exported, parameters = [] } = method.symbol;
      const scope = exported ? '' : method.unit.package?.name;
      const types = parameters.map((parameter) => bareType(parameter.type)).join();

      if (!byName.has(name)) byName.set(name, `${scope} ${name}(${types}) ${resultTypes(method.symbol.type)}`);
    }
  }
  return new Set(byName.values());
}

/** A type without package qualifiers, which differ between the files that write it. */
function bareType(type = ''): string {
  return type.replace(/\b\w+\.(?=\w)/g, '').replaceAll('interface{}', 'any');
}

/** Results without their optional names: `(n int, err error)` is `int,error`. */
function resultTypes(result = ''): string {
  const parts = result.startsWith('(') ? result.slice(1, -1).split(',') : [result];
  return parts.map((part) => bareType(part.trim().replace(/^(?!chan |func )\w+ /, ''))).join();
}
