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
  openAnonymousType,
  type TypedParameter,
} from '../nominal/declarations.js';
import { define } from '../shared/define.js';
import { boxOf } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import type { Draft } from '../shared/scope.js';
import { isTypeNode } from './expressions.js';

/** The type in `Name` or in `Name(arguments)`. */
function typeIn(node: SyntaxNode): SyntaxNode | undefined {
  return node.type === 'user_type' ? node : node.find('user_type');
}

function describe(x: Extractor, node: SyntaxNode, name: SyntaxNode | undefined) {
  const modifiers = modifiersOf(x, node);
  const annotations = node.find('modifiers')?.findAll('annotation') ?? [];
  const isStatic = node.parent?.parent?.type === 'companion_object';

  x.consume(name);
  return {
    name: x.text(name).replaceAll('`', ''),
    exported: !modifiers.includes('private'),
    decorators: annotations
      .flatMap(({ children }) => children.flatMap((child) => typeIn(child) ?? []))
      .map((type) => x.text(type)),
    isAbstract: modifiers.includes('abstract') || (node.has('class') && modifiers.includes('sealed')),
    traits: {
      isStatic: isStatic || undefined,
      isInternal: modifiers.includes('internal') || undefined,
      isFileLocal: (x.scope.kind === 'file' && modifiers.includes('private')) || undefined,
    },
  };
}

function basesOf(node: SyntaxNode): SyntaxNode[] {
  const specifiers = node.find('delegation_specifiers')?.children ?? [];
  return specifiers.flatMap(({ children }) => children.flatMap((child) => typeIn(child) ?? []).slice(-1));
}

function typeParametersOf(node: SyntaxNode): (SyntaxNode | undefined)[] | undefined {
  return node.find('type_parameters')?.children.map((parameter) => parameter.find('identifier'));
}

function kindOf(x: Extractor, node: SyntaxNode): SymbolKind {
  if (node.has('interface')) return 'interface';
  return modifiersOf(x, node).includes('enum') ? 'enum' : 'class';
}

const typeDeclaration: Handler = (node, x) => {
  const body = node.find('class_body') ?? node.find('enum_class_body');
  const info = { ...describe(x, node, node.get('name')), kind: kindOf(x, node) };
  defineType(x, node, info, { bases: basesOf(node), body, typeParameters: typeParametersOf(node) });

  for (const parameter of primaryParameters(node)) {
    const name = parameter.find('identifier');
    const type = parameter.children.find(isTypeNode);
    const isProperty = parameter.has('val') || parameter.has('var');

    if (isProperty)
      defineValue(x, parameter, {
        ...describe(x, parameter, name),
        kind: 'field',
        type,
        value: valueAfter(parameter, type),
      });
    else declareLocal(x, name, type);
  }
};

function primaryParameters(type: SyntaxNode | undefined): SyntaxNode[] {
  return type?.find('primary_constructor')?.find('class_parameters')?.children ?? [];
}

function valueAfter(node: SyntaxNode, before: SyntaxNode | undefined): SyntaxNode | undefined {
  const next = node.has('=') ? before?.sibling(1) : undefined;
  return next?.type === 'type_constraints' ? next.sibling(1) : next;
}

/** A parameter's modifiers come before its node, and its default after. */
function parametersOf(node: SyntaxNode, x: Extractor): TypedParameter[] {
  return (node.find('function_value_parameters')?.findAll('parameter') ?? []).map((parameter) => {
    const name = x.text(parameter.find('identifier'));
    const type = parameter.children.find(isTypeNode);
    const next = parameter.sibling(1);
    const before = parameter.sibling(-1);
    const isRest = before?.type === 'parameter_modifiers' && x.text(before).includes('vararg');
    const value = isRest ? boxOf(x.typed(type), 'many') : undefined;
    return { name, type, value, isRest, default: next?.type.startsWith('parameter') ? undefined : next };
  });
}

const primaryConstructor: Handler = (node, x) => {
  const parameters = primaryParameters(node.parent).map((parameter) => {
    const type = parameter.children.find(isTypeNode);
    return { name: x.text(parameter.find('identifier')), type, default: valueAfter(parameter, type) };
  });
  defineCallable(
    x,
    node,
    { ...describe(x, node, undefined), name: 'constructor', kind: 'constructor' },
    { parameters, body: undefined },
  );
};

