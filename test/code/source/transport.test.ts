import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openSource } from '../../../src/code/source/open-source.js';
import { cleanEnv, git, makeFolder } from '../../support/workspace.js';
import { commit, isolateGit, makeScript, useGitConfig } from './git-fixtures.js';

isolateGit();

async function serve(listener: RequestListener) {
  vi.stubEnv('GIT_ALLOW_PROTOCOL', 'http');
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');

  onTestFinished(() => server.close().closeAllConnections());
  return { server, host: `127.0.0.1:${(server.address() as AddressInfo).port}` };
}

/** A repository served as plain files, behind a password. */
async function servePrivate() {
  const folder = makeFolder();
  const head = commit(folder, { 'a.js': 'one' });
  git(folder, 'update-server-info');

  const { host } = await serve((request, response) => {
    const file = join(folder, '.git', (request.url ?? '').replace(/^\/acme\/kite|\?.*/g, ''));
    if (request.headers.authorization !== `Basic ${btoa('me:right-word')}`) {
      response.writeHead(401, { 'WWW-Authenticate': 'Basic' }).end();
    } else if (existsSync(file)) response.end(readFileSync(file));
    else response.writeHead(404).end();
  });
  return { host, head };
}

it.each(['', 'me:wrong-word@'])('asks for no password and shows none (%s)', async (login) => {
  const { host } = await servePrivate();
  const prompt = makeScript('prompt', 'touch "$0.ran"');
  vi.stubEnv('GIT_ASKPASS', prompt);
  const cwd = makeFolder();

  const error = await openSource(`http://${login}${host}/acme/kite`, { cwd }).catch((thrown) => thrown);

  expect(error).toMatchObject({ exitCode: 2, message: expect.stringContaining('needs a login') });
  expect(`${error.stack} ${error.fix}`).not.toContain('wrong-word');
  expect(existsSync(`${prompt}.ran`)).toBe(false);
  expect(readdirSync(cwd)).toEqual([]);
});

it("uses the user's credential helper", async () => {
  const { host, head } = await servePrivate();
  useGitConfig(`[credential]\nhelper = ${makeScript('helper', 'echo username=me; echo password=right-word')}\n`);

  expect(await openSource(`http://${host}/acme/kite`, { cwd: makeFolder() })).toMatchObject({
    slug: 'acme-kite',
    commit: head,
  });
});

it('runs ssh in batch mode and explains an unknown host key', async () => {
  const ssh = makeScript('ssh', 'echo "$@" > "$0.args"; echo "Host key verification failed." >&2; exit 255');
  vi.stubEnv('PATH', `${dirname(ssh)}${delimiter}${process.env.PATH}`);
  vi.stubEnv('GIT_ALLOW_PROTOCOL', 'ssh');

  await expect(openSource('git@code.test:acme/kite.git', { cwd: makeFolder() })).rejects.toThrow(
    'ssh key is not trusted',
  );
  expect(readFileSync(`${ssh}.args`, 'utf8')).toContain('BatchMode=yes');
});

it('leaves no folder and no git behind on Ctrl-C', async () => {
  const { server, host } = await serve(() => {});
  const cwd = makeFolder();
  const outfile = join(makeFolder(), 'open-source.cjs');
  await build({
    entryPoints: ['src/code/source/open-source.ts'],
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    outfile,
  });

  const script = `require(process.argv[1]).openSource('http://${host}/acme/kite', { cwd: '.' })`;
  const child = spawn(process.execPath, ['--eval', script, outfile], { cwd, env: cleanEnv() });
  const exited = once(child, 'exit');

  const [request] = await Promise.race([once(server, 'request'), exited]);
  const hungUp = new Promise((resolve) => request.socket.on('close', resolve));
  child.kill('SIGINT');
  const [, signal] = await exited;
  await hungUp;

  expect(signal).toBe('SIGINT');
  expect(readdirSync(cwd)).toEqual([]);
});
