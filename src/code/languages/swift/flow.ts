import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Handler, Handlers } from '../language.js';
import { declareLocal } from '../nominal/declarations.js';
import { type Check, checkCall, throwStatement } from '../nominal/failures.js';
import {
  finallyClause,
  forTypes,
  recordCase,
  recordCatch,
  recordIf,
  recordLoop,
  recordTry,
  shortCircuit,
  spanOf,
  switchOn,
  ternary,
} from '../shared/controls.js';
import { elementOf } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import type { Span } from '../shared/source-text.js';
import { declarePattern } from './definitions.js';
import { syntax } from './expressions.js';

const CHECKS: Record<string, Check> = {
  ...forTypes<Check>(['fatalError', 'preconditionFailure', 'assertionFailure'], { how: 'panic' }),
  ...forTypes<Check>(['precondition', 'assert'], { how: 'assert', requires: 'truth' }),
};

/** The keywords `case` and `nil` have no nodes, so a condition is whatever stands between its keyword and its block. */
function between(x: Extractor, start: number, end: number): Span {
  const brace = x.source.lastIndexOf('{', end);
  return { start, end: brace > start ? brace : end };
}

/** `if let a = b`, `guard let a` and `if case .some(let a) = b` each bring in a name. */
function declareBindings(x: Extractor, node: SyntaxNode): void {
  for (const child of node.children) {
    if (child.type === 'pattern') declarePattern(x, child);
    if (child.field !== 'bound_identifier') continue;

    const next = child.sibling(1);
    const isAssigned = next && x.source.slice(child.end, next.start).trim() === '=';
    x.consume(child);
    if (isAssigned) x.scope.declareTyped(x.text(child), x.expr(next), next.end);
    else if (next?.type === 'type_annotation') declareLocal(x, child, next.children[0]);
  }
}

const ifStatement: Handler = (node, x) => {
  const keyword = node.find('else');
  const body = node.children.find(
    (child) => child.type === 'statements' && child.start < (keyword ?? { start: node.end }).start,
  );
  const otherwise = keyword?.sibling(1);
  const condition = between(x, node.start + 'if'.length, body?.start ?? keyword?.start ?? node.end - 1);

  x.openScope();
  declareBindings(x, node);
  recordIf(x, node, {
    condition,
    body,
    otherwise,
    continues: otherwise?.type === node.type,
    isElse: node.sibling(-1)?.type === 'else',
  });
};

const guardStatement: Handler = (node, x) => {
  const condition = { start: node.start + 'guard'.length, end: node.find('else')?.start ?? node.end };

  declareBindings(x, node);
  recordIf(x, node, { condition, body: node.find('statements'), negated: true });
};

const loop: Handler = (node, x) => {
  x.openScope();
  declarePattern(x, node.get('item'), elementOf(x.expr(node.get('collection'))));
  if (node.type === 'while_statement') declareBindings(x, node);

  const body = node.find('statements');
  const condition = spanOf(node.getAll('condition'));
  const isTestedLast = node.type === 'repeat_while_statement' && condition;
  const tail = isTestedLast && { start: x.source.lastIndexOf('while', condition.start), end: node.end };
  recordLoop(x, node, body, tail || between(x, node.start, body?.start ?? node.end - 1));
};

const throwing = throwStatement(syntax);

export const flow: Handlers = {
  if_statement: ifStatement,
  guard_statement: guardStatement,
  ...forTypes(['for_statement', 'while_statement', 'repeat_while_statement'], loop),
  switch_statement: switchOn('expr'),
  switch_entry(node, x) {
    const patterns = node.findAll('switch_pattern');

    x.openScope();
    for (const pattern of patterns) declarePattern(x, pattern);
    recordCase(x, node, spanOf(patterns));
  },
  do_statement(node, x) {
    if (node.find('catch_block')) recordTry(x, node, node.find('statements'));
  },
  catch_block(node, x) {
    x.openScope();
    x.scope.declareTyped('error', x.expr(undefined));
    declarePattern(x, node.get('error'));
    recordCatch(x, node, node.get('error'));
  },
  control_transfer_statement(node, x) {
    if (node.find('throw_keyword')) throwing(node, x);
    else if (node.has('return'))
      x.control('return', node, x.brief({ start: node.start + 'return'.length, end: node.end }));
  },
  conjunction_expression: shortCircuit('&&'),
  disjunction_expression: shortCircuit('||'),
  nil_coalescing_expression: shortCircuit('??'),
  ternary_expression: ternary,
  assignment(node, x) {
    const target = node.get('target')?.find('simple_identifier');
    if (target) x.control('assign', node, x.text(target));
  },
  call_expression: checkCall(syntax, CHECKS),
  lambda_literal(node, x) {
    if (x.text(node.parent?.sibling(-1)) === 'defer') finallyClause(node, x);
  },
};
