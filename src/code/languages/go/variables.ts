import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import { blockScope, forTypes } from '../shared/controls.js';
import { define } from '../shared/define.js';
import { type Expr, elementOf, partOf, unbox, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { declarationOf, isExportedName } from './definitions.js';

/** The value of the name at `index`, among `count` names that share a list of values. */
function valueAt(x: Extractor, values: SyntaxNode[], index: number, count: number): Expr {
  const [only] = values;
  if (values.length === count) return x.expr(values[index]);
  if (only?.type === 'call_expression') return partOf(x.expr(only), index);

  // The second name of `v, ok := …` is a boolean.
  return index === 0 ? x.expr(only) : unknown;
}

function noteAssigned(x: Extractor, node: SyntaxNode, names: SyntaxNode[]): void {
  for (const name of names) {
    if (name.type === 'identifier' && x.text(name) !== '_') x.control('assign', node, x.text(name));
  }
}

const spec: Handler = (node, x) => {
  const names = node.getAll('name');
  const values = node.get('value')?.children ?? [];
  const type = node.get('type');
  if (values.length > 0) noteAssigned(x, node, names);

  for (const [index, target] of names.entries()) {
    const name = x.text(target);
    const value = type ? x.typed(type) : valueAt(x, values, index, names.length);
    const initial = values.length === names.length ? values[index] : undefined;
    if (name === '_') continue;

    if (x.scope.isLocal) {
      x.scope.declareTyped(name, value, node.end);
      continue;
    }

    const info = { name, span: declarationOf(node, x), exported: isExportedName(name) };
    if (initial?.type === 'func_literal') {
      x.note(initial).definition = define(x, { ...info, kind: 'function' });
      continue;
    }
    const draft = define(x, {
      ...info,
      kind: node.type === 'const_spec' ? 'constant' : 'variable',
      type,
      value: initial,
    });
    draft.declared = value;
    draft.symbol.doc ??= x.comments.trailing(draft.symbol.end);
  }
};

const shortDeclaration: Handler = (node, x) => {
  const names = node.get('left')?.children ?? [];
  const right = node.get('right');
  const values = right?.type === 'expression_list' ? right.children : node.getAll('right');
  noteAssigned(x, node, names);
  if (!node.has(':=')) return;

  for (const [index, target] of names.entries()) {
    const name = x.text(target);
    const value = values.length === names.length ? values[index] : undefined;
    x.consume(target);

    if (value?.type === 'func_literal') {
      x.note(value).definition = define(x, { name, kind: 'function', span: node, exported: false });
    } else if (!x.scope.local(name)) {
      x.scope.declareTyped(name, valueAt(x, values, index, names.length), node.end);
    }
  }
};

const rangeClause: Handler = (node, x) => {
  const names = node.has(':=') ? (node.get('left')?.children ?? []) : [];

  for (const [index, name] of names.entries()) {
    const over = x.expr(node.get('right'));
    x.consume(name);
    // A lone name is an index, which has no methods to call, or else what a channel sends.
    x.scope.declareTyped(x.text(name), index === 1 ? elementOf(over) : unbox(over, 'many'), node.end);
  }
};

/** In `switch v := x.(type)`, `v` has the type that a case names, if it names one. */
const caseScope: Handler = (node, x) => {
  const alias = node.parent?.children.slice(0, 2).find((child) => child.field === 'alias')?.children[0];
  const named = node.getAll('type');
  const scope = x.openScope();

  if (alias) scope.declareTyped(x.text(alias), named.length === 1 ? x.typed(named[0]) : unknown, named.at(-1)?.end);
};

export const variables: Handlers = {
  const_spec: spec,
  var_spec: spec,
  ...forTypes(['short_var_declaration', 'assignment_statement', 'receive_statement'], shortDeclaration),
  range_clause: rangeClause,
  ...forTypes(
    ['block', 'if_statement', 'for_statement', 'expression_switch_statement', 'type_switch_statement'],
    blockScope,
  ),
  ...forTypes(['expression_case', 'type_case', 'default_case', 'communication_case'], caseScope),
};
