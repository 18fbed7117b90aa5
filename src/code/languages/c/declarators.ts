// C writes a declaration inside out: the name is wrapped in whatever makes it a pointer, an array or a function.
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { TypedParameter } from '../nominal/declarations.js';
import type { Extractor } from '../shared/extractor.js';
import type { Scope } from '../shared/scope.js';
import type { Span } from '../shared/source-text.js';

export interface Declarator {
  name: SyntaxNode | undefined;
  /** The part with the parameters, if it declares a function rather than a pointer to one. */
  callable: SyntaxNode | undefined;
  /** It is the declared type itself, not a pointer, reference or array. */
  isPlain: boolean;
}

/** The classes whose walk is in a private section. */
export const privateSections = new WeakSet<Scope>();

export function readDeclarator(start: SyntaxNode | undefined): Declarator {
  let callable: SyntaxNode | undefined;
  let isPlain = true;
  let node = start;

  while (node?.type.endsWith('declarator')) {
    if (node.type === 'function_declarator') callable = node;
    else if (node.type === 'pointer_declarator') callable = undefined;
    isPlain &&= node.type === 'init_declarator' || node.type === 'function_declarator';
    node = node.get('declarator') ?? (node.type.startsWith('abstract') ? undefined : node.children.at(-1));
  }
  return { name: node, callable, isPlain };
}

/** The whole type before a name, with its qualifiers and stars. */
export function typeBefore(x: Extractor, node: SyntaxNode, name: Span | undefined): string | undefined {
  const first = node.children.find((child) => child.field === 'type' || child.type === 'type_qualifier');
  const isSimple = first && !node.get('type')?.get('body');
  const text = isSimple ? x.brief({ start: first.start, end: name?.start ?? node.end }) : undefined;
  if (!text || !name || !text.includes('('))
    return node.getAll('declarator').length > 1 ? x.brief(node.get('type')) : text?.replace(/ ?\)$/, '');

  // A pointer to a function has its name in the middle of its type.
  const rest = x.brief({ start: name.end, end: node.get('declarator')?.end ?? name.end });
  return rest?.startsWith(')') ? text + rest : text;
}

export function parametersOf(x: Extractor, callable: SyntaxNode | undefined): TypedParameter[] {
  const list = callable?.get('parameters');
  const listed = x.text(list).replace(/\s/g, '') === '(void)' ? [] : (list?.children ?? []);

  const parameters = listed.map((parameter): TypedParameter => {
    const { name } = readDeclarator(parameter.get('declarator'));
    if (parameter.type === 'variadic_parameter') return { name: '...', variable: '', isRest: true };

    const isRest = parameter.type === 'variadic_parameter_declaration';
    const [type, fallback] = [parameter.get('type'), parameter.get('default_value')];
    return { name: x.text(name), type, shownType: typeBefore(x, parameter, name), default: fallback, isRest };
  });
  return list?.has('...') ? [...parameters, { name: '...', variable: '', isRest: true }] : parameters;
}

export function hasStorage(x: Extractor, node: SyntaxNode, word: string): boolean {
  return node.children.some(
    (child) => /^(?:storage_class_specifier|type_qualifier)$/.test(child.type) && x.text(child) === word,
  );
}

/** A declaration with its `template` line, and with any macro that was hidden before it. */
export function wholeOf(x: Extractor, node: SyntaxNode): Span {
  const { start, end } = node.parent?.type === 'template_declaration' ? node.parent : node;
  const macro = /(?<=^|\n)[ \t]*([A-Z][A-Z\d_]*[ (]+)$/.exec(x.source.slice(Math.max(0, start - 80), start))?.[1];
  return { start: start - (macro?.length ?? 0), end };
}

export function templateParameters(node: SyntaxNode): (SyntaxNode | undefined)[] {
  const list = node.parent?.type === 'template_declaration' ? node.parent.get('parameters') : undefined;
  return (
    list?.children
      .filter((child) => child.type.includes('type_parameter'))
      .map((child) => child.find('type_identifier')) ?? []
  );
}

/** What can be seen of a declaration from other files. A `static inline` function is meant for its header's users. */
export function visibilityOf(x: Extractor, node: SyntaxNode): { exported: boolean; isFileLocal: true | undefined } {
  if (x.scope.kind === 'type') return { exported: !privateSections.has(x.scope), isFileLocal: undefined };

  let isLocal = hasStorage(x, node, 'static') && !hasStorage(x, node, 'inline');
  for (let outer = node.parent; outer && !isLocal; outer = outer.parent) {
    isLocal = outer.type === 'namespace_definition' && !outer.get('name');
  }
  return { exported: !isLocal, isFileLocal: (isLocal && !hasStorage(x, node, 'const')) || undefined };
}
