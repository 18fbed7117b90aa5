import type { Language, Linking } from '../language.js';
import { calls } from './calls.js';
import { classes } from './classes.js';
import { commonJs } from './common-js.js';
import { componentGrammar, scriptsOnly } from './components.js';
import { expressions, types } from './expressions.js';
import { flow } from './flow.js';
import { functions } from './functions.js';
import { modules } from './modules.js';
import { createScriptResolver } from './resolver.js';
import { tests } from './tests.js';
import { typeDefinitions } from './type-definitions.js';
import { variables } from './variables.js';

const linking: Linking = {
  createResolver: createScriptResolver,
  explicitExports: true,
  boxMethods: {
    many: {
      at: 'content',
      find: 'content',
      pop: 'content',
      shift: 'content',
      concat: 'many',
      filter: 'many',
      reverse: 'many',
      slice: 'many',
      sort: 'many',
      values: 'many',
    },
    map: { get: 'content', values: 'many' },
  },
};

export const typescript: Language = {
  grammar: 'typescript',
  handlers: [tests, modules, functions, classes, typeDefinitions, variables, commonJs, calls, flow],
  expressions,
  types,
  references: [
    'identifier',
    'type_identifier',
    'nested_type_identifier',
    'member_expression',
    'shorthand_property_identifier',
  ],
  namingFields: [
    'parameter',
    'variable_declarator.name',
    'function_declaration.name',
    'function_expression.name',
    'function_signature.name',
    'class_declaration.name',
    'interface_declaration.name',
    'type_alias_declaration.name',
    'nested_type_identifier.name',
    'index_signature.name',
    'jsx_closing_element.name',
  ],
  linking,
};

export const tsx: Language = { ...typescript, grammar: 'tsx' };
export const javascript: Language = { ...typescript, grammar: 'javascript' };

/** Vue and Svelte files, of which only the script blocks are read. */
export const component: Language = {
  ...typescript,
  grammarFor: componentGrammar,
  prepare: (job) => scriptsOnly(job.text),
};
