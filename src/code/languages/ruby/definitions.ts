import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import { defineCallable, defineType, defineValue, openClosure, type TypedParameter } from '../nominal/declarations.js';
import { forTypes } from '../shared/controls.js';
import { define } from '../shared/define.js';
import { instanceOf, member, nothing, signatureOf } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import type { Scope } from '../shared/scope.js';
import { classMethodName, syntax } from './expressions.js';

/** The last bare `private`, `public` or `module_function` in each body. */
const sections = new WeakMap<SyntaxNode, string>();

const MIXIN = /^(?:include|prepend)$/;
const SECTION = /^(?:private|protected|public|module_function)$/;
const CLASS_BUILDER = /^(?:Struct\.new|Data\.define|Class\.new)$/;

function statementsOf(node: SyntaxNode): SyntaxNode[] {
  const body = node.get('body');
  return body?.type === 'body_statement' ? body.children : node.getAll('body');
}

/** The `class << self` or type whose body holds a statement. */
function bodyAround(node: SyntaxNode): SyntaxNode {
  let outer = node.parent;
  while (outer?.parent && !/^(?:class|module|singleton_class)$/.test(outer.type)) outer = outer.parent;
  return outer ?? node;
}

function nameOfSymbol(x: Extractor, node: SyntaxNode): string {
  return x.text(node).replace(/^:|["']/g, '');
}

const typeDefinition: Handler = (node, x) => {
  const written = node.get('name');
  const outer = written?.get('scope');
  const owner = outer && { expr: x.expr(outer), name: x.text(outer).replace(/^::/, '').replaceAll('::', '.') };
  const parent = node.get('superclass')?.children[0];
  const parentType = x.expr(parent);

  x.skip(written);
  const info = { name: x.text(written?.get('name') ?? written), exported: true, owner, traits: { reopens: true } };
  const draft = defineType(
    x,
    node,
    { ...info, kind: node.type === 'class' ? 'class' : 'module' },
    { body: node.get('body') },
  );

  const mixins = statementsOf(node).flatMap((statement) => {
    const call = syntax.partsOf(statement, x);
    return call && !call.receiver && MIXIN.test(x.text(call.name)) ? call.args : [];
  });
  // Methods are sought in the last mixin first, and in the parent class last.
  for (const mixin of mixins.toReversed()) x.inherit(draft.expr, mixin);
  if (parent) x.inherit(draft.expr, parent, parentType);
  if (mixins.length > 0)
    draft.symbol.bases = [...(parent ? [parent] : []), ...mixins].flatMap((base) => x.brief(base) ?? []);
};

function parametersOf(node: SyntaxNode, x: Extractor): TypedParameter[] {
  const listed = node
    .get('parameters')
    ?.children.flatMap((child) => (child.type === 'destructured_parameter' ? child.children : child));

  return (listed ?? []).map((parameter) => {
    const variable = x.text(parameter.get('name') ?? parameter);
    const fallback = parameter.get('value');
    const name = fallback ? variable + (parameter.type === 'keyword_parameter' ? ':' : '') : x.text(parameter);
    return { name, variable, default: fallback };
  });
}

function offerOnModule(x: Extractor, node: SyntaxNode, scope: Scope, name: string): void {
  const traits = { isHidden: true, listedAs: classMethodName(name) };
  define(x, { name: traits.listedAs, kind: 'field', span: node, exported: false, scope, traits }).declared = member(
    instanceOf(scope.holder),
    name,
  );
}

const method: Handler = (node, x) => {
  const { scope } = x;
  const name = x.text(node.get('name'));
  const around = bodyAround(node);
  const object = node.get('object');
  const isStatic = object !== undefined || around.type === 'singleton_class';
  // In `private def name`, the definition is an argument.
  const wrapper = node.parent?.type === 'argument_list' ? node.parent.parent : undefined;
  const openSection = object ? undefined : sections.get(around);
  const section = wrapper ? x.text(wrapper.get('method')) : openSection;
  const statements = statementsOf(node);
  const memberKind = name === 'initialize' ? 'constructor' : 'method';

  const info = {
    name,
    span: wrapper ?? node,
    exported: !section?.startsWith('private'),
    isAbstract: statements.length === 1 && /^raise[ (]NotImplementedError/.test(x.text(statements[0])),
    traits: {
      arity: undefined,
      isStatic: isStatic || undefined,
      isFileLocal: scope.kind === 'file' || undefined,
      isUnlisted: (object && object.type !== 'self' && x.text(object) !== scope.definition?.symbol.name) || undefined,
      listedAs: isStatic ? classMethodName(name) : undefined,
    },
  };

  x.skip(node.get('name'));
  if (x.context.inTest && name.startsWith('test_')) x.test(node, name);
  const parts = { parameters: parametersOf(node, x), body: node.get('body') };
  const draft = defineCallable(x, node, { ...info, kind: scope.kind === 'type' ? memberKind : 'function' }, parts);
  draft.assigned.push(statements.length > 0 ? x.expr(statements.at(-1)) : nothing);
  if (section === 'module_function' && scope.kind === 'type') offerOnModule(x, node, scope, name);
};

function attribute(x: Extractor, node: SyntaxNode, name: string): void {
  const around = bodyAround(node);
  const listedAs = around.type === 'singleton_class' ? classMethodName(name) : undefined;
  const draft = defineValue(x, node, {
    name,
    kind: 'field',
    exported: sections.get(around) !== 'private',
    traits: { listedAs },
  });

  // Reading an attribute is a call, whose result is the instance variable.
  if (!listedAs) draft.declared = signatureOf(member(instanceOf(x.scope.holder), `@${name}`), []);
}

/** The calls in a class's body that define or hide its members. */
const declarationCall: Handler = (node, x) => {
  const call = x.scope.kind === 'type' && !node.get('receiver') ? syntax.partsOf(node, x) : undefined;
  if (!call) return;

  const name = x.text(call.name);
  const names = call.args
    .filter((argument) => argument.type === 'simple_symbol')
    .map((symbol) => nameOfSymbol(x, symbol));

  if (name === 'extend' && call.args[0]?.type === 'self') sections.set(bodyAround(node), 'module_function');
  for (const listed of names) {
    const earlier = x.scope.defined(listed);
    if (/^attr(?:_reader|_accessor|_writer)?$/.test(name)) attribute(x, node, listed);
    else if (name.startsWith('private') && earlier) earlier.symbol.exported = false;
    else if (name === 'module_function') offerOnModule(x, node, x.scope, listed);
  }
};

const constant: Handler = (node, x) => {
  const [target, value] = [node.get('left'), node.get('right')];
  if (target?.type !== 'constant' || x.scope.isLocal) return;

  const builder = value && syntax.partsOf(value, x);
  const written = `${x.text(builder?.receiver)}.${x.text(builder?.name)}`;
  x.consume(target);
  if (!builder || !CLASS_BUILDER.test(written))
    return void defineValue(x, node, { name: x.text(target), kind: 'constant', exported: true, value });

  const bases = written === 'Class.new' ? builder.args : [];
  defineType(
    x,
    node,
    { name: x.text(target), kind: 'class', exported: true },
    { bases, body: builder.block?.get('body') },
  );
  for (const field of builder.args.filter((argument) => argument.type === 'simple_symbol'))
    attribute(x, field, nameOfSymbol(x, field));
};

/** The block of `Name = Struct.new(…) do` is a class's body. */
function isClassBody(block: SyntaxNode, x: Extractor): boolean {
  const assignment = block.parent?.parent;
  return (
    assignment?.type === 'assignment' &&
    x.scope.definition?.end === assignment.end &&
    x.scope.kind === 'type' &&
    assignment.get('left')?.type === 'constant'
  );
}

export const definitions: Handlers = {
  ...forTypes(['class', 'module'], typeDefinition),
  ...forTypes(['method', 'singleton_method'], method),
  ...forTypes<Handler>(['block', 'do_block'], (node, x) => {
    if (node.parent?.type !== 'lambda' && !isClassBody(node, x)) openClosure(x, node, parametersOf(node, x));
  }),
  lambda: (node, x) => openClosure(x, node, parametersOf(node, x)),
  identifier(node, x) {
    if (x.scope.kind === 'type' && node.parent?.type === 'body_statement' && SECTION.test(x.text(node)))
      sections.set(bodyAround(node), x.text(node));
  },
  call: declarationCall,
  assignment: constant,
  alias: (node, x) => x.skip(node),
};
