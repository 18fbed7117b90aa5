import { groupBy } from '../../base/group-by.js';
import type { CodeSymbol } from '../graph.js';
import type { Linking } from '../languages/language.js';
import { languageFor } from '../languages/registry.js';
import type { Definition, ParsedFile } from '../parse/parsed-file.js';
import type { SourceFile } from '../project.js';
import { addTo, type Entity, type Family, type Package, type Unit } from './model.js';

/** A unit for each parsed file, in the order of `files`, with its entities not yet listed under their owners. */
export function loadUnits(files: SourceFile[], parsedByPath: Map<string, ParsedFile>): Unit[] {
  const filesByPath = new Map(files.map((file) => [file.path, file]));
  const code = files.flatMap((file) => {
    const parsed = parsedByPath.get(file.path);
    const linking = languageFor(file.language)?.linking;
    return parsed && linking ? [{ file, parsed, linking }] : [];
  });

  const families = new Map<Linking, Family>();
  for (const [linking, group] of groupBy(code, (entry) => entry.linking)) {
    const parsed = new Map(group.map((entry) => [entry.file.path, entry.parsed]));
    const resolver = linking.createResolver({ files: filesByPath, parsed });
    families.set(linking, { linking, resolver, units: new Map(), packages: new Map() });
  }

  return code.flatMap(({ file, parsed, linking }) => {
    const family = families.get(linking);
    return family ? [createUnit(file, parsed, family)] : [];
  });
}

function createUnit(file: SourceFile, parsed: ParsedFile, family: Family): Unit {
  const { resolver } = family;
  const packageName = resolver.packageOf ? resolver.packageOf(file.path) : parsed.packageName;
  const unit: Unit = {
    kind: 'module',
    file,
    parsed,
    family,
    entities: [],
    members: new Map(),
    aliases: [],
    package: packageName === undefined ? undefined : ensurePackage(family, packageName),
  };

  const seen = new Map<string, number>();
  unit.entities = parsed.definitions.map((definition) => createEntity(unit, definition, seen));
  unit.package?.units.push(unit);
  family.units.set(file.path, unit);

  for (const [container, name, target, reach] of parsed.bindings) {
    const aliases = unit.aliases[container] ?? new Map();
    unit.aliases[container] = aliases;
    addTo(aliases, name, { target, reach });
  }
  return unit;
}

function createEntity(unit: Unit, definition: Definition, seen: Map<string, number>): Entity {
  const { path } = unit.file;
  const { qualifiedName } = definition.symbol;
  const count = (seen.get(qualifiedName) ?? 0) + 1;
  if (!definition.isHidden) seen.set(qualifiedName, count);

  const id = count === 1 ? `${path}#${qualifiedName}` : `${path}#${qualifiedName}~${count}`;
  const symbol: CodeSymbol = Object.assign(definition.symbol, { id, path, isPublic: false, rank: 0 });
  return {
    kind: 'entity',
    unit,
    definition,
    symbol,
    members: undefined,
    container: undefined,
    owner: undefined,
    bases: [],
    original: undefined,
  };
}

/** The package with this dotted name. Those above it are made too, so that a qualified name can pass through them. */
export function ensurePackage(family: Family, name: string): Package {
  const create = (path: string): Package => ({ kind: 'package', name: path, family, members: new Map(), units: [] });
  const found = family.packages.get(name) ?? create(name);
  family.packages.set(name, found);

  for (let outer = outerName(name); !family.packages.has(outer); outer = outerName(outer)) {
    family.packages.set(outer, create(outer));
  }
  return found;
}

export function outerName(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('.')));
}
