import { WHOLE_MODULE, WILDCARD } from '../../parse/parsed-file.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handlers } from '../language.js';
import { define } from '../shared/define.js';
import { type Expr, member, moduleOf } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { FUNCTION_VALUES, keyText, statementOf, stringValue, unwrap } from './syntax.js';

const FILE_TAG = /@(?:module|file|fileoverview|packageDocumentation)\b/;
const SECTION_TITLE = /^\W{0,12}(?:module )?(?:dependencies|imports)\b/i;

/** Exports a name if its declaration has `export` before it, and says whether it has. */
export function exportDeclared(declaration: SyntaxNode, name: string, x: Extractor): boolean {
  const statement = statementOf(declaration);
  if (statement.type !== 'export_statement') return false;

  x.bind(statement.has('default') ? 'default' : name, x.named(name, declaration.start), 'export');
  return true;
}

function importedModule(node: SyntaxNode, x: Extractor): Expr | undefined {
  const specifier = stringValue(x, node.get('source'));
  if (specifier === undefined) return undefined;

  x.import(node, moduleOf(specifier), specifier);
  return moduleOf(specifier);
}

function importStatement(node: SyntaxNode, x: Extractor): void {
  const required = node.find('import_require_clause');
  const module = importedModule(required ?? node, x);
  x.skip(node);
  if (!module) return;

  if (required) x.bind(x.text(required.children[0]), module, 'private');
  for (const clause of node.find('import_clause')?.children ?? []) {
    if (clause.type === 'identifier') x.bind(x.text(clause), member(module, 'default'), 'private');
    if (clause.type === 'namespace_import') x.bind(x.text(clause.children[0]), module, 'private');

    for (const item of clause.findAll('import_specifier')) {
      const name = keyText(x, item.get('name')) || 'default';
      x.bind(x.text(item.get('alias')) || name, member(module, name), 'private');
    }
  }
}

/** Exports an expression. A function or class there is defined under its own name, or else as `default`. */
export function exportValue(x: Extractor, statement: SyntaxNode, exportedAs: string, value: SyntaxNode): void {
  const inner = unwrap(value);

  if (inner && (inner.type === 'class' || FUNCTION_VALUES.includes(inner.type))) {
    const fallback = exportedAs === WHOLE_MODULE ? 'default' : exportedAs;
    const name = (fallback === 'default' && x.text(inner.get('name'))) || fallback;
    const kind = inner.type === 'class' ? 'class' : 'function';
    x.note(inner).definition ??= define(x, {
      name,
      kind,
      span: statement,
      exported: true,
      traits: { isUnlisted: true },
    });
  }
  x.consume(value);
  x.bind(exportedAs, x.expr(inner), 'export');
}

function exportStatement(node: SyntaxNode, x: Extractor): void {
  if (node.get('declaration')) return;

  const value = node.has('=') ? node.children[0] : node.get('value');
  if (value) {
    exportValue(x, node, node.has('=') ? WHOLE_MODULE : 'default', value);
    return;
  }

  const module = importedModule(node, x);
  const clause = node.find('export_clause');
  x.skip(node);

  for (const item of clause?.children ?? []) {
    const name = keyText(x, item.get('name')) || 'default';
    const alias = item.has('as') ? keyText(x, item.get('alias')) || 'default' : name;
    x.bind(alias, module ? member(module, name) : x.named(name, item.start), 'export');
  }
  if (module && !clause) x.bind(keyText(x, node.find('namespace_export')?.children[0]) || WILDCARD, module, 'export');
}

function fileDoc(node: SyntaxNode, x: Extractor): void {
  const first = node.children.find((child) => child.type !== 'hash_bang_line');
  const start = first?.start ?? x.source.length;
  const line = x.line(start);
  const isImport = first?.type === 'import_statement';

  x.records.doc = x.comments.header(
    start,
    (raw, lastLine) =>
      !SECTION_TITLE.test(raw) && (lastLine < line - 1 || FILE_TAG.test(raw) || (isImport && raw.startsWith('/**'))),
  );
}

export const modules: Handlers = {
  program: fileDoc,
  import_statement: importStatement,
  export_statement: exportStatement,
};
