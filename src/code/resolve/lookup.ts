// Finds what a name means in a scope, or as a member of a module, package or type.
import type { ModuleTarget } from '../languages/language.js';
import { WHOLE_MODULE, WILDCARD } from '../parse/parsed-file.js';
import { choose, suits } from './choose.js';
import type { Evaluator } from './evaluator.js';
import { lineageOf } from './lineage.js';
import { outerName } from './load-units.js';
import {
  type Entity,
  type Family,
  isCallable,
  isHolder,
  isType,
  type Package,
  type Unit,
  type Value,
  type Want,
} from './model.js';

/** `null` means that the name is taken by something unknown, which hides any other meaning further out. */
type Found = Value | null | undefined;

/** Which side of a container a name is sought from. */
type Side = 'inside' | 'outside';

export function moduleValue(family: Family, target: ModuleTarget | undefined): Unit | Package | undefined {
  if (!target) return undefined;
  return 'file' in target ? family.units.get(target.file) : family.packages.get(target.package);
}

export class Lookup {
  private readonly lineages = new Map<Entity, Entity[]>();
  private readonly moduleMembers = new Map<Unit | Entity, Map<string, Found>>();

  constructor(private readonly evaluator: Evaluator) {}

  lineage(type: Entity): Entity[] {
    const lineage = this.lineages.get(type) ?? lineageOf(type);
    this.lineages.set(type, lineage);
    return lineage;
  }

  name(unit: Unit, name: string, start: number, want: Want): Value | undefined {
    const { family, parsed } = unit;

    for (let index = start; index >= 0; index = parsed.containers[index]?.parent ?? -1) {
      const found = this.inScope(unit, index, name, want);
      if (found !== undefined) return found ?? undefined;
      if (family.linking.closedModules && parsed.containers[index]?.kind === 'module') break;
    }
    return this.global(unit, name);
  }

  member(of: Value, name: string, want: Want): Found {
    switch (of.kind) {
      case 'module':
        return this.inModule(of, name, want);
      case 'package':
        return this.inPackage(of, name, want);
      case 'instance':
        return this.inherited(this.lineage(of.type), name, want, false);
      case 'super':
        return this.inherited(this.lineage(of.type).slice(1), name, want);
      case 'entity':
        return this.inEntity(of, name, want);
      default:
        return undefined;
    }
  }

  private inScope(unit: Unit, index: number, name: string, want: Want): Found {
    const container = unit.parsed.containers[index];
    if (!container) return undefined;

    const isTypeBody = container.kind === 'type' || container.kind === 'extension';
    if (isTypeBody && !unit.family.linking.implicitThis) return undefined;

    const holder = index === 0 ? unit : this.evaluator.evaluate(unit, container.holder, 'type');
    const isPlain = holder?.kind === 'module' || (holder?.kind === 'entity' && !isTypeBody);
    const shared = holder?.kind === 'package' ? holder : undefined;

    let found = this.inContainer(unit, index, isPlain ? holder.members?.get(name) : undefined, name, want, 'inside');
    if (found === undefined && isTypeBody && holder?.kind === 'entity') {
      found = this.inherited(this.lineage(holder), name, want);
      // A property may share its type's name, as in `Color Color`.
      if (want === 'type' && found !== undefined && !(found?.kind === 'entity' && isType(found))) found = undefined;
    }
    if (found === undefined) found = this.inPackages(index === 0 ? unit.package : shared, name, want, unit);
    if (found !== undefined) return found;

    // Where modules are closed, a wildcard's own path may start with this name, so other crates come first.
    const global = unit.family.linking.closedModules && want === 'type' ? this.global(unit, name) : undefined;
    return global ?? this.inWildcards(unit, index, name, want, 'inside');
  }

  private global({ family, file }: Unit, name: string): Value | undefined {
    return moduleValue(family, family.resolver.resolveGlobal?.(name, file.path));
  }

  /** Looks among a container's own definitions and the names that it imports one by one. */
  private inContainer(
    unit: Unit,
    index: number,
    own: Entity[] | undefined,
    name: string,
    want: Want,
    side: Side,
  ): Found {
    let found: Found = own && (choose(own, want) ?? null);
    if (suits(found ?? undefined, want)) return found;

    for (const { target, reach } of unit.aliases[index]?.get(name) ?? []) {
      if (reach === (side === 'inside' ? 'export' : 'private')) continue;

      const value = this.evaluator.evaluate(unit, target, want);
      if (suits(value, want) && (want !== 'call' || value?.kind !== 'module')) return value;
      found ??= value ?? null;
    }
    return found;
  }

