import type { TypeKind } from '../../graph.js';
import { WILDCARD } from '../../parse/parsed-file.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import { define, openFunction, openMembers, type ParameterInfo, setSignature } from '../shared/define.js';
import { asType, boxOf, moduleOf, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { unquote } from '../shared/literals.js';
import type { Draft } from '../shared/scope.js';
import { isInUsualBuild } from './build-constraint.js';
import { argumentsOf, calleeOf, entriesOf, lastName } from './expressions.js';

const TYPE_KINDS: Record<string, TypeKind> = { struct_type: 'struct', interface_type: 'interface' };

export function isExportedName(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** A lone specification stands for its whole declaration, which is where its comment is. */
export function declarationOf(spec: SyntaxNode, x: Extractor): SyntaxNode {
  const { parent } = spec;
  return parent?.children.length === 1 && x.line(parent.start) === x.line(spec.start) ? parent : spec;
}

function importSpec(node: SyntaxNode, x: Extractor): void {
  const path = unquote(x.text(node.get('path')));
  const alias = x.text(node.get('name'));
  const usualName =
    path
      .replace(/[/.]v\d+$/, '')
      .split('/')
      .at(-1) ?? '';

  x.import(node, moduleOf(path), path);
  x.bind(alias === '.' ? WILDCARD : alias || usualName, moduleOf(path), 'private');
}

function declareTypeParameters(node: SyntaxNode, x: Extractor): void {
  for (const { name, entry } of entriesOf(node.get('type_parameters'))) {
    x.scope.declareAlias(x.text(name), asType(x.typed(entry.get('type'))));
  }
}

function readParameters(list: SyntaxNode | undefined, x: Extractor): ParameterInfo[] {
  return entriesOf(list).map(({ name, entry }) => {
    const type = entry.get('type');
    const isVariadic = entry.has('...');
    const value = isVariadic ? boxOf(x.typed(type), 'many') : x.typed(type);

    // A parameter is not in scope in the signature, where it often has the name of a package.
    if (name) x.scope.declareTyped(x.text(name), value, list?.parent?.get('body')?.start ?? list?.parent?.end);
    return { name: `${isVariadic ? '...' : ''}${x.text(name) || '_'}`, variable: '', type, value };
  });
}

function enterFunction(node: SyntaxNode, x: Extractor, draft: Draft | undefined): void {
  const result = node.get('result');
  openFunction(x, node, draft, node.get('body'));
  declareTypeParameters(node, x);

  readParameters(node.get('receiver'), x);
  if (result?.type === 'parameter_list') readParameters(result, x);
  setSignature(x, readParameters(node.get('parameters'), x), result);
}

const functionDefinition: Handler = (node, x) => {
  const name = x.text(node.get('name'));
  const written = node.get('receiver')?.children[0]?.get('type');
  const receiver = lastName(written?.type === 'pointer_type' ? written.children[0] : written);
  const isDeclaredOnly = node.type === 'method_elem';

  const draft = define(x, {
    name,
    kind: receiver || isDeclaredOnly ? 'method' : 'function',
    span: node,
    exported: isExportedName(name),
    isAbstract: isDeclaredOnly,
    owner: receiver && { expr: x.name(receiver), name: x.text(receiver) },
    traits: { isHidden: (isDeclaredOnly && x.scope.definition?.traits.isHidden) || undefined },
  });
  if (draft.traits.isHidden) return;

  x.consume(receiver);
  enterFunction(node, x, draft);
};

const typeSpec: Handler = (node, x) => {
  const name = x.text(node.get('name'));
  const type = node.get('type');
  const kind = TYPE_KINDS[type?.type ?? ''] ?? 'type';
  const draft = define(x, { name, kind, span: declarationOf(node, x), exported: isExportedName(name) });

  x.openScope();
  x.change({ owner: draft.id });
  declareTypeParameters(node, x);

  if (type && kind !== 'type') x.note(type).definition = draft;
  if (kind !== 'type') return;
  draft.declared = x.typed(type);
  draft.symbol.type = x.brief(type);
};

const typeBody: Handler = (node, x) => {
  const note = x.note(node);
  const traits = { isHidden: true, isUnlisted: true };

  note.definition ??= define(x, { name: '', kind: 'type', span: node, exported: false, traits });
  openMembers(x, note.definition, { start: x.source.indexOf('{', node.start), end: node.end });
};

const field: Handler = (node, x) => {
  const type = node.get('type');
  const names = node.getAll('name');
  const embedded = names.length === 0 ? lastName(type) : undefined;
  const isHidden = embedded !== undefined || x.scope.definition?.traits.isHidden;

  for (const name of (embedded ? [embedded] : names).map((each) => x.text(each))) {
    const traits = { isHidden: isHidden || name === '_' || undefined };
    const draft = define(x, { name, kind: 'field', span: node, exported: isExportedName(name), type, traits });
    draft.symbol.doc ??= x.comments.trailing(draft.symbol.end);
  }
  if (type && embedded) x.inherit(x.scope.holder, type);
};

const call: Handler = (node, x) => {
  const callee = calleeOf(node);

  // `(*T)(p)` converts a pointer, and calls nothing.
  if (callee?.type.startsWith('parenthesized')) return;
  x.consume(callee);
  x.call(node, x.expr(callee), lastName(callee), argumentsOf(node).length);
};

const compositeLiteral: Handler = (node, x) => {
  const type = node.get('type');
  const callee = x.expr(type);

  if (callee === unknown) return;
  x.consume(type);
  x.call(node, callee, lastName(type));
};

export const definitions: Handlers = {
  package_clause(node, x) {
    x.records.packageName = x.text(node.children[0]);
    x.records.doc = x.comments.above(x.line(node.start));
    x.records.isSecondary = !isInUsualBuild(x.source.slice(0, node.start));
  },
  import_spec: importSpec,
  function_declaration: functionDefinition,
  method_declaration: functionDefinition,
  method_elem: functionDefinition,
  func_literal: (node, x) => enterFunction(node, x, x.notes[node.id]?.definition),
  type_spec: typeSpec,
  type_alias: typeSpec,
  struct_type: typeBody,
  interface_type: typeBody,
  field_declaration: field,
  type_elem(node, x) {
    const [only, ...others] = node.children;
    if (node.parent?.type === 'interface_type' && only && others.length === 0) x.inherit(x.scope.holder, only);
  },
  call_expression: call,
  type_conversion_expression: call,
  composite_literal: compositeLiteral,
  keyed_element(node, x) {
    // Outside a map, a key names a field, and not whatever else has that name.
    const isMap = node.parent?.parent?.get('type')?.type === 'map_type';
    if (!isMap) x.consume(node.get('key')?.find('identifier'));
  },
};
