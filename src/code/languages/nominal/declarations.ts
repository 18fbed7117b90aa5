// The `nominal` folder holds what the class-based languages share. This file records what they declare.
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler } from '../language.js';
import {
  currentOwner,
  type DefinitionInfo,
  define,
  openFunction,
  openMembers,
  type ParameterInfo,
  setSignature,
} from '../shared/define.js';
import { type Expr, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import type { Draft, Scope } from '../shared/scope.js';
import type { Span } from '../shared/source-text.js';

type Declared = Omit<DefinitionInfo, 'span'> & { span?: Span };
type Names = (SyntaxNode | undefined)[];

export interface TypeParts {
  bases?: SyntaxNode[];
  body: Span | undefined;
  typeParameters?: Names | undefined;
}

export interface TypedParameter extends ParameterInfo {
  isRest?: boolean;
  /** It has a default that has no node. */
  isOptional?: boolean;
  /** Its whole type, where `type` is only a part of that. */
  shownType?: string | undefined;
}

export interface CallableParts {
  parameters: TypedParameter[];
  result?: SyntaxNode | undefined;
  body: Span | undefined;
  typeParameters?: Names | undefined;
}

/** The keywords before a declaration, whether the grammar groups them or not. */
export function modifiersOf(x: Extractor, node: SyntaxNode): string[] {
  const group = node.find('modifiers');
  const named = (group ?? node).children.filter((child) => child.type.endsWith('modifier'));
  return [...(group?.tokens ?? []), ...named.map((child) => x.text(child))];
}

/** The type or extension whose body the walk is in, at any depth. */
export function typeScope(x: Extractor): Scope | undefined {
  let scope: Scope | undefined = x.scope;
  while (scope && scope.kind !== 'type' && scope.kind !== 'extension') scope = scope.parent;
  return scope;
}

export function enclosingType(x: Extractor): Expr {
  return typeScope(x)?.holder ?? unknown;
}

export function isMember(x: Extractor): boolean {
  return x.scope.kind === 'type' || x.scope.kind === 'extension';
}

export function isInInterface(x: Extractor): boolean {
  return x.scope.kind === 'type' && x.scope.definition?.symbol.kind === 'interface';
}

/** The parser mends some syntax errors by making up an empty name, which is no symbol. */
function defineAt(x: Extractor, node: SyntaxNode, info: Declared): Draft {
  const traits = info.name === '' ? { ...info.traits, isHidden: true, isUnlisted: true } : info.traits;
  return define(x, { span: node, ...info, traits });
}

/** Defines a type and makes the current node its body. */
export function defineType(x: Extractor, node: SyntaxNode, info: Declared, parts: TypeParts): Draft {
  const draft = defineAt(x, node, info);

  for (const base of parts.bases ?? []) x.inherit(draft.expr, base);
  if (x.context.inTest && !x.context.test) x.suite(info.name);
  hideTypeParameters(x, openMembers(x, draft, parts.body), parts.typeParameters);
  return draft;
}

/** Makes the current node the body of a class with no name. Its methods are named after what it stands in. */
export function openAnonymousType(x: Extractor, node: SyntaxNode, bases: Expr[]): void {
  const around = currentOwner(x);
  const traits = { isHidden: true, isUnlisted: true };
  const draft = define(x, { name: '', kind: 'class', span: node, exported: false, traits });

  for (const base of bases) x.inherit(draft.expr, node, base);
  const scope = openMembers(x, draft);
  if (around) scope.prefix = `${around.symbol.qualifiedName}.`;
}

/** Defines a function, method or constructor and makes the current node its body. */
export function defineCallable(x: Extractor, node: SyntaxNode, info: Declared, parts: CallableParts): Draft {
  const { parameters } = parts;
  const least = parameters.filter(
    (parameter) => !parameter.default && !parameter.isRest && !parameter.isOptional,
  ).length;
  const most = parameters.some((parameter) => parameter.isRest) ? -1 : parameters.length;
  const draft = defineAt(x, node, { ...info, traits: { arity: [least, most], ...info.traits } });

  hideTypeParameters(x, openFunction(x, node, draft, parts.body), parts.typeParameters);
  setSignature(x, parameters, parts.result);
  for (const [index, shown] of draft.symbol.parameters?.entries() ?? [])
    shown.type = parameters[index]?.shownType ?? shown.type;
  return draft;
}

export function openClosure(x: Extractor, node: SyntaxNode, parameters: ParameterInfo[]): void {
  openFunction(x, node, undefined);
  setSignature(x, parameters);
}

/** Defines a field, constant or variant. Its comment may stand beside it, and it owns the calls in its value. */
export function defineValue(x: Extractor, node: SyntaxNode, info: Declared): Draft {
  const draft = defineAt(x, node, info);

  draft.symbol.doc ??= x.comments.trailing(draft.symbol.end);
  if (!draft.traits.isHidden) x.changeAt(info.value, { owner: draft.id });
  return draft;
}

/** Declares a local variable, from where it is written. With no `type` it holds what its initialiser gives. */
export function declareLocal(
  x: Extractor,
  name: SyntaxNode | undefined,
  type: SyntaxNode | undefined,
  value = unknown,
): void {
  if (!name) return;

  x.consume(name);
  x.scope.declareTyped(x.text(name), type ? x.typed(type) : value, name.end);
}

/** Declares a local variable with an initialiser, in which its name still means whatever it hides. */
export function initialiseLocal(
  x: Extractor,
  name: SyntaxNode | undefined,
  type: SyntaxNode | undefined,
  value: SyntaxNode | undefined,
): void {
  if (!name || !value) {
    declareLocal(x, name, type);
    return;
  }

  x.consume(name);
  x.scope.declareTyped(x.text(name), type ? x.typed(type) : x.expr(value), value.end);
  x.control('assign', { start: name.start, end: value.end }, x.text(name));
}

/** Records assignments whose first child is a plain name. */
export function assignmentTo(nameType: string): Handler {
  return (node, x) => {
    const [target] = node.children;
    if (target?.type === nameType) x.control('assign', node, x.text(target));
  };
}

export const fileHeader: Handler = (node, x) => {
  x.records.doc = x.comments.detachedHeader(node.children[0]?.start ?? node.end);
};

/** A type parameter hides any real type of its name, and has the members of its bound. */
function hideTypeParameters(x: Extractor, scope: Scope, names: Names = []): void {
  for (const name of names) {
    const next = name?.sibling(1);
    const bound = next?.type === 'type_bound' ? next.children[0] : next;
    scope.declareAlias(x.text(name), bound?.field === 'default_type' ? unknown : x.expr(bound));
  }
}
