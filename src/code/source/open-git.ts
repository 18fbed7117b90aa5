import { devNull } from 'node:os';
import { type GitOptions, type GitResult, spawnGit } from './spawn-git.js';

export interface Git {
  run(args: string[], options?: GitOptions): Promise<GitResult>;
  /** A command's output without its final line end, or undefined if it fails or prints nothing. */
  read(...args: string[]): Promise<string | undefined>;
}

/** Settings that would start a program, or change the output that we parse. */
const OVERRIDES = [
  `core.hooksPath=${process.platform === 'win32' ? 'NUL' : devNull}`,
  'core.fsmonitor=',
  'core.longPaths=true',
  'color.ui=never',
  'gc.auto=0',
  'maintenance.auto=false',
  'submodule.recurse=false',
  'log.showSignature=false',
  'log.follow=false',
  'log.showRoot=true',
  'diff.relative=false',
  `diff.orderFile=${process.platform === 'win32' ? 'NUL' : devNull}`,
  'blame.showRoot=false',
];

/** Git in one folder, set up so that the repository's hooks, monitor and filters start nothing. */
export async function openGit(folder: string): Promise<Git> {
  // `-C` and not a working directory: Windows would look there first for a program called git.
  const base = ['-C', folder, '--no-pager', ...OVERRIDES.flatMap((setting) => ['-c', setting])];

  // Filters and configured hooks have names of their own choosing, so each must be found to be turned off.
  const listed = await spawnGit([...base, 'config', '--null', '--name-only', '--get-regexp', '^(filter|hook)\\..*\\.']);
  const named = [...new Set(listed.stdout.split('\0').filter(Boolean))].map((key) =>
    key.slice(0, key.lastIndexOf('.')),
  );
  const turnedOff = [...new Set(named)].flatMap((name) =>
    name.startsWith('hook.')
      ? [`${name}.enabled=false`]
      : ['clean=', 'smudge=', 'process=', 'required=false'].map((end) => `${name}.${end}`),
  );
  const isUsable = named.length <= 100 && named.every((name) => !/[=\ufffd]/.test(name) && name.length < 200);

  const run: Git['run'] = async (args, options) => {
    if (!isUsable)
      return { ok: false, stdout: '', stderr: 'fatal: its git config has filters that cannot be turned off' };
    return spawnGit([...base, ...turnedOff.flatMap((setting) => ['-c', setting]), ...args], options);
  };

  return {
    run,
    async read(...args) {
      const { ok, stdout } = await run(args);
      return (ok && stdout.replace(/\n$/, '')) || undefined;
    },
  };
}
