import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers, Language } from '../language.js';
import { assertionCall, testBlock } from '../nominal/assertions.js';
import { enclosingType, fileHeader, typeScope } from '../nominal/declarations.js';
import { forTypes } from '../shared/controls.js';
import { define } from '../shared/define.js';
import { type Expr, member, superOf, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { findLocal } from '../shared/term-table.js';
import { definitions } from './definitions.js';
import { enclosingMethod, expressions, isSelfAClass, isVariable, methodOf, syntax } from './expressions.js';
import { flow } from './flow.js';
import { linking, requireCall } from './requires.js';

/** An instance variable is shown as a field if the constructor sets it and no attribute already stands for it. */
function assignField(x: Extractor, target: SyntaxNode, value: Expr): void {
  const scope = typeScope(x);
  if (!scope || isSelfAClass(x)) return;

  const name = x.text(target);
  const isShown = enclosingMethod(x)?.symbol.kind === 'constructor' && !scope.defined(name.slice(1));
  const info = {
    name,
    span: target.parent ?? target,
    exported: false,
    scope,
    traits: { isHidden: !isShown || undefined },
  };
  (scope.defined(name) ?? define(x, { ...info, kind: 'field' })).assigned.push(value);
}

/** A variable has a type only if every value that it is given agrees. */
function assign(x: Extractor, target: SyntaxNode | undefined, value: Expr): void {
  if (target?.type === 'instance_variable') assignField(x, target, value);
  if (target?.type !== 'identifier') return;

  const local = findLocal(x.name(target));
  if (local) local.assigned.push(value);
  else x.scope.declare(x.text(target), value);
}

const assignment: Handler = (node, x) => {
  const target = node.get('left');

  assign(x, target, x.expr(node));
  if (target?.type === 'identifier') x.control('assign', node, x.text(target));
};

const bindsChildren: Handler = (node, x) => {
  for (const target of node.children) assign(x, target, unknown);
};

const call: Handler = (node, x) => {
  const [name, receiver] = [node.get('method'), node.get('receiver')];
  if (!name || name.type === 'super') return;

  const isAssigned = node.field === 'left' && node.parent?.type === 'assignment';
  const isNew = x.text(name) === 'new' && (receiver?.type === 'constant' || receiver?.type === 'scope_resolution');
  const setter = isAssigned ? `${x.text(name)}=` : x.text(name);

  x.skip(name);
  if (isNew) x.consume(receiver);
  x.call(node, methodOf(x, receiver, setter), isNew ? (receiver.get('name') ?? receiver) : name);
};

const names: Handlers = {
  program: fileHeader,
  ...forTypes(['assignment', 'operator_assignment'], assignment),
  ...forTypes(
    ['left_assignment_list', 'destructured_left_assignment', 'rest_assignment', 'exception_variable', 'array_pattern'],
    bindsChildren,
  ),
  for: (node, x) => assign(x, node.get('pattern'), unknown),
  call,
  // A bare name that is no variable is a call with no arguments.
  identifier(node, x) {
    if (node.field !== 'name' && !isVariable(node, x)) x.call(node, methodOf(x, undefined, x.text(node)), node);
  },
  super(node, x) {
    const method = enclosingMethod(x);
    const name = method?.traits.listedAs ?? method?.symbol.name;
    if (name)
      x.call(node.field === 'method' ? (node.parent ?? node) : node, member(superOf(enclosingType(x)), name), node);
  },
};

export const ruby: Language = {
  grammar: 'ruby',
  handlers: [
    definitions,
    names,
    flow,
    { call: requireCall },
    { call: testBlock(syntax) },
    { call: assertionCall(syntax) },
  ],
  expressions,
  references: ['constant', 'scope_resolution', 'instance_variable'],
  namingFields: ['name'],
  linking,
};
