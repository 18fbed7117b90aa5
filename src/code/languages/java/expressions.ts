import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { ExprRules } from '../language.js';
import type { CallSyntax } from '../nominal/call-syntax.js';
import { enclosingType } from '../nominal/declarations.js';
import { firstChild, genericInstance, literalOf, typeName } from '../nominal/named-types.js';
import { forTypes } from '../shared/controls.js';
import { applied, boxOf, type Expr, elementOf, instanceOf, member, resultOf, superOf } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { literalTest } from '../shared/literals.js';

const NUMBERS = ['decimal_integer_literal', 'hex_integer_literal', 'decimal_floating_point_literal'];

export const syntax: CallSyntax = {
  partsOf(node) {
    const args = node.get('arguments')?.children ?? [];
    if (node.type === 'object_creation_expression') return { name: node.get('type'), args };
    return node.type === 'method_invocation'
      ? { name: node.get('name'), receiver: node.get('object'), args }
      : undefined;
  },
  statementsOf(node) {
    const body = node.type === 'lambda_expression' ? node.get('body') : undefined;
    return body && (body.type === 'block' ? body.children : [body]);
  },
  strings: ['string_literal'],
  isLiteral: literalTest(
    [...NUMBERS, 'string_literal', 'character_literal', 'true', 'false', 'null_literal'],
    ['unary_expression'],
  ),
  nothing: 'null',
};

/** `C` in `a.b.C<T>`. */
export function lastTypeName(type: SyntaxNode | undefined): SyntaxNode | undefined {
  const plain = type?.type === 'generic_type' ? type.children[0] : type;
  return plain?.type === 'scoped_type_identifier' ? plain.children.at(-1) : plain;
}

export function methodCalled(node: SyntaxNode, x: Extractor): Expr {
  const name = x.text(node.get('name'));
  const object = node.get('object');
  const method = object ? member(x.expr(object), name) : x.named(name, node.start, true);
  return applied(
    method,
    (node.get('arguments')?.children ?? []).map((argument) => x.expr(argument)),
  );
}

const lastOfFirst = (node: SyntaxNode, x: Extractor): Expr =>
  member(x.expr(node.children[0]), x.text(node.children.at(-1)));

export const expressions: ExprRules = {
  identifier: (node, x) => x.name(node),
  ...forTypes(['type_identifier', 'integral_type', 'floating_point_type', 'boolean_type'], typeName),
  ...forTypes(['generic_type', 'parenthesized_expression'], firstChild),
  ...forTypes(['scoped_type_identifier', 'method_reference'], lastOfFirst),
  field_access: (node, x) =>
    node.get('field')?.type === 'this' ? instanceOf(x.expr(node.get('object'))) : lastOfFirst(node, x),
  this: (_, x) => instanceOf(enclosingType(x)),
  super: (_, x) => superOf(enclosingType(x)),
  method_invocation: (node, x) => resultOf(methodCalled(node, x), node.get('arguments')?.children.length),
  ...forTypes(['object_creation_expression', 'cast_expression'], (node: SyntaxNode, x: Extractor) =>
    x.typed(node.get('type')),
  ),
  array_access: (node, x) => elementOf(x.expr(node.get('array'))),
  string_literal: literalOf('String'),
  class_literal: literalOf('Class'),
  character_literal: literalOf('char'),
  ...forTypes(['true', 'false'], literalOf('boolean')),
  decimal_integer_literal: (node, x) => literalOf(/l$/i.test(x.text(node)) ? 'long' : 'int')(node, x),
  decimal_floating_point_literal: (node, x) => literalOf(/f$/i.test(x.text(node)) ? 'float' : 'double')(node, x),
};

export const types: ExprRules = {
  array_type: (node, x) => boxOf(x.typed(node.get('element')), 'many'),
  generic_type: (node, x) =>
    genericInstance(x, x.expr(node), x.text(lastTypeName(node)), node.find('type_arguments')?.children ?? []),
};
