// Records definitions and opens their bodies.
import type { Comment, Parameter, SymbolKind } from '../../graph.js';
import { type DefinitionTraits, type SymbolFacts, TOP_LEVEL } from '../../parse/parsed-file.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import { type Expr, packageNamed, unknown } from './expr.js';
import type { Extractor } from './extractor.js';
import type { Draft, Scope } from './scope.js';
import type { Span } from './source-text.js';

const MAX_VALUE_LENGTH = 80;
const MAX_PREFIX_LENGTH = 400;

export interface DefinitionInfo {
  name: string;
  kind: SymbolKind;
  /** All of it, with its decorators. */
  span: Span;
  exported: boolean;
  /** By default, the comment above it. */
  doc?: Comment | undefined;
  decorators?: string[];
  isAbstract?: boolean;
  /** The node of a variable's declared type, and of its initial value. */
  type?: SyntaxNode | undefined;
  value?: SyntaxNode | undefined;
  /** What it is a member of, if not of the scope that it is written in, and that owner's name. */
  owner?: { expr: Expr; name: string } | undefined;
  /** By default, the current scope. */
  scope?: Scope;
  /** An overload's signature or a prototype. The next callable of its name in the scope takes its place. */
  isSignature?: boolean;
  traits?: DefinitionTraits;
}

export function define(x: Extractor, info: DefinitionInfo): Draft {
  const scope = info.scope ?? x.scope;
  const symbol = describe(x, info, scope);

  const earlier = info.owner ? undefined : scope.defined(info.name);
  if (earlier?.isSignature && earlier.symbol.kind === info.kind && earlier.traits.isStatic === info.traits?.isStatic) {
    return foldOverload(earlier, symbol, info);
  }

  const id = x.records.drafts.length;
  const isListed = !scope.isLocal && !info.owner;
  const draft: Draft = {
    id,
    symbol,
    traits: info.traits ?? {},
    place: { around: info.scope?.definition?.id ?? x.context.owner, container: isListed ? scope.container : undefined },
    end: info.span.end,
    expr: { op: 'definition', id },
    owner: info.owner?.expr,
    declared: info.type && x.typed(info.type),
    assigned: info.value ? [x.expr(info.value)] : [],
    isSignature: info.isSignature === true,
  };
  x.records.drafts.push(draft);
  if (info.owner || draft.traits.isUnlisted) return draft;

  scope.remember(draft);
  if (scope.isLocal) declareNested(scope, draft);
  return draft;
}

function describe(x: Extractor, info: DefinitionInfo, scope: Scope): SymbolFacts {
  const { name, kind, span, value } = info;
  const start = x.line(span.start);
  const prefix = info.owner ? `${info.owner.name}.` : scope.prefix;
  const valueText = value && value.end - value.start <= MAX_VALUE_LENGTH ? x.text(value) : undefined;

  return {
    name,
    qualifiedName: prefix + name,
    kind,
    start,
    end: x.lastLine(span),
    exported: info.exported && (!scope.isLocal || info.owner !== undefined),
    doc: info.doc ?? (x.startsLine(span.start) ? x.comments.above(start) : undefined),
    type: typeText(x, info.type),
    value: valueText?.includes('\n') ? undefined : valueText,
    decorators: info.decorators?.length ? info.decorators : undefined,
    isAbstract: info.isAbstract || undefined,
    inTest: x.context.inTest || undefined,
  };
}

/** The implementation gives the lines to read, and the first signature usually carries the documentation. */
function foldOverload(earlier: Draft, symbol: SymbolFacts, info: DefinitionInfo): Draft {
  const doc = info.isSignature ? (earlier.symbol.doc ?? symbol.doc) : (symbol.doc ?? earlier.symbol.doc);

  earlier.symbol = info.isSignature ? { ...earlier.symbol, end: symbol.end, doc } : { ...symbol, doc };
  earlier.isSignature = info.isSignature === true;
  return earlier;
}

/** Two local definitions of one name, as in the arms of an `if`, leave it unclear which a call means. */
function declareNested(scope: Scope, draft: Draft): void {
  const local = scope.local(draft.symbol.name);

  if (local) local.assigned.push(draft.expr);
  else scope.declareAlias(draft.symbol.name, draft.expr);
}

