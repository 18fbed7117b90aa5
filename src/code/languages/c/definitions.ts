import type { SymbolKind } from '../../graph.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import {
  declareLocal,
  defineType,
  defineValue,
  initialiseLocal,
  isMember,
  openClosure,
} from '../nominal/declarations.js';
import { qualifiedType } from '../nominal/named-types.js';
import { forTypes } from '../shared/controls.js';
import { define } from '../shared/define.js';
import { instanceOf } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import {
  hasStorage,
  parametersOf,
  privateSections,
  readDeclarator,
  templateParameters,
  typeBefore,
  visibilityOf,
  wholeOf,
} from './declarators.js';
import { namesOf, TYPE_SPECIFIERS } from './expressions.js';
import { defineFunction, functionDefinition } from './functions.js';

const KINDS: Record<string, SymbolKind> = { class_specifier: 'class', enum_specifier: 'enum' };

/** In `typedef struct tag { … } name;`, the name that the code goes on to use. */
function typedefName(specifier: SyntaxNode | undefined): SyntaxNode | undefined {
  const isDefinedHere = specifier?.parent?.type === 'type_definition' && specifier.get('body');
  return isDefinedHere
    ? specifier.parent?.getAll('declarator').find((name) => name.type === 'type_identifier')
    : undefined;
}

const typeSpecifier: Handler = (node, x) => {
  const body = node.get('body');
  const tag = node.get('name');
  if (!body)
    return tag && node.field === 'type' && node.parent?.get('declarator') ? x.reference(tag, x.expr(tag)) : undefined;

  const { scope } = x;
  const names = namesOf(tag);
  const tagName = x.text(names.pop());
  const name = x.text(typedefName(node)) || tagName;
  if (!name) return;

  const { exported, isFileLocal } = visibilityOf(x, node);
  const owner =
    names.length > 0 ? { expr: qualifiedType(x, names), name: names.map((part) => x.text(part)).join('.') } : undefined;
  const span = wholeOf(x, node.field === 'type' ? (node.parent ?? node) : node);
  const bases = node.find('base_class_clause')?.children.filter((base) => base.type !== 'access_specifier');
  // A class that is completed outside its owner is nearly always a hidden implementation.
  const traits = { isFileLocal, isInternal: owner && true, isUnlisted: tag?.type === 'template_type' || undefined };

  x.skip(tag);
  if (owner) x.openScope('extension').holder = owner.expr;
  const info = { name, kind: KINDS[node.type] ?? 'struct', span, exported, owner, traits };
  const draft = defineType(x, node, info, { bases, body, typeParameters: templateParameters(node) });
  if (node.type === 'class_specifier') privateSections.add(x.scope);
  if (!tagName || tagName === name) return;

  const alias = define(x, {
    name: tagName,
    kind: 'type',
    span,
    exported,
    scope,
    traits: { isHidden: true, isFileLocal },
  });
  alias.declared = instanceOf(draft.expr);
};

/** The constants of a plain `enum` are also names in the scope around it. */
const enumerator: Handler = (node, x) => {
  const name = x.text(node.get('name'));
  const specifier = node.parent?.parent;
  const isNamed = x.scope.definition?.symbol.kind === 'enum';
  const draft = defineValue(x, node, {
    name,
    kind: isNamed ? 'variant' : 'constant',
    exported: true,
    value: node.get('value'),
  });

  const isScoped = specifier?.has('class') || specifier?.has('struct');
  if (!isNamed || isScoped || !x.scope.parent) return;
  define(x, {
    name,
    kind: 'constant',
    span: node,
    exported: false,
    scope: x.scope.parent,
    traits: { isHidden: true },
  }).declared = draft.expr;
};

const typeDefinition: Handler = (node, x) => {
  const type = node.get('type');

  for (const declarator of node.getAll('declarator')) {
    if (declarator === typedefName(type)) continue;

    const { name, isPlain } = readDeclarator(declarator);
    // `typedef struct name name;` announces a struct whose fields are given later, or kept from its users.
    const isPrototype = (isPlain && x.text(type?.get('name')) === x.text(name)) || undefined;
    const isFunction = x.text(declarator).includes('(');
    const info = { name: x.text(name), exported: visibilityOf(x, node).exported, traits: { isPrototype } };
    defineValue(x, node, {
      ...info,
      kind: isPrototype ? 'struct' : 'type',
      type: isPrototype || isFunction ? undefined : type,
    });
  }
};

