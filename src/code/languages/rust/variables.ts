import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import { blockScope, forTypes } from '../shared/controls.js';
import { type Expr, member, partOf, tupleOf, unbox, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';

type Part = [pattern: SyntaxNode | undefined, value: Expr];

const MAX_PARTS = 32;

function positional(x: Extractor, node: SyntaxNode, whole: Expr): Part[] {
  const type = node.get('type');
  const parts = node.children.filter((child) => child !== type);
  const name = x.text(type);
  if (parts.length > MAX_PARTS) return parts.map((part) => [part, unknown]);

  // `_` leaves no node and `..` hides a count, so the positions after either are not known.
  const isCountable = !node.has('_') && !node.find('remaining_field_pattern');
  return parts.map((part, index) => {
    if (name === 'Some' || name === 'Ok') return [part, unbox(whole, 'maybe')];

    const before = x.source.slice(type?.end ?? node.start, part.start);
    const position = isCountable ? index : before.split(',').length - 1;
    if (!isCountable && (before.includes('..') || before.lastIndexOf('(') > 0)) return [part, unknown];
    return [part, type ? member(x.expr(type), String(position)) : partOf(whole, position)];
  });
}

function partsOf(x: Extractor, node: SyntaxNode, whole: Expr): Part[] {
  switch (node.type) {
    case 'tuple_pattern':
    case 'tuple_struct_pattern':
      return positional(x, node, whole);
    case 'struct_pattern':
      return node.findAll('field_pattern').map((field) => {
        const name = field.get('name');
        return [field.get('pattern') ?? name, member(x.expr(node.get('type')), x.text(name))];
      });
    case 'slice_pattern':
      return node.children.map((part) => [part, part.type === 'identifier' ? unbox(whole, 'many') : unknown]);
    case 'match_pattern':
    case 'or_pattern':
      return [[node.children[0], whole]];
    case 'mut_pattern':
    case 'ref_pattern':
    case 'reference_pattern':
    case 'captured_pattern':
      return node.children.map((part) => [part, whole]);
    default:
      return [];
  }
}

/** Declares the names in a pattern, in scope from an offset. A capitalised name there is a constant or variant. */
export function declarePattern(x: Extractor, pattern: SyntaxNode | undefined, whole: Expr, from: number): void {
  const pending: Part[] = [[pattern, whole]];

  for (const [node, value] of pending) {
    if (!node) continue;

    const isName = node.type === 'identifier' || node.type === 'shorthand_field_identifier';
    if (isName && !/^[A-Z]/.test(x.text(node))) {
      x.consume(node);
      x.scope.declareTyped(x.text(node), value, from);
    }
    for (const part of partsOf(x, node, value)) pending.push(part);
  }
}

const binding: Handler = (node, x) => {
  const pattern = node.get('pattern');
  const type = node.get('type');
  const value = node.get('value');

  if (pattern?.type === 'identifier' && value) x.control('assign', node, x.text(pattern));
  declarePattern(x, pattern, type ? x.typed(type) : x.expr(value), node.end);
};

export const variables: Handlers = {
  block: blockScope,
  while_expression: blockScope,
  if_expression(node, x) {
    // What `if let` binds is not in scope in the `else`.
    x.changeAt(node.get('alternative'), { scope: x.scope });
    x.openScope();
  },
  let_declaration: binding,
  let_condition: binding,
  for_expression(node, x) {
    const over = node.get('value');
    const callee = over?.get('function');
    const isCounted = x.text(callee?.get('field')) === 'enumerate';
    const element = unbox(x.expr(isCounted ? callee?.get('value') : over), 'many');

    x.openScope();
    declarePattern(x, node.get('pattern'), isCounted ? tupleOf([unknown, element]) : element, over?.end ?? node.start);
  },
  match_arm(node, x) {
    const subject = x.expr(node.parent?.parent?.get('value'));
    x.openScope();
    declarePattern(x, node.get('pattern'), subject, -1);
  },
  ...forTypes<Handler>(['assignment_expression', 'compound_assignment_expr'], (node, x) => {
    const target = node.get('left');
    if (target?.type === 'identifier') x.control('assign', node, x.text(target));
  }),
};
