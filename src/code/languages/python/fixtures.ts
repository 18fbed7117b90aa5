// pytest passes a test the result of the fixture that each of its parameters is named after.
import type { SyntaxNode } from '../../parse/syntax-node.js';
import { type Expr, either, member, moduleOf, resultOf, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';

/** The specifier of the `conftest.py` files above a file. The resolver picks the nearest that defines the name after it. */
export const CONFTEST = 'conftest ';

export function isFixture(decorators: string[] | undefined): boolean {
  return decorators?.some((decorator) => decorator.endsWith('fixture')) === true;
}

/** What a parameter holds, for the function that has just been opened. */
export function fixtureValue(x: Extractor, definition: SyntaxNode, name: string): Expr {
  const decorators = definition.parent?.type === 'decorated_definition' ? definition.parent.findAll('decorator') : [];
  const isGivenDirectly = decorators.some((decorator) => x.text(decorator).includes(name));
  const file = x.scope.nearest('file');
  if (isGivenDirectly || !file || x.scope.nearest('type')?.defined(name)) return unknown;

  const own: Expr = { ...x.named(name, definition.start), scope: file };
  return resultOf(either(own, member(moduleOf(CONFTEST + name), name)));
}
