import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { ExprRules } from '../language.js';
import { forTypes } from '../shared/controls.js';
import {
  asType,
  boxOf,
  definedAt,
  type Expr,
  elementOf,
  instanceOf,
  member,
  resultOf,
  signatureOf,
  tupleOf,
  unbox,
} from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';

type Rule = ExprRules[string];

export const STRINGS = ['interpreted_string_literal', 'raw_string_literal'];

/** The last name in `a.b` or `a.B[T]`. */
export function lastName(node: SyntaxNode | undefined): SyntaxNode | undefined {
  const plain = node?.type === 'generic_type' ? node.get('type') : node;
  return plain?.type === 'selector_expression' || plain?.type === 'qualified_type' ? plain.children.at(-1) : plain;
}

export function argumentsOf(call: SyntaxNode | undefined): SyntaxNode[] {
  return call?.get('arguments')?.children ?? [];
}

/** What a call names, without the type arguments that the grammar reads as an index. */
export function calleeOf(call: SyntaxNode): SyntaxNode | undefined {
  const callee = call.get('function') ?? call.get('type');
  return callee?.type === 'index_expression' ? callee.get('operand') : callee;
}

export function statementsOf(block: SyntaxNode | undefined): SyntaxNode[] {
  return block?.find('statement_list')?.children ?? [];
}

function call(node: SyntaxNode, x: Extractor): Expr {
  const callee = calleeOf(node);
  const name = callee?.type === 'identifier' ? x.text(callee) : '';
  const [first] = argumentsOf(node);

  if (name === 'new' || name === 'make') return x.typed(first);
  return name === 'append' ? x.expr(first) : resultOf(x.expr(callee));
}

const first: Rule = (node, x) => x.expr(node.children[0]);
const selector: Rule = (node, x) => member(x.expr(node.children[0]), x.text(node.children[1]));

export const expressions: ExprRules = {
  ...forTypes<Rule>(['identifier', 'package_identifier', 'type_identifier'], (node, x) => x.name(node)),
  selector_expression: selector,
  qualified_type: (node, x) => asType(selector(node, x)),
  ...forTypes(['parenthesized_expression', 'slice_expression', 'pointer_type', 'generic_type'], first),
  call_expression: call,
  type_conversion_expression: (node, x) => resultOf(x.expr(node.get('type'))),
  ...forTypes<Rule>(['composite_literal', 'type_assertion_expression'], (node, x) => x.typed(node.get('type'))),
  unary_expression: (node, x) => (node.has('<-') ? unbox(first(node, x), 'many') : first(node, x)),
  index_expression: (node, x) => elementOf(first(node, x)),
  func_literal: definedAt,
};

/** One entry for each name in a list such as `(a, b int, c string)`, or for each type where there are no names. */
export function entriesOf(list: SyntaxNode | undefined): { name?: SyntaxNode; entry: SyntaxNode }[] {
  return (list?.children ?? []).flatMap((entry) => {
    const names = entry.getAll('name');
    return names.length > 0 ? names.map((name) => ({ name, entry })) : [{ entry }];
  });
}

function listed(list: SyntaxNode | undefined, x: Extractor): Expr[] {
  return entriesOf(list).map(({ entry }) => x.typed(entry.get('type')));
}

export const types: ExprRules = {
  ...forTypes<Rule>(['pointer_type', 'parenthesized_type', 'type_constraint'], (node, x) => x.typed(node.children[0])),
  ...forTypes<Rule>(['slice_type', 'array_type', 'implicit_length_array_type', 'channel_type'], (node, x) =>
    boxOf(x.typed(node.children.at(-1)), 'many'),
  ),
  map_type: (node, x) => boxOf(x.typed(node.get('value')), 'map'),
  function_type: (node, x) => signatureOf(x.typed(node.get('result')), []),
  struct_type: (node) => instanceOf(definedAt(node)),
  parameter_list(node, x) {
    const [only, ...rest] = listed(node, x);
    return only && rest.length === 0 ? only : tupleOf(listed(node, x));
  },
};