/** A type as written, without the `:` or `->` that some grammars count as part of it. */
export function typeText(x: Extractor, node: SyntaxNode | undefined): string | undefined {
  return x.brief(node)?.replace(/^(?::|->) ?/, '');
}

/** The first line after a signature. A body on the signature's own line starts there. */
function bodyStart(x: Extractor, body: Span): number {
  const line = x.line(body.start);
  return x.source[body.start] === '{' ? Math.min(line + 1, x.lastLine(body)) : line;
}

function nameAfter(scope: Scope, name: string): void {
  if (name.length < MAX_PREFIX_LENGTH) scope.prefix = `${name}.`;
}

/** Makes the current node the body of a type, module or object, so that definitions in it are its members. */
export function openMembers(x: Extractor, draft: Draft, body?: Span, kind: 'type' | 'module' = 'type'): Scope {
  const scope = x.openScope(kind);
  scope.definition = draft;
  scope.holder = draft.expr;
  if (body) draft.symbol.bodyStart = bodyStart(x, body);
  if (draft.traits.isHidden) return scope;

  nameAfter(scope, draft.symbol.qualifiedName);
  x.change({ owner: draft.id, conditional: false, deferred: false, branch: undefined });
  return scope;
}

/** Makes the current node add members to a type that is defined elsewhere: an `impl` block or an extension. */
export function openExtension(x: Extractor, target: Expr, name: string): Scope {
  const scope = x.openScope('extension');
  scope.holder = target;
  nameAfter(scope, name);
  return scope;
}

/** Makes the current node a block of a package that other files add to. `name` is its full dotted name. */
export function openPackage(x: Extractor, name: string): Scope {
  const scope = x.openScope('package');
  scope.holder = packageNamed(name);
  return scope;
}

/**
 * Makes the current node a function's body. With no definition it is a closure, whose calls count as its owner's.
 * Declare its type parameters and receiver in the scope, then call `setSignature`.
 */
export function openFunction(x: Extractor, node: SyntaxNode, draft: Draft | undefined, body?: Span): Scope {
  const scope = x.openScope('function');
  scope.definition = draft;

  if (!draft || draft.traits.isHidden) {
    x.control('closure', node);
    x.change({ deferred: true, branch: undefined });
    return scope;
  }

  if (body) draft.symbol.bodyStart = bodyStart(x, body);
  nameAfter(scope, draft.symbol.qualifiedName);
  x.change({ owner: draft.id, conditional: false, deferred: false, branch: undefined });
  return scope;
}

export interface ParameterInfo {
  /** As shown, with any `...` or `*`. */
  name: string;
  /** The variable that it declares, if that differs. An empty string declares none. */
  variable?: string;
  type?: SyntaxNode | undefined;
  default?: SyntaxNode | undefined;
  /** What it holds, if that is not what `type` says. */
  value?: Expr | undefined;
}

/** Declares the parameters of the function just opened, and records them and its result on its definition. */
export function setSignature(x: Extractor, parameters: ParameterInfo[], result?: SyntaxNode): void {
  const { scope } = x;
  const accepts: Expr[] = [];

  for (const parameter of parameters) {
    const value = parameter.value ?? x.typed(parameter.type);
    const variable = parameter.variable ?? parameter.name;

    accepts.push(value);
    if (variable !== '' && parameter.type) scope.declareTyped(variable, value);
    else if (variable !== '') scope.declare(variable, value);
  }

  const draft = scope.definition;
  if (!draft) return;

  draft.symbol.parameters = parameters.map((parameter) => toParameter(x, parameter));
  draft.symbol.type = typeText(x, result);
  draft.accepts = accepts;
  if (result) draft.declared = x.typed(result);
}

function toParameter(x: Extractor, parameter: ParameterInfo): Parameter {
  return { name: parameter.name, type: typeText(x, parameter.type), default: x.brief(parameter.default) };
}

/** Notes a value that the current function returns, which stands in for a result type that it does not declare. */
export function noteResult(x: Extractor, value: Expr = unknown): void {
  x.scope.nearest('function')?.definition?.assigned.push(value);
}

/** The definition whose body the walk is in. */
export function currentOwner(x: Extractor): Draft | undefined {
  return x.context.owner === TOP_LEVEL ? undefined : x.records.drafts[x.context.owner];
}
