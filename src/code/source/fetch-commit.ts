import type { Progress } from '../../base/progress.js';
import { COMMIT_ID, chooseRef, unknownRef } from './choose-ref.js';
import { gitFailure } from './git-failure.js';
import type { Git } from './open-git.js';
import type { Remote } from './parse-remote.js';
import type { GitResult } from './spawn-git.js';

export interface FetchRequest {
  remote: Remote;
  ref: string | undefined;
  progress: Progress | undefined;
}

const DEPTH = 300;
const KEPT_REF = 'refs/groundschool/source';

/** Fetches what the request names, with bounded history. Returns the commit and the path that the address names. */
export async function fetchCommit(git: Git, request: FetchRequest): Promise<{ commit: string; path: string }> {
  const { remote } = request;
  const transfer = await createTransfer(git, request);

  const patterns = ['HEAD', 'refs/heads/*', 'refs/tags/*', ...(request.ref?.startsWith('refs/') ? [request.ref] : [])];
  const listed = await transfer(['ls-remote', '--', remote.fetchUrl, ...patterns]);
  if (!listed.ok) throw gitFailure(listed, remote);

  const refs = new Set(listed.stdout.match(/(?<=\t)[^\s^:*]+$/gm));
  const { ref, path } = chooseRef(remote, refs, request.ref);

  const fetch = async (...refspecs: string[]): Promise<GitResult> => {
    const args = ['--progress', '--no-tags', '--no-recurse-submodules', '--', remote.fetchUrl, ...refspecs];
    const result = await transfer(['fetch', `--depth=${DEPTH}`, ...args]);

    // A plain file server cannot cut history short.
    return /does not support shallow/.test(result.stderr) ? transfer(['fetch', ...args]) : result;
  };

  const direct = await fetch(`+${ref}:${KEPT_REF}`);
  if (!direct.ok && !COMMIT_ID.test(ref)) throw gitFailure(direct, remote);

  // No server takes a short commit id, and some take none: look for it in the recent history of every branch and tag.
  const search = direct.ok
    ? direct
    : await fetch('+refs/heads/*:refs/groundschool/heads/*', '+refs/tags/*:refs/groundschool/tags/*');
  if (!search.ok) throw gitFailure(search, remote);

  const commit = await git.read('rev-parse', '--verify', '--quiet', `${direct.ok ? KEPT_REF : ref}^{commit}`);
  if (!commit) throw unknownRef(remote, ref, refs);
  return { commit, path };
}

async function createTransfer(git: Git, { progress }: FetchRequest): Promise<(args: string[]) => Promise<GitResult>> {
  const hasOwnSsh = process.env.GIT_SSH_COMMAND || process.env.GIT_SSH || (await git.read('config', 'core.sshCommand'));
  const env = hasOwnSsh ? undefined : { GIT_SSH_COMMAND: 'ssh -o BatchMode=yes -o ConnectTimeout=30' };

  const onTransfer = (text: string): void => {
    const [, done, total] = [...text.matchAll(/Receiving objects: +\d+% \((\d+)\/(\d+)\)/g)].at(-1) ?? [];
    if (done && total) progress?.('Fetching the repository', Number(done), Number(total));
  };

  // Unpacking small packs into loose files is slow, and prints no progress.
  return (args) => git.run(['-c', 'fetch.unpackLimit=1', '-c', 'fetch.prune=true', ...args], { env, onTransfer });
}
