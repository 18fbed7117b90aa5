import type { Commit, Source } from '../project.js';
import { openGit } from '../source/open-git.js';
import { isUnder, pathIn } from '../source/path-parts.js';
import { readLog } from './read-log.js';

/**
 * The latest commits that touch the source, newest first and without merges.
 * `paths` are those under its root; `filesChanged` counts the whole commit.
 */
export async function recentCommits(source: Source, limit: number): Promise<(Commit & { paths: string[] })[]> {
  const { root, commit, subfolder = '' } = source;
  if (!commit || limit < 1) return [];

  const git = await openGit(root);
  const scope = subfolder === '' ? ['--'] : ['--full-diff', '--', '.'];
  const logged = await readLog(git, ['--no-merges', `--max-count=${Math.floor(limit)}`, commit, ...scope]);

  // Where history is cut short, the oldest commit only seems to add every file.
  const reachesEnd = logged.some(({ hasParent }) => !hasParent);
  const isShallow = reachesEnd && (await git.read('rev-parse', '--is-shallow-repository')) === 'true';
  const prefixLength = pathIn(subfolder, '').length;

  return logged
    .filter(({ hasParent }) => hasParent || !isShallow)
    .map((entry) => ({
      ...entry.commit,
      paths: entry.paths.filter((path) => isUnder(subfolder, path)).map((path) => path.slice(prefixLength)),
    }));
}
