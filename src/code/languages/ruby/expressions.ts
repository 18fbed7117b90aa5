import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { ExprRules } from '../language.js';
import type { CallSyntax } from '../nominal/call-syntax.js';
import { enclosingType } from '../nominal/declarations.js';
import { absoluteName } from '../nominal/named-types.js';
import { type Expr, either, instanceOf, member, nothing, resultOf, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { literalTest } from '../shared/literals.js';
import type { Draft } from '../shared/scope.js';
import { findLocal } from '../shared/term-table.js';

export const syntax: CallSyntax = {
  partsOf(node) {
    if (node.type !== 'call') return undefined;
    const args = node.get('arguments')?.children ?? [];
    return { name: node.get('method'), receiver: node.get('receiver'), args, block: node.get('block') };
  },
  statementsOf: (node) =>
    node.type === 'block' || node.type === 'do_block' ? (node.get('body')?.children ?? []) : undefined,
  strings: ['string'],
  isLiteral: literalTest(
    [
      'integer',
      'float',
      'true',
      'false',
      'nil',
      'simple_symbol',
      'hash_key_symbol',
      'string_content',
      'escape_sequence',
    ],
    ['string', 'array', 'hash', 'pair', 'unary'],
  ),
  nothing: 'nil',
};

/** A class and its instances have separate methods, so the class's own are listed under a prefix. */
export function classMethodName(name: string): string {
  return `self.${name}`;
}

/** The `def` that the walk is in, through any blocks. */
export function enclosingMethod(x: Extractor): Draft | undefined {
  let { scope } = x;
  while (scope.isLocal && !scope.definition && scope.parent) scope = scope.parent;
  return scope.isLocal ? scope.definition : undefined;
}

export function isSelfAClass(x: Extractor): boolean {
  const method = enclosingMethod(x);
  return !method || method.traits.isStatic === true;
}

export function isVariable(node: SyntaxNode, x: Extractor): boolean {
  return findLocal(x.name(node))?.isVariable === true;
}

function isConstant(node: SyntaxNode | undefined): boolean {
  return node?.type === 'constant' || node?.type === 'scope_resolution';
}

function onClass(type: Expr, name: string): Expr {
  return name === 'new' ? type : member(type, classMethodName(name));
}

/** What runs when `name` is sent to `receiver`, or to `self` if there is none. */
export function methodOf(x: Extractor, receiver: SyntaxNode | undefined, name: string): Expr {
  const type = enclosingType(x);

  if (!receiver || receiver.type === 'self') {
    const own = isSelfAClass(x) ? onClass(type, name) : member(instanceOf(type), name);
    const file = x.scope.nearest('file') ?? x.scope;
    return receiver ? own : either(own, { ...x.named(name, 0, true), scope: file });
  }

  if (receiver.end - receiver.start === 'self.class'.length && x.text(receiver) === 'self.class')
    return onClass(type, name);
  // A constant in capitals usually holds an object rather than a class.
  const isClass = isConstant(receiver) && /[a-z]/.test(x.text(receiver.get('name') ?? receiver));
  if (isClass) return onClass(x.expr(receiver), name);
  return isConstant(receiver)
    ? either(onClass(x.expr(receiver), name), member(x.expr(receiver), name))
    : member(x.expr(receiver), name);
}

function call(node: SyntaxNode, x: Extractor): Expr {
  const name = x.text(node.get('method'));
  const receiver = node.get('receiver');
  return receiver && /^(?:dup|clone|freeze|tap)$/.test(name) ? x.expr(receiver) : resultOf(methodOf(x, receiver, name));
}

function instanceVariable(node: SyntaxNode, x: Extractor): Expr {
  return isSelfAClass(x) ? unknown : member(instanceOf(enclosingType(x)), x.text(node));
}

export const expressions: ExprRules = {
  identifier: (node, x) => (isVariable(node, x) ? x.name(node) : resultOf(methodOf(x, undefined, x.text(node)))),
  constant: (node, x) => x.name(node, true),
  scope_resolution(node, x) {
    const name = x.text(node.get('name'));
    return node.get('scope') ? member(x.expr(node.get('scope')), name) : absoluteName([name]);
  },
  self: (_, x) => (isSelfAClass(x) ? unknown : instanceOf(enclosingType(x))),
  instance_variable: instanceVariable,
  call,
  assignment: (node, x) => x.expr(node.get('right')),
  operator_assignment: (node, x) => (node.has('||=') ? x.expr(node.get('right')) : unknown),
  parenthesized_statements: (node, x) => x.expr(node.children.at(-1)),
  nil: () => nothing,
};
