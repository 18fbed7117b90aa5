import { groupBy } from '../../base/group-by.js';
import type { FactIndex } from '../fact-index.js';
import type { CodeSymbol } from '../graph.js';

/** How much each symbol is talked about, and how much it is used from outside the source. */
export interface Mentions {
  written: Map<string, number>;
  used: Map<string, number>;
}

const README_WEIGHT = 3;
const EXAMPLE_WEIGHT = 2;

// Methods of every language's own strings and collections. Seeing one says nothing about a symbol of that name.
const EVERYDAY_NAMES = new Set(
  `get set add has map push pop append join split keys values items update delete remove clear copy close open read write
  format replace filter find len length size next iter then catch toString equals hashCode new from into clone default
  String Error error name value data type test end start call apply bind index count text json`.split(/\s+/),
);

const CALLED_OR_CAPITALISED = /(\.?)([A-Za-z_$][\w$]*)(?=([(<]?))/g;
const MARKED_AS_CODE = /`~?\.?([\w.:]+)(?:\(\))?`|\{@(?:link|code) #?([\w.#]+)|\[(\w[\w.]+)\]|\.(\w+)\(/g;

export function countMentions(index: FactIndex): Mentions {
  const mentions: Mentions = { written: new Map(), used: new Map() };

  for (const section of index.facts.docs) {
    const samples = section.blocks.filter((block) => block.type === 'code');
    const sampleText = samples.flatMap((sample) => index.lines({ ...sample, path: section.path })).join('\n');
    const weight = /^readme/i.test(section.path) ? README_WEIGHT : 1;
    credit(index, mentions.written, new Set([...section.mentions, ...namesInCode(sampleText)]), weight);
  }

  for (const symbol of index.subjects) {
    if (!symbol.doc) continue;
    const names = [...symbol.doc.text.matchAll(MARKED_AS_CODE)].map((match) => match.slice(1).join(''));
    credit(index, mentions.written, new Set(names.filter((name) => name !== symbol.name)), 0.5);
  }

  for (const file of index.facts.files) {
    if (file.role === 'test') credit(index, mentions.used, namesInCode(file.text), 1);
    if (file.role === 'example') credit(index, mentions.used, namesInCode(file.text), EXAMPLE_WEIGHT);
  }
  // A resolved call also finds what is used under another name, such as a package's default export.
  const outside = index.facts.calls.filter(
    ({ path, written, to }) => index.file(path)?.role !== 'source' && index.symbol(to)?.name !== written,
  );
  for (const [id, calls] of groupBy(outside, ({ to }) => to)) {
    mentions.used.set(id, (mentions.used.get(id) ?? 0) + new Set(calls.map(({ path }) => path)).size);
  }
  return mentions;
}

/** The symbols that a name in prose or a code sample may stand for: `Flask.route`, `app.route`, `url_for`. */
export function symbolsMentioned(index: FactIndex, mention: string): CodeSymbol[] {
  const parts = mention.replace(/\(.*$/, '').split(/[.:#]+/);
  const name = parts.at(-1) ?? '';
  const owner = parts.at(-2);
  const candidates = index.named(name);

  const owned = owner ? candidates.filter((symbol) => symbol.qualifiedName.endsWith(`${owner}.${name}`)) : [];
  if (owned.length > 0) return owned;
  if (EVERYDAY_NAMES.has(name)) return [];

  const free = owner === undefined ? candidates.filter((symbol) => !symbol.parent) : [];
  const fitting = free.length > 0 ? free : candidates;
  const offered = fitting.filter((symbol) => symbol.isPublic);
  return offered.length > 0 ? offered : fitting;
}

/** The names that code calls or that look like types. A member keeps its leading dot. */
export function namesInCode(code: string): Set<string> {
  const names = new Set<string>();

  for (const [, dot, name = '', bracket] of code.matchAll(CALLED_OR_CAPITALISED)) {
    if (bracket || /^[A-Z]/.test(name)) names.add(dot + name);
  }
  return names;
}

function credit(index: FactIndex, totals: Map<string, number>, names: Set<string>, weight: number): void {
  for (const name of names) {
    const symbols = symbolsMentioned(index, name);
    if (symbols.length > 8) continue;
    for (const { id } of symbols) totals.set(id, (totals.get(id) ?? 0) + weight / symbols.length);
  }
}
