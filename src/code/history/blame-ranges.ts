import { compareText } from '../../base/compare.js';
import { groupBy } from '../../base/group-by.js';
import { realPathInside } from '../../base/inside.js';
import type { Commit, Source, Stated } from '../project.js';
import { type Git, openGit } from '../source/open-git.js';
import { findTop } from '../source/read-checkout.js';
import { readSourceFile } from '../source/read-source-file.js';
import { readText } from '../source/read-text.js';
import { readLog } from './read-log.js';

type Run = Stated & { hash: string };

/** How far back to look. A count and not a time limit, so that the answer is the same on every machine. */
const MAX_COMMITS = 2000;
const FILES_AT_ONCE = 4;
const IGNORE_FILE = '.git-blame-ignore-revs';

/**
 * The runs of lines within `ranges` and the commit that introduced each, in order of path and line.
 * Lines that are uncommitted, or as old as the history that we can see, are left out.
 */
export async function blameRanges(source: Source, ranges: Stated[]): Promise<(Stated & { commit: Commit })[]> {
  if (!source.commit || ranges.length === 0) return [];

  const git = await openGit(source.root);
  const horizon = await git.read('rev-list', '--max-count=1', `--skip=${MAX_COMMITS}`, source.commit, '--');
  const flags = [...ignoreFlags(source.root), ...(horizon ? [`^${horizon}`] : [])];

  const waiting = [...groupBy(ranges, ({ path }) => path)];
  const found: Run[][] = [];
  const work = async (): Promise<void> => {
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [path, fileRanges] = next;
      found.push(await blameFile(git, path, flags, lineFlags(source.root, path, fileRanges)));
    }
  };
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, work));

  return withCommits(git, joinNeighbours(found.flat()));
}

async function blameFile(git: Git, path: string, flags: string[], lines: string[]): Promise<Run[]> {
  if (lines.length === 0) return [];

  const output = await git.read('blame', '--incremental', '-w', '--no-textconv', ...lines, ...flags, '--', path);
  const runs: Run[] = [];
  const boundaries = new Set<string>();

  for (const line of output?.split('\n') ?? []) {
    const [, hash, start, count] = /^([\da-f]{40,64}) \d+ (\d+) (\d+)$/.exec(line) ?? [];
    if (hash) runs.push({ path, start: Number(start), end: Number(start) + Number(count) - 1, hash });
    else if (line === 'boundary') boundaries.add(runs.at(-1)?.hash ?? '');
  }
  return runs.filter(({ hash }) => !boundaries.has(hash) && !/^0+$/.test(hash));
}

// One range past the end would fail the whole file. A notebook's lines are not always the lines that git sees.
function lineFlags(root: string, path: string, ranges: Stated[]): string[] {
  const length = path.endsWith('.ipynb') ? 0 : (readSourceFile(root, path)?.lines ?? 0);

  return ranges
    .map(({ start, end }) => [Math.max(start, 1), Math.min(end, length)] as const)
    .filter(([start, end]) => start <= end)
    .map(([start, end]) => `-L${start},${end}`);
}

// Git stops at an ignore file that is missing or has a bad line, so only a sound one is passed on.
function ignoreFlags(root: string): string[] {
  const file = realPathInside(findTop(root) ?? root, IGNORE_FILE);
  const read = file === undefined ? undefined : readText(file, IGNORE_FILE);
  const lines = read && 'text' in read ? read.text.split('\n') : ['none'];
  const isSound = lines.every((line) => /^(?:[\da-f]{40})?$/.test(line.replace(/#.*/, '').trim()));

  return ['--no-ignore-revs-file', ...(isSound ? [`--ignore-revs-file=${file}`] : [])];
}

function joinNeighbours(runs: Run[]): Run[] {
  const joined: Run[] = [];

  for (const run of runs.toSorted((a, b) => compareText(a.path, b.path) || a.start - b.start)) {
    const last = joined.at(-1);
    if (last?.path === run.path && last.hash === run.hash && last.end + 1 === run.start) last.end = run.end;
    else joined.push(run);
  }
  return joined;
}

async function withCommits(git: Git, runs: Run[]): Promise<(Stated & { commit: Commit })[]> {
  if (runs.length === 0) return [];

  const hashes = [...new Set(runs.map(({ hash }) => hash))];
  const logged = await readLog(git, ['--no-walk', '--stdin', '-m', '--first-parent'], `${hashes.join('\n')}\n`);
  const commits = new Map(logged.map(({ commit }) => [commit.hash, commit]));

  return runs.flatMap(({ hash, ...range }) => {
    const commit = commits.get(hash);
    return commit ? [{ ...range, commit }] : [];
  });
}
