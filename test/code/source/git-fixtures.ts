import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, vi } from 'vitest';
import { commitAll, git, makeFolder, writeFiles } from '../../support/workspace.js';

/** Gives each test an empty HOME, and lets git reach nothing but local folders unless the test says so. */
export function isolateGit() {
  beforeEach(() => {
    useGitConfig('');
    vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
    vi.stubEnv('GIT_ALLOW_PROTOCOL', 'file');
    for (const name of ['XDG_CONFIG_HOME', 'GIT_CONFIG_GLOBAL', 'GIT_SSH', 'GIT_SSH_COMMAND'])
      vi.stubEnv(name, undefined);
    vi.stubEnv('no_proxy', '*');
  });
  afterEach(() => vi.unstubAllEnvs());
}

export function useGitConfig(config: string) {
  vi.stubEnv('HOME', makeFolder({ '.gitconfig': config }));
}

/** Commits the files and returns the commit. */
export function commit(folder: string, files: Record<string, string>, message = 'Change') {
  writeFiles(folder, files);
  commitAll(folder, message);
  return git(folder, 'rev-parse', 'HEAD');
}

export function makeScript(name: string, body: string) {
  const path = join(makeFolder({ [name]: `#!/bin/sh\n${body}\n` }), name);
  chmodSync(path, 0o755);
  return path;
}

/** Points every setting by which a repository can start a program at a script. Returns whether that has run. */
export function setTraps(folder: string) {
  const script = makeScript('trap', 'touch "$0.ran"; cat');
  const keys = [
    'core.fsmonitor',
    'filter.x.clean',
    'filter.x.smudge',
    'diff.x.textconv',
    'diff.external',
    'gpg.program',
    'core.pager',
  ];

  for (const key of keys) git(folder, 'config', key, script);
  git(folder, 'config', 'filter.x.required', 'true');
  writeFiles(folder, { '.git/info/attributes': '* filter=x diff=x\n' });

  for (const hook of ['post-checkout', 'post-index-change', 'reference-transaction']) {
    writeFiles(folder, { [`.git/hooks/${hook}`]: `#!/bin/sh\n${script} </dev/null\n` });
    chmodSync(join(folder, '.git/hooks', hook), 0o755);
  }
  return () => existsSync(`${script}.ran`);
}
