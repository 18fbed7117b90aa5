import { GroundschoolError } from '../../base/errors.js';
import { REDACTED, redactSecrets } from '../../base/secrets.js';
import type { Remote } from './parse-remote.js';
import type { GitResult } from './spawn-git.js';

const CAUSES: [pattern: RegExp, cause: string, fix: string][] = [
  [
    /host key verification failed/i,
    "the host's ssh key is not trusted yet",
    'Connect once with ssh to check and accept the key, or use the https address.',
  ],
  [
    /permission denied \(/i,
    'the host refused your ssh key',
    'Load a key that has access with ssh-add, or use the https address.',
  ],
  [
    /could not read (?:username|password)|authentication failed|error: 40[13]/i,
    'it does not exist, or it needs a login',
    'Check the address. For a private repository, set up a git credential helper or use its ssh address.',
  ],
  [
    /not found|does not appear to be a git repository|not a git repository|is this a git repository/i,
    'no repository was found there',
    'Check the address and that you have access. If you meant a folder, check its path.',
  ],
  [
    /could not resolve|failed to connect|couldn't connect|connection (?:refused|reset)|timed out|unreachable/i,
    'the host cannot be reached',
    'Check the address and your connection. To work offline, name a folder.',
  ],
  [/no space left/i, 'the disk is full', 'Free some disk space and run the command again.'],
];

const MAX_DETAIL_CHARS = 300;

/** Says why git failed, in our words and in its own, with no credential. */
export function gitFailure(result: GitResult, remote: Remote): GroundschoolError {
  if (result.isMissing) {
    return new GroundschoolError(`cannot clone ${remote.shownUrl}: git is not installed, or is not on the PATH`, {
      kind: 'usage',
      fix: 'Install git, or download the code and name its folder.',
    });
  }

  const [, cause = 'git failed', fix = 'Check that `git clone` works with this address.'] =
    CAUSES.find(([pattern]) => pattern.test(result.stderr)) ?? [];
  const detail = lastWords(hideCredentials(result.stderr, remote));

  return new GroundschoolError(`cannot clone ${remote.shownUrl}: ${cause}${detail && ` (${detail})`}`, {
    kind: 'usage',
    fix,
  });
}

function lastWords(stderr: string): string {
  const lines = stderr.split(/[\r\n]/).filter((line) => line.trim() !== '' && !/\d% \(|^hint:/.test(line));
  const line = lines.find((each) => /^(?:fatal|error|ssh):|denied|failed/i.test(each)) ?? lines.at(-1) ?? '';
  return line.replace(/^(?:fatal|error): |\p{Cc}/gu, '').slice(0, MAX_DETAIL_CHARS);
}

// A server may echo what it was sent, and an `insteadOf` rule may have added a login that we never saw.
function hideCredentials(text: string, { fetchUrl }: Remote): string {
  const login = /^https?:\/\/([^/]*)@/.exec(fetchUrl)?.[1] ?? '';
  const parts = login.split(':').flatMap((part) => [part, new URLSearchParams(`v=${part}`).get('v') ?? '']);

  const anonymous = text.replace(/(?<=:\/\/)[^\s/]*@/g, '');
  const hidden = parts
    .filter((part) => part.length > 3)
    .reduce((rest, part) => rest.replaceAll(part, REDACTED), anonymous);
  return redactSecrets(hidden);
}
