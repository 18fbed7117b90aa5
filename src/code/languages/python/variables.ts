import type { SymbolKind } from '../../graph.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import { forTypes } from '../shared/controls.js';
import { define, typeText } from '../shared/define.js';
import { type Expr, member, partOf, resultOf, unbox, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { unquote } from '../shared/literals.js';
import type { Scope } from '../shared/scope.js';
import { docstring, isExportedName } from './definitions.js';

const PATTERNS = new Set([
  'pattern_list',
  'tuple_pattern',
  'list_pattern',
  'tuple',
  'list',
  'list_splat_pattern',
  'as_pattern_target',
  'parenthesized_expression',
]);

/** The names that a function declares `global` or `nonlocal`. */
const borrowed = new WeakMap<Scope, Set<string>>();

/** One store. `statement` is absent for a loop variable and the like, which is not worth a symbol. */
interface Store {
  value: Expr | undefined;
  statement?: SyntaxNode;
  type?: SyntaxNode | undefined;
  initial?: SyntaxNode | undefined;
}

function kindOf(name: string, scope: Scope): SymbolKind {
  if (scope.kind !== 'type') return /^[A-Z_][A-Z\d_]*$/.test(name) ? 'constant' : 'variable';
  return scope.definition?.symbol.kind === 'enum' && !name.startsWith('_') ? 'variant' : 'field';
}

/** Stores into a module's variable or a class's field. The first store defines it. */
function storeMember(x: Extractor, scope: Scope, target: SyntaxNode, store: Store): void {
  const name = x.text(target);
  const { statement, type, initial, value } = store;
  const earlier = scope.defined(name);
  if (earlier && (earlier.symbol.parameters || earlier.symbol.bodyStart)) return;

  const draft =
    earlier ??
    define(x, {
      name,
      kind: kindOf(name, scope),
      span: statement ?? target,
      exported: isExportedName(name),
      doc: statement && docstring(x, statement.sibling(1)),
      value: initial,
      scope,
      traits: { isHidden: !statement || name === '__all__' || undefined },
    });

  // A comment on a later assignment is about that assignment.
  if (statement && x.line(statement.start) === draft.symbol.start)
    draft.symbol.doc ??= x.comments.above(x.line(statement.start));
  if (value) draft.assigned.push(value);
  if (type && !draft.declared) {
    draft.declared = x.text(type).endsWith('TypeAlias') ? undefined : x.typed(type);
    draft.symbol.type = typeText(x, type);
  }
}

function storeName(x: Extractor, target: SyntaxNode, store: Store): void {
  const name = x.text(target);
  const { scope } = x;
  x.consume(target);

  if (!scope.isLocal) {
    storeMember(x, scope, target, store);
  } else if (borrowed.get(scope)?.has(name)) {
    x.assign(target, store.value ?? unknown);
  } else {
    const local = scope.local(name) ?? scope.declare(name, store.value ?? unknown);
    if (store.value) local.assigned.push(store.value);
    if (store.type) local.declared ??= x.typed(store.type);
  }
}

function storeAttribute(x: Extractor, target: SyntaxNode, store: Store): void {
  const owner = x.scope.isLocal && x.text(target.get('object')) === 'self' ? x.scope.nearest('type') : undefined;
  const name = target.get('attribute');
  if (owner && name) storeMember(x, owner, name, store);
}

function storeInto(x: Extractor, pattern: SyntaxNode | undefined, whole: Store): void {
  const pending = pattern ? [{ target: pattern, store: whole }] : [];

  for (const { target, store } of pending) {
    if (target.type === 'identifier') storeName(x, target, store);
    else if (target.type === 'attribute') storeAttribute(x, target, store);
    if (!PATTERNS.has(target.type)) continue;

    const isWrapper = target.type === 'as_pattern_target' || target.type === 'parenthesized_expression';
    const isExact = !target.type.includes('splat') && !target.find('list_splat_pattern');
    for (const [index, child] of target.children.entries()) {
      const value = isExact ? partOf(store.value ?? unknown, index) : unknown;
      pending.push({ target: child, store: isWrapper ? store : { value, statement: store.statement } });
    }
  }
}

function listExports(x: Extractor, list: SyntaxNode | undefined): void {
  const names = list?.children ?? [];
  const isPlain = (list?.type === 'list' || list?.type === 'tuple') && names.every((name) => name.type === 'string');

  // A list that is partly computed says nothing certain about what it leaves out.
  x.records.listedExports = isPlain ? (x.records.listedExports ?? []) : undefined;
  for (const name of names) x.records.listedExports?.push(unquote(x.text(name)));
}

const assignment: Handler = (node, x) => {
  const target = node.get('left');
  const initial = node.get('right');
  const isAugmented = node.type === 'augmented_assignment';
  const statement = node.parent?.type === 'expression_statement' ? node.parent : node;

  if (target?.type === 'identifier') {
    const name = x.text(target);
    if (initial) x.control('assign', node, name);
    if (name === '__all__' && (!isAugmented || x.records.listedExports)) listExports(x, initial);
  }

  if (isAugmented) return;
  storeInto(x, target, { value: initial && x.expr(initial), statement, type: node.get('type'), initial });
};

const loopVariable: Handler = (node, x) => {
  storeInto(x, node.get('left'), { value: unbox(x.expr(node.get('right')), 'many') });
};

function asPattern(node: SyntaxNode, x: Extractor): void {
  const [source] = node.children;
  const isCaught = node.parent?.type.startsWith('except');
  const entered = node.parent?.type === 'with_item' ? resultOf(member(x.expr(source), '__enter__')) : unknown;

  storeInto(x, node.get('alias') ?? node.children[1], { value: isCaught ? x.typed(source) : entered });
}

export const variables: Handlers = {
  assignment,
  augmented_assignment: assignment,
  named_expression: (node, x) => storeInto(x, node.get('name'), { value: x.expr(node.get('value')) }),
  for_statement: loopVariable,
  for_in_clause: loopVariable,
  as_pattern: asPattern,
  case_pattern(node, x) {
    const captured = node.find('dotted_name')?.children ?? [];
    if (captured.length === 1) storeInto(x, captured[0], { value: unknown });
  },
  ...forTypes<Handler>(['global_statement', 'nonlocal_statement'], (node, x) => {
    const names = borrowed.get(x.scope) ?? new Set<string>();
    for (const name of node.children) names.add(x.text(name));
    borrowed.set(x.scope, names);
  }),
};
