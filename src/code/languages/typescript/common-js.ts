// Definitions made by assignment: `exports.a =`, `Type.prototype.b =`, `object.c =`, `this.d =`, and their kin.
import { TOP_LEVEL, WHOLE_MODULE, WILDCARD } from '../../parse/parsed-file.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handlers } from '../language.js';
import { currentOwner, type DefinitionInfo, openExtension } from '../shared/define.js';
import { type Expr, instanceOf, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { defineValue, functionIn } from './define-value.js';
import { exportValue } from './modules.js';
import { destructure } from './patterns.js';
import { argumentsOf, assignedValue, isFunction, keyText, lastName, stringValue, unwrap } from './syntax.js';

interface Owner {
  owner: NonNullable<DefinitionInfo['owner']>;
  receiver: Expr;
}

function isExports(x: Extractor, node: SyntaxNode | undefined): boolean {
  return node !== undefined && node.end - node.start < 16 && /^(?:module\.)?exports$/.test(x.text(node));
}

/** The `Type` in `Type.prototype`. */
function prototypeOwner(x: Extractor, node: SyntaxNode | undefined): SyntaxNode | undefined {
  const isPrototype = node?.type === 'member_expression' && x.text(lastName(node)) === 'prototype';
  return isPrototype ? node.get('object') : undefined;
}

function ownerAt(x: Extractor, object: SyntaxNode | undefined): Owner | undefined {
  const type = prototypeOwner(x, object);
  const named = type ?? object;

  // Inside a function or a test, patching an object does not define what its method is everywhere else.
  const isSetUp = x.context.owner === TOP_LEVEL && !(x.context.inTest && x.scope.isLocal);
  const isOwn = named && (x.scope.defined(x.text(named)) !== undefined || (isSetUp && (type || !x.scope.isLocal)));
  if (named?.type !== 'identifier' || !isOwn) return undefined;

  const expr = x.expr(named);
  return { owner: { expr, name: x.text(named) }, receiver: type ? instanceOf(expr) : expr };
}

function statementAround(node: SyntaxNode): SyntaxNode {
  let outer = node;
  for (let step = 0; step < 8 && outer.parent?.type === 'assignment_expression'; step++) outer = outer.parent;
  return outer.parent?.type === 'expression_statement' ? outer.parent : outer;
}

function defineMember(
  x: Extractor,
  node: SyntaxNode,
  { owner, receiver }: Owner,
  name: string,
  value: SyntaxNode,
): void {
  const info = { name, span: statementAround(node), exported: !name.startsWith('_'), owner, receiver };
  const callable = functionIn(x, value);

  // In `a.x = a.y = function () {}` the first name is the definition, and the second leads to it.
  if (callable && x.notes[callable.id]?.definition) {
    const alias = defineValue(x, { ...info, kind: 'field', callableKind: 'method' });
    alias.assigned.push(x.expr(callable));
  } else if (callable || !x.scope.isLocal) {
    defineValue(x, { ...info, kind: 'field', callableKind: 'method', value });
  }
}

function replaceExports(node: SyntaxNode, value: SyntaxNode, x: Extractor): void {
  const holder = statementAround(node).parent;
  const variable = holder?.type === 'variable_declarator' ? holder.get('name') : undefined;

  if (variable?.type === 'identifier') x.bind(WHOLE_MODULE, x.name(variable), 'export');
  else exportValue(x, statementAround(node), WHOLE_MODULE, value);

  for (const spread of value.type === 'object' ? value.findAll('spread_element') : []) {
    x.bind(WILDCARD, x.expr(spread.children[0]), 'export');
  }
}

function replacePrototype(type: SyntaxNode, value: SyntaxNode, x: Extractor): void {
  const expr = x.expr(type);
  const base = value.get('constructor') ?? prototypeOwner(x, argumentsOf(value)[0]);

  if (base) x.inherit(expr, base);
  if (value.type === 'object') openExtension(x, expr, x.text(type)).declareTyped('this', instanceOf(expr));
}

/** A script's class has the fields that its constructor assigns. A typed class declares them. */
function assignField(node: SyntaxNode, name: string, value: SyntaxNode, x: Extractor): void {
  const owner = currentOwner(x);
  const scope = x.scope.nearest('type');
  const earlier = scope?.defined(name);
  const isBound = value.type === 'call_expression' && x.text(lastName(value.get('function'))) === 'bind';

  if (earlier?.symbol.kind === 'field') earlier.assigned.push(x.expr(value));
  if (!owner || earlier || isBound || x.context.deferred || x.language.grammar !== 'javascript') return;

  const info = { name, kind: 'field', callableKind: 'method', exported: !name.startsWith('_'), value } as const;
  const span = statementAround(node);
  if (owner.symbol.kind === 'constructor' && scope) {
    defineValue(x, { ...info, span, scope });
  } else if (owner.symbol.kind === 'function' && /^[A-Z]/.test(owner.symbol.name)) {
    defineValue(x, {
      ...info,
      span,
      owner: { expr: owner.expr, name: owner.symbol.name },
      receiver: instanceOf(owner.expr),
    });
  }
}

function assignMember(node: SyntaxNode, target: SyntaxNode, value: SyntaxNode, x: Extractor): void {
  const object = target.get('object');
  const name = x.text(lastName(target));

  if (isExports(x, target)) replaceExports(node, value, x);
  else if (isExports(x, object)) exportValue(x, statementAround(node), name, value);
  else if (object?.type === 'this') assignField(node, name, value, x);
  else if (object && name === 'prototype') replacePrototype(object, value, x);
  else {
    const owner = ownerAt(x, object);
    if (owner) defineMember(x, node, owner, name, value);
  }
}

function assignment(node: SyntaxNode, x: Extractor): void {
  const target = unwrap(node.get('left'));
  const value = assignedValue(node.get('right'));
  if (!target || !value) return;

  if (target.type === 'identifier') x.control('assign', node, x.text(target));
  if (target.type === 'member_expression') assignMember(node, target, value, x);
  else for (const [name, part] of destructure(x, target, x.expr(node.get('right')))) x.assign(name, part);
}

/** `Object.defineProperty(o, 'name', { get() {} })`, or a helper shaped like `defineGetter(o, 'name', fn)`. */
function definedProperty(node: SyntaxNode, x: Extractor): void {
  const [object, key, descriptor] = argumentsOf(node);
  const name = stringValue(x, key);
  const owner = ownerAt(x, object);
  if (!name || !descriptor || !owner || isExports(x, object)) return;

  const entry = descriptor.children.find((child) =>
    /^(?:get|value)$/.test(keyText(x, child.get('key') ?? child.get('name'))),
  );
  const callable = isFunction(descriptor) ? descriptor : (entry?.get('value') ?? entry);
  if (!callable || !(isFunction(callable) || callable.type === 'method_definition')) return;

  const isGetter = entry ? x.text(entry).startsWith('get') : /getter/i.test(x.text(node.get('function')));
  const info = { name, span: statementAround(node), exported: !name.startsWith('_'), traits: { isGetter }, ...owner };
  defineValue(x, { ...info, kind: 'field', callableKind: 'method', callable });
  x.openScope();
}

function definingCall(node: SyntaxNode, x: Extractor): void {
  const name = x.text(lastName(node.get('function')));
  const [first, second] = argumentsOf(node);

  if (/^define(?:Property|Getter|Method)$/.test(name)) definedProperty(node, x);
  if (name === 'inherits' && first && second) x.inherit(x.expr(first), second);

  const base = name === 'setPrototypeOf' ? prototypeOwner(x, second) : undefined;
  if (base && prototypeOwner(x, first)) x.inherit(x.expr(prototypeOwner(x, first)), base);
}

export const commonJs: Handlers = {
  assignment_expression: assignment,
  augmented_assignment_expression(node, x) {
    const target = node.get('left');
    if (target?.type !== 'identifier') return;

    x.control('assign', node, x.text(target));
    x.assign(target, node.has('??=') || node.has('||=') ? x.expr(node.get('right')) : unknown);
  },
  call_expression: definingCall,
};
