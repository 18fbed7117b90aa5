import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handlers } from '../language.js';
import { bare } from '../shared/controls.js';
import type { Extractor } from '../shared/extractor.js';
import { equality, literalTest } from '../shared/literals.js';
import { decoratorsOf, wholeOf } from './definitions.js';
import { argumentsOf, lastName } from './expressions.js';
import { isFixture } from './fixtures.js';

const isLiteral = literalTest(
  ['integer', 'float', 'true', 'false', 'none', 'string_start', 'string_content', 'string_end'],
  ['string', 'concatenated_string', 'list', 'tuple', 'set', 'dictionary', 'pair', 'unary_operator'],
);

const EQUALS = /^assert(?:Is|(?:List|Dict|Tuple|Set|Sequence|MultiLine)?Equals?)$/;
const RAISES = /^(?:raises|assertRaises\w*)$/;

function assertStatement(node: SyntaxNode, x: Extractor): void {
  const test = bare(node.children[0]);
  const isEquality =
    test?.type === 'comparison_operator' && test.tokens.length === 1 && (test.has('==') || test.has('is'));

  if (isEquality) x.assertion(node, equality(x, test.children[0], test.children[1], isLiteral));
  else x.assertion(node, { relation: 'other', subject: x.brief(test) });
}

/** `with raises(E): work()` tests its block, and `raises(E, work)` its second argument. */
function raises(node: SyntaxNode, name: string, x: Extractor): void {
  const [error, second] = argumentsOf(node);
  const item = node.parent?.type === 'as_pattern' ? node.parent.parent : node.parent;
  const statement = item?.type === 'with_item' ? item.parent?.parent : undefined;
  const block = statement?.get('body')?.children ?? [];

  const passed = name === 'raises' || name === 'assertRaises' ? second : undefined;
  const subject = statement ? block.length === 1 && block[0] : passed;
  x.assertion(statement ?? node, {
    relation: 'throws',
    subject: x.brief(subject || undefined),
    expected: x.brief(error),
  });
}

function assertionCall(node: SyntaxNode, x: Extractor): void {
  if (!x.context.test) return;

  const name = x.text(lastName(node.get('function')));
  const [first, second] = argumentsOf(node);

  if (RAISES.test(name)) raises(node, name, x);
  else if (EQUALS.test(name)) x.assertion(node, equality(x, first, second, isLiteral));
  else if (name === 'assertIsNone')
    x.assertion(node, { relation: 'equals', subject: x.brief(first), expected: 'None' });
  else if (name.startsWith('assert')) x.assertion(node, { relation: 'other', subject: x.brief(first) });
}

export const tests: Handlers = {
  class_definition(node, x) {
    if (x.context.inTest && !x.context.test) x.suite(x.text(node.get('name')));
  },
  function_definition(node, x) {
    const name = x.text(node.get('name'));
    if (!x.context.inTest || x.scope.isLocal || x.context.test || !name.startsWith('test')) return;
    if (!isFixture(decoratorsOf(node, x))) x.test(wholeOf(node), name);
  },
  assert_statement: assertStatement,
  call: assertionCall,
};
