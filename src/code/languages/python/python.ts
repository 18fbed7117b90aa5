import type { ParseJob } from '../../parse/parse-job.js';
import type { Language } from '../language.js';
import { blank } from '../shared/source-text.js';
import { definitions } from './definitions.js';
import { expressions, types } from './expressions.js';
import { flow } from './flow.js';
import { imports } from './imports.js';
import { createPythonResolver } from './resolver.js';
import { tests } from './tests.js';
import { variables } from './variables.js';

/** A notebook's `%magic` and `!shell` lines become a harmless statement, since they may be all that a block holds. */
function withoutMagics({ text, isNotebook }: ParseJob): string {
  return isNotebook
    ? text.replace(/^([ \t]*)[%!](?![ =])(.*)/gm, (_, indent, rest) => `${indent}0${blank(rest)}`)
    : text;
}

export const python: Language = {
  grammar: 'python',
  prepare: withoutMagics,
  handlers: [tests, definitions, variables, imports, flow],
  expressions,
  types,
  references: ['identifier', 'attribute'],
  namingFields: ['name', 'attribute'],
  linking: {
    createResolver: createPythonResolver,
    boxMethods: {
      many: { pop: 'content', popleft: 'content', copy: 'many' },
      map: { get: 'content', pop: 'content', setdefault: 'content', values: 'many', copy: 'map' },
    },
  },
};
