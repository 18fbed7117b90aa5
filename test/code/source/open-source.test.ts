import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, vi } from 'vitest';
import { loadFiles } from '../../../src/code/source/load-files.js';
import { openSource } from '../../../src/code/source/open-source.js';
import { git, makeFolder, writeFiles } from '../../support/workspace.js';
import { commit, isolateGit, setTraps, useGitConfig } from './git-fixtures.js';

isolateGit();

function makeRemote(path = 'Acme/Kite') {
  const forge = makeFolder();
  const folder = join(forge, path);
  const first = commit(folder, { 'a.js': 'one', 'pkg/my lib/b.js': 'b' });
  return { forge, folder, first, url: pathToFileURL(folder).href, cwd: makeFolder() };
}

const read = (root: string, path = 'a.js') => readFileSync(join(root, path), 'utf8');

describe('addresses', () => {
  const { forge, folder, first } = makeRemote('acme/kite.git');
  git(folder, 'checkout', '--quiet', '-b', 'feature/x');
  const feature = commit(folder, { 'a.js': 'feature' });
  git(folder, 'checkout', '--quiet', 'main');
  git(forge, 'clone', '--quiet', '--bare', folder, 'acme/team/kite.git');

  function open(input: string) {
    const hosts = ['github.com', 'gitlab.com', 'bitbucket.org', 'code.test', 'me:hunter22@github.com'].map(
      (host) => `https://${host}/`,
    );
    const rules = [...hosts, 'git@github.com:', 'ssh://git@github.com:2222/'].map((prefix) => `insteadOf = ${prefix}`);
    useGitConfig(`[url "${pathToFileURL(forge).href}/"]\n${rules.join('\n')}\n`);
    return openSource(input, { cwd: makeFolder() });
  }

  it.each([
    'acme/kite',
    'github.com/acme/kite',
    'https://github.com/acme/kite.git',
    'https://www.github.com/acme/kite/?tab=readme#usage',
    'https://github.com/acme/kite/issues/3',
    'https://me:hunter22@github.com/acme/kite',
    'git@github.com:acme/kite.git',
    'ssh://git@github.com:2222/acme/kite.git',
  ])('%s', async (input) => {
    const source = await open(input);

    expect(source).toMatchObject({
      slug: 'acme-kite',
      name: 'kite',
      url: 'https://github.com/acme/kite',
      commit: first,
    });
    expect(source.root.endsWith(join('repos', 'acme-kite'))).toBe(true);
    expect(source.lineLink).toBe(`https://github.com/acme/kite/blob/${first}/{path}#L{start}-L{end}`);
    expect(
      JSON.stringify(source) + read(source.root, '.git/config') + read(source.root, '.git/FETCH_HEAD'),
    ).not.toContain('hunter22');
  });

  it.each([
    ['https://github.com/acme/kite', 'tree/feature/x/pkg/my%20lib', 'blob/@/pkg/my%20lib/{path}#L{start}-L{end}'],
    [
      'https://github.com/acme/kite',
      `blob/${feature.slice(0, 8)}/pkg/my%20lib/b.js#L1`,
      'blob/@/pkg/my%20lib/{path}#L{start}-L{end}',
    ],
    [
      'https://gitlab.com/acme/team/kite',
      '-/tree/feature/x/pkg/my%20lib?ref_type=heads',
      '-/blob/@/pkg/my%20lib/{path}#L{start}-{end}',
    ],
    ['https://bitbucket.org/acme/kite', 'src/feature%2Fx/pkg/my lib/', 'src/@/pkg/my%20lib/{path}#lines-{start}:{end}'],
    [
      'https://code.test/acme/kite',
      'src/branch/feature/x/pkg/my%20lib',
      'src/commit/@/pkg/my%20lib/{path}#L{start}-L{end}',
    ],
  ])('%s/%s', async (url, page, link) => {
    const source = await open(`${url}/${page}`);

    expect(source).toMatchObject({
      url,
      commit: feature,
      subfolder: 'pkg/my lib',
      lineLink: `${url}/${link.replace('@', feature)}`,
    });
    expect(source.slug).toBe(url.includes('team') ? 'acme-team-kite' : 'acme-kite');
    expect(read(source.root, 'b.js')).toBe('b');
  });

  it.each([
    ['acme/none', 'no repository was found there'],
    ['https://github.com/acme/kite/tree/mian', 'no branch, tag or commit "mian"'],
    ['https://github.com/acme/kite/tree/main/none', 'has no folder "none"'],
    ['https://github.com/acme/kite/tree/main/..%2F..', 'has no folder'],
    ['https://github.com/acme/kite/tree/main/.git', 'has no folder'],
    ['--upload-pack=x', 'not a folder or a git address'],
    ['ext::sh -c true', 'not a folder or a git address'],
    ['ssh://-oProxyCommand=x/a/b', 'not a folder or a git address'],
    ['git@-oProxyCommand=x:a/b', 'not a folder or a git address'],
    ['./missing', 'not a folder or a git address'],
    ['ftp://me:hunter22@code.test/a', 'cannot find the source "ftp://code.test/a"'],
  ])('refuses %s', async (input, message) => {
    await expect(open(input)).rejects.toMatchObject({ exitCode: 2, message: expect.stringContaining(message) });
  });
});

