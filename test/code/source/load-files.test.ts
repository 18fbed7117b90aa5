import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadFiles } from '../../../src/code/source/load-files.js';
import { readSourceFile } from '../../../src/code/source/read-source-file.js';
import { commitAll, git, makeFolder, writeFiles } from '../../support/workspace.js';

const CODE = 'export const a = 1;\n';
const code = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, CODE]));
const pathsIn = async (root: string, options = {}) => (await loadFiles(root, options)).files.map(({ path }) => path);
const reasonsIn = async (root: string) =>
  Object.fromEntries((await loadFiles(root, {})).skipped.map(({ path, reason }) => [path, reason]));

describe('ignore rules', () => {
  it('honours nested files without git, and lets the nearer one take a folder back', async () => {
    const root = makeFolder({
      '.gitignore': '\ufeffgen/\r\n*.tmp.js\r\n',
      'a/.gitignore': '!gen/\n/local.js\n',
      ...code('gen/x.js', 'a/gen/x.js', 'a/gen/y.tmp.js', 'a/local.js', 'a/b/local.js'),
    });
    expect(await pathsIn(root)).toEqual(['.gitignore', 'a/.gitignore', 'a/b/local.js', 'a/gen/x.js']);
  });

  it('lists what git lists', async () => {
    const files = ['x.js', 'y.py'].flatMap((name) => ['', 'a/', 'a/a/', 'a/b/', 'b/', 'b/a/'].map((at) => at + name));
    const root = makeFolder(code(...files));
    git(root, 'init', '--quiet');

    const pattern = fc.constantFrom(
      'a',
      'a/',
      '/a',
      'b/',
      '*.js',
      '/x.js',
      'a/*',
      '**/b',
      'a/**',
      '[xy].py',
      '*',
      '*/',
    );
    const rules = fc.array(fc.tuple(fc.constantFrom('', '!'), pattern), { maxLength: 4 });
    const text = rules.map((lines) => lines.map((line) => line.join('')).join('\n'));

    const agrees = fc.asyncProperty(text, text, async (outer, inner) => {
      writeFiles(root, { '.gitignore': outer, 'a/.gitignore': inner });
      const expected = git(root, 'ls-files', '--others', '--exclude-standard').split('\n').filter(Boolean);
      expect(await pathsIn(root)).toEqual(expected);
    });
    await fc.assert(agrees, { seed: 1, numRuns: 40 });
  });

  it('keeps what git tracks despite a rule, and untracked files', async () => {
    const root = makeFolder(code('lib/kept.js'));
    commitAll(root, 'Start');
    writeFiles(root, { '.gitignore': 'lib/\n', ...code('lib/junk.js', 'new.js') });

    expect(await pathsIn(root)).toEqual(['.gitignore', 'lib/kept.js', 'new.js']);
  });

  it("applies the enclosing repository's rules, unless they hide the root", async () => {
    const top = makeFolder({
      '.gitignore': '*.log.js\nscratch/\n',
      ...code('p/a.js', 'p/b.log.js', 'scratch/p/c.log.js'),
    });
    commitAll(top, 'Start');

    expect(await pathsIn(join(top, 'p'))).toEqual(['a.js']);
    expect(await pathsIn(join(top, 'scratch/p'))).toEqual(['c.log.js']);
  });

  it('survives patterns that are broken or would backtrack for ever', async () => {
    const long = `${'a'.repeat(200)}.js`;
    const root = makeFolder({
      '.gitignore': `[z-a]\n\\\n${'*a'.repeat(30)}b\n${'c'.repeat(99_999)}\nx.js\n`,
      ...code(long, 'x.js'),
    });
    expect(await pathsIn(root)).toEqual(['.gitignore', long]);
  });
});

