import type { Guard } from '../../graph.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import {
  branchOf,
  forTypes,
  ifStatement,
  loopStatement,
  recordCase,
  shortCircuit,
  spanOf,
  switchOn,
} from '../shared/controls.js';
import type { Extractor } from '../shared/extractor.js';
import { type MessageSyntax, messageOf } from '../shared/literals.js';
import { argumentsOf, lastName, STRINGS } from './expressions.js';

const MAKES_ERROR = /^(?:fmt\.Errorf|x?errors\.(?:New|Errorf|Wrapf?))$/;
const ERROR_VALUE = /^[eE]rr[A-Z]/;

const MESSAGE: MessageSyntax = {
  strings: STRINGS,
  partsOf(node, x) {
    if (node.type === 'binary_expression' && node.has('+')) return node.children;
    if (node.type !== 'call_expression') return undefined;

    const callee = x.text(node.get('function'));
    const formats = callee === 'fmt.Sprintf' || MAKES_ERROR.test(callee);
    return formats ? [argumentsOf(node)[callee.includes('Wrap') ? 1 : 0]] : undefined;
  },
};

/** The error that an expression makes or names. Passing on an `err` from elsewhere is not giving one. */
function errorIn(x: Extractor, written: SyntaxNode | undefined): Pick<Guard, 'error' | 'message'> | undefined {
  const value = written?.type === 'unary_expression' ? written.get('operand') : written;
  // Another package's sentinel is exported, so `c.errPrefix` is a field and no error.
  const isSentinel = (node: SyntaxNode): boolean =>
    node.children.length < 3 && ERROR_VALUE.test(x.text(lastName(node))) && !x.text(node).includes('.err');
  if (!value) return undefined;

  if (value.type === 'call_expression') {
    if (!MAKES_ERROR.test(x.text(value.get('function')))) return undefined;
    return { error: x.brief(argumentsOf(value).find(isSentinel)), message: messageOf(x, value, MESSAGE) };
  }
  if (value.type === 'composite_literal') {
    return /Err(?:or)?$/.test(x.text(value.get('type'))) ? { error: x.brief(value.get('type')) } : undefined;
  }
  return isSentinel(value) ? { error: x.brief(value) } : undefined;
}

const returnStatement: Handler = (node, x) => {
  const [values] = node.children;
  const failure = errorIn(x, values?.children.at(-1));

  x.control('return', node, x.brief(values));
  if (failure) x.guard(node, { how: 'return', ...failure });
};

const panic: Handler = (node, x) => {
  const callee = node.get('function');
  if (callee?.type !== 'identifier' || x.text(callee) !== 'panic') return;

  const [reason] = argumentsOf(node);
  x.control('throw', node, x.brief(reason));
  x.guard(node, { how: 'panic', message: messageOf(x, reason, MESSAGE), ...errorIn(x, reason) });
};

const switchCase: Handler = (node, x) => {
  const pattern = spanOf(node.children.filter((child) => child.type !== 'statement_list'));
  const hasSubject = node.parent?.children.slice(0, 3).some((child) => child.field === 'value' && child !== node);
  recordCase(x, node, pattern);

  // A switch on nothing is a chain of conditions.
  if (node.type === 'expression_case' && !hasSubject) x.change({ branch: branchOf(x, 'if', pattern) });
};

/** The call runs later, but its arguments are evaluated now. */
const laterCall: Handler = (node, x) => {
  const [call] = node.children;
  const { deferred } = x.context;

  x.changeAt(call, { deferred: true });
  for (const part of call?.children ?? []) x.changeAt(part, { deferred });
};

export const flow: Handlers = {
  if_statement: ifStatement,
  for_statement: loopStatement,
  for_clause: (node, x) => x.changeAt(node.get('update'), { conditional: true }),
  ...forTypes(['expression_switch_statement', 'type_switch_statement', 'select_statement'], switchOn('value')),
  ...forTypes(['expression_case', 'type_case', 'default_case', 'communication_case'], switchCase),
  binary_expression: shortCircuit('&&', '||'),
  defer_statement: laterCall,
  go_statement: laterCall,
  return_statement: returnStatement,
  call_expression: panic,
};
