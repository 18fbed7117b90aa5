import type { SymbolKind } from '../../graph.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import {
  defineCallable,
  defineType,
  defineValue,
  isInInterface,
  isMember,
  modifiersOf,
  openAnonymousType,
  openClosure,
  type TypedParameter,
} from '../nominal/declarations.js';
import { boxOf, instanceOf, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import type { Draft } from '../shared/scope.js';

const DOCUMENTED_TYPE = /^@(?:var|return) +\??([A-Z]\w*)(\[\])?(?:\|null)?(?!\S)/m;

function describe(x: Extractor, node: SyntaxNode, name = node.get('name')) {
  const modifiers = modifiersOf(x, node);
  const attributes = node.get('attributes')?.children.flatMap((group) => group.children) ?? [];
  const written = x.text(name);

  x.skip(name);
  return {
    name: written.replace(/^\$/, ''),
    exported: !modifiers.includes('private'),
    decorators: attributes.map((attribute) => x.text(attribute.children[0])),
    isAbstract: modifiers.includes('abstract'),
    // Any call may pass extra arguments, and no method overloads another.
    traits: { arity: undefined, listedAs: written.startsWith('$') ? written : undefined },
  };
}

function basesOf(node: SyntaxNode): SyntaxNode[] {
  return [...(node.find('base_clause')?.children ?? []), ...(node.find('class_interface_clause')?.children ?? [])];
}

function typeDeclaration(kind: SymbolKind): Handler {
  return (node, x) => {
    const body = node.get('body');
    const bases = basesOf(node);
    const traits =
      body?.findAll('use_declaration').flatMap((use) => use.children.filter((child) => child.type !== 'use_list')) ??
      [];

    // A trait's method comes before an inherited one, though a reader expects the parent class to be named first.
    const draft = defineType(x, node, { ...describe(x, node), kind }, { bases: [...traits, ...bases], body });
    if (traits.length > 0) draft.symbol.bases = [...bases, ...traits].map((base) => x.text(base));
  };
}

function parametersOf(node: SyntaxNode, x: Extractor): TypedParameter[] {
  return (node.get('parameters')?.children ?? []).map((parameter) => {
    const variable = x.text(parameter.get('name')).replace(/^&/, '');
    const isRest = parameter.type === 'variadic_parameter';
    const [type, fallback] = [parameter.get('type'), parameter.get('default_value')];
    return {
      name: isRest ? `...${variable}` : variable,
      variable,
      type,
      default: fallback,
      value: isRest ? unknown : undefined,
    };
  });
}

/** What an array holds is stated only in doc comments, and in older code so is every type. */
function typeFromDoc(x: Extractor, node: SyntaxNode, draft: Draft): void {
  const [, name, brackets] = DOCUMENTED_TYPE.exec(draft.symbol.doc?.text ?? '') ?? [];
  if (!name) return;

  const value = instanceOf(x.named(name, node.start, true));
  if (brackets) draft.declared = boxOf(value, 'many');
  else draft.declared ??= value;
}

const callable: Handler = (node, x) => {
  const info = describe(x, node);
  const methodKind = info.name === '__construct' ? 'constructor' : 'method';

  for (const promoted of node.get('parameters')?.findAll('property_promotion_parameter') ?? []) {
    defineValue(x, promoted, { ...describe(x, promoted), kind: 'field', type: promoted.get('type') });
  }

  const isTestMethod = x.context.inTest && isMember(x) && info.exported && !x.context.test;
  const parts = { parameters: parametersOf(node, x), result: node.get('return_type'), body: node.get('body') };
  const kind = isMember(x) ? methodKind : 'function';
  const draft = defineCallable(x, node, { ...info, kind, isAbstract: info.isAbstract || isInInterface(x) }, parts);
  typeFromDoc(x, node, draft);

  const isMarked =
    info.name.startsWith('test') || info.decorators.includes('Test') || /^@test\b/m.test(draft.symbol.doc?.text ?? '');
  if (isTestMethod && isMarked) x.test(node, info.name);
};

const closure: Handler = (node, x) => openClosure(x, node, parametersOf(node, x));

export const definitions: Handlers = {
  class_declaration: typeDeclaration('class'),
  interface_declaration: typeDeclaration('interface'),
  trait_declaration: typeDeclaration('trait'),
  enum_declaration: typeDeclaration('enum'),
  declaration_list(node, x) {
    if (node.parent?.type === 'anonymous_class')
      openAnonymousType(
        x,
        node,
        basesOf(node.parent).map((base) => x.expr(base)),
      );
  },
  method_declaration: callable,
  function_definition: callable,
  anonymous_function: closure,
  arrow_function: closure,
  enum_case: (node, x) =>
    void defineValue(x, node, { ...describe(x, node), kind: 'variant', value: node.get('value') }),
  const_declaration(node, x) {
    for (const { children } of node.findAll('const_element')) {
      defineValue(x, node, { ...describe(x, node, children[0]), kind: 'constant', value: children[1] });
    }
  },
  property_declaration(node, x) {
    for (const element of node.findAll('property_element')) {
      const info = {
        ...describe(x, node, element.get('name')),
        type: node.get('type'),
        value: element.get('default_value'),
      };
      typeFromDoc(x, node, defineValue(x, node, { ...info, kind: 'field' }));
    }
  },
};
