import { existsSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { GroundschoolError } from '../../base/errors.js';
import { realPathInside } from '../../base/inside.js';
import type { Progress } from '../../base/progress.js';
import { redactSecrets } from '../../base/secrets.js';
import type { Source } from '../project.js';
import { cloneRemote } from './clone-remote.js';
import { lineLinkOf } from './line-link.js';
import { openGit } from './open-git.js';
import { parseRemote, type Remote, splitPage, toSlug } from './parse-remote.js';
import { type Checkout, differsFromCommit, readCheckout } from './read-checkout.js';

export interface OpenOptions {
  /** Relative paths start here, and clones go to `repos/` in it. */
  cwd: string;
  /** A branch, tag or commit. */
  ref?: string;
  progress?: Progress;
}

const FORMS = 'Give a folder, a git URL (https, ssh or file), or owner/name for GitHub.';

/** Finds or clones what the user named. A folder is read in place and never changed. */
export async function openSource(input: string, options: OpenOptions): Promise<Source> {
  if (options.ref !== undefined && !/^[^\s\p{Cc}:*+-][^\s\p{Cc}:*]*$/u.test(options.ref)) {
    throw new GroundschoolError('--ref is not the name of a branch, tag or commit', {
      kind: 'usage',
      fix: 'Give a name such as main or v1.2.0.',
    });
  }
  if (input.trim() === '') throw new GroundschoolError('the source is empty text', { kind: 'usage', fix: FORMS });
  if (/^file:/i.test(input)) return openFileUrl(input, options);

  const path = resolve(
    options.cwd,
    input.replace(/^~(?=$|[/\\])/, () => homedir()),
  );
  if (existsSync(path)) return openFolder(realFolder(path), options);

  const remote = parseRemote(input.trim());
  if (!remote) throw notFound(input);
  return openRemote(remote, options);
}

async function openFileUrl(input: string, options: OpenOptions): Promise<Source> {
  let path: string;
  try {
    path = resolve(fileURLToPath(input));
  } catch {
    throw notFound(input);
  }

  const segments = path.split(sep);
  const { repository, location } = existsSync(path) ? { repository: segments, location: [] } : splitPage(segments);
  const found = [repository.join(sep) || sep, `${repository.join(sep)}.git`].find((candidate) => existsSync(candidate));
  if (!found) throw notFound(input);

  const folder = realFolder(found);
  if (isBare(folder) || existsSync(join(folder, '.git')))
    return openRemote({ ...localRemote(folder), location }, options);
  if (location.length > 0) throw notFound(input);
  return openFolder(folder, options);
}

async function openFolder(root: string, options: OpenOptions): Promise<Source> {
  if (isBare(root)) return openRemote(localRemote(root), options);

  const checkout = await readCheckout(root);
  const origin = checkout && (await originOf(checkout));
  const named =
    origin && checkout.subfolder === '' ? origin : { slug: toSlug(`local-${basename(root)}`), name: basename(root) };

  if (options.ref !== undefined) {
    if (checkout) return openAtRef(checkout, origin, named, options.ref, options);

    const fix = 'Leave out --ref to read the folder as it is. If it is a repository, check that git works there.';
    throw new GroundschoolError('--ref needs a git repository, and git finds none here', {
      kind: 'usage',
      file: root,
      fix,
    });
  }

  const source = { root, slug: named.slug, name: named.name };
  if (!checkout) return source;

  const { git, commit, subfolder } = checkout;
  const isLinkable =
    origin?.forge && commit && (await isPushed(checkout, commit)) && !(await differsFromCommit(git, root, subfolder));
  return withRemote(source, origin, commit, subfolder, Boolean(isLinkable));
}

/** Clones a local repository, so that its working tree stays as the user left it. */
async function openAtRef(
  checkout: Checkout,
  origin: Remote | undefined,
  { slug, name }: Pick<Source, 'slug' | 'name'>,
  ref: string,
  options: OpenOptions,
): Promise<Source> {
  const local = localRemote(checkout.top);
  const commit = await checkout.git.read('rev-parse', '--verify', '--quiet', `${ref}^{commit}`);
  const forge = commit && (await isPushed(checkout, commit)) ? origin?.forge : undefined;

  const location = commit ? [commit, ...checkout.subfolder.split('/')] : [];
  const remote = { ...(origin ?? local), fetchUrl: local.fetchUrl, slug, name, forge, location };
  return openRemote(remote, { ...options, ref: commit ?? ref });
}

async function openRemote(remote: Remote, { cwd, ref, progress }: OpenOptions): Promise<Source> {
  const folder = resolve(cwd, 'repos', remote.slug);
  const { commit, path } = await cloneRemote(folder, { remote, ref, progress });

  const target = realPathInside(folder, path);
  if (!target || /(?:^|[/\\])\.git(?:$|[/\\])/i.test(relative(realpathSync.native(folder), target))) {
    throw new GroundschoolError(`${remote.shownUrl} has no folder "${path}" at ${commit.slice(0, 7)}`, {
      kind: 'usage',
      fix: 'Check the branch and the path in the address.',
    });
  }

  const root = statSync(target).isDirectory() ? target : dirname(target);
  const subfolder = relative(realpathSync.native(folder), root).replaceAll(sep, '/');

  const isEdited = await differsFromCommit(await openGit(root), root, subfolder);
  if (isEdited) progress?.(`Reading repos/${remote.slug} with your changes in it`);
  return withRemote({ root, slug: remote.slug, name: remote.name }, remote, commit, subfolder, !isEdited);
}

// A `file://` address is left out: a course holds no absolute path.
function withRemote(
  source: Source,
  remote: Remote | undefined,
  commit: string | undefined,
  subfolder: string,
  isLinkable: boolean,
): Source {
  const lineLink = isLinkable && remote && commit && lineLinkOf(remote, commit, subfolder);

  return {
    ...source,
    ...(remote?.webUrl && { url: remote.webUrl, cloneUrl: remote.shownUrl }),
    ...(commit && { commit }),
    ...(subfolder && { subfolder }),
    ...(lineLink && { lineLink }),
  };
}

async function originOf({ git }: Checkout): Promise<Remote | undefined> {
  // With no colon it is a path, even if it looks like `owner/name`.
  const address = await git.read('config', '--get', 'remote.origin.url');
  return address?.includes(':') ? parseRemote(address) : undefined;
}

/** False only where the checkout knows the remote's branches, and the commit is on none of them and in no tag. */
async function isPushed({ git }: Checkout, commit: string): Promise<boolean> {
  if (!(await git.read('for-each-ref', '--count=1', 'refs/remotes/origin'))) return true;
  return Boolean(await git.read('for-each-ref', '--count=1', '--contains', commit, 'refs/remotes/origin', 'refs/tags'));
}

function localRemote(folder: string): Remote {
  const top = basename(folder) === '.git' ? dirname(folder) : folder;
  const name = basename(top).replace(/\.git$/, '');
  const url = pathToFileURL(top).href;

  return {
    fetchUrl: url,
    shownUrl: url,
    identity: url,
    slug: toSlug(`${basename(dirname(top))}-${name}`),
    name,
    location: [],
  };
}

function isBare(folder: string): boolean {
  return ['HEAD', 'objects', 'refs'].every((name) => existsSync(join(folder, name)));
}

function realFolder(path: string): string {
  if (statSync(path).isDirectory()) return realpathSync.native(path);

  const fix = 'Name the folder that holds it. If it is an archive, unpack it first.';
  throw new GroundschoolError('the source is a file, not a folder', { kind: 'usage', file: path, fix });
}

function notFound(input: string): GroundschoolError {
  const shown = redactSecrets(input.replace(/^([\w+]+:\/\/)?.*@/s, '$1').replace(/\?.*/s, '')).replace(/\p{Cc}/gu, '?');
  return new GroundschoolError(`cannot find the source "${shown}": it is not a folder or a git address`, {
    kind: 'usage',
    fix: FORMS,
  });
}
