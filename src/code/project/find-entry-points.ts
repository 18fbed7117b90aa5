import type { Command, EntryPoint, SourceFile } from '../project.js';
import { depthOf } from '../source/path-parts.js';
import { type FileIndex, uniqueBy } from './file-index.js';
import type { Manifest } from './manifest.js';
import { findPythonPackages } from './manifests/python.js';

const C_MAIN = /^(?:int )?main ?\(/m;

/** What marks a file as a program, and the function that starts it. */
const PROGRAMS: Record<string, [mark: RegExp, start?: string]> = {
  go: [/^func main\(\)/m, 'main'],
  rust: [/^(?:pub )?(?:async )?fn main\(/m, 'main'],
  java: [/^[ \t]*public static void main\(/m, 'main'],
  kotlin: [/^(?:suspend )?fun main\(/m, 'main'],
  csharp: [/\bstatic (?:async )?[\w<>]+ Main\(/, 'Main'],
  swift: [/^@main\b/m],
  c: [C_MAIN, 'main'],
  cpp: [C_MAIN, 'main'],
  ruby: [/^if (?:__FILE__ == \$|\$\w+ == __FILE__)/m],
  python: [/^if __name__ ?== ?["']__main__["']/m],
};

const MAX_PROGRAMS = 20;

/** Best first: what the manifests declare, from the root inward; what the README runs; then any other program. */
export function findEntryPoints(index: FileIndex, manifests: Manifest[], commands: Command[]): EntryPoint[] {
  const byImportance = manifests.toSorted(
    (a, b) =>
      Number(a.root !== '') - Number(b.root !== '') || Number(a.isPrivate) - Number(b.isPrivate) || b.weight - a.weight,
  );
  const declared = byImportance.flatMap((manifest) => manifest.entryPoints);

  const documented = commands
    .filter(({ purpose }) => purpose === 'run')
    .flatMap(({ command }) => index.firstCode('', command.split(' ').slice(0, 4)) ?? [])
    .flatMap((path) => index.get(path) ?? []);
  const marked = index.code.filter(isProgram).sort((a, b) => depthOf(a.path) - depthOf(b.path));
  const programs = [...documented, ...marked.slice(0, MAX_PROGRAMS)].map(toEntryPoint);

  const undeclared = declared.some(({ kind }) => kind === 'library') ? [] : findUndeclaredLibraries(index, manifests);
  const entries = [...declared, ...programs.slice(0, documented.length), ...undeclared, ...programs];
  return uniqueBy(entries, ({ kind, path }) => `${kind === 'library'} ${path}`);
}

function findUndeclaredLibraries(index: FileIndex, manifests: Manifest[]): EntryPoint[] {
  const hasPackageJson = manifests.some(({ ecosystem }) => ecosystem === 'npm');
  const barrels = ['mod.ts', 'index.ts', 'src/index.ts', 'index.js', 'src/index.js'];
  const path = index.firstCode('', hasPackageJson ? ['__init__.py'] : ['__init__.py', ...barrels]);

  return path ? [{ kind: 'library', path }] : findPythonPackages('', index);
}

function isProgram({ path, language, text }: SourceFile): boolean {
  return /(?:^|\/)(?:__main__\.py|main\.swift)$/.test(path) || (PROGRAMS[language]?.[0].test(text) ?? false);
}

function toEntryPoint({ path, language, text }: SourceFile): EntryPoint {
  const start = language === 'python' ? pythonStart(text) : PROGRAMS[language]?.[1];
  return { kind: 'main', path, ...(start && { function: start }) };
}

/** The first function of its own that a script calls under its `__main__` guard. */
function pythonStart(text: string): string | undefined {
  const guard = text.search(/^if __name__/m);
  if (guard === -1) return undefined;

  const called = text.slice(guard, guard + 1000).match(/(?<![\w.])\w+(?=\()/g) ?? [];
  return called.find((name) => text.includes(`def ${name}(`));
}
