import type { EntryPoint, SourceFile } from '../project.js';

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

export function isProgram({ path, language, text }: SourceFile): boolean {
  // Elsewhere in a Rust crate, `fn main` is only text in a test or a template.
  if (language === 'rust' && /(?:^|\/)src\/(?!main\.rs$|bin\/)/.test(path)) return false;

  return /(?:^|\/)(?:__main__\.py|main\.swift)$/.test(path) || (PROGRAMS[language]?.[0].test(text) ?? false);
}

export function toEntryPoint({ path, language, text }: SourceFile): EntryPoint {
  const start = language === 'python' ? pythonStart(text) : PROGRAMS[language]?.[1];
  return { kind: 'main', path, ...(start && { function: start }) };
}

/** The first function of its own that a script calls under its `__main__` guard. */
function pythonStart(text: string): string | undefined {
  const guard = text.search(/^if __name__/m);
  if (guard === -1) return undefined;

  const called = text.slice(guard, guard + 1000).match(/(?<![\w.])\w+(?=\()/g) ?? [];
  return called.find((name) => new RegExp(`^(?:async )?def ${name}\\(`, 'm').test(text));
}
