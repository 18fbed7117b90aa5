import type { SymbolKind } from '../../graph.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import { type DefinitionInfo, define } from '../shared/define.js';
import type { Expr } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import type { Draft } from '../shared/scope.js';
import { hintFunction } from './functions.js';
import { argumentsOf, assignedValue, isFunction, lastName, unwrap } from './syntax.js';

/** Names that say a call returns a function like the one that it is given. */
const WRAPPER =
  /^(?:memo|memoize|forwardRef|useCallback|debounce|throttle|once|cached?|curry|deprecate|action|observer|wrap\w*|with[A-Z]\w*|\w*Handler|\w*Wrapper)$/;

/** Names that say a call runs or stores the function that it is given, and returns something else. */
const CONSUMER = /^(?:set[A-Z]|request[A-Z]|use[A-Z]|create|make|run|watch|computed|derived|readable|effect|lazy|\$)/;

/** The function in `() => …`, or in `wrap(() => …)`. */
export function functionIn(x: Extractor, value: SyntaxNode | undefined): SyntaxNode | undefined {
  let node = assignedValue(value);

  for (let depth = 0; depth < 3 && node?.type === 'call_expression'; depth++) {
    const callee = node.get('function');
    const name = x.text(lastName(callee));
    const isPlausible = !x.scope.isLocal && callee?.type === 'identifier' && !CONSUMER.test(name);
    if (!WRAPPER.test(name) && !isPlausible) return undefined;
    node = unwrap(argumentsOf(node)[0]);
  }
  return isFunction(node) ? node : undefined;
}

interface ValueInfo extends DefinitionInfo {
  /** Its kind if the value is a function. */
  callableKind: SymbolKind;
  receiver?: Expr;
  /** The function that it names, where that is not its value. */
  callable?: SyntaxNode;
}

/** Defines a name from what is assigned to it, so that a function, class or object there takes that name. */
export function defineValue(x: Extractor, info: ValueInfo): Draft {
  const value = assignedValue(info.value);
  const callable = info.callable ?? functionIn(x, value);
  const named = callable ?? (value?.type === 'class' ? value : undefined);

  if (!named) {
    const draft = define(x, info);
    const original = value?.type === 'identifier' ? x.scope.defined(x.text(value)) : undefined;
    const isFrozen = value?.type === 'call_expression' && x.text(value.get('function')) === 'Object.freeze';
    const object = isFrozen ? argumentsOf(value)[0] : value;
    if (object?.type === 'object') x.note(object).definition = draft;

    // A type given to a constant does not change which function it is another name for.
    if (info.kind === 'constant' && original?.symbol.kind === 'function') draft.declared = original.expr;
    return draft;
  }

  const kind = callable ? info.callableKind : 'class';
  const draft = define(x, { ...info, kind, type: undefined, value: undefined });
  x.note(named).definition = draft;
  if (callable) hintFunction(callable, { receiver: info.receiver, signature: x.typed(info.type) });
  return draft;
}
