import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { ExprRules } from '../language.js';
import type { CallParts, CallSyntax } from '../nominal/call-syntax.js';
import { enclosingType } from '../nominal/declarations.js';
import { firstChild, firstChildType, genericInstance, literalOf, typeName } from '../nominal/named-types.js';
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
  superOf,
  unbox,
  unknown,
} from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { literalTest } from '../shared/literals.js';

/** The name after the last dot, with any type arguments. */
function lastPart(node: SyntaxNode | undefined): SyntaxNode | undefined {
  const access = node?.type === 'conditional_access_expression' ? node.children.at(-1) : node;
  return access?.type === 'generic_name' ? access : (access?.get('name') ?? access);
}

export function lastName(node: SyntaxNode | undefined): SyntaxNode | undefined {
  const part = lastPart(node);
  return part?.type === 'generic_name' ? part.find('identifier') : part;
}

function typeArgumentsOf(node: SyntaxNode | undefined): SyntaxNode[] {
  return lastPart(node)?.find('type_argument_list')?.children ?? [];
}

/** `Box`, `Box<T>` and `Box<K, V>` are three types, so a generic one is listed with its number of parameters. */
export function listedName(name: string, typeParameters: number): string {
  return typeParameters === 0 ? name : `${name}\`${typeParameters}`;
}

function partsOf(node: SyntaxNode): CallParts | undefined {
  const args = node.get('arguments')?.children.map((argument) => argument.children.at(-1) ?? argument) ?? [];
  if (node.type === 'object_creation_expression') return { name: node.get('type'), args };
  if (node.type !== 'invocation_expression') return undefined;

  const callee = node.get('function');
  const receiver = callee?.get('expression') ?? callee?.get('condition');
  return { name: lastName(callee), receiver, args, typeArgument: typeArgumentsOf(callee)[0] };
}

const PLAIN_STRINGS = ['string_literal', 'verbatim_string_literal', 'raw_string_literal'];

export const syntax: CallSyntax = {
  partsOf,
  statementsOf(node) {
    const body = node.type === 'lambda_expression' ? node.get('body') : undefined;
    return body && (body.type === 'block' ? body.children : [body]);
  },
  strings: [...PLAIN_STRINGS, 'interpolated_string_expression'],
  isLiteral: literalTest(
    [...PLAIN_STRINGS, 'integer_literal', 'real_literal', 'boolean_literal', 'character_literal', 'null_literal'],
    ['prefix_unary_expression'],
  ),
  nothing: 'null',
};

/** Named arguments may come in any order, so their types say nothing. */
export function methodCalled(node: SyntaxNode, x: Extractor): Expr {
  const args = node.get('arguments')?.children ?? [];
  const values = args.map((argument) => (argument.get('name') ? unknown : x.expr(argument.children[0])));
  return applied(x.expr(node.get('function')), values);
}

/** A generic name is a type if there is one of that shape, and otherwise a method. */
function lookUp(node: SyntaxNode, x: Extractor, find: (name: string) => Expr): Expr {
  const name = x.text(lastName(node));
  const count = typeArgumentsOf(node).length;
  return count === 0 ? find(name) : either(find(listedName(name, count)), find(name));
}

function memberAccess(node: SyntaxNode, x: Extractor): Expr {
  const object = node.get('expression') ?? node.get('condition') ?? node.get('qualifier');
  const own = node.has('base') ? superOf(enclosingType(x)) : instanceOf(enclosingType(x));
  return lookUp(node, x, (name) => member(object ? x.expr(object) : own, name));
}

export const expressions: ExprRules = {
  identifier: (node, x) => x.name(node, node.field === 'type' || node.field === 'returns'),
  predefined_type: typeName,
  generic_name: (node, x) => lookUp(node, x, (name) => x.named(name, node.start, true)),
  ...forTypes(['member_access_expression', 'conditional_access_expression', 'qualified_name'], memberAccess),
  invocation_expression: (node, x) => resultOf(methodCalled(node, x), node.get('arguments')?.children.length),
  ...forTypes(['object_creation_expression', 'cast_expression'], (node: SyntaxNode, x: Extractor) =>
    x.typed(node.get('type')),
  ),
  as_expression: (node, x) => x.typed(node.get('right')),
  ...forTypes(['parenthesized_expression', 'postfix_unary_expression'], firstChild),
  await_expression: (node, x) => unbox(x.expr(node.children[0]), 'maybe'),
  element_access_expression: (node, x) => elementOf(x.expr(node.get('expression'))),
  ...forTypes(syntax.strings, literalOf('string')),
  integer_literal: literalOf('int'),
  boolean_literal: literalOf('bool'),
};

const generic = (node: SyntaxNode, x: Extractor): Expr =>
  genericInstance(x, x.expr(node), x.text(lastName(node)), typeArgumentsOf(node));

export const types: ExprRules = {
  ...forTypes(['nullable_type', 'ref_type'], firstChildType),
  ...forTypes(['generic_name', 'qualified_name'], generic),
  array_type: (node, x) => boxOf(x.typed(node.get('type')), 'many'),
};
