import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { blameRanges } from '../../../src/code/history/blame-ranges.js';
import { recentCommits } from '../../../src/code/history/recent-commits.js';
import { loadFiles } from '../../../src/code/source/load-files.js';
import { openSource } from '../../../src/code/source/open-source.js';
import { git, makeFolder, writeFiles } from '../../support/workspace.js';
import { commit, isolateGit, setTraps, useGitConfig } from './git-fixtures.js';

isolateGit();

const PATH = 'pkg/é [x].py';
const open = (folder: string) => openSource(folder, { cwd: makeFolder() });

async function blame(folder: string, path = PATH, ranges = [[1, 99]]) {
  const runs = await blameRanges(
    await open(folder),
    ranges.map(([start, end]) => ({ path, start, end })),
  );
  return runs.map(({ start, end, commit }) => `${start}-${end} ${commit.subject}`);
}

function makeHistory() {
  const folder = makeFolder();
  commit(folder, { [PATH]: 'first = 1\n' }, 'Start');
  commit(folder, { [PATH]: "first = 1\nsecond = 'b'\nthird = 3\n", 'other.py': '' }, 'Add two');
  commit(folder, { [PATH]: "first = 1\nsecond = 'b'\n  third = 3\nfourth = 4\n" }, 'Add another');
  return folder;
}

it('names the commit behind each run, but not the first commit, a change of spacing or an edit', async () => {
  const folder = makeHistory();
  expect(await blame(folder)).toEqual(['2-3 Add two', '4-4 Add another']);
  expect(
    await blame(join(folder, 'pkg'), 'é [x].py', [
      [3, 3],
      [2, 3],
      [50, 60],
    ]),
  ).toEqual(['2-3 Add two']);

  writeFiles(folder, { [PATH]: "mine = 0\nfirst = 1\nsecond = 'b'\n", 'new.py': 'x\n' });
  expect(await blame(folder)).toEqual(['3-3 Add two']);
  expect(await blame(folder, 'new.py')).toEqual([]);
});

it('looks past the commits in .git-blame-ignore-revs, and survives a bad or missing list', async () => {
  const folder = makeHistory();
  const quotes = commit(folder, { [PATH]: 'first = 1\nsecond = "b"\n' }, 'Change quotes');
  useGitConfig('[blame]\nignoreRevsFile = missing\n');
  expect(await blame(folder)).toEqual(['2-2 Change quotes']);

  commit(folder, { '.git-blame-ignore-revs': `# Style\n${quotes}\n${'a'.repeat(40)}\n` });
  expect(await blame(folder)).toEqual(['2-2 Add two']);

  commit(folder, { '.git-blame-ignore-revs': 'nonsense\n' });
  expect(await blame(folder)).toEqual(['2-2 Change quotes']);
});

it('does not credit the commit at which a shallow clone ends', async () => {
  const clone = makeFolder();
  git(clone, 'clone', '--depth=2', pathToFileURL(makeHistory()).href, '.');

  expect(await blame(clone)).toEqual(['4-4 Add another']);
  expect(await recentCommits(await open(clone), 9)).toMatchObject([{ subject: 'Add another' }]);
});

it('lists recent commits with paths from the root, and no secret or address', async () => {
  const folder = makeHistory();
  const message = `Rotate\n\nIt was ${'ghp_'}${'a1'.repeat(18)}\n\nSigned-off-by: Test <test@example.com>`;
  const hash = commit(folder, { 'pkg/b.py': '', 'c.py': '' }, message);
  commit(folder, { 'd.py': '' }, 'Elsewhere');
  commit(folder, {}, 'Empty');

  expect(await recentCommits(await open(folder), 2)).toMatchObject([
    { subject: 'Empty', paths: [] },
    { paths: ['d.py'] },
  ]);
  expect(await recentCommits(await open(join(folder, 'pkg')), 1)).toEqual([
    { hash, subject: 'Rotate', body: 'It was [redacted]', filesChanged: 2, paths: ['b.py'] },
  ]);
});

it('is empty without history', async () => {
  const folder = makeFolder({ [PATH]: 'x\n' });
  expect([await blame(folder), await recentCommits(await open(folder), 5)]).toEqual([[], []]);
});

it("starts nothing that a repository's own config names", async () => {
  const folder = makeHistory();
  git(folder, 'remote', 'add', 'origin', 'https://github.com/acme/kite');
  const hasRun = setTraps(folder);
  writeFiles(folder, { 'other.py': '' });

  await loadFiles(folder, {});
  expect(await blame(folder)).toHaveLength(2);
  expect(await recentCommits(await open(folder), 5)).toHaveLength(3);
  expect(hasRun()).toBe(false);

  git(folder, 'status');
  expect(hasRun()).toBe(true);
});
