// `Err(…)`, the panicking macros, and the assertions that are guards in code and checks in tests.
import { LIMITS } from '../../../base/limits.js';
import type { Guard } from '../../graph.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import { branchOf } from '../shared/controls.js';
import type { Extractor } from '../shared/extractor.js';
import { equality, literalTest, unquote } from '../shared/literals.js';
import { argumentsOf, lastName, STRINGS } from './expressions.js';
import { macroArguments, macroName } from './macros.js';

const MAX_SEARCHED = 40;
const PANICS = new Set(['panic', 'unreachable', 'unimplemented', 'todo']);
const COMPARISONS: Record<string, string> = { _eq: '==', _ne: '!=' };
const YIELDS_LAST_CHILD = new Set(['block', 'unsafe_block', 'else_clause', 'match_arm', 'expression_statement']);

const isPlainLiteral = literalTest(
  [...STRINGS, 'integer_literal', 'float_literal', 'boolean_literal', 'char_literal'],
  ['unary_expression', 'reference_expression', 'array_expression', 'tuple_expression'],
);

function isLiteral(node: SyntaxNode, x: Extractor): boolean {
  const isWrapped = node.type === 'call_expression' && /^(?:Some|Ok)$/.test(x.text(node.get('function')));
  return x.text(node) === 'None' || (isWrapped ? argumentsOf(node).every(isPlainLiteral) : isPlainLiteral(node));
}

/** The variant and the message inside an error expression, such as `Error::new(Kind::Empty, "no text")`. */
function describeError(x: Extractor, parts: SyntaxNode[]): Pick<Guard, 'error' | 'message'> {
  const nodes = [...parts];
  for (const node of nodes)
    if (nodes.length < MAX_SEARCHED && !STRINGS.includes(node.type))
      nodes.push(...node.children.slice(0, MAX_SEARCHED));

  const isPath = (node: SyntaxNode): boolean =>
    node.type.endsWith('identifier') && node.parent?.type.startsWith('scoped_') === false;
  const paths = nodes
    .filter(isPath)
    .filter((path) => /(?:^|::)[A-Z]/.test(x.text(path)) && !/^(?:Some|None|String|Box)\b/.test(x.text(path)));
  const variant = paths.find((path) => path.children.length > 0 && /^[A-Z][a-z]/.test(x.text(lastName(path))));
  const [first] = paths;
  const type = /^[A-Z]/.test(x.text(lastName(first))) ? first : first?.get('path');

  // A message inside `format!` has not been parsed yet, but its tokens include the string.
  const literal = nodes.find((node) => STRINGS.includes(node.type));
  return { error: x.brief(variant ?? type), message: literal && (unquote(x.text(literal)).trim() || undefined) };
}

/** Whether a value becomes the result of the function around it by standing last. */
function isTail(node: SyntaxNode, x: Extractor): boolean {
  let child = node;

  for (let depth = 0; child.parent && depth < LIMITS.nesting; depth++) {
    const { parent } = child;
    if (parent.type === 'function_item' || parent.type === 'closure_expression') return child.field === 'body';
    if (parent.type === 'return_expression') return true;

    const isArm = parent.type === 'match_block' || ['body', 'consequence', 'alternative'].includes(child.field);
    const isLast =
      YIELDS_LAST_CHILD.has(parent.type) && parent.children.at(-1) === child && x.source[parent.end - 1] !== ';';
    if (!isLast && !(isArm && /^(?:if_expression|match_)/.test(parent.type))) return false;
    child = parent;
  }
  return false;
}

const err: Handler = (node, x) => {
  const callee = node.get('function');
  if (callee?.type !== 'identifier' || x.text(callee) !== 'Err') return;

  const isReturned = node.parent?.type === 'return_expression';
  if (!isReturned && node.parent?.type !== 'try_expression' && !isTail(node, x)) return;
  if (!isReturned) x.control('return', node, x.brief(node));

  // `Err(e) => Err(e)` only passes on a failure from elsewhere.
  const details = describeError(x, argumentsOf(node));
  if (details.error || details.message || argumentsOf(node)[0]?.type !== 'identifier')
    x.guard(node, { how: 'return', ...details });
};

function assertion(node: SyntaxNode, comparison: string | undefined, x: Extractor): void {
  const [first, second, third] = macroArguments(node);
  const [left, right] = [x.brief(first), x.brief(second)];

  if (x.context.test) {
    const isEquality = comparison === '==';
    x.assertion(
      node,
      isEquality ? equality(x, first, second, (side) => isLiteral(side, x)) : { relation: 'other', subject: left },
    );
    return;
  }

  const text = comparison ? left && right && `${left} ${comparison} ${right}` : left;
  const reason = comparison ? third : second;
  const { message } = describeError(x, reason ? [reason] : []);
  x.guard(node, { how: 'assert', message, condition: text ? branchOf(x, 'if', first, true, text) : undefined });
}

const macro: Handler = (node, x) => {
  const name = macroName(node, x);
  const parts = macroArguments(node);
  const asserts = /^(?:debug_)?assert(_\w+)?$/.exec(name);

  if (asserts) {
    assertion(node, COMPARISONS[asserts[1] ?? ''], x);
  } else if (name === 'ensure') {
    x.guard(node, {
      how: 'return',
      ...describeError(x, parts.slice(1, 2)),
      condition: branchOf(x, 'if', parts[0], true),
    });
  } else if (name === 'bail' || PANICS.has(name)) {
    x.control(name === 'bail' ? 'return' : 'throw', node, x.brief(node));
    x.guard(node, { how: name === 'bail' ? 'return' : 'panic', ...describeError(x, parts.slice(0, 1)) });
  }
};

export const failures: Handlers = { call_expression: err, macro_invocation: macro };
