import type { Language } from 'web-tree-sitter';

/** Byte offsets in tree-sitter's `TSLanguage`, which are the same in ABI 14 and 15. */
const LANGUAGE = {
  symbolCount: 4,
  aliasCount: 8,
  productionCount: 28,
  aliasSequenceLength: 36,
  fieldSlices: 64,
  fieldEntries: 68,
  aliasSequences: 84,
};

/** What a grammar's rule says about each of its children, by position. */
export interface Production {
  fields: string[];
  aliases: number[];
}

export interface SymbolInfo {
  name: string;
  role: 'node' | 'comment' | 'token' | 'punctuation';
}

export interface GrammarTables {
  symbols: SymbolInfo[];
  productions: Production[];
}

const PUNCTUATION = new Set(['(', ')', '[', ']', '{', '}', ',', '.', ';', '"', "'"]);

export function readGrammarTables(language: Language, memory: WebAssembly.Memory): GrammarTables {
  const view = new DataView(memory.buffer);
  const address = (language as unknown as [number])[0];
  const word = (offset: number): number => view.getUint32(address + offset, true);
  const half = (at: number): number => view.getUint16(at, true);
  const aliasLength = half(address + LANGUAGE.aliasSequenceLength);
  const fieldNames = language.fields.map((name) => interned(name ?? ''));

  function readProduction(id: number): Production {
    const production: Production = { fields: [], aliases: [] };
    if (id === 0) return production;

    for (let child = 0; child < aliasLength; child++) {
      production.fields.push('');
      production.aliases.push(half(word(LANGUAGE.aliasSequences) + (id * aliasLength + child) * 2));
    }

    const slice = word(LANGUAGE.fieldSlices) + id * 4;
    for (let index = 0; index < half(slice + 2); index++) {
      const entry = word(LANGUAGE.fieldEntries) + (half(slice) + index) * 4;
      const isInherited = view.getUint8(entry + 3) !== 0;
      if (!isInherited) production.fields[view.getUint8(entry + 2)] ||= fieldNames[half(entry)] ?? '';
    }
    return production;
  }

  const symbolCount = word(LANGUAGE.symbolCount) + word(LANGUAGE.aliasCount);
  return {
    symbols: Array.from({ length: symbolCount }, (_, id) => describeSymbol(language, id)),
    productions: Array.from({ length: word(LANGUAGE.productionCount) }, (_, id) => readProduction(id)),
  };
}

function describeSymbol(language: Language, id: number): SymbolInfo {
  const name = interned(language.types[id] ?? '');

  if (language.nodeTypeIsNamed(id)) return { name, role: name.endsWith('comment') ? 'comment' : 'node' };
  return { name, role: PUNCTUATION.has(name) ? 'punctuation' : 'token' };
}

/** V8 keeps one copy of a property key, as of a literal, so comparing the two needs no look at their characters. */
function interned(name: string): string {
  return Object.keys({ [name]: true })[0] ?? name;
}
