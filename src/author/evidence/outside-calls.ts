import { builtinModules } from 'node:module';
import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { spans } from '../../code/symbol-kinds.js';
import { splitWords } from '../../code/words.js';
import { withoutText } from './showable.js';
import { isReceiver } from './state.js';

/** A call whose target static analysis cannot name. These are often where a framework hands over to its user. */
export interface OutsideCall {
  /**
   * `library`: a dependency's function. `parameter`: one that the caller passed in. `field`: one that an object keeps.
   * `each`: every function in a collection. `lookup`: one picked from a collection. `delegate`: a method of a kept object.
   */
  type: 'library' | 'parameter' | 'field' | 'each' | 'lookup' | 'delegate';
  written: string;
  /** Where it stands in its line. */
  column: number;
  /** The library that it comes from. */
  module?: string;
  field?: CodeSymbol;
}

const CALL = /(?<![\w.$:>])([A-Za-z_$][\w$]*)((?:(?:\.|::)#?\w+){0,3})(\(|\[[^\]\n]{1,60}\]\)?\(|\)\()/g;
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
const HANDS_OVER =
  /^(?:handle|dispatch|route|use|match|execute|run|render|send|emit|fetch|call|invoke|serve|process|parse|build|step|forward)/i;
const LOOP_OVER = /^(?:for|foreach)\W+(?:const |let |var |_, )?(\w+) (?:in|of|:= range) (?:reversed\()?([\w.#$[\]]+)/;

// What every program uses, and every reader knows, explains nothing about this one.
const EVERYDAY_MODULES = new Set([
  ...builtinModules,
  ...'node sys re io time math json copy pickle random string types typing inspect itertools functools collections operator logging warnings contextlib datetime pathlib textwrap weakref debug depd fmt errors strings strconv bytes sort sync context reflect log std core alloc java javax kotlin System Foundation'.split(
    ' ',
  ),
]);

/** Makes a finder of the most telling such call on one line of a function. */
export function findOutsideCalls(index: FactIndex, symbol: CodeSymbol): (line: number) => OutsideCall | undefined {
  const imported = importedNames(index, symbol.path);
  const controls = index.controlsWithin(symbol);
  const outer = index.definedWithin(symbol).flatMap(({ parameters }) => parameters ?? []);
  const parameters = new Set([...(symbol.parameters ?? []), ...outer].map(({ name }) => name));
  const locals = new Set(controls.flatMap(({ kind, text }) => (kind === 'assign' && text) || []));

  const owner = index.symbol(symbol.parent);
  const members = (owner ? [owner, ...index.ancestors(owner)] : []).flatMap((type) => index.members(type));

  const classify = (
    line: number,
    head: string,
    rest: string,
    opening: string,
  ): Omit<OutsideCall, 'column'> | undefined => {
    const written = head + rest;
    const [, name, method] = rest.split('.');
    const isOwn = isReceiver(index, symbol, `${head}.`);
    const field = isOwn ? members.find((member) => member.kind === 'field' && member.name === name) : undefined;

    const loop = controls.findLast(
      (control) => control.kind === 'loop' && spans(control, line) && control.start < line,
    );
    const [, item, collection] = LOOP_OVER.exec(loop?.text ?? '') ?? [];
    if (item === written && collection) return { type: 'each', written: collection };
    if (opening.startsWith('[')) return isOwn && !method ? { type: 'lookup', written, field } : undefined;
    if (opening !== '(') return undefined;

    if (field && !method) return { type: 'field', written, field };
    if (isOwn && method && HANDS_OVER.test(splitWords(method)[0] ?? '')) return { type: 'delegate', written };
    if (parameters.has(head)) return rest === '' ? { type: 'parameter', written } : undefined;

    const module = locals.has(head) || /(?:Error|Exception)$/.test(written) ? undefined : imported.get(head);
    return module ? { type: 'library', written, module } : undefined;
  };

  return (line) => {
    const code = withoutText(index.fileLines(symbol.path)[line - 1] ?? '');
    const resolved = index.callsWithin({ path: symbol.path, start: line, end: line }).map(({ written }) => written);

    const found = [...code.matchAll(CALL)].flatMap(({ 1: head = '', 2: rest = '', 3: opening = '', index: column }) => {
      const call = resolved.includes((head + rest).split(/\.|::/).at(-1) ?? '')
        ? undefined
        : classify(line, head, rest, opening);
      return call ? { ...call, column } : [];
    });
    return found.find(({ type }) => type !== 'library') ?? found[0];
  };
}

function importedNames(index: FactIndex, path: string): Map<string, string> {
  const all = index.facts.details.get(path)?.externalImports ?? [];
  const modules = all.filter((module) => !EVERYDAY_MODULES.has(module.split(/[./:]/)[0] ?? ''));
  const names = new Map<string, string>();

  for (const text of index.fileLines(path).slice(0, 120)) {
    if (!/^(?:import|from|use|using) |^(?:const|var|let) .*\brequire\(|^\t(?:\w+ )?"/.test(text)) continue;
    const words = text.split(/[\s"'(),;{}]+/);
    const module = modules.find((name) => words.some((word) => word === name || word.startsWith(`${name}::`)));
    if (!module) continue;

    // What is left of the line names what it binds. If nothing is, the module is known by its own last part.
    const bound = (text.replace(module, '').match(/[A-Za-z_$][\w$]*/g) ?? []).filter((word) => !KEYWORDS.has(word));
    for (const name of bound.length > 0 ? bound : module.split(/[./]|::/).slice(-1)) names.set(name, module);
  }
  return names;
}
