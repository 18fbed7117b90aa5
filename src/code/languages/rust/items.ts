// What every item has: attributes above it, a visibility, and perhaps type parameters.
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { DefinitionInfo } from '../shared/define.js';
import { asType, type Expr, either } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';

export function attributesOf(node: SyntaxNode): SyntaxNode[] {
  const attributes: SyntaxNode[] = [];
  for (let above = node.sibling(-1); above?.type === 'attribute_item'; above = above.sibling(-1))
    attributes.push(above);
  return attributes.reverse();
}

/** `pub(crate)` and the like stop short of the crate's users. */
export function isPub(node: SyntaxNode): boolean {
  return node.find('visibility_modifier')?.children.length === 0;
}

export function itemInfo(node: SyntaxNode, x: Extractor): Omit<DefinitionInfo, 'kind'> & { decorators: string[] } {
  const attributes = attributesOf(node);
  const decorators = attributes.map((attribute) => x.text(attribute.children[0]?.children[0]));
  const isForTests = attributes.some((attribute) => /^#\[cfg\((?:all\()?test\b/.test(x.text(attribute)));
  if (isForTests) x.change({ inTest: true });

  // A doc comment may stand above the attributes, or between them and the item.
  const isDocBelow = attributes.length > 0 && x.comments.above(x.line(node.start));
  return {
    name: x.text(node.get('name')),
    span: { start: (attributes[0] ?? node).start, end: node.end },
    exported: node.find('visibility_modifier') !== undefined,
    doc: isDocBelow || undefined,
    decorators,
    traits: { isInternal: !isPub(node) && node.find('visibility_modifier') ? true : undefined },
  };
}

/** A type parameter stands for the traits that bound it. */
export function declareTypeParameters(node: SyntaxNode, x: Extractor): void {
  const parameters = node.get('type_parameters')?.findAll('type_parameter') ?? [];
  const predicates = node.find('where_clause')?.children ?? [];

  for (const parameter of parameters) {
    const name = x.text(parameter.get('name'));
    const bounds = [parameter, ...predicates.filter((predicate) => x.text(predicate.get('left')) === name)];
    const values: Expr[] = bounds.map((bound) => x.typed(bound.get('bounds')));
    x.scope.declareAlias(name, asType(either(...values)));
  }
}
