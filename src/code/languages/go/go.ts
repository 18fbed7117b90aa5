import type { Language } from '../language.js';
import { definitions } from './definitions.js';
import { expressions, types } from './expressions.js';
import { flow } from './flow.js';
import { createGoResolver } from './resolver.js';
import { tests } from './tests.js';
import { variables } from './variables.js';

export const go: Language = {
  grammar: 'go',
  handlers: [tests, variables, definitions, flow],
  expressions,
  types,
  references: ['identifier', 'type_identifier', 'selector_expression', 'qualified_type'],
  namingFields: ['name'],
  linking: { createResolver: createGoResolver, implicitInterfaces: true },
};
