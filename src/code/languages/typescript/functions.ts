import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import { forTypes } from '../shared/controls.js';
import { define, noteResult, openFunction, type ParameterInfo, setSignature } from '../shared/define.js';
import { asType, type Expr, either, elementOf, instanceOf, parameterOf, unbox, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import type { Draft } from '../shared/scope.js';
import { exportDeclared } from './modules.js';
import { destructure } from './patterns.js';
import { FUNCTION_VALUES, lastName, statementOf } from './syntax.js';

const ITERATES = new Set(['forEach', 'map', 'flatMap', 'filter', 'find', 'findIndex', 'some', 'every']);

/** What the code around a function expression says about it, before the walk gets there. */
interface FunctionHint {
  receiver?: Expr;
  signature?: Expr;
}

const hints = new WeakMap<SyntaxNode, FunctionHint>();

export function hintFunction(node: SyntaxNode, hint: FunctionHint): void {
  hints.set(node, hint);
}

export function declareTypeParameters(node: SyntaxNode, x: Extractor): void {
  for (const parameter of node.get('type_parameters')?.children ?? []) {
    x.skip(parameter.get('name'));
    x.scope.declareAlias(x.text(parameter.get('name')), asType(x.typed(parameter.get('constraint'))));
  }
}

/** The values that a function's parameters get from where it is used, for those that have no type of their own. */
function contextualValues(node: SyntaxNode, x: Extractor): (index: number) => Expr {
  const { parent } = node;
  let signature = hints.get(node)?.signature ?? unknown;
  let element = unknown;

  if (parent?.type === 'arguments' && parent.children.length < 16) {
    const callee = parent.parent?.get('function') ?? parent.parent?.get('constructor');
    const method = callee?.type === 'member_expression' ? x.text(lastName(callee)) : '';

    signature = parameterOf(x.expr(callee), parent.children.indexOf(node));
    if (ITERATES.has(method)) element = elementOf(x.expr(callee?.get('object')));
    if (method === 'then' && parent.children[0] === node) element = unbox(x.expr(callee?.get('object')), 'maybe');
  } else if (parent?.type === 'return_statement' || node.field === 'body') {
    signature = x.scope.nearest('function')?.definition?.declared ?? unknown;
  }
  return (index) => (index === 0 ? either(element, parameterOf(signature, 0)) : parameterOf(signature, index));
}

function readParameter(node: SyntaxNode, contextual: Expr, x: Extractor): ParameterInfo {
  const pattern = node.get('pattern') ?? (node.type === 'assignment_pattern' ? node.get('left') : node);
  const type = node.get('type');
  const initial = node.get('value') ?? node.get('right');

  // A default is only one of the functions that a caller may pass, but it does show an object's type.
  const fromDefault = initial?.type === 'new_expression' ? x.expr(initial) : unknown;
  const value = type ? x.typed(type) : either(contextual, fromDefault);

  for (const [name, part] of destructure(x, pattern, value)) {
    if (type) x.scope.declareTyped(x.text(name), part);
    else x.scope.declare(x.text(name), part);
  }
  return { name: x.brief(pattern) ?? '{…}', variable: '', type, default: initial, value };
}

/** Opens any kind of function. `usual` is what `this` means in it, short of a hint, unless it is an arrow. */
export function enterFunction(node: SyntaxNode, x: Extractor, draft: Draft | undefined, usual = unknown): void {
  const receiver = hints.get(node)?.receiver ?? usual;
  const contextual = contextualValues(node, x);
  const body = node.get('body');
  const scope = openFunction(x, node, draft, body);
  declareTypeParameters(node, x);

  const lone = node.get('parameter');
  const listed = lone ? [lone] : (node.get('parameters')?.children ?? []);
  const self = listed[0]?.get('pattern')?.type === 'this' ? listed[0] : undefined;
  if (node.type !== 'arrow_function') scope.declareTyped('this', self ? x.typed(self.get('type')) : receiver);

  const parameters = listed.slice(self ? 1 : 0).map((child, index) => readParameter(child, contextual(index), x));
  setSignature(x, parameters, node.get('return_type'));

  if (node.has('*')) noteResult(x);
  if (body && body.type !== 'statement_block') noteResult(x, x.expr(body));
}

/** By convention a function with a capital is a constructor, so `this` is an instance of it. */
function ownInstance(draft: Draft | undefined): Expr {
  return draft && /^[A-Z]/.test(draft.symbol.name) ? instanceOf(draft.expr) : unknown;
}

const declaration: Handler = (node, x) => {
  const name = x.text(node.get('name'));
  const draft = define(x, {
    name,
    kind: 'function',
    span: statementOf(node),
    exported: exportDeclared(node, name, x),
    isSignature: node.type === 'function_signature',
  });

  enterFunction(node, x, draft, ownInstance(draft));
};

const expression: Handler = (node, x) => {
  const draft = x.notes[node.id]?.definition;
  const ownName = node.get('name');

  if (ownName) x.openScope().declareAlias(x.text(ownName), draft?.expr ?? unknown);
  enterFunction(node, x, draft, ownInstance(draft));
};

export const functions: Handlers = {
  ...forTypes(['function_declaration', 'generator_function_declaration', 'function_signature'], declaration),
  ...forTypes(FUNCTION_VALUES, expression),
  ...forTypes<Handler>(['function_type', 'constructor_type', 'call_signature', 'construct_signature'], (node, x) => {
    x.openScope();
    declareTypeParameters(node, x);
    for (const parameter of node.get('parameters')?.children ?? []) x.skip(parameter.get('pattern'));
  }),
};
