import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { analyseCode } from '../../../src/code/analyse-code.js';
import { makeFolder } from '../../support/workspace.js';
import { analyse, callees, toFiles } from './analyse.js';

const DEPTH = 12_000;
const PAIR = { 'a.py': 'from b import g\ndef f(): g()', 'b.py': 'def g(): pass' };

test('a file with syntax errors gives what can be read of it', async () => {
  const graph = await analyse({ 'a.ts': 'function a() {}\nfunction b() { a(); }\nclass {{ ) =', 'empty.go': '' });

  expect(callees(graph, 'a.ts#b')).toEqual(['a.ts#a']);
  expect([...graph.details].map(([path, detail]) => [path, detail.hasSyntaxErrors])).toEqual([
    ['a.ts', true],
    ['empty.go', false],
  ]);
});

test.each([
  ['brackets', 'a.ts', `function f() {}\n${'('.repeat(DEPTH)}f()${')'.repeat(DEPTH)}`],
  ['closures', 'a.ts', `function f() {}\nf(${'() => '.repeat(DEPTH)}1)`],
  ['a chain', 'a.py', `def f(): pass\nf()${'.b()'.repeat(DEPTH)}`],
  [
    'aliases',
    'a.js',
    `function f() {}\nf();${Array.from({ length: DEPTH }, (_, n) => `const v${n} = v${n + 1};`).join('')}v0()`,
  ],
  ['macros', 'a.rs', `fn f() {}\nconst A: u8 = f(${'m!('.repeat(DEPTH)}${')'.repeat(DEPTH)});`],
])('deeply nested %s overflow nothing', async (_, path, text) => {
  expect(callees(await analyse({ [path]: text }), path)).toEqual([`${path}#f`]);
});

test('cycles and broken manifests end quietly', async () => {
  const graph = await analyse({
    'package.json': '{ "exports": [[[',
    'tsconfig.json': '{ "extends": "./tsconfig.json", "compilerOptions": { "paths": 3 } }',
    'a.ts': `export * from './b'; import { B, lost } from './b'; export class A extends B { a() { this.b(); lost(); } }`,
    'b.ts': `export * from './a'; import { A } from './a'; export class B extends A { b() {} } type T = T;`,
  });
  expect(callees(graph, 'a.ts#A.a')).toEqual(['b.ts#B.b']);
});

test('the graph does not depend on the order of files or the number of workers', async () => {
  const padding = `# ${'x'.repeat(100_000)}\n\n`;
  const texts = Array.from({ length: 8 }, (_, n) => [
    `m${n}.py`,
    `${padding}from m${(n + 1) % 8} import f as g\ndef f(): g()`,
  ]);
  const files = toFiles(Object.fromEntries(texts));
  const graph = await analyseCode(files, { maxWorkers: 1 });

  expect(graph.calls).toHaveLength(8);
  expect(await analyseCode(files.toReversed(), { maxWorkers: 4 })).toEqual(graph);
});

describe('the cache', () => {
  /** The graph, and how many files were done before any was parsed. */
  async function run(texts, cacheFolder) {
    const counts = [];
    const graph = await analyse(texts, { cacheFolder, progress: (_, done) => counts.push(done) });
    return { graph, reused: counts[0] };
  }

  test('reuses unchanged files and gives the same graph', async () => {
    const folder = makeFolder();
    const cold = await run(PAIR, folder);
    const file = join(folder, readdirSync(folder)[0]);
    const written = statSync(file).mtimeMs;

    expect(cold.reused).toBe(0);
    expect(await run(PAIR, folder)).toEqual({ graph: cold.graph, reused: 2 });
    expect(statSync(file).mtimeMs).toBe(written);
    expect(await run({ ...PAIR, 'b.py': 'def h(): pass' }, folder)).toMatchObject({ graph: { calls: [] }, reused: 1 });
  });

  test('is ignored when damaged, or when it cannot be written', async () => {
    const folder = makeFolder();
    const cold = await run(PAIR, folder);
    const file = join(folder, readdirSync(folder)[0]);

    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('"g"', '"h"'));
    expect(await run(PAIR, folder)).toEqual(cold);
    expect(await run(PAIR, join(file, 'below-a-file'))).toEqual(cold);
  });
});
