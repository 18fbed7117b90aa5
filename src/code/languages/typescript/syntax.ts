// Small questions about script syntax that several handlers ask.
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Extractor } from '../shared/extractor.js';
import { unquote } from '../shared/literals.js';

export const FUNCTION_VALUES = ['arrow_function', 'function_expression', 'generator_function'];
export const STRINGS = ['string', 'template_string'];

const WRAPPERS = new Set(['parenthesized_expression', 'as_expression', 'satisfies_expression', 'non_null_expression']);

export function isFunction(node: SyntaxNode | undefined): boolean {
  return node !== undefined && FUNCTION_VALUES.includes(node.type);
}

/** An expression without the brackets and type assertions around it. */
export function unwrap(node: SyntaxNode | undefined): SyntaxNode | undefined {
  let inner = node;
  while (inner && WRAPPERS.has(inner.type)) inner = inner.children[0];
  return inner;
}

/** The value at the end of `a = b = value`. */
export function assignedValue(node: SyntaxNode | undefined): SyntaxNode | undefined {
  let value = unwrap(node);
  for (let step = 0; step < 8 && value?.type === 'assignment_expression'; step++) value = unwrap(value.get('right'));
  return value;
}

/** The last name in `a.b.c`. */
export function lastName(node: SyntaxNode | undefined): SyntaxNode | undefined {
  return node?.type === 'member_expression' ? node.get('property') : node;
}

export function argumentsOf(call: SyntaxNode | undefined): SyntaxNode[] {
  const list = call?.get('arguments');
  return list?.type === 'arguments' ? list.children : [];
}

export function stringValue(x: Extractor, node: SyntaxNode | undefined): string | undefined {
  return node?.type === 'string' ? unquote(x.text(node)) : undefined;
}

/** The name of a property, whether plain, quoted or computed. */
export function keyText(x: Extractor, node: SyntaxNode | undefined): string {
  return stringValue(x, node) ?? x.brief(node) ?? '';
}

/** The specifier in `require('x')` or `import('x')`. */
export function requiredModule(x: Extractor, call: SyntaxNode): string | undefined {
  const callee = call.get('function');
  const isLoader = callee?.type === 'import' || (callee?.type === 'identifier' && x.text(callee) === 'require');
  return isLoader ? stringValue(x, argumentsOf(call)[0]) : undefined;
}

/** A declaration with any `declare` and `export` before it. */
export function statementOf(node: SyntaxNode): SyntaxNode {
  const declared = node.parent?.type === 'ambient_declaration' ? node.parent : node;
  return declared.parent?.type === 'export_statement' ? declared.parent : declared;
}

export function decoratorNames(x: Extractor, decorators: SyntaxNode[]): string[] {
  return decorators.map(({ children: [value] }) => x.brief(value?.get('function') ?? value) ?? '');
}
