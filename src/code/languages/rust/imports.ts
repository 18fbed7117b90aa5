import { type Reach, WILDCARD } from '../../parse/parsed-file.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import { define, openMembers } from '../shared/define.js';
import { asType, type Expr, either, member, moduleOf } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { unquote } from '../shared/literals.js';
import { lastName, prefixOf } from './expressions.js';
import { attributesOf, isPub, itemInfo } from './items.js';

/** The part of a `use` path that has been read, and its last name. */
interface Prefix {
  expr: Expr;
  name: string;
}

function reachOf(node: SyntaxNode): Reach {
  return isPub(node) ? 'public' : 'shared';
}

function extend(x: Extractor, prefix: Prefix | undefined, path: SyntaxNode | undefined): Prefix | undefined {
  if (!path || (prefix && path.type === 'self')) return prefix;

  const name = x.text(lastName(path));
  if (!prefix) return { name, expr: path.type === 'scoped_identifier' ? x.expr(path) : prefixOf(path, x) };

  const segments = x.text(path).split('::');
  return { name, expr: segments.reduce((outer, segment) => member(asType(outer), segment.trim()), prefix.expr) };
}

const use: Handler = (node, x) => {
  const argument = node.get('argument');
  const root = /^(?:::)?(\w*)/.exec(x.text(argument))?.[1] ?? '';
  const pending: [SyntaxNode | undefined, Prefix | undefined][] = [[argument, undefined]];

  for (const [item, prefix] of pending) {
    if (item?.type === 'use_list') {
      for (const child of item.children) pending.push([child, prefix]);
    } else if (item?.type === 'scoped_use_list') {
      pending.push([item.get('list'), extend(x, prefix, item.get('path'))]);
    } else if (item) {
      const isWildcard = item.type === 'use_wildcard';
      const target = extend(x, prefix, isWildcard || item.type === 'use_as_clause' ? item.children[0] : item);
      if (!target) continue;

      // An item that a macro defines cannot be found, but its module can.
      const module = target.expr.op === 'member' ? target.expr.of : target.expr;
      x.import(item, either(target.expr, module), root || (x.text(item).split('::')[0] ?? ''));
      x.bind(isWildcard ? WILDCARD : x.text(item.get('alias')) || target.name, target.expr, reachOf(node));
    }
  }
  x.skip(node);
};

/** `mod a/b/name` for a file found by convention below inline modules `a` and `b`, or `path x.rs`. */
function fileSpecifier(node: SyntaxNode, name: string, x: Extractor): string {
  const attribute = attributesOf(node).find((item) => x.text(item.children[0]?.children[0]) === 'path');
  const inline = x.scope.nearest('module')?.prefix.replaceAll('.', '/') ?? '';
  return attribute ? `path ${unquote(x.text(attribute.children[0]?.get('value')))}` : `mod ${inline}${name}`;
}

const module: Handler = (node, x) => {
  const info = itemInfo(node, x);
  const body = node.get('body');

  if (body) {
    openMembers(x, define(x, { ...info, kind: 'module' }), body, 'module');
    if (x.context.inTest) x.suite(info.name);
    return;
  }

  const specifier = fileSpecifier(node, info.name, x);
  x.import(node, moduleOf(specifier), specifier);

  // It goes first so that `use a::a` finds the module `a` without passing through itself.
  const binding = { container: x.scope.container, name: info.name, target: moduleOf(specifier), reach: reachOf(node) };
  x.records.bindings.unshift(binding);
};

export const imports: Handlers = {
  use_declaration: use,
  mod_item: module,
  extern_crate_declaration(node, x) {
    const name = x.text(node.get('name'));
    const target = moduleOf(name === 'self' ? 'crate' : `crate ${name}`);

    x.import(node, target, name);
    x.bind(x.text(node.get('alias')) || name, target, reachOf(node));
    x.skip(node);
  },
};
