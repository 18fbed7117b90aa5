import { describe, expect, test } from 'vitest';
import { analyse, assertionsOf, callees, guardsOf, joined, publicNames, symbolOf } from './analyse.js';

describe('definitions', () => {
  test('have their lines, signature and documentation, with overloads folded', async () => {
    const graph = await analyse({
      'a.ts': `// Copyright 2020 Example

// Caches things.

/**
 * Reads a key.
 *
 *   Indented.
 */
export function read(key: string): string;
export function read(key: string, fallback = 1): string {
  return key;
}
export abstract class Store<T> extends Base implements Sized {
  constructor(private limit: number) {}
  @logged()
  // eslint-disable-next-line
  put(): void {}
  abstract size(): number;
  clear = () => {};
}
enum Mode { Fast = 1 }
const wrapped = debounce(() => {});
const total = items.map(() => {});`,
    });

    expect(graph.details.get('a.ts').doc).toEqual({ start: 3, end: 3, text: 'Caches things.' });
    expect(symbolOf(graph, 'a.ts#read')).toMatchObject({
      start: 11,
      end: 13,
      bodyStart: 12,
      type: 'string',
      parameters: [
        { name: 'key', type: 'string' },
        { name: 'fallback', default: '1' },
      ],
      doc: { start: 6, end: 8, text: 'Reads a key.\n\n  Indented.' },
    });
    expect(symbolOf(graph, 'a.ts#Store')).toMatchObject({ bases: ['Base', 'Sized'], isAbstract: true, exported: true });
    expect(symbolOf(graph, 'a.ts#Store.put')).toMatchObject({
      start: 16,
      decorators: ['logged'],
      parent: 'a.ts#Store',
    });
    expect(graph.symbols.map(({ kind, qualifiedName }) => `${kind} ${qualifiedName}`)).toEqual([
      'function read',
      'class Store',
      'constructor Store.constructor',
      'field Store.limit',
      'method Store.put',
      'method Store.size',
      'method Store.clear',
      'enum Mode',
      'variant Mode.Fast',
      'function wrapped',
      'constant total',
    ]);
  });

  test.each(['vue', 'svelte'])('in a %s script keep their true lines', async (extension) => {
    const path = `App.${extension}`;
    const graph = await analyse({
      [path]: `<!-- <script>function old() {}</script> -->
<p>function text() {} 🎉</p>
<script lang="ts" generic="T extends A<B>">
import { help } from './help';
function go(): void { help(); }
</script>`,
      'help.ts': 'export function help() {}',
    });

    expect(graph.symbols.map(({ id, start }) => `${id} ${start}`)).toEqual([`${path}#go 5`, 'help.ts#help 1']);
    expect(callees(graph, `${path}#go`)).toEqual(['help.ts#help']);
  });
});

