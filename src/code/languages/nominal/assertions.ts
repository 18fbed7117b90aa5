// Test frameworks differ in spelling far more than in shape, so one reader knows them all.
import type { Assertion } from '../../graph.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler } from '../language.js';
import type { Extractor } from '../shared/extractor.js';
import { equality, unquote } from '../shared/literals.js';
import { type CallParts, type CallSyntax, calleeText } from './call-syntax.js';

type Reading = Omit<Assertion, 'start' | 'end'>;

/** What comes before the verb in `assertEquals`, `Assert.AreEqual`, `XCTAssertEqual`, `EXPECT_EQ` or `#expect`. */
const PREFIX =
  /^(?:(?:\$this->|self::|static::|Assert(?:ions)?\.)?assert|(?:Classic|Collection|String)?Assert\.|XCTAssert|TEST_ASSERT|ASSERT|EXPECT|REQUIRE|CHECK|#expect|#require|refute|should(?=Throw)|\$this->expect(?=Exception$))(?![a-z])/;
/** These put the value under test first. The others put the expected value first. */
const ACTUAL_FIRST = /^(?:XCT|ASSERT|EXPECT|REQUIRE|CHECK)/;
const EQUALS =
  /^(?:(?:are|array|content|str)?(?:eq|equals?|same)|equal(?:u?int|hex|string|float|double|ptr|char|size)\w*)$/;
const COMPARES = /instanceof|kindof|istype|contains|count|match|not(?:equal|same)|with$/;
const THROWS = /^(?:throws?(?:error|as|async|exactly|exception|any)?|raises?|fails(?:with)?|exception)$/;

const FLUENT_START = /^(?:assertThat|assertThatThrownBy|expect|Should)$/;
const FLUENT_EQUALS = /^(?:isEqualTo|isSameAs|isSameInstanceAs|EqualTo|Be|toBe|toEqual|eq|eql|equal|equalTo|is|be)$/;
const FLUENT_THROWS = /^(?:raise_error|raise_exception|toThrow|Throw|throwError)$/;

/** For calls. Only the outermost call of a chain is read. */
export function assertionCall(syntax: CallSyntax): Handler {
  return (node, x) => {
    const call = x.context.test && syntax.partsOf(node, x);
    if (!call) return;

    const isChained = node.parent !== undefined && receiverAround(node, syntax, x) === node;
    const reading = isChained && !THROWS.test(verbOf(x, call) ?? '') ? undefined : readCall(x, call, syntax);
    if (reading) x.assertion(node, reading);
  };
}

/** Some grammars put a member access between a call and its receiver. */
function receiverAround(node: SyntaxNode, syntax: CallSyntax, x: Extractor): SyntaxNode | undefined {
  const outer = [node.parent, node.parent?.parent].map((candidate) => candidate && syntax.partsOf(candidate, x));
  return outer.find((call) => call?.receiver === node)?.receiver;
}

function verbOf(x: Extractor, call: CallParts): string | undefined {
  const written = calleeText(x, call) ?? '';
  const prefix = PREFIX.exec(written)?.[0];
  if (!prefix || written.includes('(')) return undefined;

  const verb = written.slice(prefix.length).replace(/<.*|_/g, '').toLowerCase();
  return prefix === 'refute' ? `not${verb}` : verb;
}

function readCall(x: Extractor, call: CallParts, syntax: CallSyntax): Reading | undefined {
  const verb = verbOf(x, call);
  if (verb === undefined) return readChain(x, call, syntax);

  const isActualFirst = ACTUAL_FIRST.test(x.text(call.name));
  const [first, second] = withoutLeadingMessage(x, call, syntax);
  const matcher = verb === 'that' && second ? syntax.partsOf(second, x) : undefined;

  if (THROWS.test(verb) || (call.block && x.text(call.name).startsWith('#'))) return readThrows(x, call, syntax);
  if (EQUALS.test(verb)) return isActualFirst ? equal(x, first, second, syntax) : equal(x, second, first, syntax);
  if (/^(?:is)?(?:null|nil)$/.test(verb))
    return { relation: 'equals', subject: x.brief(first), expected: syntax.nothing };
  if (matcher) return readMatcher(x, first, matcher, syntax);

  const isComparison = /^(?:|true|istrue)$/.test(verb) && first?.has('==') && first.children.length === 2;
  if (isComparison) return equal(x, first?.children[0], first?.children[1], syntax);

  const subject = second && !isActualFirst && COMPARES.test(verb) ? second : first;
  return { relation: 'other', subject: x.brief(subject) };
}

/** JUnit 4 takes its message first, and every other framework last. */
function withoutLeadingMessage(x: Extractor, { args }: CallParts, syntax: CallSyntax): SyntaxNode[] {
  const [first, , third] = args;
  const isJunit4 = first && third && syntax.strings.includes(first.type) && x.source.includes('org.junit.Assert');
  return isJunit4 ? args.slice(1) : args;
}

function equal(
  x: Extractor,
  actual: SyntaxNode | undefined,
  expected: SyntaxNode | undefined,
  syntax: CallSyntax,
): Reading {
  return equality(x, actual, expected, (node) => syntax.isLiteral(node, x));
}

/** A closure stands for its statement, if it has only one. */
function subjectText(x: Extractor, node: SyntaxNode | undefined, syntax: CallSyntax): string | undefined {
  const statements = node && syntax.statementsOf(node);
  if (!statements) return x.brief(node);
  return statements.length === 1 ? x.brief(statements[0])?.replace(/;$/, '') : undefined;
}

function errorText(x: Extractor, node: SyntaxNode | undefined): string | undefined {
  return x
    .brief(node)
    ?.replace(/(?:\.class|::class|\.self)$|^\\/g, '')
    .replace(/^typeof\((.*)\)$/, '$1');
}

function readThrows(x: Extractor, call: CallParts, syntax: CallSyntax): Reading {
  const [first, second] = call.args;
  if (ACTUAL_FIRST.test(x.text(call.name))) {
    const isXcTest = x.text(call.name).startsWith('XCT');
    return { relation: 'throws', subject: x.brief(first), expected: isXcTest ? undefined : errorText(x, second) };
  }

  const closure = call.block ?? call.args.find((argument) => syntax.statementsOf(argument));
  const error =
    call.typeArgument ?? call.args.find((argument) => argument !== closure && !syntax.isLiteral(argument, x));
  return { relation: 'throws', subject: subjectText(x, closure, syntax), expected: errorText(x, error) };
}

/** `assertThat(a).isEqualTo(b)`, `expect(a).to eq(b)` or `a.Should().Be(b)`. */
function readChain(x: Extractor, last: CallParts, syntax: CallSyntax): Reading | undefined {
  const chain = [last];
  for (let inner = last.receiver && syntax.partsOf(last.receiver, x); inner && chain.length < 8; ) {
    chain.unshift(inner);
    inner = FLUENT_START.test(x.text(inner.name)) ? undefined : inner.receiver && syntax.partsOf(inner.receiver, x);
  }

  const [start, step] = chain;
  const opening = x.text(start?.name);
  if (!start || !step || !FLUENT_START.test(opening)) return undefined;

  const subject = opening === 'Should' ? start.receiver : (start.args[0] ?? start.block);
  if (opening === 'assertThatThrownBy') {
    const error = x.text(step.name).includes('InstanceOf') ? step.args[0] : undefined;
    return { relation: 'throws', subject: subjectText(x, subject, syntax), expected: errorText(x, error) };
  }

  const [argument] = step.args;
  const matcher =
    x.text(step.name) === 'to' && argument ? (syntax.partsOf(argument, x) ?? { name: argument, args: [] }) : step;
  return readMatcher(x, subject, matcher, syntax);
}

function readMatcher(x: Extractor, actual: SyntaxNode | undefined, matcher: CallParts, syntax: CallSyntax): Reading {
  const name = x.text(matcher.name);
  const subject = subjectText(x, actual, syntax);
  const [argument] = matcher.args;
  const isNegated = /\bNot$/.test(x.text(matcher.receiver));

  if (FLUENT_THROWS.test(name)) {
    const error = matcher.typeArgument ?? (argument && syntax.isLiteral(argument, x) ? undefined : argument);
    return { relation: 'throws', subject, expected: errorText(x, error) };
  }
  if (/^(?:isNull|BeNull|toBeNull|be_nil)$/.test(name))
    return { relation: 'equals', subject, expected: syntax.nothing };
  return FLUENT_EQUALS.test(name) && argument && !isNegated
    ? equal(x, actual, argument, syntax)
    : { relation: 'other', subject };
}

/** For calls such as `describe "a" do` and `it("b", fn)`. */
export function testBlock(syntax: CallSyntax): Handler {
  return (node, x) => {
    const call = x.context.inTest && !x.context.test ? syntax.partsOf(node, x) : undefined;
    const [title, body] = call?.args ?? [];
    if (!call || !title || !(call.block || (body && syntax.statementsOf(body)))) return;

    const name = calleeText(x, call) ?? '';
    const text = syntax.strings.includes(title.type) ? unquote(x.text(title)) : x.brief(title);
    if (text && /^(?:RSpec\.)?(?:describe|context|feature)$/.test(name)) x.suite(text);
    if (text && /^(?:it|test|specify|scenario|should)$/.test(name)) x.test(node, text);
  };
}
