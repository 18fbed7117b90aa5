import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { ancestorsOf } from '../plan/merge-groups.js';
import { isReceiver } from './state.js';

/** A call to code that the repository does not hold: a library's, or a function that a user passed in or stored. */
export interface OutsideCall {
  written: string;
  /** The library that it comes from. */
  module?: string;
  /** The field that holds it. With neither, it is a parameter. */
  field?: CodeSymbol;
}

// Logging, formatting and type plumbing are everywhere and explain nothing.
const NOISE =
  /(?:^|[./:])(?:debug|depd|log\w*|fmt|warnings|typing\w*|assert\w*|errors|strings|collections|functools|std|core|alloc|util|lang)(?:$|[./:])/i;
const CALL = /(?<![\w.$:>])([A-Za-z_$][\w$]*)((?:(?:\.|::)\w+){0,3})\(/g;
const KEYWORDS = new Set([
  'import',
  'from',
  'as',
  'const',
  'var',
  'let',
  'require',
  'type',
  'use',
  'pub',
  'static',
  'using',
]);

/** Makes a finder of the outside call on one line of a function. */
export function findOutsideCalls(index: FactIndex, symbol: CodeSymbol): (line: number) => OutsideCall | undefined {
  const imported = importedNames(index, symbol.path);
  const parameters = new Set(symbol.parameters?.map(({ name }) => name));
  const locals = new Set(index.controlsWithin(symbol).flatMap(({ kind, text }) => (kind === 'assign' && text) || []));

  const owner = index.symbol(symbol.parent);
  const fields = (owner ? [owner, ...ancestorsOf(index, owner)] : [])
    .flatMap((type) => index.members(type))
    .filter(({ kind }) => kind === 'field');

  return (line) => {
    const code = (index.fileLines(symbol.path)[line - 1] ?? '').replace(/(["'`]).*?\1|(?:#|\/\/) .*/g, '');

    for (const [, head = '', rest = ''] of code.matchAll(CALL)) {
      const module = imported.get(head);
      const field = isReceiver(index, symbol, `${head}.`) ? fields.find(({ name }) => rest === `.${name}`) : undefined;
      if (field) return { written: head + rest, field };
      if (locals.has(head)) continue;
      if (parameters.has(head) && rest === '') return { written: head };
      if (module && !parameters.has(head) && !/(?:Error|Exception)$/.test(head + rest))
        return { written: head + rest, module };
    }
    return undefined;
  };
}

function importedNames(index: FactIndex, path: string): Map<string, string> {
  const modules = (index.facts.details.get(path)?.externalImports ?? []).filter((module) => !NOISE.test(module));
  const names = new Map<string, string>();

  for (const text of index.fileLines(path).slice(0, 120)) {
    if (!/^(?:import|from|use|using) |^(?:const|var|let) .*\brequire\(|^\t(?:\w+ )?"/.test(text)) continue;
    const words = text.split(/[\s"'(),;{}]+/);
    const module = modules.find((name) => words.some((word) => word === name || word.startsWith(`${name}::`)));
    if (!module) continue;

    // What is left of the line names what it binds. If nothing is, the module is known by its own last part.
    const bound =
      text
        .replace(module, '')
        .match(/[A-Za-z_$][\w$]*/g)
        ?.filter((word) => !KEYWORDS.has(word)) ?? [];
    for (const name of bound.length > 0 ? bound : module.split(/[./]|::/).slice(-1)) names.set(name, module);
  }
  return names;
}