describe('modules', () => {
  test('resolve through extensions, inherited paths, workspaces and barrels', async () => {
    const graph = await analyse({
      'tsconfig.base.json': '{ /* shared */ "compilerOptions": { "paths": { "@app/*": ["app/src/*"] }, } }',
      'app/tsconfig.json': '{ "extends": "../tsconfig.base" }',
      'app/src/main.ts': `import { one } from './one.js';
import two from '@app/two';
import { renamed, tools } from '@scope/kit';
import { deep } from '@scope/kit/parts/deep';
import { external } from 'left-pad';
one(); two(); renamed(); tools.tool(); deep(); external();`,
      'app/src/one.ts': 'export const one = () => {};',
      'app/src/two/index.ts': 'export default function two() {}',
      'kit/package.json': JSON.stringify({
        name: '@scope/kit',
        exports: { '.': { import: './dist/esm/index.js' }, './parts/*': './dist/parts/*.js' },
      }),
      'kit/src/index.ts': `export * from './barrel'; export * as tools from './tools';`,
      'kit/src/barrel.ts': `export { inner as renamed, Shown } from './inner'; export * from './index';`,
      'kit/src/inner.ts': `export function inner() {} export function external() {}
export class Shown { open() {} private shut() {} #hidden() {} }`,
      'kit/src/tools.ts': 'export function tool() {} function helper() {}',
      'kit/src/parts/deep.ts': 'export function deep() {}',
    });

    expect(callees(graph, 'app/src/main.ts')).toEqual([
      'app/src/one.ts#one',
      'app/src/two/index.ts#two',
      'kit/src/inner.ts#inner',
      'kit/src/tools.ts#tool',
      'kit/src/parts/deep.ts#deep',
    ]);
    expect(graph.calls[2].written).toBe('renamed');
    expect(graph.details.get('app/src/main.ts').externalImports).toEqual(['left-pad']);
    expect(publicNames(graph)).toEqual(['inner', 'Shown', 'Shown.open', 'deep', 'tool']);
  });

  test('in CommonJS define by assignment', async () => {
    const graph = await analyse({
      'index.js': `var proto = require('./app');
const { View } = require('./view');
exports = module.exports = create;
exports.application = proto;
function create() { proto.use(); new View().render(); }`,
      'app.js': `var app = exports = module.exports = {};
app.use = function () { this.set(); };
app.set = app.put = function () {};
Object.defineProperty(app, 'name', { get() { this.put(); } });`,
      'view.js': `function Base() {}
Base.prototype = { find: function () {} };
function View() { Base.call(this); }
View.prototype = Object.create(Base.prototype);
View.prototype.render = function () { this.find(); exports.wrap(); };
exports.wrap = function () {};
exports.View = View;`,
      'test/use.js': `const make = require('..'); make();`,
    });

    expect(callees(graph, 'index.js#create')).toEqual(['app.js#app.use', 'view.js#View', 'view.js#View.render']);
    expect(callees(graph, 'app.js#app.use')).toEqual(['app.js#app.set']);
    expect(callees(graph, 'app.js#app.name')).toEqual(['app.js#app.set']);
    expect(callees(graph, 'view.js#View')).toEqual(['view.js#Base']);
    expect(callees(graph, 'view.js#View.render')).toEqual(['view.js#Base.find', 'view.js#wrap']);
    expect(callees(graph, 'test/use.js')).toEqual(['index.js#create']);
    expect(joined(graph.inheritance)).toEqual(['view.js#View > view.js#Base']);
    expect(publicNames(graph)).toEqual(['app', 'app.use', 'app.set', 'app.put', 'app.name', 'create']);
  });
});

describe('calls', () => {
  const types = `class Base { run() {} stop() {} }
class Job extends Base { run() { super.run(); this.stop(); } }
declare function load(): Promise<Job[]>;
function each(visit: (job: Job) => void) {}
function helper() {}
`;
  const called = async (code) => callees(await analyse({ 'a.ts': types + code }), 'a.ts#f').map((id) => id.slice(5));

  test.each([
    ['a declared type', 'function f(job?: Job | null) { job.run(); job.stop(); }', ['Job.run', 'Base.stop']],
    ['a constructor', 'function f() { const job = new Job(); job.run(); }', ['Job', 'Job.run']],
    ['a result', 'async function f() { for (const job of await load()) job.run(); }', ['load', 'Job.run']],
    ['a callback', 'function f() { each((job) => job.run()); }', ['Job.run', 'each']],
    ['a pattern', 'function f({ job }: { job: Job }) { job.run(); }', ['Job.run']],
    ['a second name', 'type Fn = () => Job; const other = helper as Fn; function f() { other(); }', ['helper']],
    ['a bound', 'function f<Job extends Base>(job: Job) { job.run(); }', ['Base.run']],
  ])('follow %s', async (_, code, expected) => {
    expect(await called(code)).toEqual(expected);
  });

  test.each([
    'function f(helper) { helper(); }',
    'function f(o) { const { helper } = o; helper(); }',
    'function f() { helper(); if (x) { var helper = y; } }',
    'function f(unknown) { unknown.stop(); }',
    'function f(job: Job | Base) { job.run(); }',
    'function f(other) { let g = helper; g = other; g(); }',
    'function f(g = helper) { g(); }',
  ])('are left out of %s', async (code) => {
    expect(await called(code)).toEqual([]);
  });

  test('come in evaluation order and say when they may not run', async () => {
    const graph = await analyse({
      'a.ts': `${types}function a() {} function b() {} function c() {}
function f(job: Job) { if (a(b()) && c()) a(); later(() => b(), helper); }`,
    });
    const calls = graph.calls.filter(({ from }) => from === 'a.ts#f');

    expect(calls.map(({ written, conditional, deferred }) => [written, conditional, deferred])).toEqual([
      ['b', false, false],
      ['a', false, false],
      ['c', true, false],
      ['a', true, false],
      ['b', false, true],
    ]);
    expect(callees(graph, 'a.ts#Job.run')).toEqual(['a.ts#Base.run', 'a.ts#Base.stop']);
    expect(joined(graph.references.filter(({ from }) => from === 'a.ts#f'))).toEqual([
      'a.ts#f > a.ts#Job',
      'a.ts#f > a.ts#helper',
    ]);
  });
});

