import type { Edge } from '../graph.js';
import type { Evaluator } from './evaluator.js';
import type { Unit, Value } from './model.js';

interface Imports {
  edges: Edge[];
  external: string[];
}

/** One edge to each file that `unit` imports, at the first line that does. `used` are the files whose names it uses. */
export function findImports(unit: Unit, used: Set<Unit>, evaluator: Evaluator): Imports {
  const { path } = unit.file;
  const { resolver } = unit.family;
  const edges = new Map<Unit, Edge>();
  const external = new Set<string>();

  for (const [term, written, line] of unit.parsed.imports) {
    const value = evaluator.evaluate(unit, term, 'type');

    if (!value) {
      const isExternal = resolver.isExternal?.(written, path) ?? !written.startsWith('.');
      if (isExternal && written !== '') external.add(written);
      continue;
    }

    for (const target of filesOf(value, used)) {
      if (target === unit || edges.has(target)) continue;
      edges.set(target, { kind: 'import', from: path, to: target.file.path, path, line });
    }
  }
  return { edges: [...edges.values()], external: [...external] };
}

function filesOf(value: Value, used: Set<Unit>): Unit[] {
  if (value.kind === 'module') return [value];
  if (value.kind === 'entity') return [value.unit];
  if (value.kind === 'overloads') return value.candidates.map((entity) => entity.unit);
  if (value.kind !== 'package') return [];

  // Importing a package depends on those of its files that are used, or on one of them if none is seen to be.
  const needed = [...used].filter((unit) => unit.package === value || (!unit.package && value.units.includes(unit)));
  const first = value.units.find((unit) => unit.file.role !== 'test');
  return needed.length === 0 && first ? [first] : needed;
}
