import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import { forTypes } from '../shared/controls.js';
import { type DefinitionInfo, define, openMembers } from '../shared/define.js';
import { type Expr, instanceOf, superOf } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { defineValue } from './define-value.js';
import { signature } from './expressions.js';
import { declareTypeParameters, enterFunction } from './functions.js';
import { exportDeclared } from './modules.js';
import { decoratorNames, keyText, statementOf } from './syntax.js';

function basesOf(node: SyntaxNode): SyntaxNode[] {
  const clauses = node.find('class_heritage')?.children ?? [];
  const listed = clauses.flatMap((clause) => (clause.type.endsWith('_clause') ? clause.children : [clause]));
  return listed.filter((base) => base.type !== 'type_arguments');
}

const classDefinition: Handler = (node, x) => {
  const name = x.text(node.get('name'));
  const span = statementOf(node);
  const isExpression = node.type === 'class';
  const decorators = decoratorNames(x, [
    ...(span === node ? [] : span.findAll('decorator')),
    ...node.findAll('decorator'),
  ]);

  const note = x.note(node);
  note.definition ??= define(x, {
    name,
    kind: 'class',
    span,
    exported: !isExpression && exportDeclared(node, name, x),
    decorators,
    isAbstract: node.type === 'abstract_class_declaration',
    traits: { isUnlisted: isExpression || undefined, isHidden: name === '' || undefined },
  });

  const { expr } = note.definition;
  for (const base of basesOf(node)) x.inherit(expr, base);

  const scope = openMembers(x, note.definition, node.get('body'));
  if (isExpression && name !== '') scope.declareAlias(name, expr);
  scope.declareTyped('this', instanceOf(expr));
  scope.declareTyped('super', superOf(expr));
  declareTypeParameters(node, x);
};

/** What every kind of member has. A method's decorators stand before it in the class's body. */
function memberInfo(node: SyntaxNode, x: Extractor): Omit<DefinitionInfo, 'kind'> {
  const name = keyText(x, node.get('name') ?? node.get('property') ?? node.get('pattern'));
  const decorators = node.findAll('decorator');
  for (let before = node.sibling(-1); before?.type === 'decorator'; before = before.sibling(-1))
    decorators.unshift(before);

  const isPrivate =
    name.startsWith('#') || name.startsWith('_') || x.text(node.find('accessibility_modifier')) === 'private';
  const isInTypeLiteral = node.parent?.type === 'object_type' && x.scope.definition?.traits.isHidden === true;
  return {
    name,
    span: { start: Math.min(node.start, decorators[0]?.start ?? node.start), end: node.end },
    exported: !isPrivate,
    decorators: decoratorNames(x, decorators),
    traits: { isStatic: node.has('static') || undefined, isHidden: isInTypeLiteral || undefined },
  };
}

function receiverOf(node: SyntaxNode, x: Extractor): Expr {
  return (node.has('static') ? undefined : x.scope.local('this')?.declared) ?? x.scope.holder;
}

/** `constructor(private store: Store)` declares a field. */
function defineParameterProperties(node: SyntaxNode, x: Extractor): void {
  for (const parameter of node.get('parameters')?.children ?? []) {
    if (!parameter.find('accessibility_modifier') && !parameter.has('readonly')) continue;
    define(x, {
      ...memberInfo(parameter, x),
      kind: 'field',
      type: parameter.get('type'),
      value: parameter.get('value'),
    });
  }
}

const method: Handler = (node, x) => {
  if (x.scope.isLocal) {
    enterFunction(node, x, x.notes[node.id]?.definition);
    return;
  }

  const info = memberInfo(node, x);
  if (info.traits?.isHidden) {
    define(x, { ...info, kind: 'field' }).declared = signature(node, x);
    return;
  }

  const isConstructor = info.name === 'constructor';
  const isDeclaredOnly = node.type !== 'method_definition';
  const draft = define(x, {
    ...info,
    kind: isConstructor ? 'constructor' : 'method',
    isSignature: isDeclaredOnly && !node.has('get') && !node.has('set'),
    isAbstract: node.type === 'abstract_method_signature' || (isDeclaredOnly && node.parent?.type !== 'class_body'),
    traits: { ...info.traits, isGetter: node.has('get') || undefined, isUnlisted: node.has('set') || undefined },
  });

  if (isConstructor) defineParameterProperties(node, x);
  enterFunction(node, x, draft, receiverOf(node, x));
};

const field: Handler = (node, x) => {
  const receiver = receiverOf(node, x);
  const isAbstract = node.has('abstract');
  const [type, value] = [node.get('type'), node.get('value')];

  defineValue(x, { ...memberInfo(node, x), kind: 'field', callableKind: 'method', isAbstract, type, value, receiver });
  if (node.has('static') && value) x.openScope().declareTyped('this', receiver);
};

export const classes: Handlers = {
  ...forTypes(['class_declaration', 'abstract_class_declaration', 'class'], classDefinition),
  ...forTypes(['method_definition', 'method_signature', 'abstract_method_signature'], method),
  ...forTypes(['public_field_definition', 'field_definition', 'property_signature'], field),
  class_static_block(_, x) {
    const { holder } = x.scope;
    x.openScope().declareTyped('this', holder);
  },
};
