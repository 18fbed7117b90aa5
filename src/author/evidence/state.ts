import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { isCallable, spans } from '../../code/symbol-kinds.js';
import { byRank } from '../plan/group.js';
import { countName, textOf } from './showable.js';

/** A line that changes what an object keeps. Such state joins methods that never call each other. */
export interface StateChange {
  /** As the code writes it: `self.url_map`, `@routes`. */
  written: string;
  name: string;
  field?: CodeSymbol;
  /** The object's other methods that use it, best first. */
  sharedWith: CodeSymbol[];
}

const CHANGE =
  /^(?:\[.*?\]|(?:\.|->)\w+)*\s*(?:(?:[-+|&*]|\|\||\?\?)?=[^=~]|\+\+|--|<<|\.(?:push\w*|append|[aA]dd\w*|set|put|insert|extend|delete|[rR]emove|pop|[cC]lear|update|setdefault|unshift)\()/;
const BARE_FIELD_LANGUAGES = new Set(['java', 'kotlin', 'swift', 'csharp', 'cpp']);

export function stateChangeAt(index: FactIndex, method: CodeSymbol, line: number): StateChange | undefined {
  const owner = index.symbol(method.parent);
  const text = (index.fileLines(method.path)[line - 1] ?? '').trim();
  const [written = '', prefix = '', name = ''] = /^(\$this->|@|this->|\w+\.)?(#?\w+)/.exec(text) ?? [];
  if (!owner || !written || !CHANGE.test(text.slice(written.length))) return undefined;

  // Most assignments are to locals, and need no look at the type's members.
  const couldBeField =
    prefix === ''
      ? BARE_FIELD_LANGUAGES.has(index.file(method.path)?.language ?? '')
      : isReceiver(index, method, prefix);
  if (!couldBeField) return undefined;

  const family = [owner, ...index.ancestors(owner), ...index.subtypes(owner)].flatMap((type) => index.members(type));
  const field = family.find((member) => member.kind === 'field' && member.name.replace(/^@/, '') === name);
  if (prefix === '' && (!field || isShadowed(index, method, field))) return undefined;

  const uses = (other: CodeSymbol): boolean =>
    countName(bodyOf(index, other), prefix === '' ? name : `${receiverOf(index, other) ?? prefix}${name}`) > 0;
  const others = family.filter(
    (other) => isCallable(other) && other.kind !== 'constructor' && other.name !== method.name && other.name !== name,
  );
  // A comment on an assignment in some method is about that assignment, not about the field.
  const isDeclared =
    field && !family.some((other) => other.kind === 'method' && other.path === field.path && spans(other, field.start));
  return { written, name, field: isDeclared ? field : undefined, sharedWith: others.filter(uses).sort(byRank) };
}

function bodyOf(index: FactIndex, { path, bodyStart, end }: CodeSymbol): string {
  return bodyStart ? textOf(index, { path, start: bodyStart, end }) : '';
}

export function isReceiver(index: FactIndex, method: CodeSymbol, prefix: string): boolean {
  return ['this.', 'self.', '$this->', 'this->', '@', receiverOf(index, method)].includes(prefix);
}

// Go lets each method name its own receiver.
function receiverOf(index: FactIndex, method: CodeSymbol): string | undefined {
  const name = /^func \((\w+) /.exec(index.fileLines(method.path)[method.start - 1] ?? '')?.[1];
  return name && `${name}.`;
}

function isShadowed(index: FactIndex, method: CodeSymbol, field: CodeSymbol): boolean {
  const isParameter = method.parameters?.some(({ name }) => name === field.name) ?? false;
  const declarations = bodyOf(index, method).matchAll(/^\s*(?!return\b|else\b)[\w<>[\], .?]{1,80} (\w+)\s*[=:;]/gm);
  return isParameter || [...declarations].some(([, name]) => name === field.name);
}
