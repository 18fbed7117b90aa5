import { type Reach, WILDCARD } from '../../parse/parsed-file.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handlers } from '../language.js';
import { either, member, moduleOf } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';

function nameAndAlias(node: SyntaxNode, x: Extractor): [name: string, alias: string | undefined] {
  return node.type === 'aliased_import'
    ? [x.text(node.get('name')), x.text(node.get('alias'))]
    : [x.text(node), undefined];
}

function importStatement(node: SyntaxNode, x: Extractor): void {
  for (const item of node.getAll('name')) {
    const [name, alias] = nameAndAlias(item, x);
    const [top = name] = name.split('.');

    x.import(item, moduleOf(name), name);
    x.bind(alias ?? top, moduleOf(alias ? name : top), 'shared');
  }
  x.skip(node);
}

/** An import may be meant for the package's users if it is unconditional. The resolver knows which files count. */
function reachOf(x: Extractor, name: string, alias: string | undefined): Reach {
  const isForTypes = x.context.branch?.text.endsWith('TYPE_CHECKING') === true;
  return (alias ?? name).startsWith('_') || (isForTypes && alias !== name) ? 'shared' : 'public';
}

function fromImport(node: SyntaxNode, x: Extractor): void {
  const from = x.text(node.get('module_name'));
  const module = moduleOf(from);

  if (node.find('wildcard_import')) {
    x.import(node, module, from);
    x.bind(WILDCARD, module, 'public');
  }

  for (const item of node.getAll('name')) {
    const [name, alias] = nameAndAlias(item, x);
    const submodule = moduleOf(from.endsWith('.') ? from + name : `${from}.${name}`);

    x.import(node, either(submodule, module), from);
    x.bind(alias ?? name, either(member(module, name), submodule), reachOf(x, name, alias));
  }
  x.skip(node);
}

export const imports: Handlers = {
  import_statement: importStatement,
  import_from_statement: fromImport,
  future_import_statement: (node, x) => x.skip(node),
};
