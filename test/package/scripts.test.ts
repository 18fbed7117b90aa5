import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { makeFolder, writeFiles } from '../support/workspace.js';

const SCRIPTS = fileURLToPath(new URL('../../scripts', import.meta.url));

const STAND_IN_BUILD = `
  import { mkdirSync, writeFileSync } from 'node:fs';
  console.log('chatter');
  mkdirSync('lib', { recursive: true });
  writeFileSync('lib/cli.js', 'console.log(process.cwd(), ...process.argv.slice(2)); process.exitCode = 3;');
`;

/** The real set-up scripts around a package that builds in no time. */
function makePackage() {
  const folder = makeFolder({
    'package.json': '{"engines": {"node": ">=20.19"}}',
    'package-lock.json': '{"packages": {"node_modules/a": {"version": "1.0.0"}}}',
    'node_modules/a/package.json': '{"version": "1.0.0"}',
    'tsconfig.json': '{}',
    'src/a.ts': '',
  });
  cpSync(SCRIPTS, join(folder, 'scripts'), { recursive: true });
  writeFiles(folder, { 'scripts/build.mjs': STAND_IN_BUILD });
  return folder;
}

// With an empty PATH, no test here can start the real npm or apt-get.
function runScript(path: string, args: string[] = [], env = {}) {
  return spawnSync(process.execPath, [path, ...args], { env: { PATH: makeFolder(), ...env }, encoding: 'utf8' });
}

describe('set-up', () => {
  it('builds when a source changed, lib is gone or it is told to', () => {
    const folder = makePackage();
    const builds = (...args: string[]) =>
      runScript(join(folder, 'scripts/setup.mjs'), args).stderr.includes('Building');

    expect([builds(), builds(), builds('--force')]).toEqual([true, false, true]);
    writeFiles(folder, { 'src/a.ts': 'changed' });
    expect([builds(), builds()]).toEqual([true, false]);
    rmSync(join(folder, 'lib/cli.js'));
    expect(builds()).toBe(true);
  });

  it('installs over stale packages, but never through a link', () => {
    const folder = makePackage();
    writeFiles(folder, { 'node_modules/a/package.json': '{"version": "0.9.0"}' });
    expect(runScript(join(folder, 'scripts/setup.mjs'))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Installing'),
    });

    const shared = makeFolder({ 'kept.txt': '' });
    rmSync(join(folder, 'node_modules'), { recursive: true });
    symlinkSync(shared, join(folder, 'node_modules'), 'junction');

    expect(runScript(join(folder, 'scripts/setup.mjs'))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is a link'),
    });
    expect(existsSync(join(shared, 'kept.txt'))).toBe(true);
  });

  it("starts the command in the user's folder, with its arguments and exit code", () => {
    const cwd = makeFolder();
    const result = runScript(join(makePackage(), 'scripts/start.mjs'), ['a b', '--force'], {
      INIT_CWD: cwd,
      npm_lifecycle_event: 'start',
    });

    expect(result).toMatchObject({ status: 3, stdout: `${cwd} a b --force\n` });
  });
});

describe.runIf(process.platform === 'linux')('the tools for the tests', () => {
  const script = join(SCRIPTS, 'ensure-tools.mjs');

  it('finds Chromium on PATH or by CHROMIUM_PATH', () => {
    const folder = makeFolder({ chromium: '' });
    chmodSync(join(folder, 'chromium'), 0o755);

    expect(runScript(script, [], { PATH: folder }).status).toBe(0);
    expect(runScript(script, [], { CHROMIUM_PATH: join(folder, 'chromium') }).status).toBe(0);
    expect(runScript(script, [], { CHROMIUM_PATH: folder }).stderr).toContain('CHROMIUM_PATH is not a program');
  });

  it('says how to get it', () => {
    expect(runScript(script)).toMatchObject({ status: 1, stderr: expect.stringMatching(/Install it with/) });
  });
});
