import { redactSecrets } from '../../base/secrets.js';
import type { Commit } from '../project.js';
import type { Git } from '../source/open-git.js';

export interface LoggedCommit {
  commit: Commit;
  hasParent: boolean;
  /** From the top of the repository. */
  paths: string[];
}

// No message or path can hold a NUL. With -z each entry also ends in one, so two in a row part the commits.
const FORMAT = '--format=%x00%H %P%n%s%n%b';
const FLAGS = ['-z', '--name-only', '--no-renames', '--no-notes', '--no-ext-diff', '--no-textconv', '--encoding=UTF-8'];

const TRAILER = /^(?:[\w-]+-by|cc|change-id):.*$/gim;
const MAX_SUBJECT_CHARS = 300;
const MAX_BODY_CHARS = 4000;

/** The commits that `git log` lists for `args`, with their messages made safe to quote. */
export async function readLog(git: Git, args: string[], input?: string): Promise<LoggedCommit[]> {
  const { ok, stdout } = await git.run(['log', FORMAT, ...FLAGS, ...args], { input });
  return ok && stdout !== '' ? stdout.slice(1).split('\0\0').map(parseEntry) : [];
}

function parseEntry(entry: string): LoggedCommit {
  const [header = '', ...names] = entry.split('\0');
  const [ids = '', ...message] = header.split('\n');
  const [hash = '', parent] = ids.split(' ');

  const printable = message.join('\n').replace(/[^\P{Cc}\n\t]/gu, '');
  const [subject = '', ...body] = redactSecrets(printable).split('\n');
  const paths = names.map((name) => name.replace(/^\n/, '')).filter(Boolean);

  return {
    commit: {
      hash,
      subject: subject.slice(0, MAX_SUBJECT_CHARS),
      body: body.join('\n').replace(TRAILER, '').trim().slice(0, MAX_BODY_CHARS),
      filesChanged: paths.length,
    },
    hasParent: Boolean(parent),
    paths,
  };
}
