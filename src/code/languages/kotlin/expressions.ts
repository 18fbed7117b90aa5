import { CLOSURE } from '../../parse/parsed-file.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { ExprRules } from '../language.js';
import type { CallParts, CallSyntax } from '../nominal/call-syntax.js';
import { enclosingType } from '../nominal/declarations.js';
import { firstChild, firstChildType, genericInstance, literalOf, qualifiedType } from '../nominal/named-types.js';
import { forTypes } from '../shared/controls.js';
import {
  applied,
  type Expr,
  either,
  elementOf,
  instanceOf,
  member,
  resultOf,
  superOf,
  unknown,
} from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { findLocal } from '../shared/term-table.js';

const STRINGS = ['string_literal', 'multiline_string_literal'];

/** The grammar reads `f(a) { b }` as a call of the call `f(a)`. */
function isHeadOfCall(node: SyntaxNode): boolean {
  const { parent } = node;
  const isFollowedByBlock =
    parent?.type === 'call_expression' && parent.children[0] === node && !parent.find('value_arguments');
  return isFollowedByBlock && node.find('value_arguments') !== undefined;
}

function headOf(call: SyntaxNode): SyntaxNode {
  const [first] = call.children;
  return first?.type === 'call_expression' && isHeadOfCall(first) ? first : call;
}

/** The grammar binds a prefix such as `!` more tightly than the call after it. */
export function calleeOf(call: SyntaxNode): SyntaxNode | undefined {
  const [callee] = headOf(call).children;
  return callee?.type === 'unary_expression' && !callee.has('!!') ? callee.get('argument') : callee;
}

function partsOf(node: SyntaxNode, x: Extractor): CallParts | undefined {
  if (node.type !== 'call_expression' || isHeadOfCall(node)) return undefined;

  const head = headOf(node);
  const callee = calleeOf(node);
  const brackets = head.find('value_arguments');
  // Type arguments before a block were rewritten as value arguments, for the grammar's sake.
  const disguised = brackets && x.source[brackets.start] === '<' ? brackets : undefined;
  const isMember = callee?.type === 'navigation_expression';
  return {
    name: isMember ? callee.children.at(-1) : callee,
    receiver: isMember ? callee.children[0] : undefined,
    args: (disguised ? undefined : brackets)?.children.flatMap((argument) => argument.children.slice(-1)) ?? [],
    block: node.find('annotated_lambda')?.find('lambda_literal'),
    typeArgument: (disguised ?? head.find('type_arguments'))?.children[0],
  };
}

export const syntax: CallSyntax = {
  partsOf,
  statementsOf: (node) =>
    node.type === 'lambda_literal' ? node.children.filter((child) => child.type !== 'lambda_parameters') : undefined,
  strings: STRINGS,
  isLiteral(node, x) {
    const text = x.brief(node) ?? '';
    return STRINGS.includes(node.type)
      ? !/\$[\w{]/.test(text)
      : /^(?:true|false|null|-?\d[\w.]*(?<![a-z]{2})|'.{1,6}')$/.test(text);
  },
  nothing: 'null',
};

export function isTypeNode(node: SyntaxNode): boolean {
  return node.type.endsWith('_type');
}

/** What a call runs, and with how many arguments. Named arguments may come in any order, so their types say nothing. */
export function calledBy(node: SyntaxNode, x: Extractor): [callee: Expr, arity: number] {
  const call = partsOf(node, x);
  if (!call) return [unknown, -1];

  const args = call.args.map((value) => (value.parent?.children.length === 1 ? x.expr(value) : unknown));
  if (call.block) args.push(unknown);
  return [applied(x.expr(calleeOf(node)), args), args.length];
}

/** In an extension function or a block such as `apply`, `this` is a local and its members need no prefix. */
function name(node: SyntaxNode, x: Extractor): Expr {
  const plain = x.name(node);
  const receiver = x.named('this', node.start);
  return findLocal(plain) || !findLocal(receiver) ? plain : either(member(receiver, plain.name), plain);
}

function self(node: SyntaxNode, x: Extractor): Expr {
  const receiver = x.named('this', node.start);
  if (node.children.length > 0) return instanceOf(qualifiedType(x, node.children));
  return findLocal(receiver) ? receiver : instanceOf(enclosingType(x));
}

function call(node: SyntaxNode, x: Extractor): Expr {
  const parts = partsOf(node, x);
  const returnsReceiver = parts?.receiver && /^(?:apply|also|takeIf)$/.test(x.text(parts.name));
  return returnsReceiver ? x.expr(parts.receiver) : resultOf(...calledBy(node, x));
}

export const expressions: ExprRules = {
  identifier: name,
  user_type: (node, x) => qualifiedType(x, node.findAll('identifier')),
  navigation_expression: (node, x) => member(x.expr(node.children[0]), x.text(node.children.at(-1))),
  this_expression: self,
  super_expression: (node, x) => (node.children.length > 0 ? unknown : superOf(enclosingType(x))),
  call_expression: call,
  ...forTypes(['parenthesized_expression', 'unary_expression'], firstChild),
  binary_expression: (node, x) =>
    node.has('?:') && /^(?:return|throw)_/.test(node.get('right')?.type ?? '') ? firstChild(node, x) : unknown,
  as_expression: (node, x) => x.typed(node.get('right')),
  index_expression: (node, x) => elementOf(x.expr(node.children[0])),
  ...forTypes(STRINGS, literalOf('String')),
  lambda_literal: literalOf(CLOSURE),
  number_literal: (node, x) => literalOf(x.text(node).endsWith('L') ? 'Long' : 'Int')(node, x),
};

export const types: ExprRules = {
  ...forTypes(['nullable_type', 'type_projection', 'parenthesized_type'], firstChildType),
  user_type: (node, x) =>
    genericInstance(
      x,
      x.expr(node),
      x.text(node.findAll('identifier').at(-1)),
      node.find('type_arguments')?.children ?? [],
    ),
};
