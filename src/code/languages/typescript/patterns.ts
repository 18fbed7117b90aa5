import type { SyntaxNode } from '../../parse/syntax-node.js';
import { type Expr, either, member, partOf, unbox, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { keyText } from './syntax.js';

/** The names that a pattern declares, each with its part of `whole`. */
export function destructure(x: Extractor, pattern: SyntaxNode | undefined, whole: Expr): [SyntaxNode, Expr][] {
  const names: [SyntaxNode, Expr][] = [];
  const pending: [SyntaxNode | undefined, Expr][] = [[pattern, whole]];

  for (const [node, value] of pending) {
    switch (node?.type) {
      case 'identifier':
        x.consume(node);
        names.push([node, value]);
        break;
      case 'shorthand_property_identifier_pattern':
        names.push([node, member(value, x.text(node))]);
        break;
      case 'pair_pattern':
        pending.push([node.get('value'), member(value, keyText(x, node.get('key')))]);
        break;
      case 'assignment_pattern':
      case 'object_assignment_pattern':
        pending.push([node.get('left'), value]);
        break;
      case 'rest_pattern':
        pending.push([node.children[0], node === pattern ? value : unknown]);
        break;
      case 'object_pattern':
        for (const child of node.children) pending.push([child, value]);
        break;
      case 'array_pattern': {
        // A hole leaves no node, so the positions after one cannot be counted.
        const hasHole = /[[,]\s*,/.test(x.brief(node) ?? ',,');
        for (const [index, child] of node.children.entries()) {
          pending.push([child, either(hasHole ? unknown : partOf(value, index), unbox(value, 'many'))]);
        }
        break;
      }
    }
  }
  return names;
}
