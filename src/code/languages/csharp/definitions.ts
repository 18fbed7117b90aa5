import type { SymbolKind } from '../../graph.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import {
  declareLocal,
  defineCallable,
  defineType,
  defineValue,
  isInInterface,
  isMember,
  modifiersOf,
  openClosure,
  type TypedParameter,
} from '../nominal/declarations.js';
import { define } from '../shared/define.js';
import { boxOf } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { listedName } from './expressions.js';

const TEST_ATTRIBUTE = /(?:Fact|Theory|^Test|^TestCase|^TestCaseSource|TestMethod)$/;

function describe(x: Extractor, node: SyntaxNode, name = node.get('name')) {
  const modifiers = modifiersOf(x, node);
  const attributes = node.findAll('attribute_list').flatMap((list) => list.findAll('attribute'));
  const isOffered = modifiers.includes('public') || modifiers.includes('protected') || isInInterface(x);

  return {
    name: x.text(name),
    exported: !modifiers.includes('private') && (isOffered || modifiers.includes('internal') || !isMember(x)),
    decorators: attributes.map((attribute) => x.text(attribute.get('name'))),
    isAbstract: modifiers.includes('abstract'),
    traits: { isStatic: modifiers.includes('static') || undefined, isInternal: !isOffered || undefined },
  };
}

function typeParametersOf(node: SyntaxNode): (SyntaxNode | undefined)[] {
  return node.find('type_parameter_list')?.children.map((parameter) => parameter.get('name')) ?? [];
}

function typeDeclaration(kind: SymbolKind): Handler {
  return (node, x) => {
    const info = describe(x, node);
    const typeParameters = typeParametersOf(node);
    const listed = node.find('base_list')?.children.filter((base) => base.type !== 'argument_list') ?? [];
    const bases = kind === 'enum' ? [] : listed.map((base) => base.get('type') ?? base);
    const reopens = modifiersOf(x, node).includes('partial') || undefined;
    const traits = { ...info.traits, reopens, listedAs: listedName(info.name, typeParameters.length) };
    defineType(x, node, { ...info, kind, traits }, { bases, body: node.get('body'), typeParameters });

    for (const parameter of node.find('parameter_list')?.findAll('parameter') ?? []) {
      const [name, type] = [parameter.get('name'), parameter.get('type')];
      if (node.type === 'record_declaration')
        defineValue(x, parameter, { name: x.text(name), kind: 'field', exported: true, type });
      else declareLocal(x, name, type);
    }
  };
}

/** A `params` array has no node of its own: its type and name stand directly in the list. */
function parametersOf(node: SyntaxNode, x: Extractor): TypedParameter[] {
  const list = node.get('parameters');
  if (list?.type === 'implicit_parameter') return [{ name: x.text(list) }];

  const parameters = (list?.findAll('parameter') ?? []).map((parameter): TypedParameter => {
    const name = parameter.get('name');
    return { name: x.text(name), type: parameter.get('type'), default: name?.sibling(1) };
  });

  const [rest, type] = [list?.get('name'), list?.get('type')];
  const value = boxOf(x.typed(type?.get('type')), 'many');
  return rest ? [...parameters, { name: x.text(rest), type, value, isRest: true }] : parameters;
}

function callableParts(node: SyntaxNode, x: Extractor) {
  return {
    parameters: parametersOf(node, x),
    result: node.get('returns') ?? node.get('type'),
    body: node.get('body'),
    typeParameters: typeParametersOf(node),
  };
}

