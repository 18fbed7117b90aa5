import { compareText } from '../../base/compare.js';
import type { Stack } from '../project.js';
import { languageName } from '../source/languages.js';
import type { FileIndex } from './file-index.js';
import { FRAMEWORKS, TEST_RUNNERS, TEST_RUNNERS_BY_IMPORT } from './known-tools.js';
import type { Ecosystem, Manifest } from './manifest.js';

type Platform = [ecosystem: Ecosystem, runtime: string];

const PLATFORMS: Record<string, Platform> = {
  TypeScript: ['npm', 'Node.js'],
  JavaScript: ['npm', 'Node.js'],
  Vue: ['npm', 'Node.js'],
  Svelte: ['npm', 'Node.js'],
  Python: ['python', 'Python'],
  Go: ['go', 'Go'],
  Rust: ['cargo', 'Native'],
  Swift: ['swift', 'Native'],
  Java: ['jvm', 'JVM'],
  Kotlin: ['jvm', 'JVM'],
  Scala: ['jvm', 'JVM'],
  C: ['cmake', 'Native'],
  'C++': ['cmake', 'Native'],
  'C#': ['dotnet', '.NET'],
  'F#': ['dotnet', '.NET'],
  Ruby: ['ruby', 'Ruby'],
  PHP: ['php', 'PHP'],
};

const BUILD_FILES = [
  ['meson.build', 'Meson'],
  ['mix.exs', 'Mix'],
  ['build.sbt', 'sbt'],
  ['build.zig', 'zig build'],
  ['stack.yaml', 'Stack'],
  ['pubspec.yaml', 'pub'],
  ['Makefile', 'Make'],
] as const;

const MAX_FRAMEWORKS = 6;

export function describeStack(index: FileIndex, manifests: Manifest[]): Stack {
  const language = mainLanguage(index);
  const [ecosystem, runtime] = PLATFORMS[language ?? ''] ?? [];
  const own = manifests.filter((manifest) => manifest.ecosystem === ecosystem);
  const isDeno = ecosystem === 'npm' && own.length === 0 && (index.get('deno.json') ?? index.get('deno.jsonc'));

  return {
    language,
    runtime: isDeno ? 'Deno' : (runtime ?? null),
    frameworks: findFrameworks(index, manifests),
    build: own.find(({ build }) => build)?.build ?? BUILD_FILES.find(([name]) => index.get(name))?.[1] ?? null,
    test: findTestRunner(index, own) ?? null,
  };
}

export function ecosystemOf(stack: Stack): Ecosystem | undefined {
  return PLATFORMS[stack.language ?? '']?.[0];
}

function mainLanguage(index: FileIndex): string | null {
  const lines = new Map<string, number>();

  for (const file of index.code) {
    const name = languageName(file.language);
    lines.set(name, (lines.get(name) ?? 0) + (file.path.endsWith('.ipynb') ? countCode(file.text) : file.lines));
  }
  return [...lines].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]))[0]?.[0] ?? null;
}

function countCode(text: string): number {
  return text.split('\n').filter(Boolean).length;
}

function findFrameworks(index: FileIndex, manifests: Manifest[]): string[] {
  const declared = manifests.filter(({ weight }) => weight > 0).flatMap(({ dependencies }) => dependencies);

  // Python programs often have no manifest. Their imports say the same, except for a project's imports of itself.
  const hasPythonManifest = manifests.some(({ ecosystem }) => ecosystem === 'python');
  const imported = hasPythonManifest ? [] : pythonImports(index);
  const foreign = [...new Set([...declared, ...imported])].filter(
    (name) => !manifests.some((own) => own.name === name),
  );
  const names = foreign.map((name) => name.toLowerCase());

  const used = FRAMEWORKS.filter(([pattern]) => names.some((name) => pattern.test(name)));
  return used.map(([, name]) => name).slice(0, MAX_FRAMEWORKS);
}

function pythonImports(index: FileIndex): string[] {
  const modules = new Set<string>();

  for (const { language, text } of index.code) {
    if (language !== 'python') continue;
    for (const [, module = ''] of text.slice(0, 2000).matchAll(/^(?:import|from) (\w+)/gm)) modules.add(module);
  }
  return [...modules].filter((module) => !index.isFolder(module) && !index.isFolder(`src/${module}`));
}

function findTestRunner(index: FileIndex, manifests: Manifest[]): string | undefined {
  for (const { devDependencies } of manifests) {
    const runner = TEST_RUNNERS.find(([pattern]) => devDependencies.some((name) => pattern.test(name)));
    if (runner) return runner[1];
  }

  const tests = index.all.filter(
    (file) => file.role === 'test' || (file.role === 'source' && file.language === 'rust'),
  );
  return TEST_RUNNERS_BY_IMPORT.find(([pattern]) => tests.some((file) => pattern.test(file.text)))?.[1];
}
