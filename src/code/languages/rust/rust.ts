import type { BoxShape } from '../../parse/parsed-file.js';
import type { Language } from '../language.js';
import { forTypes } from '../shared/controls.js';
import { definitions } from './definitions.js';
import { expressions, types } from './expressions.js';
import { failures } from './failures.js';
import { flow } from './flow.js';
import { imports } from './imports.js';
import { macros } from './macros.js';
import { createRustResolver } from './resolver.js';
import { variables } from './variables.js';

function giving(result: BoxShape | 'content', methods: string): Record<string, BoxShape | 'content'> {
  return forTypes(methods.split(' '), result);
}

export const rust: Language = {
  grammar: 'rust',
  handlers: [macros, imports, definitions, variables, flow, failures],
  expressions,
  types,
  references: ['identifier', 'type_identifier', 'scoped_identifier', 'scoped_type_identifier', 'field_expression'],
  namingFields: ['name', 'macro'],
  isDocComment: (comment) => /^\/\/\/(?!\/)|^\/\*\*/.test(comment),
  linking: {
    createResolver: createRustResolver,
    closedModules: true,
    boxMethods: {
      maybe: {
        ...giving('content', 'unwrap expect unwrap_or unwrap_or_else unwrap_or_default borrow borrow_mut'),
        ...giving('maybe', 'as_ref as_mut as_deref take ok ok_or ok_or_else map_err context with_context'),
        ...giving('maybe', 'cloned copied filter or or_else lock read write'),
      },
      many: {
        ...giving('many', 'iter iter_mut into_iter drain rev skip take filter cloned copied peekable as_slice to_vec'),
        ...giving('maybe', 'first last get get_mut last_mut first_mut pop pop_front pop_back next peek find'),
      },
      map: { ...giving('maybe', 'get get_mut remove'), ...giving('many', 'values values_mut into_values') },
    },
  },
};
