import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import { either, member, moduleOf } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { lastName, requiredModule, unwrap } from './syntax.js';

const NAMED = new Set(['identifier', 'member_expression', 'super']);

function call(node: SyntaxNode, x: Extractor): void {
  const specifier = requiredModule(x, node);
  if (specifier !== undefined) {
    x.import(node, moduleOf(specifier), specifier);
    return;
  }

  // The grammar reads `await f<T>()` as a call of `await f`.
  const written = node.get('function') ?? node.get('constructor');
  const callee = unwrap(written?.type === 'await_expression' ? written.children[0] : written);
  if (!callee || !NAMED.has(callee.type)) return;

  const method = x.text(lastName(callee));
  const object = callee.get('object');
  x.consume(callee);
  if (node.find('optional_chain') || node.has('?.') || callee.find('optional_chain')) x.change({ conditional: true });

  if (object && NAMED.has(object.type) && (method === 'call' || method === 'apply')) {
    // Only one of these can resolve to a callable, unless a function has a member named `call`.
    x.call(node, either(member(x.expr(object), method), x.expr(object)), lastName(object));
  } else {
    x.call(node, x.expr(callee), lastName(callee));
  }
}

/** Writing a component's tag calls it, though at a time that the framework chooses. */
const element: Handler = (node, x) => {
  const name = node.get('name');
  x.consume(name);
  if (!name || (name.type === 'identifier' && !/^[A-Z]/.test(x.text(name)))) return;

  const { deferred } = x.context;
  x.change({ deferred: true });
  x.call(node, x.expr(name), lastName(name));
  x.change({ deferred });
};

export const calls: Handlers = {
  call_expression: call,
  new_expression: call,
  jsx_opening_element: element,
  jsx_self_closing_element: element,
};
