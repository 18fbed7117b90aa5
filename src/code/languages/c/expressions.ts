import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { ExprRules } from '../language.js';
import type { CallParts, CallSyntax } from '../nominal/call-syntax.js';
import { enclosingType } from '../nominal/declarations.js';
import {
  absoluteName,
  firstChild,
  genericInstance,
  literalOf,
  qualifiedType,
  typeName,
} from '../nominal/named-types.js';
import { forTypes } from '../shared/controls.js';
import {
  applied,
  boxOf,
  type Expr,
  either,
  elementOf,
  instanceOf,
  member,
  resultOf,
  unbox,
  unknown,
} from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { literalTest } from '../shared/literals.js';

export const TYPE_SPECIFIERS = ['struct_specifier', 'class_specifier', 'union_specifier', 'enum_specifier'];

const isTemplate = (node: SyntaxNode): boolean => /^template_(?:type|function|method)$/.test(node.type);

/** The parts of `a::b<T>::c`, with their template arguments. */
function segmentsOf(start: SyntaxNode | undefined): SyntaxNode[] {
  const segments: (SyntaxNode | undefined)[] = [];
  let node = start;

  for (; node?.type === 'qualified_identifier'; node = node.get('name')) segments.push(node.get('scope'));
  return [...segments, node].filter((segment) => segment !== undefined);
}

/** The names in `a::b<T>::c`. */
export function namesOf(node: SyntaxNode | undefined): SyntaxNode[] {
  return segmentsOf(node).map((segment) => (isTemplate(segment) ? (segment.get('name') ?? segment) : segment));
}

function templateArguments(node: SyntaxNode | undefined): SyntaxNode[] {
  return segmentsOf(node).at(-1)?.get('arguments')?.children ?? [];
}

function partsOf(node: SyntaxNode): CallParts | undefined {
  const args = node.get('arguments')?.children ?? [];
  if (node.type === 'new_expression') return { name: node.get('type'), args };
  if (node.type !== 'call_expression') return undefined;

  const callee = node.get('function');
  return callee?.type === 'field_expression'
    ? { name: callee.get('field'), receiver: callee.get('argument'), args }
    : { name: callee, args };
}

export const syntax: CallSyntax = {
  partsOf,
  statementsOf: (node) => (node.type === 'lambda_expression' ? node.get('body')?.children : undefined),
  strings: ['string_literal'],
  isLiteral: literalTest(
    ['number_literal', 'string_literal', 'char_literal', 'true', 'false', 'null'],
    ['concatenated_string'],
  ),
  nothing: 'NULL',
};

export function calleeOf(node: SyntaxNode, x: Extractor): Expr {
  const args = node.get('arguments')?.children ?? [];
  return applied(
    x.expr(node.get('function')),
    args.map((argument) => x.expr(argument)),
  );
}

/** The type that `make_unique<T>(…)` or `make_shared<T>(…)` constructs. */
export function madeType(node: SyntaxNode, x: Extractor): SyntaxNode | undefined {
  const callee = node.get('function');
  return /^make_(?:unique|shared)$/.test(x.text(namesOf(callee).at(-1)))
    ? templateArguments(callee)[0]?.get('type')
    : undefined;
}

function call(node: SyntaxNode, x: Extractor): Expr {
  const callee = node.get('function');
  const made = madeType(node, x);

  if (made) return boxOf(x.typed(made), 'maybe');
  if (callee?.type === 'template_function' && x.text(callee.get('name')).endsWith('_cast'))
    return x.typed(templateArguments(callee)[0]);
  return resultOf(calleeOf(node, x), node.get('arguments')?.children.length);
}

/** A plain pointer counts as what it points to, and a smart pointer as a wrapper. */
function pointee(pointer: Expr): Expr {
  return either(unbox(pointer, 'maybe'), pointer);
}

function qualified(node: SyntaxNode, x: Extractor): Expr {
  const names = namesOf(node);
  return x.source[node.start] === ':' ? absoluteName(names.map((name) => x.text(name))) : qualifiedType(x, names);
}

export const expressions: ExprRules = {
  identifier: (node, x) => x.name(node),
  ...forTypes(['type_identifier', 'namespace_identifier', 'primitive_type'], typeName),
  ...forTypes(['qualified_identifier', 'template_type', 'template_function'], qualified),
  ...forTypes(TYPE_SPECIFIERS, (node: SyntaxNode, x: Extractor) => x.expr(node.get('name'))),
  this: (_, x) => instanceOf(enclosingType(x)),
  field_expression(node, x) {
    const object = x.expr(node.get('argument'));
    return member(node.has('->') ? pointee(object) : object, x.text(namesOf(node.get('field')).at(-1)));
  },
  call_expression: call,
  ...forTypes(['new_expression', 'cast_expression'], (node: SyntaxNode, x: Extractor) => x.typed(node.get('type'))),
  parenthesized_expression: firstChild,
  pointer_expression: (node, x) => (node.has('*') ? pointee(firstChild(node, x)) : firstChild(node, x)),
  subscript_expression: (node, x) => elementOf(x.expr(node.get('argument'))),
  ...forTypes(['true', 'false'], literalOf('bool')),
};

const generic = (node: SyntaxNode, x: Extractor): Expr =>
  genericInstance(x, x.expr(node), x.text(namesOf(node).at(-1)), templateArguments(node));

export const types: ExprRules = {
  type_descriptor: (node, x) => x.typed(node.get('type')),
  ...forTypes(['qualified_identifier', 'template_type'], generic),
  placeholder_type_specifier: () => unknown,
};
