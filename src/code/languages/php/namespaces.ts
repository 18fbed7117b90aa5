import type { SyntaxNode } from '../../parse/syntax-node.js';
import { folderOf } from '../../source/path-parts.js';
import type { Handler, Handlers, Linking } from '../language.js';
import { absoluteName } from '../nominal/named-types.js';
import { forTypes } from '../shared/controls.js';
import { openPackage } from '../shared/define.js';
import { moduleOf } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { joinPath } from '../shared/paths.js';

const INCLUDES = ['require_expression', 'require_once_expression', 'include_expression', 'include_once_expression'];
const INCLUDED_PATH = /^\(? ?(?:(?:__DIR__|dirname\(__FILE__\)) ?\. ?['"]\/|['"])([^'"$]+)['"] ?\)?$/;

function useClause(x: Extractor, clause: SyntaxNode, prefix: SyntaxNode | undefined): void {
  const names = `${x.text(prefix)}\\${x.text(clause.children[0])}`.split('\\').filter((name) => name !== '');
  const target = absoluteName(names);

  x.import(clause, target, names.join('\\'));
  x.bind(x.text(clause.get('alias')) || (names.at(-1) ?? ''), target, 'private');
}

const include: Handler = (node, x) => {
  const path = INCLUDED_PATH.exec(x.brief(node.children[0]) ?? '')?.[1];
  if (path) x.import(node, moduleOf(path), path);
};

export const namespaces: Handlers = {
  program(node, x) {
    x.records.doc = x.comments.detachedHeader(node.children[1]?.start ?? node.end);
    if (!node.find('namespace_definition')) x.records.packageName = '';
  },
  namespace_definition(node, x) {
    const name = x.text(node.get('name')).replaceAll('\\', '.');

    x.skip(node.get('name'));
    if (node.get('body')) openPackage(x, name);
    else x.records.packageName ??= name;
  },
  namespace_use_declaration(node, x) {
    const clauses = (node.get('body') ?? node).findAll('namespace_use_clause');

    for (const clause of clauses) useClause(x, clause, node.find('namespace_name'));
    x.skip(node);
  },
  ...forTypes(INCLUDES, include),
};

export const linking: Linking = {
  createResolver: ({ parsed }) => ({
    resolve(specifier, from) {
      const file = [joinPath(folderOf(from), specifier), joinPath(specifier)].find((path) => parsed.has(path));
      return file === undefined ? undefined : { file };
    },
    // A name outside any namespace is one of PHP's own.
    isExternal: (written) => written.includes('\\'),
    isEntry: (path) => !/(?:^|\/)Internal\//.test(path),
  }),
};