function localDeclaration(node: SyntaxNode, x: Extractor): void {
  const type = node.get('type');
  const declared = type?.type === 'placeholder_type_specifier' ? undefined : type;

  for (const declarator of node.getAll('declarator')) {
    const { name, callable, isPlain } = readDeclarator(declarator);
    const value = declarator.get('value') ?? node.get('value');
    // `Lock guard(mutex);` has the shape of a prototype, which is far rarer inside a function.
    const isConstructed = isPlain && (callable || (value && !declarator.has('=') && !node.has('=')));

    if (isConstructed) x.call(declarator, x.expr(type), namesOf(type).at(-1));
    if (callable) declareLocal(x, name, declared);
    else initialiseLocal(x, name, declared, value);
  }
}

function valueKind(x: Extractor, node: SyntaxNode): SymbolKind {
  const isFixed = hasStorage(x, node, 'const') || hasStorage(x, node, 'constexpr');
  if (isMember(x)) return isFixed && hasStorage(x, node, 'static') ? 'constant' : 'field';
  return isFixed ? 'constant' : 'variable';
}

const declaration: Handler = (node, x) => {
  if (x.scope.isLocal) return node.type === 'declaration' ? localDeclaration(node, x) : undefined;

  for (const declarator of node.getAll('declarator')) {
    const parts = readDeclarator(declarator);
    const { name } = parts;
    if (parts.callable) return defineFunction(x, node, parts);
    if (!name || name.type === 'qualified_identifier') continue;

    const { exported, isFileLocal } = visibilityOf(x, node);
    const traits = { isFileLocal, isPrototype: hasStorage(x, node, 'extern') || undefined };
    const value = declarator.get('value') ?? node.get('default_value');
    const type = x.text(declarator).includes('(*') || node.get('type')?.get('body') ? undefined : node.get('type');
    const draft = defineValue(x, node, {
      name: x.text(name),
      kind: valueKind(x, node),
      span: wholeOf(x, node),
      exported,
      type,
      value,
      traits,
    });
    draft.symbol.type = typeBefore(x, node, name);
  }
};

/** A macro is known everywhere, whatever namespace or class it is written in. */
const macro: Handler = (node, x) => {
  const [value, parameters] = [node.get('value'), node.get('parameters')];
  x.skip(node);
  if (!value || x.scope.isLocal) return;

  const info = { name: x.text(node.get('name')), exported: true, span: node, scope: x.scope.nearest('file') };
  if (!parameters) {
    const { symbol } = defineValue(x, node, { ...info, kind: 'constant', value });
    symbol.value = symbol.value?.replace(/\/[/*].*/, '').trim();
    return;
  }

  const { symbol } = define(x, { ...info, kind: 'function' });
  symbol.parameters = parameters.children.map((parameter) => ({ name: x.text(parameter) }));
  symbol.bodyStart = x.line(value.start);
};

export const definitions: Handlers = {
  ...forTypes(TYPE_SPECIFIERS, typeSpecifier),
  enumerator,
  type_definition: typeDefinition,
  alias_declaration(node, x) {
    defineValue(x, node, {
      name: x.text(node.get('name')),
      kind: 'type',
      span: wholeOf(x, node),
      exported: visibilityOf(x, node).exported,
      type: node.get('type'),
    });
  },
  access_specifier(node, x) {
    if (node.parent?.type === 'base_class_clause') return;
    if (x.text(node) === 'private') privateSections.add(x.scope);
    else privateSections.delete(x.scope);
  },
  friend_declaration(node, x) {
    if (!node.find('function_definition')) x.skip(node);
  },
  declaration,
  field_declaration: declaration,
  function_definition: functionDefinition,
  lambda_expression: (node, x) => openClosure(x, node, parametersOf(x, node.get('declarator'))),
  ...forTypes(['preproc_def', 'preproc_function_def'], macro),
};
