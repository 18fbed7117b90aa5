import { load } from 'js-yaml';
import type { SourceFile } from '../../project.js';
import { statedAt } from '../file-index.js';
import { attempt, entriesAt, listAt, textAt, textsAt, valueAt } from '../loose-data.js';
import { readShellLines, type ShellLine } from './shell-lines.js';

const NOT_FOR_CONTRIBUTORS = /release|publish|deploy|pages|docs|bench|stale|label|codeql|fuzz|nightly|autofix/i;
const MAX_STEPS = 300;
const MAX_STEP_LINES = 40;

export function isCiFile({ path }: SourceFile): boolean {
  return /^(?:\.github\/workflows\/[^/]+|\.gitlab-ci|\.travis)\.ya?ml$/.test(path) && !NOT_FOR_CONTRIBUTORS.test(path);
}

/** The commands of each step that runs at the repository's root. */
export function readCiSteps(file: SourceFile): ShellLine[][] {
  const data = attempt((): unknown => load(file.text));
  const scripts = file.path.startsWith('.github/') ? workflowScripts(data) : pipelineScripts(data);

  return scripts.slice(0, MAX_STEPS).map((script) => locate(file, script));
}

function workflowScripts(data: unknown): string[] {
  const runsElsewhere = (scope: unknown): boolean =>
    valueAt(scope, 'defaults', 'run', 'working-directory') !== undefined;
  if (runsElsewhere(data)) return [];

  return entriesAt(data, 'jobs')
    .slice(0, MAX_STEPS)
    .filter(([name, job]) => !NOT_FOR_CONTRIBUTORS.test(name) && !runsElsewhere(job))
    .flatMap(([, job]) => listAt(job, 'steps').slice(0, MAX_STEPS))
    .filter((step) => valueAt(step, 'working-directory') === undefined)
    .flatMap((step) => textAt(step, 'run') ?? []);
}

function pipelineScripts(data: unknown): string[] {
  const jobs = entriesAt(data).filter(([name]) => !NOT_FOR_CONTRIBUTORS.test(name));

  return [data, ...jobs.slice(0, MAX_STEPS).map(([, job]) => job)].map((job) =>
    ['install', 'before_script', 'script']
      .flatMap((key) => textAt(job, key) ?? textsAt(job, key).slice(0, MAX_STEP_LINES))
      .join('\n'),
  );
}

/** The parser keeps no positions, so a script is found again by its text. A folded one is not, and is left out. */
function locate(file: SourceFile, script: string): ShellLine[] {
  const lines = script.split('\n', MAX_STEP_LINES).map((line) => line.trim());

  return readShellLines(lines, 0).flatMap((command) => {
    const first = lines[command.start] ?? '';
    const offset = [`${first}\n`, first].map((text) => file.text.indexOf(text)).find((at) => at !== -1);
    if (offset === undefined) return [];

    const { start } = statedAt(file, offset);
    return [{ text: command.text, start, end: start + command.end - command.start }];
  });
}
