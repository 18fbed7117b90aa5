import type { BoxShape } from '../../parse/parsed-file.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { ExprRules } from '../language.js';
import { forTypes } from '../shared/controls.js';
import {
  agreed,
  asType,
  boxOf,
  definedAt,
  type Expr,
  either,
  elementOf,
  instanceOf,
  member,
  moduleOf,
  nothing,
  resultOf,
  signatureOf,
  tupleOf,
  unbox,
  unknown,
} from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { argumentsOf, FUNCTION_VALUES, lastName, requiredModule, stringValue } from './syntax.js';

type Rule = ExprRules[string];

/** The specifier by which a file means itself. */
export const OWN_MODULE = '';

const SHAPES = new Map<string, BoxShape>([
  ...['Promise', 'PromiseLike'].map((name) => [name, 'maybe'] as const),
  ...['Array', 'ReadonlyArray', 'Set', 'ReadonlySet', 'Iterable'].map((name) => [name, 'many'] as const),
  ...['Map', 'ReadonlyMap', 'WeakMap', 'Record'].map((name) => [name, 'map'] as const),
]);
const TRANSPARENT = new Set(['Partial', 'Required', 'Readonly', 'NonNullable', 'Pick', 'Omit']);

const first: Rule = (node, x) => x.expr(node.children[0]);

function identifier(node: SyntaxNode, x: Extractor): Expr {
  const name = x.name(node);
  return name.name === 'exports' ? either(name, moduleOf(OWN_MODULE)) : name;
}

function memberExpression(node: SyntaxNode, x: Extractor): Expr {
  const object = node.get('object') ?? node.children[0];
  const name = x.text(node.children.at(-1));

  if (name === 'exports' && x.text(object) === 'module') return moduleOf(OWN_MODULE);
  if (name === 'prototype') return instanceOf(x.expr(object));
  return member(x.expr(object), name);
}

function call(node: SyntaxNode, x: Extractor): Expr {
  const specifier = requiredModule(x, node);
  if (specifier !== undefined) return moduleOf(specifier);

  const callee = node.get('function');
  if (callee?.type !== 'member_expression') return resultOf(x.expr(callee));

  const method = x.text(lastName(callee));
  const object = callee.get('object');
  const isKept = (method === 'freeze' || method === 'create') && x.text(object) === 'Object';
  if (isKept) return x.expr(argumentsOf(node)[0]);
  return resultOf(x.expr(callee));
}

function construction(node: SyntaxNode, x: Extractor): Expr {
  const type = node.get('constructor');
  const shape = type?.type === 'identifier' ? SHAPES.get(x.text(type)) : undefined;
  const own = instanceOf(x.expr(type));

  return shape ? either(own, boxOf(x.typed(node.get('type_arguments')?.children.at(-1)), shape)) : own;
}

function assertedValue(node: SyntaxNode, x: Extractor): Expr {
  const [value, type] = node.children;
  const isVague = !type || type.type === 'predefined_type' || type.type === 'type_query';
  return isVague ? x.expr(value) : either(x.typed(type), x.expr(value));
}

export const expressions: ExprRules = {
  identifier,
  ...forTypes<Rule>(['this', 'super', 'shorthand_property_identifier'], (node, x) => x.name(node)),
  type_identifier: (node, x) => asType(x.name(node, true)),
  ...forTypes<Rule>(['null', 'undefined'], () => nothing),
  ...forTypes(['member_expression', 'nested_identifier'], memberExpression),
  nested_type_identifier: (node, x) => asType(memberExpression(node, x)),
  ...forTypes(['parenthesized_expression', 'non_null_expression', 'satisfies_expression'], first),
  ...forTypes(['generic_type', 'instantiation_expression'], first),
  ...forTypes<Rule>([...FUNCTION_VALUES, 'class', 'object'], definedAt),
  call_expression: call,
  new_expression: construction,
  as_expression: assertedValue,
  type_assertion: (node, x) => x.typed(node.children[0]?.children[0]),
  await_expression: (node, x) => either(unbox(first(node, x), 'maybe'), first(node, x)),
  assignment_expression: (node, x) => x.expr(node.get('right')),
  augmented_assignment_expression: (node, x) => x.expr(node.get('left')),
  ternary_expression: (node, x) => agreed(node.children.slice(1).map((arm) => x.expr(arm))),
  binary_expression: (node, x) =>
    node.has('??') || node.has('||') ? agreed(node.children.map((side) => x.expr(side))) : unknown,
  subscript_expression(node, x) {
    const object = x.expr(node.get('object'));
    const key = stringValue(x, node.get('index'));
    return key === undefined ? elementOf(object) : either(member(object, key), elementOf(object));
  },
};

function genericType(node: SyntaxNode, x: Extractor): Expr {
  const name = x.text(node.get('name'));
  const parameters = node.get('type_arguments')?.children ?? [];
  const shape = SHAPES.get(name);
  const own = instanceOf(x.expr(node));

  if (TRANSPARENT.has(name)) return x.typed(parameters[0]);
  if (name === 'ReturnType') return resultOf(x.typed(parameters[0]));
  if (name === 'InstanceType') return instanceOf(x.typed(parameters[0]));
  return shape ? either(own, boxOf(x.typed(parameters.at(-1)), shape)) : own;
}

/** A function's type, or a method's signature. */
export function signature(node: SyntaxNode, x: Extractor): Expr {
  const parameters = (node.get('parameters')?.children ?? []).filter((child) => child.get('pattern')?.type !== 'this');
  return signatureOf(
    x.typed(node.get('return_type')),
    parameters.map((parameter) => x.typed(parameter.get('type'))),
  );
}

export const types: ExprRules = {
  ...forTypes<Rule>(['type_annotation', 'parenthesized_type', 'readonly_type', 'constraint'], (node, x) =>
    x.typed(node.children[0]),
  ),
  literal_type: first,
  predefined_type: (node, x) => (x.text(node) === 'void' ? nothing : unknown),
  this_type: (node, x) => x.name(node),
  type_query: first,
  generic_type: genericType,
  function_type: signature,
  array_type: (node, x) => boxOf(x.typed(node.children[0]), 'many'),
  tuple_type: (node, x) => tupleOf(node.children.map((part) => x.typed(part.get('type') ?? part))),
  union_type: (node, x) => agreed(node.children.map((side) => x.typed(side))),
  intersection_type: (node, x) => either(...node.children.map((side) => x.typed(side))),
  lookup_type: (node, x) => member(x.typed(node.children[0]), stringValue(x, node.children[1]?.children[0]) ?? ''),
  object_type: (node) => instanceOf(definedAt(node)),
};
