import type { ParseJob } from '../../parse/parse-job.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import { jvmLinking, recordImport } from '../java/jvm-linking.js';
import type { Handler, Handlers, Language } from '../language.js';
import { assertionCall, testBlock } from '../nominal/assertions.js';
import { assignmentTo, declareLocal, fileHeader, openClosure } from '../nominal/declarations.js';
import { type Check, checkCall, fallbackAfter, throwStatement } from '../nominal/failures.js';
import {
  blockScope,
  finallyClause,
  forTypes,
  recordCase,
  recordCatch,
  recordIf,
  recordLoop,
  recordTry,
  shortCircuit,
  spanOf,
} from '../shared/controls.js';
import { type Expr, elementOf, unknown } from '../shared/expr.js';
import type { Extractor } from '../shared/extractor.js';
import { equality } from '../shared/literals.js';
import { definitions } from './definitions.js';
import { calledBy, calleeOf, expressions, isTypeNode, syntax, types } from './expressions.js';

const ONE_LINE_BODY = /^[^{}]*\b(?:class|object|interface)\b[^{}]*\{[^{}]*\b(?:fun|val|var)\b/;

const CHECKS: Record<string, Check> = {
  require: { how: 'assert', error: 'IllegalArgumentException', requires: 'truth' },
  requireNotNull: { how: 'assert', error: 'IllegalArgumentException', requires: 'value' },
  check: { how: 'assert', error: 'IllegalStateException', requires: 'truth' },
  checkNotNull: { how: 'assert', error: 'IllegalStateException', requires: 'value' },
  error: { how: 'throw', error: 'IllegalStateException' },
};

/** The grammar reads `name<Type> { … }` as two comparisons, and needs a separator to end a type's body on one line. */
function avoidMisreadings({ text }: ParseJob): string {
  return text
    .replace(/<(?<=\b[a-z]\w{0,60}<)([\w., ]{1,100})>(?= \{)/g, '($1)')
    .replace(/^.{0,400} \}$/gm, (line) => (ONE_LINE_BODY.test(line) ? `${line.slice(0, -2)};}` : line));
}

function declareVariables(x: Extractor, holder: SyntaxNode | undefined, value: Expr): void {
  const single = holder?.findAll('variable_declaration') ?? [];
  const unpacked = holder?.findAll('multi_variable_declaration').flatMap((group) => group.children) ?? [];

  for (const variable of single)
    declareLocal(x, variable.find('identifier'), variable.children.find(isTypeNode), value);
  for (const variable of unpacked) declareLocal(x, variable.find('identifier'), variable.children.find(isTypeNode));
}

/** The standard scope functions hand their receiver to the block, as `this` or as its parameter. */
const lambda: Handler = (node, x) => {
  const outer = node.parent?.type === 'annotated_lambda' ? node.parent.parent : undefined;
  const call = outer && syntax.partsOf(outer, x);
  const name = x.text(call?.name);
  const subject = call?.receiver ?? (name === 'with' ? call?.args[0] : undefined);
  const given = x.expr(subject);
  const element = /^(?:forEach|map|flatMap|filter|any|all|none|find|firstOrNull)$/.test(name)
    ? elementOf(given)
    : unknown;
  const parameter = /^(?:let|also|takeIf)$/.test(name) ? given : element;

  openClosure(x, node, []);
  if (subject && /^(?:apply|run|with)$/.test(name)) x.scope.declareTyped('this', given);
  if (node.find('lambda_parameters')) declareVariables(x, node.find('lambda_parameters'), parameter);
  else if (parameter !== unknown || subject) x.scope.declareTyped('it', parameter);
};

const names: Handlers = {
  source_file: fileHeader,
  package_header(node, x) {
    x.records.packageName = x.text(node.children[0]).replaceAll('`', '');
    x.skip(node);
  },
  import: (node, x) => recordImport(x, node, node.children[0], node.children[1] && x.text(node.children[1])),
  ...forTypes(['block', 'for_statement', 'catch_block', 'when_expression', 'setter'], blockScope),
  lambda_literal: lambda,
  anonymous_function: (node, x) => openClosure(x, node, []),
  multi_variable_declaration(node, x) {
    if (node.parent?.type === 'property_declaration') declareVariables(x, node.parent, unknown);
  },
  when_subject: (node, x) => declareVariables(x, node, x.expr(node.children.at(-1))),
  user_type(node, x) {
    for (const name of node.findAll('identifier')) x.consume(name);
  },
  navigation_expression: (node, x) => x.consume(node.children.at(-1)),
  value_argument: (node, x) => x.consume(node.children.at(-2)),
  call_expression(node, x) {
    const call = syntax.partsOf(node, x);
    const [callee, arity] = calledBy(node, x);

    x.consume(calleeOf(node));
    if (call?.name?.type === 'identifier') x.call(node, callee, call.name, arity);
  },
};

const ifExpression: Handler = (node, x) => {
  const [condition, body, otherwise] = node.children;
  const isElse = node.parent?.type === node.type && node.parent.children[2] === node;
  recordIf(x, node, { condition, body, otherwise, continues: otherwise?.type === node.type, isElse });
};

const flow: Handlers = {
  if_expression: ifExpression,
  for_statement(node, x) {
    recordLoop(x, node, node.children.at(-1));
    declareVariables(x, node, elementOf(x.expr(node.children.at(-2))));
  },
  while_statement: (node, x) => recordLoop(x, node, node.children[1]),
  do_while_statement: (node, x) => recordLoop(x, node, node.find('block')),
  when_expression: (node, x) => x.control('switch', node, x.brief(node.find('when_subject')?.children.at(-1))),
  when_entry: (node, x) => recordCase(x, node, spanOf(node.getAll('condition'))),
  try_expression: (node, x) => recordTry(x, node, node.find('block')),
  catch_block(node, x) {
    recordCatch(x, node, node.children.find(isTypeNode));
    declareLocal(x, node.find('identifier'), node.children.find(isTypeNode));
  },
  finally_block: finallyClause,
  return_expression: (node, x) =>
    x.control('return', node, x.brief(node.children.findLast((child) => child.field !== 'label'))),
  throw_expression: throwStatement(syntax),
  binary_expression: shortCircuit('&&', '||'),
  assignment: assignmentTo('identifier'),
  call_expression: checkCall(syntax, CHECKS),
};

const tests: Handlers = {
  call_expression: assertionCall(syntax),
  infix_expression(node, x) {
    const [actual, verb, expected] = node.children;
    const isLiteral = (value: SyntaxNode): boolean => syntax.isLiteral(value, x);

    if (x.text(verb) === 'shouldBe') x.assertion(node, equality(x, actual, expected, isLiteral));
    else if (x.text(verb).startsWith('should')) x.assertion(node, { relation: 'other', subject: x.brief(actual) });
  },
};

export const kotlin: Language = {
  grammar: 'kotlin',
  prepare: avoidMisreadings,
  handlers: [
    names,
    definitions,
    flow,
    tests,
    { binary_expression: fallbackAfter('?:', 'null'), call_expression: testBlock(syntax) },
  ],
  expressions,
  types,
  references: ['identifier', 'user_type', 'navigation_expression'],
  namingFields: ['name', 'label'],
  linking: jvmLinking,
};
