import { posix } from 'node:path';
import { nameOf } from '../../source/path-parts.js';
import type { FileIndex } from '../file-index.js';
import type { Ecosystem, Manifest } from '../manifest.js';
import { isProgram } from '../programs.js';
import { isSafeTask, isSafeToPaste } from './command-safety.js';
import { type Purpose, purposeOfTask, type Runner, type Task } from './declared-commands.js';

export interface CommandContext {
  index: FileIndex;
  manifests: Manifest[];
  tasks: Task[];
  /** The main language's ecosystem. */
  ecosystem: Ecosystem | undefined;
  /** The repository's name. */
  name: string;
}

/** What may stand before a command without changing what it is for. */
const WRAPPERS =
  /^(?:[A-Z_]+=\S* )*(?:(?:uv|poetry|pipenv|pdm|hatch) run (?:--(?:group|extra|python|with) \S+ |--?[\w=-]+ )*|bundle exec |npx |bunx |pnpm exec |(?:python3?|py) -m (?=pip|pytest|unittest|tox|nox|mypy|build)|uv (?=pip ))?/;

/** Commands that act on the checkout, and the ecosystem whose manifest must be at its root for them to work. */
const TOOL_COMMANDS: [pattern: RegExp, purpose: Purpose, needs?: Ecosystem][] = [
  [/^(?:(?:npm|pnpm|bun|yarn) (?:install|i|ci)|yarn)(?: --[\w=-]+)*$/, 'setup', 'npm'],
  [
    /^pip3? install (?:-\S+ )*["']?\.(?:$|[[/ "'])|^(?:(?:uv|pdm) sync|(?:poetry|pdm) install(?: -|$))/,
    'setup',
    'python',
  ],
  [/^python3? setup\.py (?:develop|install)$/, 'setup', 'python'],
  [/^pipenv install(?: --dev)?$|^(?:conda|mamba) env create|^mix deps\.get|^(?:dart|flutter) pub get/, 'setup'],
  [/^git submodule update|^\.\/configure\b|^meson setup/, 'setup'],
  [/^go mod download/, 'setup', 'go'],
  [/^bundle(?: install(?: -.*)?)?$/, 'setup', 'ruby'],
  [/^composer install/, 'setup', 'php'],
  [/^dotnet restore/, 'setup'],
  [
    /^(?:pytest|py\.test|unittest|nox|rspec|jest|vitest|mocha|ctest|(?:\.\/)?(?:vendor\/bin\/)?(?:phpunit|pest))(?: |$)/,
    'test',
  ],
  [/^(?:go|cargo|swift|dotnet|mix|deno|bun|dart|flutter|stack|cabal|sbt|zig build) test\b|^cargo nextest/, 'test'],
  [/^(?:mvn|\.\/mvnw|gradle|\.\/gradlew) (?:\S+ )*(?:test|verify|check)(?: |$)/, 'test', 'jvm'],
  [/^(?:mvn|\.\/mvnw|gradle|\.\/gradlew) (?:\S+ )*(?:run|bootRun|spring-boot:run)(?: |$)/, 'run', 'jvm'],
  [/^(?:mvn|\.\/mvnw|gradle|\.\/gradlew) (?:\S+ )*(?:package|install|compile|build|assemble)(?: |$)/, 'build', 'jvm'],
  [
    /^(?:go|cargo|swift|dotnet|zig|stack|cabal) build\b|^(?:cmake(?! --(?:version|install)| -E)|ninja(?! install)|meson compile|mix compile)(?: |$)/,
    'build',
  ],
  [
    /^(?:cargo (?:clippy|fmt)|go vet|golangci-lint run|ruff|flake8|mypy|pyright|eslint|rubocop|pre-commit run)(?: |$)/,
    'lint',
  ],
  [
    /^(?:cargo|swift|dotnet|flutter) run\b|^go run \.$|^docker[ -]compose up|^mix phx\.server|^(?:bin\/)?rails s(?:erver)?$/,
    'run',
  ],
];

const TASK_CALLS: [pattern: RegExp, runner: Runner][] = [
  [/^(?:(?:npm|pnpm|yarn|bun) run(?:-script)?|pnpm|yarn|npm(?= (?:test|start)\b)) (\w[\w:.-]*)/, 'npm'],
  [/^composer (?:run(?:-script)? )?([\w:-]+)/, 'composer'],
  [/^deno task ([\w:-]+)/, 'deno'],
  [/^make(?: -j ?\d*)?(?: ([\w.-]+)|$)/, 'make'],
  [/^just ([\w-]+)/, 'just'],
  [/^rake(?: ([\w:]+)|$)/, 'rake'],
  [/^tox(?: run| r| p)?(?: -e ([\w-]+)|$)/, 'tox'],
];

const INSTALLERS: [pattern: RegExp, ecosystem?: Ecosystem][] = [
  [/^(?:(?:npm|pnpm|bun) (?:install|i|add)|yarn (?:global )?add|deno add) /, 'npm'],
  [/^(?:pip[3x]? install|(?:uv|poetry|pdm) add|uv tool install) /, 'python'],
  [/^go (?:get|install) /, 'go'],
  [/^cargo (?:add|install) /, 'cargo'],
  [/^(?:gem install|bundle add) /, 'ruby'],
  [/^composer (?:global )?require /, 'php'],
  [/^dotnet (?:add package|tool install) /, 'dotnet'],
  [/^(?:brew|conda|choco|scoop|winget|vcpkg|luarocks) install /],
];

const INTERPRETER =
  /^(?:(?:python3?|py|node|ruby|php|lua|perl|bash|sh|tsx|ts-node|bun|julia|Rscript|torchrun|(?:deno|go|bun|streamlit) run) (?:--?[\w=.-]+ )*|(?=\.\/|bin\/))(\S+)/;

/** What a written command is for. Undefined unless it is safe, and works on this repository from its root. */
export function purposeOfCommand(written: string, context: CommandContext): Purpose | undefined {
  if (!isSafeToPaste(written)) return undefined;

  const command = written.replace(/\s+/g, ' ').replace(WRAPPERS, '');
  const tool = TOOL_COMMANDS.find(([pattern]) => pattern.test(command));
  if (tool) {
    const [, purpose, needs] = tool;
    const applies = !needs || context.manifests.some(({ root, ecosystem }) => root === '' && ecosystem === needs);
    return applies && (purpose !== 'run' || canRun(command, context)) ? purpose : undefined;
  }

  if (INSTALLERS.some(([pattern]) => pattern.test(command))) return purposeOfInstall(command, context);
  return purposeOfTaskCall(command, context) ?? purposeOfProgram(command, context);
}

/** The ecosystem whose own package manager an install command uses. */
export function installerOf(command: string): Ecosystem | undefined {
  return INSTALLERS.find(([pattern]) => pattern.test(command.replace(WRAPPERS, '')))?.[1];
}

// A library's guide says `cargo run` of the reader's own program.
function canRun(command: string, { index }: CommandContext): boolean {
  if (command.startsWith('docker')) return index.all.some(({ path }) => /^(?:docker-)?compose\.ya?ml$/.test(path));
  return (
    !/^(?:cargo|go|mvn|gradle|\.\/)/.test(command) || command.includes(' --example ') || index.code.some(isProgram)
  );
}

function purposeOfTaskCall(command: string, { tasks }: CommandContext): Purpose | undefined {
  for (const [pattern, runner] of TASK_CALLS) {
    const call = pattern.exec(command);
    if (!call) continue;

    const [, name] = call;
    const task = tasks.find((each) => each.runner === runner && (name === undefined || each.name === name));
    if (!task || !isSafeTask(task, tasks)) return undefined;
    if (name !== undefined) return purposeOfTask(name);
    return runner === 'make' ? (purposeOfTask(task.name) ?? 'build') : 'test';
  }
  return undefined;
}

function purposeOfInstall(command: string, { index, manifests, ecosystem, name }: CommandContext): Purpose | undefined {
  const words = command.replace(/["']/g, '').split(' ').slice(2);
  if (words.includes('-r')) return index.get(words[words.indexOf('-r') + 1] ?? '') ? 'setup' : undefined;
  if (words.includes('.')) return 'install';

  const published = manifests.filter(({ isPrivate }) => !isPrivate).map((manifest) => manifest.name);
  const ownNames = [name, ...published].map(normalise);
  const wanted = words.map((word) => normalise(word.replace(/^(?:npm|jsr):/, '').replace(/(?<=.)[@[=<>].*/, '')));

  const isOwn = (word: string): boolean =>
    ownNames.some(
      (own) =>
        word === own || (own.includes('/') && word.startsWith(`${own}/`)) || nameOf(word).replace(/-git$/, '') === own,
    );
  if (wanted.some(isOwn)) return 'install';

  // With no manifest, the README's list of packages is how a checkout is set up.
  const hasManifest = manifests.some((manifest) => manifest.root === '' && manifest.ecosystem === ecosystem);
  return !hasManifest && ecosystem !== undefined && installerOf(command) === ecosystem ? 'setup' : undefined;
}

function purposeOfProgram(command: string, { index, manifests }: CommandContext): Purpose | undefined {
  const [program = '', ...args] = command.split(' ');
  const entries = manifests.flatMap(({ entryPoints }) => entryPoints);
  if (entries.some(({ kind, name }) => kind === 'command' && name === nameOf(program))) return 'run';

  const module = /^(?:python3?|py) -m ([\w.]+)|^uvicorn ([\w.]+):/
    .exec(command)
    ?.slice(1)
    .join('')
    .replaceAll('.', '/');
  if (module) {
    const paths = ['', 'src/'].flatMap((root) => [`${root}${module}.py`, `${root}${module}/__main__.py`]);
    return index.firstCode('', paths) ? 'run' : undefined;
  }

  const path = posix.normalize(INTERPRETER.exec(command)?.[1] ?? program).replace(/\/$/, '');
  const file =
    index.get(path) ?? index.get(`${path}.js`) ?? index.get(`${path}/index.js`) ?? index.get(`${path}/main.go`);
  if (!file || (path === program && args.length === 0)) return undefined;

  if (file.role === 'test' || args.includes('test')) return 'test';
  if (file.role === 'source' || file.role === 'example') return 'run';
  return file.role === 'script' ? purposeOfTask(nameOf(path)) : undefined;
}

function normalise(name: string): string {
  return name.toLowerCase().replace(/[_.]/g, '-');
}
