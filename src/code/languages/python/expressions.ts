import type { BoxShape } from '../../parse/parsed-file.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { ExprRules } from '../language.js';
import { forTypes } from '../shared/controls.js';
import {
  agreed,
  asType,
  boxOf,
  type Expr,
  either,
  elementOf,
  instanceOf,
  member,
  nothing,
  resultOf,
  superOf,
  tupleOf,
  unknown,
} from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { unquote } from '../shared/literals.js';

const SEQUENCES =
  'list List set Set frozenset FrozenSet deque Deque Sequence MutableSequence Iterable Iterator Collection';
const MAPS = 'dict Dict defaultdict DefaultDict OrderedDict Mapping MutableMapping';
const SHAPES = new Map<string, BoxShape>([
  ...SEQUENCES.split(' ').map((name) => [name, 'many'] as const),
  ...MAPS.split(' ').map((name) => [name, 'map'] as const),
]);
const TRANSPARENT = new Set(['Optional', 'Final', 'ClassVar', 'Annotated', 'Required', 'NotRequired']);
const KEEPS_ELEMENTS = new Set(['list', 'sorted', 'reversed', 'tuple', 'set', 'iter']);

/** The last name in `a.b.c`. */
export function lastName(node: SyntaxNode | undefined): SyntaxNode | undefined {
  return node?.type === 'attribute' ? node.get('attribute') : node;
}

export function argumentsOf(call: SyntaxNode): SyntaxNode[] {
  return call.get('arguments')?.children ?? [];
}

function name(node: SyntaxNode, x: Extractor): Expr {
  // A class's body sees the members above it, but its methods do not.
  const earlier = x.scope.kind === 'type' ? x.scope.defined(x.text(node)) : undefined;
  return earlier && earlier.end <= node.start ? earlier.expr : x.name(node);
}

function enclosingClass(x: Extractor): Expr {
  return x.scope.nearest('type')?.holder ?? unknown;
}

function call(node: SyntaxNode, x: Extractor): Expr {
  const callee = node.get('function');
  const written = callee && callee.end - callee.start < 20 ? x.text(callee) : '';
  const [first] = argumentsOf(node);

  if (written === 'super') return superOf(first ? x.expr(first) : enclosingClass(x));
  if (written === 'type') return asType(x.expr(first));
  if (written === 'cast' || written === 't.cast' || written === 'typing.cast') return x.typed(first);

  const result = resultOf(x.expr(callee));
  return KEEPS_ELEMENTS.has(written) ? either(result, boxOf(elementOf(x.expr(first)), 'many')) : result;
}

function attribute(node: SyntaxNode, x: Extractor): Expr {
  const object = x.expr(node.get('object'));
  const written = x.text(node.get('attribute'));
  return written === '__class__' ? asType(object) : member(object, written);
}

export const expressions: ExprRules = {
  identifier: name,
  attribute,
  call,
  none: () => nothing,
  ...forTypes(['await', 'parenthesized_expression', 'type'], (node: SyntaxNode, x: Extractor) =>
    x.expr(node.children[0]),
  ),
  ...forTypes(['tuple', 'expression_list'], (node: SyntaxNode, x: Extractor) =>
    tupleOf(node.children.map((part) => x.expr(part))),
  ),
  assignment: (node, x) => x.expr(node.get('right')),
  named_expression: (node, x) => x.expr(node.get('value')),
  subscript: (node, x) => (node.find('slice') ? unknown : elementOf(x.expr(node.get('value')))),
  boolean_operator: (node, x) => agreed(node.children.map((side) => x.expr(side))),
  conditional_expression: (node, x) => agreed([x.expr(node.children[0]), x.expr(node.children[2])]),
};

function generic(x: Extractor, base: SyntaxNode | undefined, parameters: SyntaxNode[]): Expr {
  const written = x.text(lastName(base));
  const [first] = parameters;
  const shape = SHAPES.get(written);

  if (TRANSPARENT.has(written)) return x.typed(first);
  if (written === 'Union') return agreed(parameters.map((side) => x.typed(side)));
  if (written === 'type' || written === 'Type') return asType(x.typed(first));
  if (written === 'tuple' || written === 'Tuple') {
    const isRepeated = x.text(parameters[1]) === '...';
    return isRepeated ? boxOf(x.typed(first), 'many') : tupleOf(parameters.map((part) => x.typed(part)));
  }

  const own = instanceOf(x.expr(base));
  return shape ? either(own, boxOf(x.typed(parameters.at(-1)), shape)) : own;
}

/** A type written as a string, as far as it is a dotted name, perhaps optional. */
function forwardReference(node: SyntaxNode, x: Extractor): Expr {
  const match = /^(?:(?:\w+\.)?Optional\[)?([\w.]+)\]?(?: \| None)?$/.exec(unquote(x.brief(node) ?? ''));
  const [first, ...rest] = match?.[1]?.split('.') ?? [];

  return first ? instanceOf(rest.reduce<Expr>(member, x.named(first, node.start))) : unknown;
}

function named(node: SyntaxNode, x: Extractor): Expr {
  return instanceOf(x.text(lastName(node)) === 'Self' ? enclosingClass(x) : x.expr(node));
}

const union = (node: SyntaxNode, x: Extractor): Expr => agreed(node.children.map((side) => x.typed(side)));

export const types: ExprRules = {
  type: (node, x) => x.typed(node.children[0]),
  none: () => nothing,
  identifier: named,
  attribute: named,
  string: forwardReference,
  binary_operator: union,
  union_type: union,
  subscript: (node, x) => generic(x, node.get('value'), node.getAll('subscript')),
  generic_type: (node, x) => generic(x, node.children[0], node.find('type_parameter')?.children ?? []),
};
