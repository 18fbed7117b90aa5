import { readFileSync } from 'node:fs';
import { Language, Parser } from 'web-tree-sitter';
import { packageFile } from '../../base/package-file.js';
import { readGrammarTables } from './grammar-tables.js';
import { readTree } from './read-tree.js';
import type { ParseText } from './syntax-node.js';

const PAGES_PER_MEGABYTE = 16;

/** The parser reports after every hundred steps. Real code takes about one report for each hundred characters. */
const REPORTS = { base: 5000, perCharacter: 0.5 };

const parsers = new Map<string, Promise<ParseText>>();
let runtime: Promise<WebAssembly.Memory> | undefined;

/** A function that parses text with the named grammar. It throws if the text defeats the parser. */
export function loadParser(grammar: string): Promise<ParseText> {
  const parser = parsers.get(grammar) ?? createParser(grammar);
  parsers.set(grammar, parser);
  return parser;
}

async function startRuntime(): Promise<WebAssembly.Memory> {
  const wasmMemory = new WebAssembly.Memory({ initial: 32 * PAGES_PER_MEGABYTE, maximum: 1024 * PAGES_PER_MEGABYTE });
  const wasmBinary = readFileSync(packageFile('lib/wasm/web-tree-sitter.wasm'));

  // A crash is reported as an exception, so the runtime need not also print it.
  await Parser.init({ wasmMemory, wasmBinary, printErr: () => {} });
  return wasmMemory;
}

async function createParser(grammar: string): Promise<ParseText> {
  runtime ??= startRuntime();
  const memory = await runtime;
  const language = await Language.load(readFileSync(packageFile(`lib/wasm/tree-sitter-${grammar}.wasm`)));
  const tables = readGrammarTables(language, memory);
  const parser = new Parser().setLanguage(language);

  return (text, placement = { offset: 0, firstId: 0 }) => {
    // Counting steps rather than time gives up on the same files on every machine.
    let reportsLeft = REPORTS.base + text.length * REPORTS.perCharacter;
    const tree = parser.parse(text, null, { progressCallback: () => --reportsLeft < 0 });
    if (!tree) {
      parser.reset();
      throw new Error('the parser gave up');
    }

    try {
      return readTree(tree, tables, memory, placement);
    } finally {
      tree.delete();
    }
  };
}