const method: Handler = (node, x) => {
  const { scope } = x;
  const info = describe(x, node);
  const parts = callableParts(node, x);
  const isAbstract = info.isAbstract || (isInInterface(x) && !parts.body);
  const traits = { ...info.traits, isUnlisted: node.find('explicit_interface_specifier') ? true : undefined };

  if (info.decorators.some((name) => TEST_ATTRIBUTE.test(name))) x.test(node, info.name);
  const draft = defineCallable(
    x,
    node,
    { ...info, kind: isMember(x) ? 'method' : 'function', isAbstract, traits },
    parts,
  );

  // An extension method can also be called as a member of its first parameter's type, with one argument fewer.
  const first = node.get('parameters')?.find('parameter');
  if (!first || !modifiersOf(x, first).includes('this')) return;

  const owner = { expr: x.typed(first.get('type')), name: '' };
  if (draft.traits.arity) draft.traits.arity[0]--;
  const alias = define(x, {
    name: info.name,
    kind: 'field',
    span: node,
    exported: false,
    owner,
    scope,
    traits: { isHidden: true },
  });
  alias.declared = draft.expr;
};

/** A member that no plain name leads to. */
function special(kind: SymbolKind, nameOf: (node: SyntaxNode, x: Extractor) => string): Handler {
  return (node, x) => {
    const info = describe(x, node);
    const parts = callableParts(node, x);
    const traits = { ...info.traits, listedAs: kind === 'constructor' ? 'constructor' : undefined };
    const body = parts.body ?? node.get('accessors') ?? node.get('value');
    defineCallable(x, node, { ...info, name: nameOf(node, x), kind, traits }, { ...parts, body });
  };
}

const property: Handler = (node, x) => {
  const info = describe(x, node);
  const [type, value, accessors] = [node.get('type'), node.get('value'), node.get('accessors')];
  const hasCode =
    value?.type === 'arrow_expression_clause' || accessors?.children.some((accessor) => accessor.get('body'));
  if (!hasCode)
    return void defineValue(x, node, {
      ...info,
      kind: 'field',
      type,
      value,
      isAbstract: info.isAbstract || isInInterface(x),
    });

  const traits = { ...info.traits, isGetter: true, arity: undefined };
  defineCallable(
    x,
    node,
    { ...info, kind: 'method', traits },
    { parameters: [], result: type, body: accessors ?? value },
  );
  x.scope.declareTyped('value', x.typed(type));
};

const field: Handler = (node, x) => {
  const declaration = node.find('variable_declaration');
  const modifiers = modifiersOf(x, node);
  const isConstant = modifiers.includes('const') || (modifiers.includes('static') && modifiers.includes('readonly'));

  for (const declarator of declaration?.findAll('variable_declarator') ?? []) {
    const name = declarator.get('name');
    const info = { ...describe(x, node, name), type: declaration?.get('type'), value: name?.sibling(1) };
    defineValue(x, node, { ...info, kind: isConstant ? 'constant' : 'field' });
  }
};

export const definitions: Handlers = {
  class_declaration: typeDeclaration('class'),
  record_declaration: typeDeclaration('class'),
  struct_declaration: typeDeclaration('struct'),
  interface_declaration: typeDeclaration('interface'),
  enum_declaration: typeDeclaration('enum'),
  delegate_declaration: (node, x) => void defineValue(x, node, { ...describe(x, node), kind: 'type' }),
  enum_member_declaration(node, x) {
    defineValue(x, node, { name: x.text(node.get('name')), kind: 'variant', exported: true, value: node.get('value') });
  },
  method_declaration: method,
  local_function_statement: method,
  constructor_declaration: special('constructor', (node, x) => x.text(node.get('name'))),
  destructor_declaration: special('method', (node, x) => `~${x.text(node.get('name'))}`),
  indexer_declaration: special('method', () => 'this[]'),
  operator_declaration: special('method', (node) => `operator${node.tokens.at(-1)}`),
  conversion_operator_declaration: special('method', (node, x) => `operator ${x.brief(node.get('type'))}`),
  property_declaration: property,
  event_declaration: property,
  field_declaration: field,
  event_field_declaration: field,
  lambda_expression: (node, x) => openClosure(x, node, parametersOf(node, x)),
  anonymous_method_expression: (node, x) => openClosure(x, node, parametersOf(node, x)),
};