  private inWildcards(unit: Unit, index: number, name: string, want: Want, side: Side): Found {
    for (const { target, reach } of unit.aliases[index]?.get(WILDCARD) ?? []) {
      if (reach === (side === 'inside' ? 'export' : 'private') || name === 'default') continue;

      const source = this.evaluator.evaluate(unit, target, 'type');
      if (!source || (source.kind === 'module' && source.parsed.listedExports?.includes(name) === false)) continue;

      const found = source.kind === 'package' ? this.definedIn(source, name, want) : this.member(source, name, want);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** Looks into a file or a nested module from outside. Remembering the answer also ends cycles of wildcards. */
  private inModule(module: Unit | Entity, name: string, want: Want): Found {
    const known = this.moduleMembers.get(module) ?? new Map<string, Found>();
    const key = `${want} ${name}`;
    if (known.has(key)) return known.get(key);

    this.moduleMembers.set(module, known.set(key, undefined));
    const found = this.evaluator.nested(() => this.searchModule(module, name, want));
    known.set(key, found);
    return found;
  }

  private searchModule(module: Unit | Entity, name: string, want: Want): Found {
    const unit = module.kind === 'module' ? module : module.unit;
    const index = module.kind === 'module' ? 0 : (module.container ?? -1);
    const { linking, resolver } = unit.family;
    const own = module === unit && linking.explicitExports ? undefined : module.members?.get(name);

    let found = this.inContainer(unit, index, own, name, want, 'outside');
    if (found === undefined) found = this.inWildcards(unit, index, name, want, 'outside');
    if (found || module !== unit) return found;

    const child = moduleValue(unit.family, resolver.resolveChild?.(name, unit.file.path));
    if (child || found === null || !linking.explicitExports || name === WHOLE_MODULE) return child ?? found;

    const whole = this.inModule(unit, WHOLE_MODULE, want);
    if (name === 'default') return whole ?? unit;
    return whole && this.member(whole, name, want);
  }

  private inPackages(start: Package | undefined, name: string, want: Want, from: Unit): Found {
    for (let current = start; current; current = current.family.packages.get(outerName(current.name))) {
      if (!current.family.linking.nestedPackages) return this.definedIn(current, name, want, from);

      const found = this.inPackage(current, name, want, from);
      if (found !== undefined || current.name === '') return found;
    }
    return undefined;
  }

  private inPackage(of: Package, name: string, want: Want, from?: Unit): Found {
    const found = this.definedIn(of, name, want, from);
    return found === undefined ? of.family.packages.get(of.name === '' ? name : `${of.name}.${name}`) : found;
  }

  private definedIn(of: Package, name: string, want: Want, from?: Unit): Found {
    const candidates = of.members.get(name)?.filter(({ definition, unit }) => !definition.isFileLocal || unit === from);
    return candidates?.length ? (choose(nearestTypes(candidates, from), want) ?? null) : undefined;
  }

  private inEntity(entity: Entity, name: string, want: Want): Found {
    const isModule = entity.unit.parsed.containers[entity.container ?? -1]?.kind === 'module';
    const found = isModule ? this.inModule(entity, name, want) : this.inherited(this.lineage(entity), name, want, true);
    if (found !== undefined || !(isHolder(entity) || entity.symbol.kind === 'type')) return found;

    const held = this.evaluator.contentOf(entity);
    return held && this.evaluator.nested(() => this.member(held, name, want));
  }

  private inherited(lineage: Entity[], name: string, want: Want, isStatic?: boolean): Found {
    for (const type of lineage) {
      const candidates = type.members?.get(name);
      if (!candidates) continue;

      const all = candidates[0]?.definition.arity ? withInheritedOverloads(lineage, name) : candidates;
      return choose(all, want, isStatic) ?? null;
    }
    return undefined;
  }
}

/** Types of one name belong to different programs: a file means its own, or else one that is not a test's. */
function nearestTypes(candidates: Entity[], from: Unit | undefined): Entity[] {
  if (candidates.length === 1 || !candidates.every(isType)) return candidates;

  const own = candidates.filter(({ unit }) => unit === from);
  const shipped = candidates.filter(({ unit }) => unit.file.role === 'source');
  return [own, shipped].find((group) => group.length > 0) ?? candidates;
}

function shapeOf({ definition }: Entity): string {
  return `${definition.arity} ${definition.labels}`;
}

/** Where methods overload, an ancestor's method stays visible unless a nearer one takes the same arguments. */
function withInheritedOverloads(lineage: Entity[], name: string): Entity[] {
  const visible: Entity[] = [];

  for (const type of lineage) {
    const taken = new Set(visible.filter(isCallable).map(shapeOf));
    for (const entity of type.members?.get(name) ?? []) {
      if (!taken.has(shapeOf(entity))) visible.push(entity);
    }
  }
  return visible;
}
