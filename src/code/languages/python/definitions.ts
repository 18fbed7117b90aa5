import type { Comment, SymbolKind } from '../../graph.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handlers } from '../language.js';
import { isLicence, toComment, withFirstLine } from '../shared/comments.js';
import { define, openFunction, openMembers, type ParameterInfo, setSignature } from '../shared/define.js';
import { asType, boxOf, instanceOf, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import type { Draft } from '../shared/scope.js';
import { argumentsOf, lastName } from './expressions.js';
import { fixtureValue, isFixture } from './fixtures.js';

const GETTER = /(?:^|_)(?:class)?property$|^reify$/;
const IMPLICIT_CLASS_METHODS = new Set(['__new__', '__init_subclass__', '__class_getitem__']);

export function isExportedName(name: string): boolean {
  return !name.startsWith('_') || (name.startsWith('__') && name.endsWith('__'));
}

/** The text of a statement that is only a string. */
export function docstring(x: Extractor, statement: SyntaxNode | undefined): Comment | undefined {
  const string = statement?.type === 'expression_statement' ? statement.children[0] : undefined;
  const [opening] = string?.type === 'string' ? string.children : [];
  const closing = string?.children.at(-1);
  if (!opening || !closing) return undefined;

  const [first = '', ...rest] = x.source.slice(opening.end, closing.start).split('\n');
  x.skip(statement);
  return toComment(withFirstLine(first === '\\' ? '' : first, rest), x.line(opening.start));
}

/** A definition with its decorators. */
export function wholeOf(node: SyntaxNode): SyntaxNode {
  return node.parent?.type === 'decorated_definition' ? node.parent : node;
}

export function decoratorsOf(node: SyntaxNode, x: Extractor): string[] {
  return wholeOf(node)
    .findAll('decorator')
    .map(({ children: [value] }) => x.brief(value?.type === 'call' ? value.get('function') : value) ?? '');
}

function setBodyStart(x: Extractor, node: SyntaxNode, draft: Draft, hasDocstring: boolean): void {
  const body = node.get('body');
  const header = body?.sibling(-1);
  const first = body?.children[hasDocstring ? 1 : 0];
  if (!header || !first) return;

  const before = hasDocstring ? (body.children[0] ?? header) : header;
  draft.symbol.bodyStart = Math.min(x.lastLine(before) + 1, x.line(first.start));
}

function classKind(bases: string[]): SymbolKind {
  if (bases.some((base) => /^(?:Int|Str)?(?:Enum|Flag)$/.test(base))) return 'enum';
  return bases.includes('Protocol') ? 'interface' : 'class';
}

function classDefinition(node: SyntaxNode, x: Extractor): void {
  const name = x.text(node.get('name'));
  const listed = node.get('superclasses')?.children ?? [];
  const bases = listed.filter((base) => base.type !== 'keyword_argument');
  const plain = (base: SyntaxNode): SyntaxNode | undefined => (base.type === 'subscript' ? base.get('value') : base);
  const baseNames = bases.map((base) => x.text(lastName(plain(base))));
  const doc = docstring(x, node.get('body')?.children[0]);

  const draft = define(x, {
    name,
    kind: classKind(baseNames),
    span: wholeOf(node),
    exported: isExportedName(name),
    doc,
    decorators: decoratorsOf(node, x),
    isAbstract: baseNames.includes('ABC') || listed.some((base) => x.text(base).endsWith('ABCMeta')),
  });

  for (const base of bases) x.inherit(draft.expr, base, x.expr(plain(base)));
  openMembers(x, draft);
  setBodyStart(x, node, draft, doc !== undefined);
}

function parameterOf(node: SyntaxNode, x: Extractor): ParameterInfo {
  const target = node.type.endsWith('parameter') ? (node.get('name') ?? node.children[0]) : node;
  const name = x.text(target);
  const type = node.get('type');
  const stars = name.lastIndexOf('*') + 1;
  const value = stars > 0 ? boxOf(x.typed(type), stars === 1 ? 'many' : 'map') : undefined;

  x.skip(target);
  return { name, variable: name.slice(stars), type, default: node.get('value'), value };
}

function parametersOf(node: SyntaxNode, x: Extractor): ParameterInfo[] {
  const listed = node.get('parameters')?.children ?? [];
  return listed.filter((child) => !child.type.endsWith('_separator')).map((child) => parameterOf(child, x));
}

function onlyRaisesNotImplemented(x: Extractor, statements: SyntaxNode[]): boolean {
  const [only] = statements;
  return statements.length === 1 && only?.type === 'raise_statement' && /^raise NotImplemented/.test(x.text(only));
}

function functionDefinition(node: SyntaxNode, x: Extractor): void {
  const name = x.text(node.get('name'));
  const decorators = decoratorsOf(node, x);
  const marks = decorators.map((decorator) => decorator.slice(decorator.lastIndexOf('.') + 1));
  const statements = node.get('body')?.children ?? [];
  const doc = docstring(x, statements[0]);
  const owner = x.scope.kind === 'type' ? x.scope.definition : undefined;
  const methodKind = name === '__init__' ? 'constructor' : 'method';
  const isGetter = marks.some((mark) => GETTER.test(mark));

  const draft = define(x, {
    name,
    kind: owner ? methodKind : 'function',
    span: wholeOf(node),
    exported: isExportedName(name),
    doc,
    decorators,
    isAbstract:
      marks.includes('abstractmethod') ||
      owner?.symbol.kind === 'interface' ||
      onlyRaisesNotImplemented(x, statements.slice(doc ? 1 : 0)),
    isSignature: marks.includes('overload'),
    traits: {
      isGetter: isGetter || undefined,
      isUnlisted: marks.includes('setter') || marks.includes('deleter') || undefined,
    },
  });

  const scope = openFunction(x, node, draft);
  const parameters = parametersOf(node, x);
  const hasReceiver = owner && !marks.includes('staticmethod') && parameters[0]?.name.startsWith('*') === false;
  const receiver = hasReceiver ? parameters.shift() : undefined;

  if (owner && receiver) {
    const takesClass = marks.includes('classmethod') || IMPLICIT_CLASS_METHODS.has(name);
    scope.declareTyped(receiver.name, takesClass ? asType(owner.expr) : instanceOf(owner.expr));
  }
  if (x.context.test?.name === name || isFixture(decorators)) {
    for (const parameter of parameters) if (!parameter.type) parameter.value = fixtureValue(x, node, parameter.name);
  }
  setSignature(x, parameters, node.get('return_type'));
  setBodyStart(x, node, draft, doc !== undefined);

  // Such a decorator changes what a call returns.
  if (marks.some((mark) => mark.endsWith('contextmanager'))) draft.declared = unknown;
}

function call(node: SyntaxNode, x: Extractor): void {
  const callee = node.get('function');

  x.consume(callee);
  if (callee?.type === 'identifier' || callee?.type === 'attribute') {
    x.call(node, x.expr(callee), lastName(callee), argumentsOf(node).length);
  }
}

export const definitions: Handlers = {
  module(node, x) {
    const [first] = node.children;
    const doc = docstring(x, first);
    x.records.doc = doc && !isLicence(doc) ? doc : x.comments.detachedHeader(first?.start ?? node.end);
  },
  class_definition: classDefinition,
  function_definition: functionDefinition,
  lambda(node, x) {
    openFunction(x, node, undefined);
    setSignature(x, parametersOf(node, x));
  },
  call,
};
