import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { ExprRules } from '../language.js';
import type { CallParts, CallSyntax } from '../nominal/call-syntax.js';
import { enclosingType } from '../nominal/declarations.js';
import { absoluteName, firstChild, firstChildType } from '../nominal/named-types.js';
import { forTypes } from '../shared/controls.js';
import {
  agreed,
  asType,
  type Expr,
  either,
  elementOf,
  instanceOf,
  member,
  nothing,
  resultOf,
  superOf,
  unknown,
} from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { literalTest } from '../shared/literals.js';

export const CALLS = [
  'function_call_expression',
  'member_call_expression',
  'nullsafe_member_call_expression',
  'scoped_call_expression',
  'object_creation_expression',
];

function partsOf(node: SyntaxNode): CallParts | undefined {
  if (!CALLS.includes(node.type)) return undefined;

  const args = node.find('arguments')?.children.flatMap((argument) => argument.children.slice(-1)) ?? [];
  return { name: node.get('name') ?? node.children[0], receiver: node.get('object') ?? node.get('scope'), args };
}

export const syntax: CallSyntax = {
  partsOf,
  statementsOf(node) {
    if (node.type === 'arrow_function') return node.getAll('body');
    return node.type === 'anonymous_function' ? node.get('body')?.children : undefined;
  },
  strings: ['string', 'encapsed_string'],
  isLiteral: literalTest(
    ['integer', 'float', 'boolean', 'null', 'string', 'string_content', 'escape_sequence'],
    ['encapsed_string', 'unary_op_expression', 'array_creation_expression', 'array_element_initializer'],
  ),
  nothing: 'null',
};

/** A name in the source: absolute after a backslash, and otherwise imported or in the current namespace. */
function className(node: SyntaxNode, x: Extractor): Expr {
  const [first = '', ...rest] = x.text(node).split('\\');
  if (first === '') return absoluteName(rest);
  if (first === 'self' || first === 'static') return enclosingType(x);
  if (first === 'parent') return superOf(enclosingType(x));

  const imported = rest.reduce<Expr>(member, x.named(first, node.start, true));
  if (rest.length === 0) return imported;

  const { holder } = x.scope.nearest('package') ?? {};
  const namespace = holder?.op === 'package' ? holder.name : x.records.packageName;
  return either(imported, absoluteName([...(namespace ? namespace.split('.') : []), first, ...rest]));
}

/** Properties are listed with their `$`, which keeps them apart from methods of the same name. */
function property(node: SyntaxNode, x: Extractor): Expr {
  const name = node.get('name');
  return name?.type === 'name' ? member(x.expr(node.get('object')), `$${x.text(name)}`) : unknown;
}

export function calleeOf(node: SyntaxNode, x: Extractor): Expr {
  const { name, receiver } = partsOf(node) ?? {};
  if (name?.type !== 'name' && name?.type !== 'qualified_name') return unknown;
  if (node.type === 'object_creation_expression') return asType(x.expr(name));
  if (receiver) return member(x.expr(receiver), x.text(name));

  // A function that its namespace lacks is sought at the top.
  return either(x.expr(name), absoluteName([x.text(name)]));
}

export const expressions: ExprRules = {
  ...forTypes(['name', 'qualified_name', 'relative_scope'], className),
  variable_name: (node, x) => (x.text(node) === '$this' ? instanceOf(enclosingType(x)) : x.name(node)),
  ...forTypes(['member_access_expression', 'nullsafe_member_access_expression'], property),
  ...forTypes(
    ['scoped_property_access_expression', 'class_constant_access_expression'],
    (node: SyntaxNode, x: Extractor) => member(x.expr(node.children[0]), x.text(node.children[1])),
  ),
  ...forTypes(CALLS, (node: SyntaxNode, x: Extractor) => resultOf(calleeOf(node, x))),
  ...forTypes(['parenthesized_expression', 'clone_expression'], firstChild),
  binary_expression: (node, x) => (node.has('??') ? agreed(node.children.map((side) => x.expr(side))) : unknown),
  subscript_expression: (node, x) => elementOf(x.expr(node.children[0])),
  null: () => nothing,
};

export const types: ExprRules = {
  ...forTypes(['named_type', 'optional_type'], firstChildType),
  ...forTypes(['union_type', 'type_list'], (node: SyntaxNode, x: Extractor) =>
    agreed(node.children.map((side) => x.typed(side))),
  ),
  primitive_type: (node, x) => (x.text(node) === 'null' ? nothing : unknown),
};
