import { LIMITS } from '../../../base/limits.js';
import type { Assertion, Control, ControlKind, Guard } from '../../graph.js';
import { type Reach, TOP_LEVEL, WILDCARD } from '../../parse/parsed-file.js';
import type { ParseText, SyntaxNode, SyntaxTree } from '../../parse/syntax-node.js';
import type { Language } from '../language.js';
import { Comments } from './comments.js';
import { type Expr, instanceOf, type NameExpr, unknown } from './expr.js';
import { type Context, changed, createRecords, type Note, type Records } from './records.js';
import { Scope, type ScopeKind } from './scope.js';
import { SourceText, type Span } from './source-text.js';

/** Code nested deeper than this shares its outer scope, which keeps every look-up short. */
const MAX_SCOPE_DEPTH = LIMITS.nesting * 2;

/** What handlers read a file through and report to. They call it `x`. */
export class Extractor extends SourceText {
  readonly comments: Comments;
  readonly records: Records;
  /** By node id. */
  readonly notes: (Note | undefined)[];
  /** Holds for the current node. What a handler changes lasts until the walk leaves that node. */
  context: Context;

  private readonly exprs: (Expr | undefined)[];
  private depth = 0;

  constructor(
    source: string,
    readonly tree: SyntaxTree,
    readonly language: Language,
    readonly parse: ParseText,
    inTest: boolean,
  ) {
    super(source);
    const scope = new Scope('file');

    this.comments = new Comments(this, tree.comments, language.isDocComment);
    this.records = createRecords(scope);
    this.notes = new Array(tree.nextId);
    this.exprs = new Array(tree.nextId);
    this.context = {
      scope,
      owner: TOP_LEVEL,
      conditional: false,
      deferred: false,
      branch: undefined,
      test: undefined,
      suite: [],
      inTest,
    };
  }

  get scope(): Scope {
    return this.context.scope;
  }

  note(node: SyntaxNode): Note {
    const note = this.notes[node.id] ?? {
      changes: undefined,
      call: undefined,
      definition: undefined,
      ignored: undefined,
      firstRunsLast: false,
    };
    this.notes[node.id] = note;
    return note;
  }

  /** Changes the context for the current node's children. */
  change(changes: Partial<Context>): void {
    this.context = changed(this.context, changes);
  }

  /** Changes the context for a node further in. */
  changeAt(node: SyntaxNode | undefined, changes: Partial<Context>): void {
    if (!node) return;
    const note = this.note(node);
    note.changes = note.changes ? { ...note.changes, ...changes } : changes;
  }

  /** Opens a scope that lasts for the current node. */
  openScope(kind: ScopeKind = 'block'): Scope {
    let depth = 0;
    for (let outer = this.scope.parent; outer; outer = outer.parent) depth++;
    const scope = new Scope(kind, depth < MAX_SCOPE_DEPTH ? this.scope : this.scope.parent);

    if (kind !== 'function' && kind !== 'block') {
      scope.container = this.records.containers.push({ kind, parent: scope.container, scope }) - 1;
    }
    this.change({ scope });
    return scope;
  }

  /** Keeps the walk out of a node. */
  skip(node: SyntaxNode | undefined): void {
    if (node) this.note(node).ignored = 'all';
  }

  /** Keeps a node from counting as a reference. Its children still can. */
  consume(node: SyntaxNode | undefined): void {
    if (node) this.note(node).ignored ??= 'use';
  }

  /** What a node stands for. Its names are looked up from the scope in which this is first asked. */
  expr(node: SyntaxNode | undefined): Expr {
    if (!node) return unknown;

    const expr = this.exprs[node.id] ?? this.applyRule(this.language.expressions[node.type], node);
    this.exprs[node.id] = expr;
    return expr;
  }

  /** The value that a type annotation describes. */
  typed(node: SyntaxNode | undefined): Expr {
    const rule = node && this.language.types?.[node.type];
    return rule ? this.applyRule(rule, node) : instanceOf(this.expr(node));
  }

  /** A name as written at a node. */
  name(node: Span, skipsVariables = false): NameExpr {
    return this.named(this.text(node), node.start, skipsVariables);
  }

  named(name: string, at: number, skipsVariables = false): NameExpr {
    return { op: 'name', name, scope: this.scope, at, skipsVariables };
  }

  /** Notes another value of a variable, in a language where that can change its type. */
  assign(target: SyntaxNode, value: Expr): void {
    this.records.assignments.push({ target: this.name(target), value });
  }

  /** Brings a name, or with `WILDCARD` every name of the target, into the current scope or its exports. */
  bind(name: string, target: Expr, reach: Reach): void {
    const { scope } = this;

    if (scope.isLocal && name !== WILDCARD && reach !== 'export') scope.declareAlias(name, target);
    else this.records.bindings.push({ container: scope.container, name, target, reach });
  }

  /** Records a dependency on the file that holds `target`. `written` is listed as external if there is none. */
  import(node: Span, target: Expr, written: string): void {
    this.records.imports.push({ target, written, line: this.line(node.start) });
  }

  /** Records that `subtype` extends or implements the type written at `node`. */
  inherit(subtype: Expr, node: SyntaxNode, base: Expr = this.expr(node)): void {
    this.consume(node);
    this.records.bases.push({ subtype, base, written: this.brief(node) ?? '', line: this.line(node.start) });
  }

  /** Records the current node as a call. `name` is the callee's last name, and an arity of -1 is unknown. */
  call(node: SyntaxNode, callee: Expr, name: Span | undefined, arity = -1): void {
    if (callee === unknown || !name) return;
    this.note(node).call = {
      callee,
      written: this.text(name),
      line: this.line(name.start),
      offset: name.start,
      arity,
      context: this.context,
    };
  }

  reference(node: Span, target: Expr): void {
    if (target === unknown) return;
    this.records.references.push({ from: this.context.owner, target, line: this.line(node.end - 1) });
  }

  control(kind: ControlKind, span: Span, text?: string, negated?: boolean): void {
    const control: Control = {
      kind,
      start: this.line(span.start),
      end: this.lastLine(span),
      from: span.start,
      to: span.end,
      text,
    };
    if (negated) control.negated = true;
    this.records.controls.push(control);
  }

  /** Records a statement that gives up. Its condition is the branch around it, unless one is given. */
  guard(span: Span, details: Pick<Guard, 'how' | 'error' | 'message' | 'condition'>): void {
    const { owner, branch } = this.context;
    this.records.guards.push({ ...this.lines(span), owner, condition: branch, ...details });
  }

  /** Makes the current node a test. */
  test(span: Span, name: string): void {
    const test = { name, suite: this.context.suite, ...this.lines(span), assertions: [] };
    this.records.tests.push(test);
    this.change({ test });
  }

  /** Makes the current node a group of tests. */
  suite(title: string): void {
    if (this.context.suite.length < LIMITS.nesting) this.change({ suite: [...this.context.suite, title] });
  }

  /** Adds an assertion to the test around it, if there is one. */
  assertion(span: Span, details: Omit<Assertion, 'start' | 'end'>): void {
    this.context.test?.assertions.push({ ...this.lines(span), ...details });
  }

  /** Rules call each other through `expr` and `typed`, so this one limit keeps any nesting off the stack. */
  private applyRule(rule: ((node: SyntaxNode, x: Extractor) => Expr) | undefined, node: SyntaxNode): Expr {
    if (!rule || this.depth >= LIMITS.nesting) return unknown;

    this.depth++;
    const expr = rule(node, this);
    this.depth--;
    return expr;
  }
}
