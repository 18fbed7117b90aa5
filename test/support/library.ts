// A small invented library, with the kinds of evidence that a real one has.
export const LIBRARY: Record<string, string> = {
  'package.json': JSON.stringify(
    { name: 'larder', description: 'A bounded cache.', exports: './src/index.ts', scripts: { test: 'vitest run' } },
    null,
    2,
  ),
  LICENSE: 'MIT License\n\nCopyright (c) The larder authors\n',
  'README.md': `# larder

Larder keeps the results of slow loads, and forgets the oldest when it is full.

\`\`\`sh
npm install larder
\`\`\`

\`\`\`ts
const cache = new Cache(100, new MemoryStore());
const user = await cache.fetchOnce('ada', loadUser);
console.log(user);
\`\`\`
`,
  'src/index.ts': `export { Cache } from './cache.js';\nexport { MemoryStore, NullStore, type Store } from './store.js';\n`,
  'src/cache.ts': `import { Inflight } from './inflight.js';
import type { Store } from './store.js';

/** A bounded map that loads missing values once. Concurrent readers of one key share a single load. */
export class Cache {
  private readonly inflight = new Inflight();
  private readonly order: string[] = [];

  constructor(
    private readonly max: number,
    private readonly store: Store,
  ) {
    if (max < 1) throw new RangeError('the capacity must be at least one');
  }

  /** Gives the value for a key, and runs the loader only if nobody has yet. */
  async fetchOnce(key: string, load: () => Promise<string>): Promise<string> {
    const name = this.normalise(key);
    const known = this.store.read(name);
    if (known !== undefined) return known;

    const value = await this.inflight.join(name, load);
    this.remember(name, value);
    return value;
  }

  /** Drops every entry that is kept, oldest first. */
  empty(): void {
    for (const name of this.order) this.store.erase(name);
    this.order.length = 0;
  }

  /** Makes spellings that differ only in case into one. */
  private normalise(key: string): string {
    if (key === '') throw new TypeError('an empty string names nothing');
    return key.toLowerCase();
  }

  /** Stores a fresh result and makes room for it. */
  private remember(name: string, value: string): void {
    this.store.write(name, value);
    this.order.push(name);
    if (this.order.length > this.max) this.evict();
  }

  private evict(): void {
    this.store.erase(this.order.shift() ?? '');
  }
}
`,
  'src/inflight.ts': `export class Inflight {
  private readonly running = new Map<string, Promise<string>>();

  /** Returns the running promise for a key, or starts one. */
  join(key: string, start: () => Promise<string>): Promise<string> {
    const earlier = this.running.get(key);
    if (earlier) return earlier;

    const promise = start();
    this.running.set(key, promise);
    return promise.finally(() => this.running.delete(key));
  }
}
`,
  'src/store.ts': `/** Where a cache puts its entries. */
export interface Store {
  read(name: string): string | undefined;
  write(name: string, value: string): void;
  erase(name: string): void;
}

/** Keeps entries in the memory of this process. */
export class MemoryStore implements Store {
  private readonly entries = new Map<string, string>();
  read(name: string) {
    return this.entries.get(name);
  }
  write(name: string, value: string) {
    this.entries.set(name, value);
  }
  erase(name: string) {
    this.entries.delete(name);
  }
}

/** Forgets everything at once, to switch caching off. */
export class NullStore implements Store {
  read() {
    return undefined;
  }
  write() {}
  erase() {}
}
`,
  'test/cache.test.ts': `import { expect, it } from 'vitest';
import { Cache, MemoryStore } from '../src/index.js';

it('shares one load between callers', async () => {
  const cache = new Cache(5, new MemoryStore());
  let loads = 40;
  const load = async () => String(loads++);
  await Promise.all([cache.fetchOnce('a', load), cache.fetchOnce('A', load)]);
  expect(loads).toBe(41);
});

it('refuses a cache with no room', () => {
  expect(() => new Cache(0, new MemoryStore())).toThrow('the capacity must be at least one');
});
`,
};
