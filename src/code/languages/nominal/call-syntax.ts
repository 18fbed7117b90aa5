// A language describes its calls in these terms, and gets failures, tests and assertions read from them.
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Extractor } from '../shared/extractor.js';
import { messageOf } from '../shared/literals.js';

export interface CallParts {
  /** The method's name, or the type that is constructed. */
  name: SyntaxNode | undefined;
  receiver?: SyntaxNode | undefined;
  /** The values, without their labels. */
  args: SyntaxNode[];
  /** A closure that follows the brackets. */
  block?: SyntaxNode | undefined;
  typeArgument?: SyntaxNode | undefined;
}

export interface CallSyntax {
  /** Nothing for a node that is not a call. */
  partsOf(node: SyntaxNode, x: Extractor): CallParts | undefined;
  /** Nothing for a node that is not a closure. */
  statementsOf(closure: SyntaxNode): SyntaxNode[] | undefined;
  strings: string[];
  isLiteral(node: SyntaxNode, x: Extractor): boolean;
  /** How the null value is written. */
  nothing: string;
}

const FORMATTERS = /^(?:format|Format|sprintf|formatted)$/;
const JOINED = /^(?:binary|binary_expression|additive_expression)$/;

/** The text of a message made of literals, joined or passed through a formatter. */
export function readMessage(x: Extractor, node: SyntaxNode | undefined, syntax: CallSyntax): string | undefined {
  const partsOf = (part: SyntaxNode): (SyntaxNode | undefined)[] | undefined => {
    if (/^(?:concatenated_string|chained_string)$/.test(part.type)) return part.children;
    if (JOINED.test(part.type)) return isConcatenation(x, part) ? part.children : undefined;

    const call = syntax.partsOf(part, x);
    if (!call || !FORMATTERS.test(x.text(call.name))) return syntax.statementsOf(part)?.slice(-1);
    return [[call.receiver, ...call.args].find((candidate) => candidate && isText(candidate, syntax))];
  };
  return messageOf(x, node, { strings: syntax.strings, partsOf });
}

function isText(node: SyntaxNode, syntax: CallSyntax): boolean {
  return syntax.strings.includes(node.type) || JOINED.test(node.type);
}

function isConcatenation(x: Extractor, { children: [left, right] }: SyntaxNode): boolean {
  return left !== undefined && right !== undefined && /^\s*[+.]\s*$/.test(x.source.slice(left.end, right.start));
}

/** A call's name with its receiver, as written. */
export function calleeText(x: Extractor, { receiver, name }: CallParts): string | undefined {
  return name && x.brief({ start: (receiver ?? name).start, end: name.end });
}
