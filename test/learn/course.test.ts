import { beforeAll, expect, test } from 'vitest';
import { checkEveryPage } from '../support/browser.js';
import { learnFrom } from '../support/course.js';
import { LIBRARY } from '../support/library.js';
import { commitAll, git, makeFolder, run, writeFiles } from '../support/workspace.js';

const REASON = 'Avoid a stampede on the database when the cache is cold';

let source: string;
let course: ReturnType<typeof learnFrom>;

beforeAll(() => {
  const before = LIBRARY['src/cache.ts'].replace('await this.inflight.join(name, load)', 'await load()');
  source = makeFolder({ ...LIBRARY, 'src/cache.ts': before });
  commitAll(source, 'Start');
  writeFiles(source, LIBRARY);
  commitAll(source, REASON);
  git(source, 'remote', 'add', 'origin', 'https://forge.example/acme/larder.git');
  course = learnFrom(source, 'en');
});

test('writes the whole tree under content/<owner>-<name>', () => {
  expect(course.folder).toMatch(/content[\\/]acme-larder$/);
  expect(Object.keys(course.files)).toEqual(
    expect.arrayContaining([
      '00-overview.md',
      '10-tutorial.md',
      '20-glossary.md',
      '30-modules/01-cache.md',
      '40-quizzes/01-cache-quiz.md',
      '90-validation.md',
      '91-remediation.md',
      '99-podcast/script.md',
      '99-podcast/metadata.json',
      'course.lock.json',
      'index.html',
    ]),
  );
  expect(course.titles[0]).toBe('Cache: a bounded map that loads missing values once');
});

test('the overview quotes the README and follows the main flow', () => {
  const overview = course.files['00-overview.md'];
  expect(overview).toContain('> Larder keeps the results of slow loads');
  expect(overview).toContain('The main path starts at `Cache.fetchOnce`');
});

test('the tutorial gives the repository’s own commands and no others', () => {
  const commands = [...course.files['10-tutorial.md'].matchAll(/```sh\n(.*)\n```/g)].map(([, command]) => command);
  expect(commands).toEqual(['npm install larder', 'git clone https://forge.example/acme/larder.git', 'npm test']);
});

test('a lesson is made of quotes, real lines, proved steps and history', () => {
  const lesson = course.files['30-modules/01-cache.md'];

  expect(lesson).toMatch(/^## Pretest\n/);
  expect(lesson).toContain(
    '> A bounded map that loads missing values once. Concurrent readers of one key share a single load.',
  );
  expect(lesson).toContain('The test “shares one load between callers”');
  expect(lesson).toContain('```typescript title="src/cache.ts:17-25"\nasync fetchOnce(key');
  expect(lesson).toContain('If `known !== undefined`, line 20 stops early and returns `known`.');
  expect(lesson).toContain('Line 22 calls `Inflight.join` to get `value`');
  expect(lesson).toMatch(new RegExp(`line 22 was last changed by commit \`[0-9a-f]{7}\`, “${REASON}”`));
  expect(lesson).toContain(
    '| `max < 1` in `Cache.constructor` | `RangeError`: “the capacity must be at least one” | `src/cache.ts:13` |',
  );
  expect(lesson).toContain('Look at the test “refuses a cache with no room”');
});

test('its quiz has varied questions, each with the true key', () => {
  const proofs = course.lock.items
    .filter(({ file }) => file === '40-quizzes/01-cache-quiz.md')
    .map(({ proof }) => proof);

  expect(proofs.length).toBeGreaterThanOrEqual(5);
  expect(new Set(proofs.map(({ topic }) => topic)).size).toBeGreaterThanOrEqual(4);
  expect(proofs.map(({ right }) => right)).toContainEqual(['`normalise`', '`read`', '`join`', '`remember`']);
  expect(proofs.find(({ topic }) => topic === 'prediction').right).toEqual(['41']);
});

test('the podcast has no path, line number or code span', () => {
  const turns = course.files['99-podcast/script.md'].split('\n').filter((line) => line.startsWith('**Host'));

  expect(turns.join(' ')).toContain('Fetch Once');
  expect(turns.filter((turn) => /`|\.ts\b|src\/|\bline \d/.test(turn))).toEqual([]);
});

test('two runs give the same bytes, with no local path in them', () => {
  expect(learnFrom(source, 'en', '2').files).toEqual(course.files);
  expect(Object.values(course.files).filter((text) => text.includes(source) || text.includes(course.folder))).toEqual(
    [],
  );
});

test('item ids survive moved lines', () => {
  const moved = makeFolder({ ...LIBRARY, 'src/cache.ts': `\n\n\n${LIBRARY['src/cache.ts']}` });
  const idsOf = ({ lock }) => lock.items.map(({ id }) => id).sort();
  expect(idsOf(learnFrom(moved, 'en'))).toEqual(idsOf(course));
});

test('the course checks and builds without its repository, and keeps the licence', () => {
  const { stdout, code } = run(makeFolder(), ['check', course.folder, '--json']);

  expect([code, JSON.parse(stdout).source]).toEqual([0, 'kept']);
  expect(JSON.parse(course.files['course.sources.json']).licence.text).toContain('The larder authors');
});

test('every page opens from file:// with no error, outside request or accessibility fault', async () => {
  expect(await checkEveryPage(course.folder, { axe: true })).toEqual([]);
});

test('inspect --json gives the facts in the promised shape', () => {
  const facts = JSON.parse(run(makeFolder(), ['inspect', source, '--json']).stdout);
  const [best] = facts.symbols.sort((a, b) => b.rank - a.rank);

  expect(best).toMatchObject({ name: 'Cache', kind: 'class', path: 'src/cache.ts', start: 5, end: 49, rank: 1 });
  expect(facts.files).toContainEqual({ path: 'test/cache.test.ts', language: 'typescript', lines: 14, role: 'test' });
  expect(facts.edges).toContainEqual({
    kind: 'import',
    from: 'src/cache.ts',
    to: 'src/inflight.ts',
    path: 'src/cache.ts',
    line: 1,
  });
  expect(facts.edges).toContainEqual({
    kind: 'call',
    from: 'src/cache.ts#Cache.fetchOnce',
    to: 'src/inflight.ts#Inflight.join',
    path: 'src/cache.ts',
    line: 22,
  });
  expect(facts.commits[0].subject).toBe(REASON);
});
