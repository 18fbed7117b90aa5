import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect, it, vi } from 'vitest';
import { blameRanges } from '../../../src/code/history/blame-ranges.js';
import { loadFiles } from '../../../src/code/source/load-files.js';
import { openSource } from '../../../src/code/source/open-source.js';
import { cleanEnv, git, makeFolder, writeFiles } from '../../support/workspace.js';
import { isolateGit } from './git-fixtures.js';

vi.mock('../../../src/base/limits.js', async (load) => ({ LIMITS: { ...(await load()).LIMITS, sourceFiles: 3 } }));
isolateGit();

it('refuses too many files, and counts none that are excluded', async () => {
  const root = makeFolder({ 'a.js': '', 'b/a.js': '', 'b/b.js': '', 'b/c.js': '' });

  await expect(loadFiles(root, {})).rejects.toMatchObject({ exitCode: 2, message: 'the source has more than 3 files' });
  expect((await loadFiles(root, { exclude: ['b'] })).files).toHaveLength(1);
});

it('bounds history by a count of commits', async () => {
  const versions = new Map([
    [0, 'a\n'],
    [1, 'a\nold\n'],
    [2050, 'a\nold\nnew\n'],
  ]);
  const stream = Array.from({ length: 2100 }, (_, at) => {
    const change = versions.has(at) ? `M 644 inline a.js\ndata <<END\n${versions.get(at)}END\n` : '';
    return `commit refs/heads/main\ncommitter Test <test@example.com> ${at + 1} +0000\ndata <<END\nStep ${at}\nEND\n${change}`;
  });

  const folder = makeFolder();
  git(folder, 'init', '--quiet');
  execFileSync('git', ['fast-import', '--quiet'], { cwd: folder, env: cleanEnv(), input: stream.join('') });
  git(folder, 'reset', '--hard');
  writeFiles(folder, { 'a.js': 'mine\na\nold\nnew\n' });

  const runs = await blameRanges(await openSource(folder, { cwd: folder }), [{ path: 'a.js', start: 1, end: 4 }]);
  expect(runs).toMatchObject([{ start: 4, end: 4, commit: { subject: 'Step 2050' } }]);

  const clone = await openSource(pathToFileURL(folder).href, { cwd: makeFolder() });
  expect(git(clone.root, 'rev-list', '--count', 'HEAD')).toBe('300');
});
