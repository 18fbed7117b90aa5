import type { Handler, Handlers } from '../language.js';
import {
  branchOf,
  forTypes,
  ifStatement,
  loopStatement,
  recordCase,
  returnStatement,
  shortCircuit,
  switchOn,
} from '../shared/controls.js';

const letElse: Handler = (node, x) => {
  const otherwise = node.get('alternative');
  const value = node.get('value');
  if (!otherwise || !value) return;

  const test = { start: node.start, end: value.end };
  x.control('if', node, x.brief(test), true);
  x.changeAt(otherwise, { conditional: true, branch: branchOf(x, 'if', test, true) });
};

export const flow: Handlers = {
  if_expression: ifStatement,
  let_declaration: letElse,
  ...forTypes(['for_expression', 'while_expression', 'loop_expression'], loopStatement),
  match_expression: switchOn('value'),
  match_arm(node, x) {
    const pattern = node.get('pattern');
    recordCase(x, node, pattern);
    if (x.text(pattern) === '_') x.change({ branch: undefined });
  },
  binary_expression: shortCircuit('&&', '||'),
  let_chain(node, x) {
    for (const later of node.children.slice(1)) x.changeAt(later, { conditional: true });
  },
  async_block(node, x) {
    x.control('closure', node);
    x.change({ deferred: true, branch: undefined });
  },
  return_expression: returnStatement,
};
