// The repository as the resolver sees it: files, the things that they define, and the values of expressions.
import type { CodeSymbol, SymbolKind } from '../graph.js';
import type { Linking, ModuleResolver } from '../languages/language.js';
import type { BoxShape, Definition, ParsedFile, Reach, TermId } from '../parse/parsed-file.js';
import type { SourceFile } from '../project.js';

/** Languages that can see each other's files. */
export interface Family {
  linking: Linking;
  resolver: ModuleResolver;
  units: Map<string, Unit>;
  packages: Map<string, Package>;
}

/** One parsed file. */
export interface Unit {
  kind: 'module';
  file: SourceFile;
  parsed: ParsedFile;
  family: Family;
  entities: Entity[];
  /** Its top-level definitions. */
  members: Members;
  /** For each container, the names that it imports or exports. */
  aliases: (Map<string, Alias[]> | undefined)[];
  package: Package | undefined;
}

export interface Package {
  kind: 'package';
  name: string;
  family: Family;
  members: Members;
  units: Unit[];
}

/** One definition. */
export interface Entity {
  kind: 'entity';
  unit: Unit;
  definition: Definition;
  symbol: CodeSymbol;
  members: Members | undefined;
  /** The container that is its body. */
  container: number | undefined;
  /** The type or object that it is a member of. */
  owner: Entity | undefined;
  bases: Entity[];
  /** The definition that it continues, for a partial or reopened type. */
  original: Entity | undefined;
}

export type Members = Map<string, Entity[]>;

interface Alias {
  target: TermId;
  reach: Reach;
}

export type Value =
  | Unit
  | Package
  | Entity
  | { kind: 'overloads'; candidates: Entity[] }
  | { kind: 'instance' | 'super'; type: Entity }
  | { kind: 'box'; shape: BoxShape; content: Value }
  | { kind: 'tuple' | 'signature'; unit: Unit; parts: TermId[] }
  | { kind: 'builtin'; result: Value };

/** How a name is used, which decides between a type, a method and a field that share it. */
export type Want = 'value' | 'type' | 'call';

const TYPE_KINDS = new Set<SymbolKind>(['class', 'struct', 'interface', 'trait', 'enum', 'type', 'module']);

export function isType({ symbol }: Entity): boolean {
  return TYPE_KINDS.has(symbol.kind);
}

export function isCallable({ symbol: { kind }, definition }: Entity): boolean {
  return (kind === 'function' || kind === 'method' || kind === 'constructor') && !definition.isGetter;
}

export function isConstructible({ symbol: { kind } }: Entity): boolean {
  return kind === 'class' || kind === 'struct' || kind === 'enum';
}

/** A field, variable, constant or getter: something that holds another value. */
export function isHolder(entity: Entity): boolean {
  return !isType(entity) && !isCallable(entity);
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);

  if (group) group.push(item);
  else groups.set(key, [item]);
}
