import type { Assertion } from '../../graph.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handlers } from '../language.js';
import type { Extractor } from '../shared/extractor.js';
import { equality, literalTest, unquote } from '../shared/literals.js';
import { argumentsOf, isFunction, lastName, STRINGS } from './syntax.js';

type Details = Omit<Assertion, 'start' | 'end'>;

const MAX_CHAIN = 24;
const TESTS = new Set(['it', 'test', 'specify']);
const SUITES = new Set(['describe', 'context', 'suite']);
const MODIFIERS = /^(?:only|skip|each|for|concurrent|serial|sequential|failing|fails|skipIf|runIf|describe)$/;

const EQUALS =
  /^(?:toBe|toEqual|toStrictEqual|is|eq|eql|equals?|strictEqual|deepEqual|deepStrictEqual|assert(?:Strict)?Equals)$/;
const THROWS = /^(?:toThrow|toThrowError|throws?|throwsAsync|rejects|assertThrows|assertRejects)$/;
const AVA_ASSERTIONS =
  /^(?:true|false|truthy|falsy|not|like|regex|notRegex|notDeepEqual|notThrows|notThrowsAsync|assert|ok)$/;
const CONSTANTS = new Map([
  ['toBeNull', 'null'],
  ['toBeUndefined', 'undefined'],
]);

const isLiteral = literalTest(
  [
    'string',
    'number',
    'true',
    'false',
    'null',
    'undefined',
    'property_identifier',
    'string_fragment',
    'escape_sequence',
  ],
  ['template_string', 'array', 'object', 'pair', 'unary_expression'],
);

/** The names in `a.b().c()`, from the first, and the first call among them. */
function chainOf(call: SyntaxNode, x: Extractor): { names: string[]; firstCall: SyntaxNode } {
  const names: string[] = [];
  let firstCall = call;
  let node = call.get('function');

  for (let step = 0; node && step < MAX_CHAIN; step++) {
    if (node.type === 'call_expression') firstCall = node;
    else names.unshift(node.type === 'identifier' || node.type === 'member_expression' ? x.text(lastName(node)) : '');
    node = node.get('function') ?? node.get('object');
  }
  return { names, firstCall };
}

/** What an assertion about throwing runs: the one expression or statement in its callback. */
function thrower(x: Extractor, node: SyntaxNode | undefined): string | undefined {
  const body = isFunction(node) ? node?.get('body') : node;
  if (body?.type !== 'statement_block') return x.brief(body);
  return body.children.length === 1 ? x.brief(body.children[0])?.replace(/;$/, '') : undefined;
}

function throwing(x: Extractor, subject: SyntaxNode | undefined, error: SyntaxNode | undefined): Details {
  const option = error?.children.find((pair) => /^(?:instanceOf|name)$/.test(x.text(pair.get('key'))))?.get('value');
  const type = option ?? error?.get('constructor') ?? error;
  const name = option?.type === 'string' ? unquote(x.text(option)) : x.text(lastName(type));

  return {
    relation: 'throws',
    subject: thrower(x, subject),
    expected: /^[A-Z]\w*[a-z]\w*$/.test(name) ? name : undefined,
  };
}

/** `expect(subject).toBe(value)`, in Jest's or Chai's words. */
function expectation(
  x: Extractor,
  names: string[],
  subject: SyntaxNode | undefined,
  value: SyntaxNode | undefined,
): Details {
  const matcher = names.at(-1) ?? '';
  const constant = CONSTANTS.get(matcher);
  const isAboutSubject = !names.some((name) => /^(?:not|property|length|lengthOf)$/.test(name));

  if (!isAboutSubject) return { relation: 'other', subject: x.brief(subject) };
  if (THROWS.test(matcher)) return throwing(x, subject, value);
  if (names.includes('rejects')) return throwing(x, subject, matcher === 'toBeInstanceOf' ? value : undefined);
  if (constant) return { relation: 'equals', subject: x.brief(subject), expected: constant };
  return EQUALS.test(matcher)
    ? equality(x, subject, value, isLiteral)
    : { relation: 'other', subject: x.brief(subject) };
}

/** SuperTest's `request(app).get('/').expect(200)`. With two values it checks a header, or a status and a body. */
function response(node: SyntaxNode, x: Extractor): void {
  const callee = node.get('function');
  let request = callee?.get('object');
  for (let step = 0; step < MAX_CHAIN && x.text(lastName(request?.get('function'))) === 'expect'; step++) {
    request = request?.get('function')?.get('object');
  }

  const values = argumentsOf(node).filter((argument) => !isFunction(argument) && x.text(argument) !== 'done');
  const [first] = values;
  const isPlain = first && isLiteral(first) && (values.length === 1 || first.type === 'number');
  const span = { start: lastName(callee)?.start ?? node.start, end: node.end };
  x.assertion(span, {
    relation: isPlain ? 'equals' : 'other',
    subject: x.brief(request),
    expected: isPlain ? x.brief(first) : undefined,
  });
}

function assertion(node: SyntaxNode, names: string[], firstCall: SyntaxNode, x: Extractor): void {
  const [root = ''] = names;
  const last = names.at(-1) ?? '';
  const [first, second] = argumentsOf(node);
  const isWhole = node.field !== 'object';

  if (root === 'expect' && firstCall !== node) {
    if (isWhole) x.assertion(node, expectation(x, names, argumentsOf(firstCall)[0], first));
  } else if (last === 'expect' && firstCall !== node) {
    response(node, x);
  } else if (firstCall === node && (root.startsWith('assert') || root === 't' || names.length === 1)) {
    const isKnown = root.startsWith('assert') || root === 't' || /^(?:deep|strict)\w*Equal$/.test(root);
    if (!isKnown) return;

    if (EQUALS.test(last)) x.assertion(node, equality(x, first, second, isLiteral));
    else if (THROWS.test(last)) x.assertion(node, throwing(x, first, second));
    else if (root !== 't' || AVA_ASSERTIONS.test(last))
      x.assertion(node, { relation: 'other', subject: x.brief(first) });
  }
}

function call(node: SyntaxNode, x: Extractor): void {
  if (!x.context.inTest) return;

  const { names, firstCall } = chainOf(node, x);
  const [root = '', ...modifiers] = names[0] === 'Deno' ? names.slice(1) : names;
  const [title, ...rest] = argumentsOf(node);
  const isTitled =
    title && STRINGS.includes(title.type) && rest.length > 0 && modifiers.every((name) => MODIFIERS.test(name));

  if (isTitled && (SUITES.has(root) || (TESTS.has(root) && modifiers.includes('describe'))))
    x.suite(unquote(x.text(title)));
  else if (isTitled && TESTS.has(root)) x.test(node, unquote(x.text(title)));
  else if (x.context.test) assertion(node, names, firstCall, x);
}

export const tests: Handlers = { call_expression: call };
