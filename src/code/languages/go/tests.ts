import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import type { Extractor } from '../shared/extractor.js';
import { equality, literalTest, unquote } from '../shared/literals.js';
import { argumentsOf, lastName, STRINGS, statementsOf } from './expressions.js';

const LOOK_BACK = 6;
const FAILS = /^(?:t|tb|b|tt)\.(?:Error|Fatal|Fail)(?:f|Now)?$/;
const COMPARES = /^(?:reflect\.DeepEqual|(?:cmp|bytes|slices|maps)\.Equal)$/;
const CONSTANTS = new Map([
  ['True', 'true'],
  ['False', 'false'],
  ['Nil', 'nil'],
]);

const isLiteral = literalTest(
  [...STRINGS, 'int_literal', 'float_literal', 'rune_literal', 'true', 'false', 'nil', 'slice_type'],
  ['unary_expression', 'composite_literal', 'literal_value', 'literal_element'],
);

/** What `got` or `want` was just given, or else the operand itself. */
function sourceOf(x: Extractor, statement: SyntaxNode, operand: SyntaxNode | undefined): SyntaxNode | undefined {
  if (operand?.type !== 'identifier') return operand;

  for (let distance = 0; distance <= LOOK_BACK; distance++) {
    const earlier = distance === 0 ? statement.get('initializer') : statement.sibling(-distance);
    const names = earlier?.get('left')?.children ?? [];
    const values = earlier?.get('right')?.children ?? [];
    const index = names.findIndex((name) => x.text(name) === x.text(operand));
    const isReplaced = earlier?.has(':=') || earlier?.has('=');
    if (index !== -1) return isReplaced && names.length === values.length ? values[index] : operand;

    // A block in between may have changed it.
    if (earlier?.type === 'for_statement' || x.text(earlier).includes(`${x.text(operand)} = `)) break;
  }
  return operand;
}

/** The two sides that a failing condition found to differ. */
function unequalSides(x: Extractor, condition: SyntaxNode | undefined): SyntaxNode[] {
  if (condition?.type === 'binary_expression') return condition.has('!=') ? condition.children : [];

  const call = condition?.has('!') ? condition.get('operand') : undefined;
  return COMPARES.test(x.text(call?.get('function'))) ? argumentsOf(call) : [];
}

const failingIf: Handler = (node, x) => {
  const statements = x.context.test ? statementsOf(node.get('consequence')) : [];
  if (!statements.some((statement) => FAILS.test(x.text(statement.children[0]?.get('function'))))) return;

  const condition = node.get('condition');
  const [actual, expected] = unequalSides(x, condition).map((side) => sourceOf(x, node, side));
  const text = x.brief(condition);

  // Checking that there was no error says nothing about a result.
  if (actual && expected && !/^err\w* != nil$/.test(text ?? ''))
    x.assertion(node, equality(x, actual, expected, isLiteral));
  else
    x.assertion(node, {
      relation: text === 'err == nil' ? 'throws' : 'other',
      subject: text === 'err == nil' ? undefined : text,
    });
};

function testify(node: SyntaxNode, name: string, x: Extractor): void {
  const listed = argumentsOf(node);
  const [first, second] = /^(?:t|tt|\w+\.T\(\))$/.test(x.text(listed[0])) ? listed.slice(1) : listed;
  const constant = CONSTANTS.get(name);

  if (/^(?:Equal|EqualValues|Exactly)$/.test(name)) x.assertion(node, equality(x, second, first, isLiteral));
  else if (constant) x.assertion(node, { relation: 'equals', subject: x.brief(first), expected: constant });
  else if (!/^(?:Error|EqualError|Panics)/.test(name))
    x.assertion(node, { relation: 'other', subject: x.brief(first) });
  else
    x.assertion(node, {
      relation: 'throws',
      subject: x.brief(first),
      expected: name === 'ErrorIs' ? x.brief(second) : undefined,
    });
}

const call: Handler = (node, x) => {
  const { test } = x.context;
  const callee = node.get('function');
  if (!test || callee?.type !== 'selector_expression') return;

  const object = x.text(callee.get('operand'));
  const name = x.text(lastName(callee));
  const [title] = argumentsOf(node);

  if ((object === 'assert' || object === 'require') && name !== 'New') {
    testify(node, name, x);
  } else if (object === 't' && name === 'Run' && title && STRINGS.includes(title.type)) {
    x.suite(test.name);
    x.test(node, unquote(x.text(title)));
  }
};

const testFunction: Handler = (node, x) => {
  const name = x.text(node.get('name'));
  if (x.context.inTest && /^Test(?!Main$|\p{Ll})/u.test(name)) x.test(node, name);
};

export const tests: Handlers = {
  function_declaration: testFunction,
  method_declaration: testFunction,
  if_statement: failingIf,
  call_expression: call,
};
