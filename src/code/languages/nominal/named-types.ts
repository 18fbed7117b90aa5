import type { BoxShape } from '../../parse/parsed-file.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { ExprRules } from '../language.js';
import { boxOf, type Expr, either, instanceOf, member, packageNamed, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';

type Rule = ExprRules[string];

const SHAPES: [RegExp, BoxShape][] = [
  [
    /^(?:\w*(?:List|Set|Collection|Queue|Deque)|Iterable|Iterator|IEnumerable|Sequence|Array|vector|deque|list|set)$/,
    'many',
  ],
  [/^(?:\w*(?:Map|Dictionary)|(?:unordered_)?map)$/, 'map'],
  [/^(?:Optional|Task|ValueTask|optional|unique_ptr|shared_ptr)$/, 'maybe'],
];

/** An instance of a generic type. If that is a standard container, this says what it holds. */
export function genericInstance(x: Extractor, type: Expr, name: string, typeArguments: SyntaxNode[]): Expr {
  const shape = SHAPES.find(([pattern]) => pattern.test(name))?.[1];
  const own = instanceOf(type);
  return shape ? either(own, boxOf(x.typed(typeArguments.at(-1)), shape)) : own;
}

/** `a.b.C`, starting from the current scope. */
export function qualifiedType(x: Extractor, [first, ...rest]: SyntaxNode[]): Expr {
  return first ? rest.reduce<Expr>((outer, name) => member(outer, x.text(name)), x.name(first, true)) : unknown;
}

/** `a.b.C`, starting from the top. */
export function absoluteName(names: string[]): Expr {
  return names.reduce(member, packageNamed(''));
}

/** The rule for a literal. The name of its type tells overloads apart. */
export function literalOf(type: string): Rule {
  return (node, x) => instanceOf(x.named(type, node.start, true));
}

export const typeName: Rule = (node, x) => x.name(node, true);
export const firstChild: Rule = (node, x) => x.expr(node.children[0]);
export const firstChildType: Rule = (node, x) => x.typed(node.children[0]);
