import type { Command, SourceFile, Stated } from '../../project.js';
import { type FileIndex, findStated, statedAt } from '../file-index.js';
import { keysAt, readJson } from '../loose-data.js';
import { packageManagerOf } from '../manifests/npm.js';

export type Purpose = Command['purpose'];
export type Runner = 'npm' | 'composer' | 'deno' | 'make' | 'just' | 'rake' | 'tox';

/** A named script or target at the root of the repository. */
export interface Task extends Stated {
  runner: Runner;
  name: string;
  command: string;
  body: string;
}

const TASK_NAMES: [RegExp, Purpose][] = [
  [/^(?:tests?|specs?|unit|coverage)$/, 'test'],
  [/^(?:lint|style|typecheck|typing|types|vet|clippy|fmt|format|check)$/, 'lint'],
  [/^(?:build|compile|all)$/, 'build'],
  [/^(?:start|dev|run|serve|demo|example)$/, 'run'],
  [/^(?:setup|bootstrap|deps|develop)$/, 'setup'],
];

const MAX_TASKS = 300;

/** What a task is for, going by its name, such as `test` or `test:unit`. */
export function purposeOfTask(name: string): Purpose | undefined {
  const words = name.split(/[:_.-]/);
  if (words.length > 1 && /^(?:install|dev)$/.test(words[0] ?? '') && /^(?:deps|dev|setup)$/.test(words[1] ?? ''))
    return 'setup';

  // These rewrite the user's files, or never end.
  if (words.some((word) => /^(?:fix|write|update|watch)$/.test(word)) || /^(?:fmt|format)$/.test(name))
    return undefined;

  const [first, ...rest] = words.map((word) => TASK_NAMES.find(([pattern]) => pattern.test(word))?.[1]);
  return first === 'test' && rest.includes('lint') ? 'lint' : first;
}

export function findTasks(index: FileIndex): Task[] {
  const first = (...names: string[]): SourceFile | undefined => names.map(index.get).find(Boolean);
  const manager = packageManagerOf(index);

  // `bun test` is Bun's own runner, not the script of that name.
  const runScript = (name: string): string =>
    /^(?:test|start)$/.test(name) && manager !== 'bun' ? `${manager} ${name}` : `${manager} run ${name}`;

  return [
    ...jsonTasks(first('package.json'), 'scripts', 'npm', runScript),
    ...jsonTasks(first('composer.json'), 'scripts', 'composer', (name) => `composer run ${name}`),
    ...jsonTasks(first('deno.json', 'deno.jsonc'), 'tasks', 'deno', (name) => `deno task ${name}`),
    ...textTasks(first('GNUmakefile', 'Makefile', 'makefile'), 'make', /^(\w[\w.-]*) ?:(?![:=]).*((?:\n\t.*)*)/gm),
    ...textTasks(
      first('justfile', 'Justfile', '.justfile'),
      'just',
      /^@?(\w[\w-]*)(?: \*\w+)?:(?!=).*((?:\n[ \t].*)*)/gm,
    ),
    ...textTasks(
      first('Rakefile'),
      'rake',
      /^(?:task[ (]+:?|\w+::(?:\w+::)?\w*Task\.new[ (]+:)(\w+).*((?:\n[ \t].*)*)/gm,
    ),
    ...toxTasks(first('tox.ini', 'tox.toml', 'pyproject.toml')),
  ];
}

function jsonTasks(
  file: SourceFile | undefined,
  key: string,
  runner: Runner,
  commandOf: (name: string) => string,
): Task[] {
  if (!file) return [];

  const { data, stated } = readJson(file);
  const names = keysAt(data, key).filter((name) => /^\w[\w:.-]*$/.test(name));

  return names.slice(0, MAX_TASKS).flatMap((name) => {
    const found = stated(key, name);
    if (!found) return [];

    // npm also runs the scripts named for before and after.
    const { text, ...place } = found;
    const body = [stated(key, `pre${name}`)?.text, text, stated(key, `post${name}`)?.text].join('\n');
    return [{ ...place, runner, name, command: commandOf(name), body }];
  });
}

function textTasks(file: SourceFile | undefined, runner: Runner, pattern: RegExp): Task[] {
  if (!file) return [];

  return [...file.text.matchAll(pattern)].slice(0, MAX_TASKS).map((match) => {
    const [body, name = ''] = match;
    return { ...statedAt(file, match.index), runner, name, command: `${runner} ${name}`, body };
  });
}

function toxTasks(file: SourceFile | undefined): Task[] {
  const main = file && findStated(file, /^\[(?:tox|testenv|tool\.tox|env_run_base)\]/m);
  if (!main) return [];

  const named = textTasks(file, 'tox', /^\[(?:testenv:|(?:tool\.tox\.)?env\.)([\w-]+)\]/gm);
  return [
    { path: main.path, start: main.start, end: main.end, runner: 'tox', name: 'test', command: 'tox', body: '' },
    ...named.map((task) => ({ ...task, command: `tox -e ${task.name}` })),
  ];
}
