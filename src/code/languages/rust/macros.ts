// The grammar leaves a macro's arguments as bare tokens. Most are ordinary code, so they are parsed again as such.
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import { define } from '../shared/define.js';
import { member, moduleOf } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { lastName } from './expressions.js';
import { itemInfo } from './items.js';

/** Their arguments look like code but do not run here. */
const QUOTES = new Set(['quote', 'quote_spanned', 'parse_quote', 'stringify', 'cfg']);
const TAKES_PATTERN = /matches$/;

/** Nested macros are parsed once for each level, so a file's total is held to a few times its length. */
const REPARSE_FACTOR = 4;
const reparsed = new WeakMap<Extractor, number>();

export function macroName(node: SyntaxNode, x: Extractor): string {
  return x.text(lastName(node.get('macro')));
}

/** A macro's arguments as expressions, if they could be read as such. */
export function macroArguments(node: SyntaxNode): SyntaxNode[] {
  return node.children.slice(1);
}

function parseArguments(x: Extractor, tokens: SyntaxNode, takesPattern: boolean): SyntaxNode[] {
  const opening = x.source.charAt(tokens.start);
  const [before, after] = opening === '{' ? ['mod m', ''] : [`const C:T=${opening === '(' ? 'f' : ''}`, ';'];

  const placement = { offset: tokens.start - before.length, firstId: x.tree.nextId };
  const tree = x.parse(before + x.text(tokens) + after, placement);
  x.tree.nextId = tree.nextId;

  const whole = tree.root.children[0]?.children.at(-1);
  const list = (opening === '(' ? whole?.get('arguments') : whole)?.children ?? [];
  if (takesPattern) return list.slice(0, 1);
  return tree.hasErrors ? [] : list;
}

const invocation: Handler = (node, x) => {
  const name = macroName(node, x);
  const tokens = node.find('token_tree');
  if (!tokens) return;

  const total = (reparsed.get(x) ?? 0) + tokens.end - tokens.start;
  const isReadable = !QUOTES.has(name) && total <= x.source.length * REPARSE_FACTOR;
  reparsed.set(x, total);

  node.children = node.children.slice(0, 1);
  for (const argument of isReadable ? parseArguments(x, tokens, TAKES_PATTERN.test(name)) : []) {
    argument.parent = node;
    node.addChild(argument);
  }
  x.call(node, member(moduleOf('self'), `${name}!`), lastName(node.get('macro')));
};

const definition: Handler = (node, x) => {
  const info = itemInfo(node, x);
  const draft = define(x, {
    ...info,
    name: `${info.name}!`,
    kind: 'function',
    exported: info.decorators.includes('macro_export'),
  });

  draft.symbol.bodyStart = Math.min(x.line(node.start) + 1, draft.symbol.end);
  x.skip(node);
};

export const macros: Handlers = { macro_invocation: invocation, macro_definition: definition };
