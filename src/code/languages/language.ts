// What a language supplies. `Language` runs in a worker on one file; `Linking` runs once every file is parsed.
import type { ParseJob } from '../parse/parse-job.js';
import type { BoxShape, ParsedFile } from '../parse/parsed-file.js';
import type { SyntaxNode } from '../parse/syntax-node.js';
import type { SourceFile } from '../project.js';
import type { Expr } from './shared/expr.js';
import type { Extractor } from './shared/extractor.js';

/** Runs on entering a node, before its children. */
export type Handler = (node: SyntaxNode, x: Extractor) => void;
export type Handlers = Record<string, Handler>;

/** Says what a node stands for. A rule for a type's node gives the type itself, not an instance. */
export type ExprRules = Record<string, (node: SyntaxNode, x: Extractor) => Expr>;

export interface Language {
  /** Loaded from `lib/wasm/tree-sitter-<grammar>.wasm`. */
  grammar: string;
  grammarFor?(text: string): string;
  /** Parse it in a process that never optimises WebAssembly. */
  isSlowToOptimise?: boolean;
  /** Blanks out what the grammar cannot read. Every offset must stay as it was. */
  prepare?(job: ParseJob): string;

  /** By node type. Where several tables name a type, each runs in turn. */
  handlers: Handlers[];
  /** Read by `x.expr`. A node type with no rule is unknown. */
  expressions: ExprRules;
  /** Read by `x.typed`: the value that a type annotation describes. With no rule, an instance of `x.expr`. */
  types?: ExprRules;
  /** The node types that count as a use of what they name, unless they are called. */
  references: string[];
  /** The fields in which those nodes name something new or a member, as `field` or `parent_type.field`. */
  namingFields: string[];
  /** Which comments can document a definition, given one with its markers. By default, all. */
  isDocComment?(comment: string): boolean;

  linking: Linking;
}

/** Languages that share this object can see each other's files and packages. */
export interface Linking {
  createResolver(repository: Repository): ModuleResolver;
  /** A bare name can mean a member of the enclosing type. */
  implicitThis?: boolean;
  /** A file's top-level names are hidden from other files, except through `export` bindings. */
  explicitExports?: boolean;
  /** A nested module does not see the names around it. */
  closedModules?: boolean;
  /** A package sees the names of those above it, up to the unnamed one: `a.b` sees `a`. */
  nestedPackages?: boolean;
  /** A constructor or an operator can turn an argument into the type that a function wants. */
  implicitConversions?: boolean;
  /** A type implements any interface whose methods it has. */
  implicitInterfaces?: boolean;
  /** What the methods of built-in wrappers return: the content, or a wrapper of some shape around it. */
  boxMethods?: Partial<Record<BoxShape, Record<string, BoxShape | 'content'>>>;
}

export interface Repository {
  /** Every file by path and in order of path, manifests included. */
  files: Map<string, SourceFile>;
  /** The parsed files of this language and its relatives, in order of path. */
  parsed: Map<string, ParsedFile>;
}

/** A parsed file's path, or a package's dotted name. */
export type ModuleTarget = { file: string } | { package: string };

export interface ModuleResolver {
  /** What `moduleOf(specifier)` means in the file at `from`. */
  resolve(specifier: string, from: string): ModuleTarget | undefined;
  /** The package that shares a file's top-level names. By default, the one that it declares. */
  packageOf?(path: string): string | undefined;
  /** What a name means when nothing in scope defines it, such as another crate. */
  resolveGlobal?(name: string, from: string): ModuleTarget | undefined;
  /** What a module's member means when the module does not define it, such as a submodule. */
  resolveChild?(name: string, path: string): ModuleTarget | undefined;
  /** Whether an import that led nowhere names something outside the repository. By default, unless it starts with a dot. */
  isExternal?(written: string, from: string): boolean;
  /** Whether a file means its `public` imports for its users, and not only for itself. By default, it does. */
  offersImports?(path: string): boolean;
  /** Whether the package's users can import this source file's exports. */
  isEntry(path: string): boolean;
}