describe('a later run', () => {
  it('follows new commits, force pushes, tags and commit ids in the same clone', async () => {
    const { folder, first, url, cwd } = makeRemote();
    git(folder, 'tag', '--annotate', '--message', 'One', 'v1');
    const root = join(cwd, 'repos', 'acme-kite');
    expect(await openSource(url, { cwd })).toEqual({ root, slug: 'acme-kite', name: 'Kite', commit: first });
    writeFiles(root, { 'notes.txt': 'mine' });

    const second = commit(folder, { 'a.js': 'two' });
    expect((await openSource(url, { cwd })).commit).toBe(second);

    git(folder, 'reset', '--hard', first);
    const third = commit(folder, { 'a.js': 'three' });

    for (const [ref, expected] of [
      [undefined, third],
      ['v1', first],
      ['main', third],
      [first, first],
      [third.slice(0, 7), third],
    ]) {
      expect((await openSource(url, { cwd, ref })).commit).toBe(expected);
      expect(read(root)).toBe(expected === first ? 'one' : 'three');
    }
    expect(read(root, 'notes.txt')).toBe('mine');
    expect((await loadFiles(cwd, {})).files).toEqual([]);
  });

  it("keeps the user's edits and commits", async () => {
    const { folder, url, cwd } = makeRemote();
    const { root } = await openSource(url, { cwd });
    writeFiles(root, { 'a.js': 'mine' });
    expect(read((await openSource(url, { cwd })).root)).toBe('mine');

    commit(folder, { 'a.js': 'two' });
    await expect(openSource(url, { cwd })).rejects.toThrow('uncommitted changes');

    commit(root, {});
    await expect(openSource(url, { cwd })).rejects.toThrow('commits that are on no branch');
    expect(read(root)).toBe('mine');
  });

  it('leaves alone a folder that is not its own, and the clone of a namesake', async () => {
    const { url, cwd } = makeRemote();
    const taken = makeFolder({ 'repos/acme-kite/a.js': 'mine' });
    await expect(openSource(url, { cwd: taken })).rejects.toThrow('Groundschool did not make');
    expect(read(taken, 'repos/acme-kite/a.js')).toBe('mine');

    await openSource(url, { cwd });
    await expect(openSource(makeRemote().url, { cwd })).rejects.toThrow('another repository');
  });

  it("starts nothing that the clone's own config names", async () => {
    const { folder, url, cwd } = makeRemote();
    const { root } = await openSource(url, { cwd });
    const hasRun = setTraps(root);

    commit(folder, { 'a.js': 'two' });
    expect(read((await openSource(url, { cwd })).root)).toBe('two');
    expect(hasRun()).toBe(false);

    git(root, 'config', 'core.sshCommand', 'false');
    await expect(openSource(url, { cwd })).rejects.toThrow('that Groundschool did not write');
  });

  it('lets two runs clone at once', async () => {
    const { url, cwd, first } = makeRemote();
    const sources = await Promise.all([openSource(url, { cwd }), openSource(url, { cwd })]);

    expect(sources.map((source) => source.commit)).toEqual([first, first]);
    expect(readdirSync(join(cwd, 'repos'))).toEqual(['acme-kite']);
  });
});

