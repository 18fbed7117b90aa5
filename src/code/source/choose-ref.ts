import { closest } from 'fastest-levenshtein';
import { GroundschoolError } from '../../base/errors.js';
import type { Remote } from './parse-remote.js';

export const COMMIT_ID = /^[\da-f]{4,64}$/i;

/** What to fetch, as a full ref or a commit id, and the path that the address names in it. */
export interface Target {
  ref: string;
  path: string;
}

/** `refs` are the remote's own. `asked` is the user's `--ref`, which wins over a ref in the address. */
export function chooseRef(remote: Remote, refs: Set<string>, asked: string | undefined): Target {
  if (refs.size === 0) {
    throw new GroundschoolError(`${remote.shownUrl} is empty: it has no commits`, {
      kind: 'usage',
      fix: 'Push some code to it, or name another repository.',
    });
  }

  const inAddress = splitLocation(remote, refs);
  if (asked === undefined) return inAddress;

  const ref = fullRef(asked, refs) ?? (COMMIT_ID.test(asked) ? asked : undefined);
  if (ref === undefined) throw unknownRef(remote, asked, refs);
  return { ref, path: inAddress.path };
}

export function unknownRef(remote: Remote, name: string, refs: Set<string>): GroundschoolError {
  const names = [...refs].flatMap((ref) => /^refs\/(?:heads|tags)\/(.+)/.exec(ref)?.[1] ?? []);
  const hint = names.length > 0 && !COMMIT_ID.test(name) ? `The nearest name is "${closest(name, names)}".` : '';

  return new GroundschoolError(`${remote.shownUrl} has no branch, tag or commit "${name}"`, {
    kind: 'usage',
    fix: hint || 'Check the name. An old commit needs its full id.',
  });
}

function splitLocation(remote: Remote, refs: Set<string>): Target {
  const { location } = remote;
  const [first] = location;
  if (first === undefined) return { ref: defaultRef(refs), path: '' };

  for (let length = location.length; length > 0; length -= 1) {
    const ref = fullRef(location.slice(0, length).join('/'), refs);
    if (ref) return { ref, path: location.slice(length).join('/') };
  }

  if (!COMMIT_ID.test(first)) throw unknownRef(remote, location.join('/'), refs);
  return { ref: first, path: location.slice(1).join('/') };
}

function fullRef(name: string, refs: Set<string>): string | undefined {
  return [`refs/heads/${name}`, `refs/tags/${name}`, name].find((ref) => refs.has(ref));
}

// A bare repository's HEAD may name a branch that nobody pushed.
function defaultRef(refs: Set<string>): string {
  return ['HEAD', 'refs/heads/main', 'refs/heads/master', ...refs].find((ref) => refs.has(ref)) ?? 'HEAD';
}