test('controls and guards follow the branches', async () => {
  const graph = await analyse({
    'a.js': `function f(max) {
  if (max < 1) {
    throw new RangeError('max must be ' +
      'at least ' + least);
  } else if (max > 9) {
    return max;
  } else {
    throw fault;
  }
  try {
    if (ok) done = 1;
    else throw new Error(\`bad \${max}\`);
  } finally {}
}`,
  });

  expect(graph.details.get('a.js').controls.map(({ kind, start, end, text }) => [kind, start, end, text])).toEqual([
    ['if', 2, 5, 'max < 1'],
    ['throw', 3, 4, "new RangeError('max must be ' + 'at least ' + least)"],
    ['else', 5, 7, 'max > 9'],
    ['return', 6, 6, 'max'],
    ['else', 7, 9, undefined],
    ['throw', 8, 8, 'fault'],
    ['try', 10, 13, undefined],
    ['if', 11, 11, 'ok'],
    ['assign', 11, 11, 'done'],
    ['else', 12, 12, undefined],
    ['throw', 12, 12, `new Error(\`bad \${max}\`)`],
    ['finally', 13, 13, undefined],
  ]);
  expect(guardsOf(graph)).toEqual([
    ['throw', 'RangeError', 'max must be at least {least}', 'max < 1', false],
    ['throw', undefined, undefined, undefined, undefined],
    ['throw', 'Error', `bad \${max}`, 'ok', true],
  ]);
});

test('tests keep their suites and assertions, in each runner’s words', async () => {
  const graph = await analyse({
    'test/a.js': `describe('cache', () => {
  it.each([1])("isn't stale", async (t) => {
    expect(size()).toBe(2);
    expect(size()).not.toBe(3);
    expect(keys()).to.deep.equal(['a']);
    expect(() => put()).toThrow(RangeError);
    t.is(name(), other);
    assert.strictEqual('x', label());
    await t.throwsAsync(load(), { instanceOf: HttpError });
    request(app).get('/').expect('Allow', 'GET').expect(404, done);
  });
});`,
  });

  expect(graph.tests).toMatchObject([{ name: "isn't stale", suite: ['cache'], start: 2, end: 11 }]);
  expect(assertionsOf(graph.tests[0])).toEqual([
    ['equals', 'size()', '2'],
    ['other', 'size()', undefined],
    ['equals', 'keys()', "['a']"],
    ['throws', 'put()', 'RangeError'],
    ['equals', 'name()', undefined],
    ['equals', 'label()', "'x'"],
    ['throws', 'load()', 'HttpError'],
    ['equals', "request(app).get('/')", '404'],
    ['other', "request(app).get('/')", undefined],
  ]);
});
