import type { BoxShape } from '../../parse/parsed-file.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { ExprRules } from '../language.js';
import { forTypes } from '../shared/controls.js';
import {
  asType,
  boxOf,
  type Expr,
  either,
  elementOf,
  instanceOf,
  member,
  moduleOf,
  partOf,
  resultOf,
  signatureOf,
  tupleOf,
  unbox,
  unknown,
} from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import type { Scope } from '../shared/scope.js';

type Rule = ExprRules[string];

export const STRINGS = ['string_literal', 'raw_string_literal'];

/** Pointers whose methods are those of what they point to. */
const POINTERS = new Set(['Box', 'Rc', 'Arc', 'Cow', 'Pin', 'Ref', 'RefMut', 'MutexGuard', 'Lazy', 'LazyLock']);
const SHAPES = new Map<string, BoxShape>([
  ...['Option', 'Result', 'RefCell', 'Mutex', 'RwLock'].map((name) => [name, 'maybe'] as const),
  ...['Vec', 'VecDeque', 'HashSet', 'BTreeSet', 'Iterator', 'IntoIterator'].map((name) => [name, 'many'] as const),
  ...['HashMap', 'BTreeMap', 'IndexMap'].map((name) => [name, 'map'] as const),
]);

/** A path or call target without its `<…>`. */
export function withoutGenerics(node: SyntaxNode | undefined): SyntaxNode | undefined {
  return node?.type.startsWith('generic_') ? node.children[0] : node;
}

/** The last name in `a::b` or `a.b`. */
export function lastName(node: SyntaxNode | undefined): SyntaxNode | undefined {
  const plain = withoutGenerics(node);
  return plain?.type.startsWith('scoped_') || plain?.type === 'field_expression' ? plain.children.at(-1) : plain;
}

export function argumentsOf(call: SyntaxNode | undefined): SyntaxNode[] {
  return call?.get('arguments')?.children ?? [];
}

/** The module that `self::` means in a scope. */
function moduleAround(scope: Scope | undefined): Expr {
  return scope?.nearest('module')?.holder ?? moduleOf('self');
}

function parentModule(x: Extractor): Expr {
  const inline = x.scope.nearest('module');
  return inline ? moduleAround(inline.parent) : moduleOf('super');
}

/** What a path's prefix names: a module or a type, never a variable. */
export function prefixOf(node: SyntaxNode | undefined, x: Extractor): Expr {
  if (node?.type === 'self') return moduleAround(x.scope);
  return asType(node?.type === 'identifier' ? x.name(node, true) : x.expr(node));
}

function path(node: SyntaxNode, x: Extractor): Expr {
  const prefix = node.get('path');
  const name = x.text(node.get('name'));

  if (!prefix) return moduleOf(`crate ${name}`);
  if (name !== 'super') return member(prefixOf(prefix, x), name);
  if (x.text(prefix) !== 'super') return unknown;

  const inline = x.scope.nearest('module');
  if (!inline) return moduleOf('super super');
  const outer = inline.parent?.nearest('module');
  return outer ? moduleAround(outer.parent) : moduleOf('super');
}

function call(node: SyntaxNode, x: Extractor): Expr {
  const callee = withoutGenerics(node.get('function'));
  const name = x.text(lastName(callee));
  const owner = callee?.get('path');
  const [first] = argumentsOf(node);
  const result = resultOf(x.expr(callee));

  if (callee?.type === 'field_expression') {
    // These are usually derived, so there is no definition to read a result from.
    return name === 'clone' || name === 'to_owned' ? either(result, x.expr(callee.get('value'))) : result;
  }
  if (!owner) return name === 'Some' || name === 'Ok' ? either(result, boxOf(x.expr(first), 'maybe')) : result;

  const ownerName = x.text(lastName(owner));
  if (POINTERS.has(ownerName) && (name === 'new' || name === 'clone')) return either(result, x.expr(first));
  return name === 'default' || name === 'from' ? either(instanceOf(prefixOf(owner, x)), result) : result;
}

/** `match x { Some(v) => v, … }` is a long way to unwrap. */
function match(node: SyntaxNode, x: Extractor): Expr {
  const unwraps = node.get('body')?.children.some((arm) => /^(?:Some|Ok)\((\w+)\) => \1,?$/.test(x.brief(arm) ?? ''));
  return unwraps ? unbox(x.expr(node.get('value')), 'maybe') : unknown;
}

const first: Rule = (node, x) => x.expr(node.children[0]);

export const expressions: ExprRules = {
  identifier: (node, x) => x.name(node),
  self: (node, x) => x.name(node),
  type_identifier: (node, x) => asType(x.name(node, true)),
  crate: () => moduleOf('crate'),
  super: (_, x) => parentModule(x),
  scoped_identifier: path,
  scoped_type_identifier: (node, x) => asType(path(node, x)),
  ...forTypes(
    ['generic_type', 'generic_type_with_turbofish', 'generic_function', 'bracketed_type', 'qualified_type'],
    first,
  ),
  ...forTypes(['parenthesized_expression', 'await_expression'], first),
  ...forTypes<Rule>(['reference_expression', 'reference_type'], (node, x) => x.expr(node.children.at(-1))),
  dynamic_type: first,
  unary_expression: (node, x) => (node.has('*') ? first(node, x) : unknown),
  try_expression: (node, x) => unbox(first(node, x), 'maybe'),
  index_expression: (node, x) => (node.find('range_expression') ? first(node, x) : elementOf(first(node, x))),
  tuple_expression: (node, x) => tupleOf(node.children.map((part) => x.expr(part))),
  type_cast_expression: (node, x) => x.typed(node.get('type')),
  call_expression: call,
  match_expression: match,
  struct_expression: (node, x) => resultOf(x.expr(node.get('name'))),
  field_expression(node, x) {
    const field = node.get('field');
    const named = member(first(node, x), x.text(field));
    return field?.type === 'integer_literal' ? either(named, partOf(first(node, x), Number(x.text(field)))) : named;
  },
};

function genericType(node: SyntaxNode, x: Extractor): Expr {
  const name = x.text(lastName(node));
  const parameters = node.get('type_arguments')?.children.filter((child) => child.type !== 'lifetime') ?? [];
  const shape = SHAPES.get(name);
  const content = parameters[shape === 'map' ? 1 : 0];
  const own = instanceOf(x.expr(node));

  if (POINTERS.has(name)) return either(own, x.typed(content));
  return shape ? either(own, boxOf(x.typed(content), shape)) : own;
}

export const types: ExprRules = {
  ...forTypes<Rule>(['reference_type', 'pointer_type', 'dynamic_type', 'abstract_type', 'type_binding'], (node, x) =>
    x.typed(node.children.at(-1)),
  ),
  ...forTypes<Rule>(['bounded_type', 'trait_bounds'], (node, x) =>
    either(...node.children.map((bound) => x.typed(bound))),
  ),
  generic_type: genericType,
  array_type: (node, x) => boxOf(x.typed(node.get('element')), 'many'),
  tuple_type: (node, x) => tupleOf(node.children.map((part) => x.typed(part))),
  function_type: (node, x) =>
    signatureOf(
      x.typed(node.get('return_type')),
      (node.get('parameters')?.children ?? []).map((parameter) => x.typed(parameter)),
    ),
};
