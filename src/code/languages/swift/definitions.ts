import type { SymbolKind } from '../../graph.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import {
  declareLocal,
  defineCallable,
  defineType,
  defineValue,
  initialiseLocal,
  isInInterface,
  isMember,
  modifiersOf,
  type TypedParameter,
} from '../nominal/declarations.js';
import { openExtension } from '../shared/define.js';
import { boxOf, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { isTypeNode } from './expressions.js';

const VISIBILITY = /^(?:open|public|package|internal|fileprivate|private)$/;

/** A protocol's requirements, an enum's cases and an extension's members take their visibility from it. */
function visibilityOf(x: Extractor, node: SyntaxNode): string {
  const own = (declaration: SyntaxNode): string | undefined =>
    modifiersOf(x, declaration).find((word) => VISIBILITY.test(word));
  const around = node.parent?.parent;

  if (node.type === 'enum_entry' || isInInterface(x)) return 'public';
  return own(node) ?? (around?.has('extension') ? own(around) : undefined) ?? 'internal';
}

function describe(x: Extractor, node: SyntaxNode, name: string) {
  const visibility = visibilityOf(x, node);
  const modifiers = modifiersOf(x, node);
  const attributes = node.find('modifiers')?.findAll('attribute') ?? [];
  const isPrivate = visibility.endsWith('private');

  return {
    name: name.replaceAll('`', ''),
    exported: !isPrivate,
    decorators: attributes.map((attribute) => x.text(attribute.children[0])),
    isAbstract: isInInterface(x),
    traits: {
      isStatic: modifiers.includes('static') || modifiers.includes('class') || undefined,
      isInternal: (visibility !== 'public' && visibility !== 'open') || undefined,
      isFileLocal: (isPrivate && x.scope.kind === 'file') || undefined,
    },
  };
}

function basesOf(node: SyntaxNode): SyntaxNode[] {
  return node.findAll('inheritance_specifier').flatMap((specifier) => specifier.children.slice(-1));
}

function typeParametersOf(node: SyntaxNode): (SyntaxNode | undefined)[] {
  return node.find('type_parameters')?.children.map((parameter) => parameter.find('type_identifier')) ?? [];
}

function kindOf(node: SyntaxNode): SymbolKind {
  if (node.has('protocol')) return 'interface';
  if (node.has('enum')) return 'enum';
  return node.has('struct') ? 'struct' : 'class';
}

function extension(node: SyntaxNode, x: Extractor): void {
  const extended = node.children.find(isTypeNode);
  const type = x.expr(extended);

  x.skip(extended);
  for (const base of basesOf(node)) x.inherit(type, base);
  if (x.context.inTest) x.suite(x.text(extended));
  openExtension(x, type, x.brief(extended) ?? '');
}

const typeDeclaration: Handler = (node, x) => {
  if (node.has('extension')) return extension(node, x);

  const body = node.get('body');
  const associated = body?.findAll('associatedtype_declaration').map((type) => type.find('type_identifier')) ?? [];
  const info = { ...describe(x, node, x.text(node.find('type_identifier'))), kind: kindOf(node) };
  defineType(x, node, info, { bases: basesOf(node), body, typeParameters: [...typeParametersOf(node), ...associated] });
};

function parameterOf(node: SyntaxNode, x: Extractor): TypedParameter {
  const type = node.children.find(isTypeNode);
  const isRest = node.has('...');
  const next = node.sibling(1);
  // `nil` is a keyword with no node, so the parameter stands in as proof that it has a default.
  const hasDefault = /^\s*=/.test(x.source.slice(node.end, node.end + 40));
  const fallback = next?.field === 'default_value' ? next : undefined;

  for (const name of node.findAll('simple_identifier')) x.consume(name);
  const value = isRest ? boxOf(x.typed(type), 'many') : undefined;
  return {
    name: x.text(node.findAll('simple_identifier').at(-1)),
    type,
    value,
    isRest,
    isOptional: hasDefault,
    default: fallback,
  };
}

function nameOf(node: SyntaxNode, x: Extractor): string {
  const keyword = /^(init|deinit|subscript)_declaration$/.exec(node.type)?.[1];
  const named = node.children.find((child) => child.field === 'name' && !isTypeNode(child));
  return keyword ?? (x.text(named) || (node.tokens[node.tokens.indexOf('func') + 1] ?? ''));
}

const callable: Handler = (node, x) => {
  const info = describe(x, node, nameOf(node, x));
  const listed = node.findAll('parameter');
  const labels = listed.map((parameter) => x.text(parameter.find('simple_identifier')).replaceAll('`', ''));
  const parameters = listed.map((parameter) => parameterOf(parameter, x));
  const body = node.get('body') ?? node.find('computed_property');
  const memberKind = node.type === 'init_declaration' ? 'constructor' : 'method';

  const isXcTest = x.context.inTest && isMember(x) && info.name.startsWith('test') && listed.length === 0;
  if (isXcTest || info.decorators.includes('Test')) x.test(node, info.name);

  const parts = { parameters, result: node.children.find(isTypeNode), body, typeParameters: typeParametersOf(node) };
  defineCallable(
    x,
    node,
    { ...info, kind: isMember(x) ? memberKind : 'function', traits: { ...info.traits, labels } },
    parts,
  );
};

/** Declares every name that a pattern binds. */
export function declarePattern(x: Extractor, pattern: SyntaxNode | undefined, value = unknown): void {
  const pending = pattern ? [pattern] : [];

  for (let node = pending.pop(); node; node = pending.pop()) {
    const isWhole = node.parent === pattern && pattern?.children.length === 1;
    const isBound =
      node.field === 'bound_identifier' || (node.parent?.children.length === 1 && x.source[node.start - 1] !== '.');
    if (node.type === 'simple_identifier' && isBound) declareLocal(x, node, undefined, isWhole ? value : unknown);
    for (const child of node.children) pending.push(child);
  }
}

function valueKind(x: Extractor, node: SyntaxNode, isStatic: boolean | undefined): SymbolKind {
  const isFixed = x.text(node.find('value_binding_pattern')) === 'let';
  if (isMember(x)) return isFixed && isStatic ? 'constant' : 'field';
  return isFixed ? 'constant' : 'variable';
}

function binding(x: Extractor, node: SyntaxNode, pattern: SyntaxNode): void {
  const name = pattern.find('simple_identifier');
  const annotation = pattern.sibling(1)?.type === 'type_annotation' ? pattern.sibling(1) : undefined;
  const type = annotation?.children.find(isTypeNode);
  const next = (annotation ?? pattern).sibling(1);
  const value = next?.field === 'value' ? next : undefined;

  if (!name) declarePattern(x, pattern);
  else if (x.scope.isLocal) initialiseLocal(x, name, type, value);
  if (!name || x.scope.isLocal) return;

  x.consume(name);
  const info = describe(x, node, x.text(name));
  if (next?.type !== 'computed_property') {
    return void defineValue(x, node, { ...info, kind: valueKind(x, node, info.traits.isStatic), type, value });
  }

  const traits = { ...info.traits, isGetter: true, arity: undefined };
  defineCallable(
    x,
    node,
    { ...info, kind: isMember(x) ? 'method' : 'function', traits },
    { parameters: [], result: type, body: next },
  );
}

const property: Handler = (node, x) => {
  for (const pattern of node.findAll('pattern')) binding(x, node, pattern);
};

export const definitions: Handlers = {
  class_declaration: typeDeclaration,
  protocol_declaration: typeDeclaration,
  function_declaration: callable,
  protocol_function_declaration: callable,
  init_declaration: callable,
  deinit_declaration: callable,
  subscript_declaration: callable,
  property_declaration: property,
  protocol_property_declaration: property,
  enum_entry(node, x) {
    for (const name of node.findAll('simple_identifier')) {
      const value = name.sibling(1)?.field === 'raw_value' ? name.sibling(1) : undefined;
      defineValue(x, node, { ...describe(x, node, x.text(name)), kind: 'variant', value });
    }
  },
  typealias_declaration(node, x) {
    const info = describe(x, node, x.text(node.find('type_identifier')));
    defineValue(x, node, { ...info, kind: 'type', type: node.children.find(isTypeNode) });
  },
};
