import { GroundschoolError } from '../../base/errors.js';

export type Forge = 'github' | 'gitlab' | 'gitea' | 'bitbucket' | 'sourcehut';

/** A repository to clone, and the place in it that its address names. */
export interface Remote {
  /** What git is given. It may hold a credential, so it is never stored or shown. */
  fetchUrl: string;
  /** The same without a credential. */
  shownUrl: string;
  /** Equal for two addresses of one repository. */
  identity: string;
  slug: string;
  name: string;
  webUrl?: string;
  forge?: Forge;
  /** A ref and then a path. Where the one ends and the other starts, only the remote's list of refs can tell. */
  location: string[];
}

const SCHEME = /^(?:git\+)?(?:https?|ssh|git):\/\//i;
const SCP_STYLE = /^(?:(\w[\w.-]*)@)?([A-Za-z\d][\w.-]+):(?!:|\/\/)([^\s-].*)$/;
const HOST_AND_PATH = /^[a-z\d][a-z\d-]*(?:\.[a-z\d-]+)+(?::\d+)?\/[^/]+\/./i;
const OWNER_AND_NAME = /^[A-Za-z\d][\w-]*\/(?!\.\.?\/?$)[\w.-]+\/?$/;

const FORGE_HOSTS: [RegExp, Forge][] = [
  [/(?:^|\.)github\./, 'github'],
  [/(?:^|\.)gitlab\./, 'gitlab'],
  [/^bitbucket\.org$/, 'bitbucket'],
  [/^codeberg\.org$|(?:^|\.)(?:gitea|forgejo)\./, 'gitea'],
  [/^git\.sr\.ht$/, 'sourcehut'],
];

/** The remote that a URL, an scp-style address or `owner/name` stands for. Undefined for anything else. */
export function parseRemote(input: string): Remote | undefined {
  if (/\p{Cc}/u.test(input)) return undefined;
  if (SCHEME.test(input)) return parseUrl(input.replace(/^git\+/i, ''));
  if (OWNER_AND_NAME.test(input)) return parseUrl(`https://github.com/${input}`);
  if (HOST_AND_PATH.test(input)) return parseUrl(`https://${input}`);

  const [, user, host, path] = SCP_STYLE.exec(input) ?? [];
  if (!host || !path || path.includes('@') || /^(?:https?|ssh|file)$/i.test(host)) return undefined;

  const address = `${user ? `${user}@` : ''}${host}:${path.replace(/\/$/, '')}`;
  const segments = path.split('/').filter(Boolean);
  return segments.length === 0 ? undefined : describe(`https://${host.toLowerCase()}`, segments, address, address);
}

function parseUrl(input: string): Remote | undefined {
  const url = URL.canParse(input) ? new URL(input) : undefined;
  if (!url || !/^[\w[]/.test(url.hostname) || /^(?:-|%2d)/i.test(url.username)) return undefined;

  const isWeb = url.protocol.startsWith('http');
  const host = url.hostname.toLowerCase().replace(/^www\.(?=github\.com$)/, '');
  const port = url.port && `:${url.port}`;
  const segments = url.pathname.split('/').filter(Boolean);

  const page = isWeb ? splitPage(segments, forgeOfHost(host)) : { repository: segments, location: [] };
  if (page.repository.length === 0) return undefined;

  const place = `${host}${port}/${page.repository.join('/')}`;
  const login = url.username + (url.password && `:${url.password}`);
  const shownLogin = isWeb ? '' : url.username;
  const address = (user: string): string => `${url.protocol}//${user && `${user}@`}${place}`;

  const origin = isWeb ? `${url.protocol}//${host}${port}` : `https://${host}`;
  const remote = describe(origin, page.repository, address(login), address(shownLogin));
  return {
    ...remote,
    forge: remote.forge ?? page.forge,
    location: page.location.flatMap((part) => decode(part).split('/')),
  };
}

interface Page {
  repository: string[];
  location: string[];
  forge?: Forge;
}

/** Splits the address of a page on a forge into the repository and what follows `tree`, `blob` or `src`. */
export function splitPage(segments: string[], forge?: Forge): Page {
  const cut = (end: number, from: number, style?: Forge): Page => ({
    repository: segments.slice(0, end),
    location: segments.slice(from),
    forge: style,
  });
  const isView = (at: number): boolean => /^(?:tree|blob|commit|tags)$/.test(segments[at] ?? '');
  const last = segments.length;

  const dash = segments.indexOf('-');
  if (dash > 0) return cut(dash, isView(dash + 1) ? dash + 2 : last, 'gitlab');
  if (segments[2] === 'src' && /^(?:branch|tag|commit)$/.test(segments[3] ?? '')) return cut(2, 4, 'gitea');

  if (forge === 'sourcehut')
    return { ...cut(2, isView(2) ? 3 : last), location: segments.slice(3).filter((part) => part !== 'item') };
  if (forge !== undefined && forge !== 'gitlab') {
    if (segments[2] === 'releases' && segments[3] === 'tag') return cut(2, 4);
    return cut(2, isView(2) || segments[2] === 'src' ? 3 : last);
  }

  // On any other host, groups may nest to any depth.
  const view = segments.findIndex((part, at) => at >= 2 && at < last - 1 && (part === 'tree' || part === 'blob'));
  return view === -1 || segments.at(-1)?.endsWith('.git') ? cut(last, last) : cut(view, view + 1);
}

function describe(origin: string, segments: string[], fetchUrl: string, shownUrl: string): Remote {
  const path = segments.join('/').replace(/\/?\.git$/, '');
  const names = path
    .split('/')
    .map(decode)
    .filter((name) => name !== '_git');
  const host = origin.replace(/^\w+:\/\/|:\d+$/g, '');

  // On a forge every segment is a group. On a plain ssh server most are folders that say nothing about the owner.
  const forge = forgeOfHost(host);
  const ownerAndName = forge || fetchUrl.startsWith('http') ? names : names.slice(-2);

  return {
    fetchUrl,
    shownUrl,
    identity: `${host}/${path}`.toLowerCase(),
    slug: toSlug(ownerAndName.join('-')),
    name: names.at(-1) ?? '',
    webUrl: `${origin}/${path}`,
    forge,
    location: [],
  };
}

const MAX_SLUG_BYTES = 200;

/** A folder name that is safe on every system. Letters of any script stay, so that different names stay different. */
export function toSlug(name: string): string {
  const kept = name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}\p{Extended_Pictographic}._]/gu, '-');
  const bounded = Buffer.from(kept.replace(/-{2,}/g, '-')).toString('utf8', 0, MAX_SLUG_BYTES);
  const slug = bounded.replace(/^[.-]+|[.\ufffd-]+$/g, '');
  if (slug !== '') return slug;

  throw new GroundschoolError('the repository has no usable name', {
    kind: 'usage',
    fix: 'Give its full address, such as https://example.com/owner/name.',
  });
}

function forgeOfHost(host: string): Forge | undefined {
  return FORGE_HOSTS.find(([pattern]) => pattern.test(host))?.[1];
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment).replace(/\p{Cc}/gu, '');
  } catch {
    return segment;
  }
}
