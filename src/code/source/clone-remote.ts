import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { errorCode, GroundschoolError } from '../../base/errors.js';
import { writeWhole } from '../../base/write-file.js';
import { type FetchRequest, fetchCommit } from './fetch-commit.js';
import { gitFailure } from './git-failure.js';
import { onInterrupt } from './on-interrupt.js';
import { type Git, openGit } from './open-git.js';
import { CLONE_MARK } from './own-output.js';
import type { Remote } from './parse-remote.js';

export interface Clone {
  commit: string;
  /** The path that the address names in it. */
  path: string;
}

/** Whose clone it is, and the commits that we checked out, as against any that the user made. */
interface Mark {
  identity: string;
  commits: string[];
}

/** Settings that we never write, and with which a fetch would start a program or go somewhere else. */
const FOREIGN_SETTING =
  /^(?:credential|url|http|include|includeif|protocol)\.|^core\.(?:sshcommand|gitproxy|askpass|alternaterefscommand|worktree)$|^remote\..*\.(?:uploadpack|vcs|proxy)$|^remote\..*[:/]|^extensions\.worktreeconfig$/i;

/** Brings `folder` to the requested commit: a new clone, or a fetch into the one that an earlier run made. */
export async function cloneRemote(folder: string, request: FetchRequest): Promise<Clone> {
  request.progress?.('Fetching the repository');

  const isVacant = !existsSync(folder) || removeIfEmpty(folder);
  return isVacant ? createClone(folder, request) : updateClone(folder, request);
}

async function createClone(folder: string, request: FetchRequest): Promise<Clone> {
  const draft = createDraft(folder);
  const discard = (): void => {
    rmSync(draft, { recursive: true, force: true, maxRetries: 5 });
    removeIfEmpty(dirname(folder));
  };

  try {
    const clone = await onInterrupt(discard, () => fillDraft(draft, request));

    // Another run may have finished the same clone first.
    if (existsSync(folder)) return await updateClone(folder, request);
    renameSync(draft, folder);
    return clone;
  } finally {
    discard();
  }
}

function createDraft(folder: string): string {
  try {
    const draft = join(dirname(folder), `.${basename(folder)}-${randomUUID().slice(0, 8)}`);
    mkdirSync(draft, { recursive: true });
    return draft;
  } catch (cause) {
    throw new GroundschoolError(`cannot make a folder for the clone (${errorCode(cause)})`, {
      kind: 'usage',
      file: dirname(folder),
      fix: 'Run the command in a folder that you can write to, and that has no file called repos.',
      cause,
    });
  }
}

async function fillDraft(draft: string, request: FetchRequest): Promise<Clone> {
  const { remote } = request;
  const created = await (await openGit(draft)).run(['init', '--quiet', '--template=']);
  if (!created.ok) throw gitFailure(created, remote);

  // Marked from the start, so that even a draft that a power cut leaves behind is never taught.
  writeMark(draft, { identity: remote.identity, commits: [] });
  const git = await openGit(draft);
  await git.run(['config', 'remote.origin.url', remote.shownUrl]);
  await git.run(['config', 'remote.origin.fetch', '+refs/heads/*:refs/remotes/origin/*']);

  const clone = await fetchCommit(git, request);
  writeMark(draft, { identity: remote.identity, commits: [clone.commit] });

  const checkout = await git.run(['checkout', '--quiet', '--detach', clone.commit]);
  if (!checkout.ok) throw gitFailure(checkout, remote);
  return clone;
}

async function updateClone(folder: string, request: FetchRequest): Promise<Clone> {
  const { remote } = request;
  const mark = readOwnMark(folder, remote);
  const git = await openGit(folder);

  const settings = await git.run(['config', '--local', '--name-only', '--list']);
  if (settings.isMissing) throw gitFailure(settings, remote);
  if (!settings.ok) throw inTheWay(folder, 'the clone is damaged');

  const foreign = settings.stdout.split('\n').find((key) => FOREIGN_SETTING.test(key));
  if (foreign)
    throw inTheWay(
      folder,
      `the clone's git config has a ${foreign.split('.')[0]} setting that Groundschool did not write`,
    );

  const clone = await fetchCommit(git, request);
  const head = (await git.read('rev-parse', '--verify', '--quiet', 'HEAD')) ?? '';
  if (head === clone.commit) return clone;

  await refuseToLoseWork(git, folder, mark.commits.includes(head));
  writeMark(folder, { ...mark, commits: [...new Set([...mark.commits, clone.commit])] });

  const checkout = await git.run(['checkout', '--quiet', '--no-overwrite-ignore', '--detach', clone.commit], {
    mustFinish: true,
  });
  if (/would be overwritten/.test(checkout.stderr))
    throw inTheWay(folder, 'the update would overwrite files that you added to the clone');
  if (!checkout.ok) throw gitFailure(checkout, remote);
  return clone;
}

async function refuseToLoseWork(git: Git, folder: string, isHeadOurs: boolean): Promise<void> {
  if (await git.read('status', '--porcelain', '--untracked-files=no', '--ignore-submodules=all')) {
    throw inTheWay(folder, 'the clone has uncommitted changes, so it cannot move to another commit');
  }

  const isOnBranch = await git.read('symbolic-ref', '--quiet', 'HEAD');
  if (!isHeadOurs && !isOnBranch)
    throw inTheWay(folder, 'the clone has commits that are on no branch, and an update would lose them');
}

function readOwnMark(folder: string, remote: Remote): Mark {
  let mark: Partial<Mark> | null;
  try {
    mark = JSON.parse(readFileSync(join(folder, '.git', CLONE_MARK), 'utf8')) as Partial<Mark> | null;
  } catch {
    throw inTheWay(folder, 'this is where the clone goes, but Groundschool did not make what is there');
  }

  if (mark?.identity !== remote.identity)
    throw inTheWay(folder, 'this is a clone of another repository with the same owner and name');
  return { identity: mark.identity, commits: Array.isArray(mark.commits) ? mark.commits : [] };
}

function writeMark(folder: string, mark: Mark): void {
  writeWhole(join(folder, '.git', CLONE_MARK), `${JSON.stringify(mark, null, 2)}\n`);
}

function inTheWay(folder: string, cause: string): GroundschoolError {
  const fix = `Move or delete repos/${basename(folder)} to clone afresh, or name that folder as the source to read it as it is.`;
  return new GroundschoolError(cause, { kind: 'usage', file: folder, fix });
}

function removeIfEmpty(folder: string): boolean {
  try {
    if (readdirSync(folder).length > 0) return false;
    rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}