describe('a local folder', () => {
  it('is read in place, and wins over owner/name', async () => {
    const cwd = makeFolder({ 'acme/My Kite/a.js': '', 'acme/kite/a.js': '', '凧/a.js': '' });
    vi.stubEnv('HOME', cwd);

    expect(await openSource('acme/kite', { cwd })).toEqual({
      root: join(cwd, 'acme/kite'),
      slug: 'local-kite',
      name: 'kite',
    });
    expect((await openSource('~/凧/', { cwd: makeFolder() })).slug).toBe('local-凧');
    expect((await openSource(pathToFileURL(join(cwd, 'acme/My Kite')).href, { cwd })).slug).toBe('local-my-kite');
    await expect(openSource('凧/a.js', { cwd })).rejects.toThrow('a file, not a folder');
    await expect(openSource('凧', { cwd, ref: 'main' })).rejects.toThrow('--ref needs a git repository');
    await expect(openSource('凧', { cwd, ref: '--upload-pack=x' })).rejects.toThrow('--ref is not the name');
  });

  it('takes its name and links from its origin, while its files match the commit', async () => {
    const { folder, first } = makeRemote('x/y');
    git(folder, 'remote', 'add', 'origin', 'https://me:hunter22@github.com/acme/kite.git');
    const clean = await openSource('.', { cwd: folder });

    expect(clean).toMatchObject({ slug: 'acme-kite', cloneUrl: 'https://github.com/acme/kite.git', commit: first });
    expect(clean.lineLink).toContain(first);

    writeFiles(folder, { 'content/a/course.lock.json': '{}', 'content/a/00-overview.md': '# A' });
    expect(await openSource('.', { cwd: folder })).toEqual(clean);

    writeFiles(folder, { 'a.js': 'edited' });
    expect((await openSource('.', { cwd: folder })).lineLink).toBeUndefined();
    expect(await openSource('pkg', { cwd: folder })).toMatchObject({
      slug: 'local-pkg',
      subfolder: 'pkg',
      lineLink: expect.stringContaining('/pkg/{path}'),
    });
  });

  it('owes nothing to a repository that does not track it', async () => {
    const { folder } = makeRemote();
    writeFiles(folder, { 'scratch/a.js': '' });
    expect(await openSource('scratch', { cwd: folder })).toEqual({
      root: join(folder, 'scratch'),
      slug: 'local-scratch',
      name: 'scratch',
    });
  });

  it('is cloned for --ref, and not touched', async () => {
    const { folder, first, cwd } = makeRemote();
    commit(folder, { 'a.js': 'two' });
    const source = await openSource(folder, { cwd, ref: 'HEAD~1' });

    expect(source).toEqual({ root: join(cwd, 'repos', 'local-kite'), slug: 'local-kite', name: 'Kite', commit: first });
    expect([read(source.root), read(folder)]).toEqual(['one', 'two']);
  });

  it('needs no git, while a clone says that it does', async () => {
    const { folder, url, cwd } = makeRemote();
    vi.stubEnv('PATH', makeFolder());

    expect(await openSource(folder, { cwd })).toEqual({ root: folder, slug: 'local-kite', name: 'Kite' });
    expect((await loadFiles(folder, {})).files).toHaveLength(2);
    await expect(openSource(url, { cwd })).rejects.toThrow('git is not installed');
    expect(readdirSync(cwd)).toEqual([]);
  });

  it('may be a repository with no commits, which cannot be cloned', async () => {
    const folder = makeFolder();
    git(folder, 'init', '--quiet');

    expect((await openSource(folder, { cwd: folder })).commit).toBeUndefined();
    await expect(openSource(pathToFileURL(folder).href, { cwd: makeFolder() })).rejects.toThrow('is empty');
  });
});
