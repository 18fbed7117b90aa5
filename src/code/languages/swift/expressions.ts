import { ANY_LABEL } from '../../parse/parsed-file.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { ExprRules } from '../language.js';
import type { CallParts, CallSyntax } from '../nominal/call-syntax.js';
import { enclosingType } from '../nominal/declarations.js';
import { firstChild, firstChildType, genericInstance, literalOf, qualifiedType } from '../nominal/named-types.js';
import { forTypes } from '../shared/controls.js';
import {
  applied,
  boxOf,
  type Expr,
  elementOf,
  instanceOf,
  member,
  resultOf,
  superOf,
  unknown,
} from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { literalTest } from '../shared/literals.js';

const STRINGS = ['line_string_literal', 'multi_line_string_literal'];
const OPERATOR =
  /^(?:additive|multiplicative|comparison|equality|conjunction|disjunction|nil_coalescing|infix|range|try|await|ternary)_expression$/;

export function isTypeNode(node: SyntaxNode): boolean {
  return node.type.endsWith('_type');
}

/** The grammar often reads `a + b.f()` as `(a + b).f()`, and `!f()` as `(!f)()`. Real brackets make a tuple. */
function rightmost(start: SyntaxNode | undefined, x: Extractor): SyntaxNode | undefined {
  let node = start;
  while (node && (OPERATOR.test(node.type) || (node.type === 'prefix_expression' && x.source[node.start] !== '.'))) {
    node = node.children.at(-1);
  }
  return node;
}

export function calleeOf(call: SyntaxNode, x: Extractor): SyntaxNode | undefined {
  return rightmost(call.children[0], x);
}

function argumentsOf(call: SyntaxNode): SyntaxNode[] {
  return call.children.at(-1)?.find('value_arguments')?.children ?? [];
}

function isSubscript(call: SyntaxNode, x: Extractor): boolean {
  return x.source[call.children.at(-1)?.start ?? 0] === '[';
}

function partsOf(node: SyntaxNode, x: Extractor): CallParts | undefined {
  if ((node.type !== 'call_expression' && node.type !== 'constructor_expression') || isSubscript(node, x))
    return undefined;

  const callee = calleeOf(node, x);
  const isMember = callee?.type === 'navigation_expression';
  const plain = callee?.type === 'user_type' ? callee.findAll('type_identifier').at(-1) : callee;
  return {
    name: isMember ? callee.get('suffix')?.children[0] : plain,
    receiver: isMember ? rightmost(callee.children[0], x) : undefined,
    args: argumentsOf(node).flatMap((argument) => argument.children.slice(-1)),
    block: node.children.at(-1)?.find('lambda_literal'),
  };
}

export const syntax: CallSyntax = {
  partsOf,
  statementsOf: (node) => (node.type === 'lambda_literal' ? (node.find('statements')?.children ?? []) : undefined),
  strings: STRINGS,
  isLiteral(node, x) {
    return x.text(node) === 'nil' || isValueLiteral(node);
  },
  nothing: 'nil',
};

const isValueLiteral = literalTest(
  ['integer_literal', 'real_literal', 'boolean_literal', 'line_str_text', 'multi_line_str_text', 'str_escaped_char'],
  [...STRINGS, 'array_literal', 'dictionary_literal', 'prefix_expression'],
);

/** What a call runs, and with how many arguments. Labels are part of a function's name. */
export function calledBy(node: SyntaxNode, x: Extractor): [callee: Expr, arity: number] {
  const call = partsOf(node, x);
  if (!call) return [unknown, -1];

  const isExplicitInit = x.text(call.name) === 'init' && /^[A-Z]/.test(x.text(call.receiver));
  if (isExplicitInit) return [x.expr(call.receiver), -1];

  const written = argumentsOf(node);
  const closures = node.children.at(-1)?.findAll('lambda_literal') ?? [];
  const labels = [
    ...written.map((argument) => x.text(argument.find('value_argument_label')) || '_'),
    ...closures.map(() => ANY_LABEL),
  ];
  const values = [...written.map((argument) => x.expr(argument.get('value'))), ...closures.map(() => unknown)];
  return [applied(x.expr(calleeOf(node, x)), values, labels), values.length];
}

function userType(node: SyntaxNode, x: Extractor): Expr {
  return x.text(node) === 'Self' ? enclosingType(x) : qualifiedType(x, node.findAll('type_identifier'));
}

export const expressions: ExprRules = {
  simple_identifier: (node, x) => (x.text(node) === 'Self' ? enclosingType(x) : x.name(node)),
  user_type: userType,
  self_expression: (_, x) => instanceOf(enclosingType(x)),
  super_expression: (_, x) => superOf(enclosingType(x)),
  navigation_expression: (node, x) =>
    member(x.expr(rightmost(node.children[0], x)), x.text(node.get('suffix')?.children[0])),
  call_expression: (node, x) =>
    isSubscript(node, x) ? elementOf(x.expr(node.children[0])) : resultOf(...calledBy(node, x)),
  constructor_expression: (node, x) => x.typed(node.children[0]),
  ...forTypes(['try_expression', 'await_expression'], (node: SyntaxNode, x: Extractor) => x.expr(node.children.at(-1))),
  postfix_expression: firstChild,
  tuple_expression: (node, x) => (node.children.length === 1 ? firstChild(node, x) : unknown),
  as_expression: (node, x) => x.typed(node.children.at(-1)),
  ...forTypes(STRINGS, literalOf('String')),
};

export const types: ExprRules = {
  ...forTypes(['optional_type', 'opaque_type', 'existential_type'], firstChildType),
  array_type: (node, x) => boxOf(x.typed(node.children[0]), 'many'),
  dictionary_type: (node, x) => boxOf(x.typed(node.children[1]), 'map'),
  user_type: (node, x) =>
    genericInstance(x, x.expr(node), x.text(node.find('type_identifier')), node.find('type_arguments')?.children ?? []),
};