describe('what is left out', () => {
  it("leaves out our own output and others' packages, but not a project's content or repos", async () => {
    const root = makeFolder({
      ...code(
        'content/blog.js',
        'repos/users.js',
        'node_modules/x/i.js',
        'env/lib/x.py',
        'docs/00-overview.md',
        'docs/01-use.md',
      ),
      ...code('content/a/course.lock.json', 'content/a/x.md', 'content/b/00-overview.md', 'content/b/20-glossary.md'),
      ...code(
        'content/c/.course.pending.json',
        'public/.groundschool-site.json',
        'public/assets/app.js',
        'env/pyvenv.cfg',
      ),
      ...code('repos/a-b/.git/groundschool.json', 'repos/a-b/x.js', 'sub/.git', 'sub/x.js'),
    });

    expect(await pathsIn(root)).toEqual(['content/blog.js', 'docs/00-overview.md', 'docs/01-use.md', 'repos/users.js']);
    expect(await reasonsIn(root)).toEqual({ sub: 'submodule or nested repository' });
  });

  it('says why it skipped a file', async () => {
    const root = makeFolder({
      ...code('.env', '.env.local', 'server.pem', 'id_rsa', 'a.min.js', 'env.js'),
      'blob.js': new Uint8Array([1, 0, 0, 2, 3]),
      'blob.dat': new Uint8Array([1, 0, 0, 2, 3]),
      'big.py': 'x = 1\n'.repeat(400_000),
      'packed.js': 'var a=1;'.repeat(500),
      'logo.js': `export const logo = '${'A'.repeat(5000)}';\n`,
      'bad.ipynb': '{"cells": [',
    });

    expect(await pathsIn(root)).toEqual(['env.js', 'logo.js']);
    expect(await reasonsIn(root)).toEqual({
      '.env': 'may hold secrets',
      '.env.local': 'may hold secrets',
      'server.pem': 'may hold secrets',
      id_rsa: 'may hold secrets',
      'a.min.js': 'minified',
      'packed.js': 'minified',
      'blob.js': 'binary',
      'blob.dat': 'binary',
      'big.py': 'too large (over 2 MB)',
      'bad.ipynb': 'not a valid notebook',
    });
  });

  it.skipIf(process.platform === 'win32')('follows no link out, round or to a secret, and opens no FIFO', async () => {
    const outside = makeFolder(code('private.js'));
    const root = makeFolder({ 'pkg/README.md': '# Hello\n', '.env': 'A=1', '.git/config': '[core]', ...code('a.js') });
    const links = {
      'out.js': join(outside, 'private.js'),
      away: outside,
      self: 'self',
      'pkg/up': '..',
      gone: 'nothing',
    };

    for (const [path, target] of Object.entries({
      ...links,
      'README.md': 'pkg/README.md',
      LICENSE: '.env',
      'b.js': 'a.js',
    })) {
      symlinkSync(target, join(root, path));
    }
    execFileSync('mkfifo', [join(root, 'pipe.js')]);

    expect(await pathsIn(root)).toEqual(['README.md', 'a.js', 'pkg/README.md']);
    expect(await reasonsIn(root)).toMatchObject({
      'out.js': 'symlink leads outside the source',
      away: 'symlink leads outside the source',
      self: 'symlink loop',
      'pkg/up': 'symlink loop',
      gone: 'broken symlink',
      'b.js': 'symlink to a.js',
      'pipe.js': 'not a regular file',
    });
    for (const path of [
      'out.js',
      'away/private.js',
      join('..', outside, 'private.js'),
      'LICENSE',
      '.env',
      '.git/config',
      'pipe.js',
      'pkg',
      'no',
    ]) {
      expect(readSourceFile(root, path), path).toBeUndefined();
    }
  });

  it('stops at the limit of nesting', async () => {
    const root = makeFolder(code(`${'d/'.repeat(101)}x.js`));
    expect(Object.values(await reasonsIn(root))).toEqual(['nested more than 100 folders deep']);
  });
});

describe('text', () => {
  const text = '# café €\nx = 1\n';

  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1')],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
  ])('reads %s', async (_, bytes) => {
    const root = makeFolder({ 'dé jà 🚀/a.py': bytes, 'fr.po': bytes });
    const [file, catalogue] = (await loadFiles(root, {})).files;

    expect(file).toEqual({
      path: 'dé jà 🚀/a.py',
      language: 'python',
      lines: 2,
      role: 'source',
      text,
      redactedLines: [],
    });
    expect(readSourceFile(root, 'dé jà 🚀/a.py')).toEqual(file);
    expect(catalogue).toMatchObject({ role: 'locale', lines: 2, text: '' });
    expect(readSourceFile(root, 'fr.po')?.text).toBe(text);
  });

  it('redacts a key and names its line', async () => {
    const root = makeFolder({ 'a.py': `x = 1\nkey = "${'ghp_'}${'a1'.repeat(18)}"\n` });
    const { files } = await loadFiles(root, {});

    expect(files[0]).toMatchObject({ text: 'x = 1\nkey = "[redacted]"\n', redactedLines: [2] });
    expect(readSourceFile(root, 'a.py')).toEqual(files[0]);
  });

  const notebook = {
    cells: [
      { cell_type: 'markdown', source: ['# Title'] },
      { cell_type: 'code', source: ['f <- 1\n', 'g <- "2"'], outputs: [{ text: ['printed'] }] },
      { cell_type: 'code', source: ['h <- 3'] },
    ],
    metadata: { kernelspec: { language: 'R' } },
  };

  it("keeps a notebook's code on the lines that hold it", () => {
    const json = JSON.stringify(notebook, null, 1);
    const file = readSourceFile(makeFolder({ 'n.ipynb': json }), 'n.ipynb');
    const kept = file?.text.split('\n').flatMap((line, at) => (line ? [[line, json.split('\n')[at]?.trim()]] : []));

    expect(file?.language).toBe('r');
    expect(kept).toEqual([
      ['f <- 1', '"f <- 1\\n",'],
      ['g <- "2"', '"g <- \\"2\\""'],
      ['h <- 3', '"h <- 3"'],
    ]);
  });

  it('joins the cells of a notebook that is on one line', () => {
    const root = makeFolder({ 'n.ipynb': JSON.stringify(notebook) });
    expect(readSourceFile(root, 'n.ipynb')?.text).toBe('f <- 1\ng <- "2"\n\nh <- 3\n');
  });
});

describe('--include and --exclude', () => {
  const root = makeFolder(
    code('README.md', 'package.json', 'src/a/x.ts', 'src/b/y.ts', 'src/b/z.js', 'test/x.test.ts', 'app/[id]/p.ts'),
  );
  const evidence = ['README.md', 'package.json', 'test/x.test.ts'];

  it.each([
    [{ include: ['src/a'] }, ['src/a/x.ts']],
    [{ include: ['./src/a/'] }, ['src/a/x.ts']],
    [{ include: ['b', 'app/[id]'] }, ['app/[id]/p.ts', 'src/b/y.ts', 'src/b/z.js']],
    [{ include: ['src/**/*.ts'], exclude: ['a'] }, ['src/b/y.ts']],
    [{ exclude: ['*.js', 'app/**'] }, ['src/a/x.ts', 'src/b/y.ts']],
  ])('%j', async (options, expected) => {
    expect(await pathsIn(root, options)).toEqual([...evidence, ...expected].sort());
  });

  it('refuses an include that matches nothing', async () => {
    await expect(loadFiles(root, { include: ['scr'] })).rejects.toThrow('no file matches --include scr');
  });
});
