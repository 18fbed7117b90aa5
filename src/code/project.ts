// What a source's files and manifests say about it, before any code is parsed.
import type { LineRange } from './graph.js';

/** Only `source` is taught. `test`, `example` and `docs` are evidence. `script` is build, release or benchmark tooling. */
export type FileRole =
  | 'source'
  | 'test'
  | 'example'
  | 'docs'
  | 'script'
  | 'config'
  | 'generated'
  | 'vendored'
  | 'fixture'
  | 'migration'
  | 'locale'
  | 'other';

export interface SourceFile {
  /** Relative to the source's root, with forward slashes. */
  path: string;
  /** A lower-case id that also serves as a fence's language: `typescript`, `tsx`, `cpp`, `csharp`, `markdown`, `text`. */
  language: string;
  lines: number;
  role: FileRole;
  /** Decoded, with secrets redacted. For a notebook, its code cells alone. Empty for roles that nothing reads. */
  text: string;
  /** The lines that redaction changed. No excerpt may include one. */
  redactedLines: number[];
}

export interface SkippedFile {
  path: string;
  reason: string;
}

/** A repository or folder, on disk and ready to read. */
export interface Source {
  /** The absolute path that every other path is relative to. */
  root: string;
  /** `<owner>-<name>`, the name of its course folder. */
  slug: string;
  name: string;
  /** The repository's web address, without credentials. */
  url?: string;
  /** An address that `git clone` takes, without credentials. Absent for a folder with no remote. */
  cloneUrl?: string;
  commit?: string;
  subfolder?: string;
  /** A link to lines at `commit`, with `{path}`, `{start}` and `{end}` to fill. Absent if files differ from the commit. */
  lineLink?: string;
}

export interface Stack {
  /** The main language's display name, or null where there is no code. */
  language: string | null;
  runtime: string | null;
  frameworks: string[];
  /** The names of the build tool and the test runner. */
  build: string | null;
  test: string | null;
}

/** A fact and the lines that state it. */
export interface Stated extends LineRange {
  path: string;
}

export interface Package {
  name: string;
  /** Its folder, or an empty string for the source's root. */
  root: string;
  manifest: string;
  description?: Stated & { text: string };
  /** Not published: an app, an example, a workspace root. */
  isPrivate: boolean;
  /** The names of its run-time dependencies. */
  dependencies: string[];
}

/** `library`: what users import. `command`: an installed executable. `main`: a program or script that is run directly. */
export interface EntryPoint {
  kind: 'library' | 'command' | 'main';
  /** A source file, never its built copy. */
  path: string;
  /** The command's name, or the import specifier. */
  name?: string;
  /** The function that starts it, where that is known. */
  function?: string;
}

/** A command that the repository itself writes down or declares. */
export interface Command extends Stated {
  /** `install` adds the published package to a user's project; `setup` prepares a checkout. */
  purpose: 'install' | 'setup' | 'build' | 'run' | 'test' | 'lint';
  command: string;
}

export interface Prerequisite extends Stated {
  name: string;
  version?: string;
}

export interface Project {
  stack: Stack;
  packages: Package[];
  entryPoints: EntryPoint[];
  /** Best first within each purpose. */
  commands: Command[];
  prerequisites: Prerequisite[];
  licence?: { path: string; text: string };
}

export interface Commit {
  hash: string;
  subject: string;
  body: string;
  filesChanged: number;
}
