import type { TypeKind } from '../../graph.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import { define, openMembers } from '../shared/define.js';
import { instanceOf } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import type { Draft } from '../shared/scope.js';
import { declareTypeParameters } from './functions.js';
import { exportDeclared } from './modules.js';
import { keyText, statementOf } from './syntax.js';

function defineType(node: SyntaxNode, x: Extractor, kind: TypeKind): Draft {
  const name = keyText(x, node.get('name'));
  return define(x, { name, kind, span: statementOf(node), exported: exportDeclared(node, name, x) });
}

const interfaceDefinition: Handler = (node, x) => {
  const draft = defineType(node, x, 'interface');

  for (const base of node.find('extends_type_clause')?.children ?? []) x.inherit(draft.expr, base);
  openMembers(x, draft, node.get('body')).declareTyped('this', instanceOf(draft.expr));
  declareTypeParameters(node, x);
};

function sidesOf(type: SyntaxNode | undefined): SyntaxNode[] {
  const sides: SyntaxNode[] = [];
  let rest = type;

  for (; rest?.type === 'intersection_type'; rest = rest.children[0]) sides.push(...rest.children.slice(1));
  return rest ? [rest, ...sides.reverse()] : [];
}

/** An alias of an object type, alone or intersected with others, has members and bases as an interface does. */
const alias: Handler = (node, x) => {
  const draft = defineType(node, x, 'type');
  const value = node.get('value');
  const sides = sidesOf(value);
  const objects = sides.filter((side) => side.type === 'object_type');

  x.openScope();
  x.change({ owner: draft.id });
  declareTypeParameters(node, x);
  draft.declared = x.typed(value);
  if (objects.length === 0) return;

  for (const side of sides) {
    if (side.type === 'object_type') x.note(side).definition = draft;
    else if (side.type.endsWith('type_identifier') || side.type === 'generic_type') x.inherit(draft.expr, side);
  }
};

const objectType: Handler = (node, x) => {
  const note = x.note(node);
  const traits = { isHidden: true, isUnlisted: true };

  note.definition ??= define(x, { name: '', kind: 'type', span: node, exported: false, traits });
  openMembers(x, note.definition, node);
};

const enumDefinition: Handler = (node, x) => {
  const body = node.get('body');
  openMembers(x, defineType(node, x, 'enum'), body);

  for (const variant of body?.children ?? []) {
    const name = keyText(x, variant.get('name') ?? variant);
    define(x, { name, kind: 'variant', span: variant, exported: true, value: variant.get('value') });
  }
};

const namespace: Handler = (node, x) => {
  const body = node.get('body');
  if (!body) return;

  x.skip(node.get('name'));
  openMembers(x, defineType(node, x, 'module'), body, 'module');
};

export const typeDefinitions: Handlers = {
  interface_declaration: interfaceDefinition,
  type_alias_declaration: alias,
  object_type: objectType,
  enum_declaration: enumDefinition,
  internal_module: namespace,
  module: namespace,
};
