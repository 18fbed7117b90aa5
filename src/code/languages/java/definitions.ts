import type { SymbolKind } from '../../graph.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import {
  defineCallable,
  defineType,
  defineValue,
  enclosingType,
  isInInterface,
  modifiersOf,
  openAnonymousType,
  openClosure,
  type TypedParameter,
} from '../nominal/declarations.js';
import { boxOf } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';

const TEST_ANNOTATION = /(?:^|\.)(?:Test|ParameterizedTest|RepeatedTest|TestFactory)$/;

function annotationsOf(node: SyntaxNode): SyntaxNode[] {
  return node.find('modifiers')?.children.filter((child) => child.type.endsWith('annotation')) ?? [];
}

function describe(x: Extractor, node: SyntaxNode, name = node.get('name')) {
  const modifiers = modifiersOf(x, node);
  const isOffered = modifiers.includes('public') || modifiers.includes('protected') || isInInterface(x);

  return {
    name: x.text(name),
    exported: !modifiers.includes('private'),
    decorators: annotationsOf(node).map((annotation) => x.text(annotation.get('name'))),
    isAbstract: modifiers.includes('abstract'),
    traits: { isStatic: modifiers.includes('static') || undefined, isInternal: !isOffered || undefined },
  };
}

function typeParametersOf(node: SyntaxNode): (SyntaxNode | undefined)[] | undefined {
  return node.get('type_parameters')?.children.map((parameter) => parameter.find('type_identifier'));
}

function typeDeclaration(kind: SymbolKind): Handler {
  return (node, x) => {
    const interfaces = (node.get('interfaces') ?? node.find('extends_interfaces'))?.find('type_list');
    const bases = [...(node.get('superclass')?.children ?? []), ...(interfaces?.children ?? [])];
    const parts = { bases, body: node.get('body'), typeParameters: typeParametersOf(node) };
    defineType(x, node, { ...describe(x, node), kind }, parts);

    for (const component of node.get('parameters')?.children ?? []) {
      defineValue(x, component, {
        name: x.text(component.get('name')),
        kind: 'field',
        exported: true,
        type: component.get('type'),
      });
    }
  };
}

function parameterOf(node: SyntaxNode, x: Extractor): TypedParameter {
  if (node.type === 'identifier') return { name: x.text(node) };
  if (node.type !== 'spread_parameter') return { name: x.text(node.get('name')), type: node.get('type') };

  const variable = x.text(node.find('variable_declarator'));
  const type = node.children.at(-2);
  return { name: `...${variable}`, variable, type, value: boxOf(x.typed(type), 'many'), isRest: true };
}

function parametersOf(node: SyntaxNode, x: Extractor): TypedParameter[] {
  const list = node.get('parameters');
  const listed = list?.type === 'identifier' ? [list] : (list?.children ?? []);
  return listed.filter((child) => child.type !== 'receiver_parameter').map((child) => parameterOf(child, x));
}

const method: Handler = (node, x) => {
  const info = describe(x, node);
  const body = node.get('body');
  const parts = {
    parameters: parametersOf(node, x),
    result: node.get('type'),
    body,
    typeParameters: typeParametersOf(node),
  };

  recordTest(x, node, info.name);
  defineCallable(
    x,
    node,
    { ...info, kind: 'method', isAbstract: info.isAbstract || (isInInterface(x) && !body) },
    parts,
  );
};

function recordTest(x: Extractor, node: SyntaxNode, name: string): void {
  const annotation = annotationsOf(node).find((candidate) => TEST_ANNOTATION.test(x.text(candidate.get('name'))));
  const isJunit3 = x.context.inTest && name.startsWith('test') && modifiersOf(x, node).includes('public');
  if (x.context.test || (!annotation && !isJunit3)) return;

  x.test(node, name);
  const expected = /\bexpected ?= ?([\w.]+)\.class/.exec(x.text(annotation))?.[1];
  if (annotation && expected) x.assertion(annotation, { relation: 'throws', expected });
}

const constructorDeclaration: Handler = (node, x) => {
  const info = describe(x, node);
  const parts = { parameters: parametersOf(node, x), body: node.get('body'), typeParameters: typeParametersOf(node) };
  defineCallable(x, node, { ...info, kind: 'constructor', traits: { ...info.traits, listedAs: 'constructor' } }, parts);
};

const field: Handler = (node, x) => {
  const modifiers = modifiersOf(x, node);
  const isConstant = isInInterface(x) || (modifiers.includes('static') && modifiers.includes('final'));

  for (const declarator of node.getAll('declarator')) {
    const info = describe(x, node, declarator.get('name'));
    defineValue(x, node, {
      ...info,
      kind: isConstant ? 'constant' : 'field',
      type: node.get('type'),
      value: declarator.get('value'),
    });
  }
};

export const definitions: Handlers = {
  class_declaration: typeDeclaration('class'),
  record_declaration: typeDeclaration('class'),
  enum_declaration: typeDeclaration('enum'),
  interface_declaration: typeDeclaration('interface'),
  annotation_type_declaration: typeDeclaration('interface'),
  method_declaration: method,
  annotation_type_element_declaration: method,
  constructor_declaration: constructorDeclaration,
  compact_constructor_declaration: constructorDeclaration,
  field_declaration: field,
  constant_declaration: field,
  enum_constant(node, x) {
    const draft = defineValue(x, node, { ...describe(x, node), kind: 'variant', traits: { isStatic: true } });
    x.change({ owner: draft.id });
  },
  class_body(node, x) {
    if (node.parent?.type === 'object_creation_expression')
      openAnonymousType(x, node, [x.expr(node.parent.get('type'))]);
    if (node.parent?.type === 'enum_constant') openAnonymousType(x, node, [enclosingType(x)]);
  },
  lambda_expression: (node, x) => openClosure(x, node, parametersOf(node, x)),
};
