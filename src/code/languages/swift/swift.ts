import type { ParseJob } from '../../parse/parse-job.js';
import { WILDCARD } from '../../parse/parsed-file.js';
import { nameOf } from '../../source/path-parts.js';
import type { Handler, Handlers, Language, ModuleResolver, Repository } from '../language.js';
import { assertionCall, testBlock } from '../nominal/assertions.js';
import { fileHeader, openClosure } from '../nominal/declarations.js';
import { blockScope, forTypes } from '../shared/controls.js';
import { moduleOf } from '../shared/expr.js';
import { blank } from '../shared/source-text.js';
import { definitions } from './definitions.js';
import { calledBy, calleeOf, expressions, isTypeNode, syntax, types } from './expressions.js';
import { flow } from './flow.js';

/** The module of the files that no target's folder holds, as in an Xcode project. */
const MAIN_MODULE = 'main';
const TARGET = /\.(?:target|executableTarget|testTarget|macro|plugin)\(\s*name: *"([^"\n]+)"/g;

const DIRECTIVE = /^[ \t]*#(?:if|elseif|else|endif)\b.*/gm;
const RAW_STRING = /(?<![\w"#])(#{1,3})"(?!"").{0,400}?"\1/g;
/** Typed throws, ownership, and the brackets of `#available(…)` and of an attribute with no arguments. */
const UNREADABLE =
  /(?<=\bthrows)\([\w. ]{1,80}\)|(?<=#(?:un)?available)\([^()]{0,200}\)|\(\)(?<=@\w{1,60}\(\))|\bnonisolated\(unsafe\)|\b(?:borrowing|consuming|sending)(?= [A-Za-z[])/g;
const MACRO_MARK = /(?<![\w"#\\])#(?=[A-Za-z_])/g;

/** The grammar predates macros, and stumbles on `#if` among members and on most other uses of `#`. */
function withoutNewerSyntax({ text }: ParseJob): string {
  return text
    .replace(DIRECTIVE, blank)
    .replace(RAW_STRING, (literal) => `"${'_'.repeat(literal.length - 2)}"`)
    .replace(UNREADABLE, blank)
    .replace(MACRO_MARK, '_');
}

function createResolver({ files, parsed }: Repository): ModuleResolver {
  const manifests = [...files.values()].filter(({ path }) => /^Package(?:@.*)?\.swift$/.test(nameOf(path)));
  const targets = new Set(manifests.flatMap(({ text }) => [...text.matchAll(TARGET)].map(([, name]) => name)));
  const packageOf = (path: string): string => path.split('/').findLast((folder) => targets.has(folder)) ?? MAIN_MODULE;
  const modules = new Set([...parsed.keys()].map(packageOf));

  return {
    packageOf,
    resolve: (name) => (targets.has(name) ? { package: modules.has(name) ? name : MAIN_MODULE } : undefined),
    resolveGlobal: (name) => (modules.has(name) && name !== MAIN_MODULE ? { package: name } : undefined),
    isEntry: () => true,
  };
}

const call: Handler = (node, x) => {
  const name = syntax.partsOf(node, x)?.name;
  if (!name?.type.endsWith('identifier')) return;

  const [callee, arity] = calledBy(node, x);
  x.consume(calleeOf(node, x));
  x.call(node, callee, name, arity);
};

const names: Handlers = {
  source_file: fileHeader,
  import_declaration(node, x) {
    const name = x.text(node.find('identifier')?.children[0]);

    x.import(node, moduleOf(name), name);
    x.bind(WILDCARD, moduleOf(name), 'private');
    x.skip(node);
  },
  statements: blockScope,
  lambda_literal(node, x) {
    const listed = node.find('lambda_function_type')?.find('lambda_function_type_parameters')?.children ?? [];
    const parameters = listed.map(({ children }) => ({ name: x.text(children[0]), type: children.find(isTypeNode) }));
    openClosure(x, node, parameters);
  },
  // In `.name` the type is left to inference, so the name is not one in scope.
  ...forTypes<Handler>(['prefix_expression', 'pattern'], (node, x) => {
    for (const name of node.findAll('simple_identifier')) if (x.source[name.start - 1] === '.') x.consume(name);
  }),
  value_argument_label: (node, x) => x.skip(node),
  ...forTypes(['call_expression', 'constructor_expression'], call),
};

export const swift: Language = {
  grammar: 'swift',
  isSlowToOptimise: true,
  prepare: withoutNewerSyntax,
  handlers: [
    names,
    definitions,
    flow,
    { call_expression: assertionCall(syntax) },
    { call_expression: testBlock(syntax) },
  ],
  expressions,
  types,
  references: ['simple_identifier', 'user_type', 'navigation_expression'],
  namingFields: [
    'suffix',
    'function_declaration.name',
    'protocol_function_declaration.name',
    'enum_entry.name',
    'tuple_expression.name',
  ],
  linking: {
    createResolver,
    implicitThis: true,
    boxMethods: {
      many: { removeFirst: 'content', removeLast: 'content', popLast: 'content', filter: 'many', sorted: 'many' },
    },
  },
};
