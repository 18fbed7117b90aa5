import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import { define, openMembers } from '../shared/define.js';
import { type Expr, nothing, unbox, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import type { Scope } from '../shared/scope.js';
import { defineValue, functionIn } from './define-value.js';
import { exportDeclared } from './modules.js';
import { destructure } from './patterns.js';
import { assignedValue, isFunction, keyText, requiredModule, statementOf, unwrap } from './syntax.js';

/** The values that can lead to a definition. Other properties of an object are only data. */
const LEADS_ON = new Set(['identifier', 'member_expression', 'new_expression', 'call_expression', 'object', 'class']);

function isRequired(x: Extractor, value: SyntaxNode | undefined): boolean {
  let root = unwrap(value);
  while (root?.type === 'member_expression' || root?.type === 'await_expression') root = unwrap(root.children[0]);
  return root?.type === 'call_expression' && requiredModule(x, root) !== undefined;
}

function scopeFor(x: Extractor, declaration: SyntaxNode): Scope {
  const isHoisted = declaration.type === 'variable_declaration';
  return (isHoisted ? x.scope.nearest('function') : undefined) ?? x.scope;
}

function declareLocal(scope: Scope, name: string, value: Expr, isTyped: boolean): void {
  const earlier = scope.local(name);

  if (earlier) earlier.assigned.push(value);
  else if (isTyped) scope.declareTyped(name, value);
  else scope.declare(name, value);
}

const declarator: Handler = (node, x) => {
  const declaration = node.parent ?? node;
  const target = node.get('name');
  const type = node.get('type');
  const value = node.get('value');
  const scope = scopeFor(x, declaration);
  const span = declaration.children.length === 1 ? statementOf(declaration) : node;
  const kind = declaration.has('const') ? 'constant' : 'variable';

  const isPlain = target?.type === 'identifier';
  const isDefinition = functionIn(x, value) !== undefined || unwrap(value)?.type === 'class';
  if (isPlain && value && !isDefinition) x.control('assign', node, x.text(target));

  if (isPlain && (isDefinition || !(scope.isLocal || isRequired(x, value)))) {
    const name = x.text(target);
    const exported = exportDeclared(declaration, name, x);
    defineValue(x, { name, kind, callableKind: 'function', span, exported, type, value, scope });
    return;
  }

  const initial = value ? x.expr(value) : nothing;
  for (const [name, part] of destructure(x, target, type ? x.typed(type) : initial)) {
    const text = x.text(name);
    const exported = exportDeclared(declaration, text, x);

    if (scope.isLocal) declareLocal(scope, text, part, type !== undefined);
    else if (isRequired(x, value)) x.bind(text, part, 'private');
    else define(x, { name: text, kind, span, exported }).assigned.push(part);
  }
};

/** An object's functions are definitions if it has a name or is handed out, and mere callbacks otherwise. */
function isHandedOut(node: SyntaxNode, x: Extractor): boolean {
  let place = node.parent;
  while (place && unwrap(place) === node) place = place.parent;

  if (place?.type === 'pair') return x.scope.kind === 'type';
  if (place?.type === 'return_statement' || place?.type === 'arrow_function') return !x.context.test;
  return place?.type === 'variable_declarator' || !x.scope.isLocal;
}

const object: Handler = (node, x) => {
  const note = x.note(node);
  const hasMembers = node.children.some((child) => child.type !== 'pair' || isMember(child.get('value'), x));

  // The object that replaces a prototype has been opened as an extension.
  if (x.scope.kind === 'extension' && node.parent?.type === 'assignment_expression') return;
  if (!hasMembers) return;

  if (!note.definition && !isHandedOut(node, x)) {
    x.openScope();
    return;
  }
  const traits = { isHidden: true, isUnlisted: true };
  note.definition ??= define(x, { name: '', kind: 'constant', span: node, exported: true, traits });

  const { conditional, deferred, branch, owner } = x.context;
  openMembers(x, note.definition);
  x.change({ conditional, deferred, branch, owner });
};

function isMember(value: SyntaxNode | undefined, x: Extractor): boolean {
  return functionIn(x, value) !== undefined || LEADS_ON.has(unwrap(value)?.type ?? '');
}

function property(node: SyntaxNode, x: Extractor): void {
  const value = node.type === 'pair' ? node.get('value') : node;
  if (x.scope.isLocal || node.parent?.type !== 'object' || (node.type === 'pair' && !isMember(value, x))) return;

  const name = keyText(x, node.get('key') ?? node);
  const isShown = isFunction(assignedValue(value)) || unwrap(value)?.type === 'class';
  const traits = { isHidden: !isShown || undefined };
  const receiver = x.scope.local('this')?.declared ?? x.scope.holder;
  defineValue(x, { name, kind: 'field', callableKind: 'method', span: node, exported: true, value, traits, receiver });
}

export const variables: Handlers = {
  variable_declarator: declarator,
  object,
  pair: property,
  shorthand_property_identifier: property,
  for_in_statement(node, x) {
    const scope = x.openScope();
    const element = node.has('of') ? unbox(x.expr(node.get('right')), 'many') : unknown;
    for (const [name, value] of destructure(x, node.get('left'), element)) scope.declare(x.text(name), value);
  },
  catch_clause(node, x) {
    const scope = x.openScope();
    for (const [name] of destructure(x, node.get('parameter'), unknown)) scope.declare(x.text(name), unknown);
  },
};