/** An extension is a member of its receiver's type, and its package offers it by name as well. */
function ownerOf(x: Extractor, node: SyntaxNode, name: SyntaxNode | undefined) {
  const receiver = name && node.children.find((child) => isTypeNode(child) && child.end <= name.start);
  const isTopLevel = x.scope.kind === 'file';

  const parameter = typeParametersOf(node)?.find((candidate) => x.text(candidate) === x.text(receiver));
  const type = parameter ? parameter.sibling(1) : receiver;
  const shown = /^[\w.]*/.exec(x.text(type))?.[0];
  return {
    receiver,
    owner: type && isTopLevel && shown ? { expr: x.typed(type), name: shown } : undefined,
  };
}

function offerByName(x: Extractor, node: SyntaxNode, { symbol, traits, expr }: Draft, scope = x.scope): void {
  const { isInternal, isFileLocal } = traits;
  const info = { name: symbol.name, span: node, exported: symbol.exported, scope };
  define(x, { ...info, kind: 'variable', traits: { isHidden: true, isInternal, isFileLocal } }).declared = expr;
}

const functionDeclaration: Handler = (node, x) => {
  const { scope } = x;
  const info = describe(x, node, node.get('name'));
  const { receiver, owner } = ownerOf(x, node, node.get('name'));
  const body = node.find('function_body');
  const result = node.children.find((child) => isTypeNode(child) && child !== receiver);
  const kind = isMember(x) ? 'method' : 'function';
  const isAbstract = info.isAbstract || (isInInterface(x) && !body);

  if (info.decorators.some((name) => name.endsWith('Test'))) x.test(node, info.name);
  const parts = { parameters: parametersOf(node, x), result, body, typeParameters: typeParametersOf(node) };
  const draft = defineCallable(x, node, { ...info, kind, owner, isAbstract }, parts);

  if (receiver) x.scope.declareTyped('this', x.typed(receiver));
  if (body?.has('=')) x.changeAt(body, { branch: undefined });
  if (body?.has('=') && !result) draft.assigned.push(x.expr(body.children[0]));
  if (owner) offerByName(x, node, draft, scope);
};

const property: Handler = (node, x) => {
  const { scope } = x;
  const variable = node.find('variable_declaration');
  const name = variable?.find('identifier');
  const type = variable?.children.find(isTypeNode);
  const value = valueAfter(node, variable);
  if (scope.isLocal || !variable) return initialiseLocal(x, name, type, value);

  const { receiver, owner } = ownerOf(x, node, name);
  const info = { ...describe(x, node, name), owner };
  const body = value ? undefined : node.find('getter')?.find('function_body');
  const traits = { ...info.traits, isGetter: true, arity: undefined };
  const isAbstract = info.isAbstract || isInInterface(x);

  const draft = body
    ? defineCallable(
        x,
        node,
        { ...info, kind: isMember(x) ? 'method' : 'function', traits },
        { parameters: [], result: type, body },
      )
    : defineValue(x, node, { ...info, kind: valueKind(x, node), type, value, isAbstract });

  if (receiver && body) x.scope.declareTyped('this', x.typed(receiver));
  if (owner) offerByName(x, node, draft, scope);
};

function valueKind(x: Extractor, node: SyntaxNode): SymbolKind {
  if (modifiersOf(x, node).includes('const')) return 'constant';
  if (isMember(x)) return 'field';
  return node.has('val') ? 'constant' : 'variable';
}

export const definitions: Handlers = {
  class_declaration: typeDeclaration,
  object_declaration: typeDeclaration,
  primary_constructor: primaryConstructor,
  secondary_constructor(node, x) {
    const info = { ...describe(x, node, undefined), name: 'constructor' };
    defineCallable(
      x,
      node,
      { ...info, kind: 'constructor' },
      { parameters: parametersOf(node, x), body: node.find('block') },
    );
  },
  function_declaration: functionDeclaration,
  property_declaration: property,
  enum_entry(node, x) {
    const draft = defineValue(x, node, { ...describe(x, node, node.find('identifier')), kind: 'variant' });
    x.change({ owner: draft.id });
  },
  class_body(node, x) {
    if (node.parent?.type === 'enum_entry') openAnonymousType(x, node, [x.scope.holder]);
    if (node.parent?.type === 'object_literal')
      openAnonymousType(
        x,
        node,
        basesOf(node.parent).map((base) => x.expr(base)),
      );
  },
  type_alias(node, x) {
    const info = describe(x, node, node.find('identifier'));
    defineValue(x, node, { ...info, kind: 'type', type: node.children.findLast(isTypeNode) });
  },
};
