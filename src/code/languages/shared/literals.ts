import type { Assertion } from '../../graph.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Extractor } from './extractor.js';

const MAX_MESSAGE_LENGTH = 600;
const MAX_LITERAL_NODES = 200;

const OPENING = /^([A-Za-z@$]{0,3})(#*)("""|'''|["'`])/;

/** A string literal's content on one line. Quotes and line breaks are unescaped, and the rest stays as written. */
export function unquote(literal: string): string {
  const [opening = '', prefix = '', hashes = '', quote = ''] = OPENING.exec(literal) ?? [];
  const content = literal.slice(opening.length, literal.length - quote.length - hashes.length);
  const plain = /[r@]/i.test(prefix) ? content : content.replace(/\\(\n\s*|[\s\S])/g, readEscape);

  return plain.replace(/\s+/g, (space) => (space.includes('\n') ? ' ' : space));
}

function readEscape(whole: string, character: string): string {
  if (character.startsWith('\n')) return '';
  if (character === 'n' || character === 't') return '\n';
  return '"\'`\\'.includes(character) ? character : whole;
}

export interface MessageSyntax {
  strings: string[];
  /** The nodes that a message is made from or passed through, such as the sides of `+`, or nothing for other nodes. */
  partsOf(node: SyntaxNode, x: Extractor): (SyntaxNode | undefined)[] | undefined;
}

/** The text of a message built from literals. A value joined to them is shown as `{value}`. */
export function messageOf(x: Extractor, node: SyntaxNode | undefined, syntax: MessageSyntax): string | undefined {
  const pending = [node];
  let message = '';
  let hasLiteral = false;

  while (pending.length > 0 && message.length <= MAX_MESSAGE_LENGTH) {
    const part = pending.pop();
    if (!part) continue;

    const isString = syntax.strings.includes(part.type);
    const inner = isString ? undefined : syntax.partsOf(part, x);

    if (inner) for (const next of inner.toReversed()) pending.push(next);
    else message += isString ? unquote(x.text(part)) : `{${x.brief(part) ?? '…'}}`;
    hasLiteral ||= isString;
  }
  return hasLiteral && message.length <= MAX_MESSAGE_LENGTH ? message.trim() || undefined : undefined;
}

/** Tells literals by their node types: `atoms` are literal whatever they hold, and `groups` if all their children are. */
export function literalTest(atoms: string[], groups: string[]): (node: SyntaxNode) => boolean {
  return (node) => {
    const pending = [node];

    for (let seen = 0; seen < MAX_LITERAL_NODES; seen++) {
      const next = pending.pop();
      if (!next) return true;
      if (atoms.includes(next.type)) continue;
      if (!groups.includes(next.type) || next.children.length > MAX_LITERAL_NODES) return false;
      pending.push(...next.children);
    }
    return false;
  };
}

/** An assertion that two things are equal. If only `actual` is a literal, the author wrote them the other way round. */
export function equality(
  x: Extractor,
  actual: SyntaxNode | undefined,
  expected: SyntaxNode | undefined,
  isLiteral: (node: SyntaxNode) => boolean,
): Omit<Assertion, 'start' | 'end'> {
  const isReversed = actual && expected && isLiteral(actual) && !isLiteral(expected);
  const [subject, value] = isReversed ? [expected, actual] : [actual, expected];

  return {
    relation: 'equals',
    subject: x.brief(subject),
    expected: value && isLiteral(value) ? x.brief(value) : undefined,
  };
}
