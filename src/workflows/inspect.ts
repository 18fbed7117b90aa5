import type { CodeSymbol, Edge, Guard, TestCase } from '../code/graph.js';
import { recentCommits } from '../code/history/recent-commits.js';
import type { Command, EntryPoint, SkippedFile, SourceFile, Stack } from '../code/project.js';
import { locateSource, readFacts, type SourceOptions } from './read-source.js';

export type InspectedSymbol = Pick<
  CodeSymbol,
  'id' | 'name' | 'kind' | 'path' | 'start' | 'end' | 'rank' | 'parent'
> & {
  /** Part of the API that the package offers to its users. */
  public: boolean;
  /** Its doc comment, without the comment markers. */
  doc?: string;
};

/** What static analysis found. Lines count from 1, inclusive. */
export interface Inspection {
  stack: Stack;
  files: Pick<SourceFile, 'path' | 'language' | 'lines' | 'role'>[];
  symbols: InspectedSymbol[];
  edges: Edge[];
  skipped: SkippedFile[];
  entryPoints: EntryPoint[];
  commands: Command[];
  guards: Guard[];
  tests: TestCase[];
  /** The latest commits, newest first. Empty without history. */
  commits: { hash: string; subject: string; paths: string[] }[];
}

const COMMITS = 100;

/** Reads a repository or folder and returns the facts that a course would be written from. */
export async function inspect(source: string, options: SourceOptions = {}): Promise<Inspection> {
  const opened = await locateSource(source, options);
  const [{ facts }, commits] = await Promise.all([readFacts(opened, options), recentCommits(opened, COMMITS)]);
  const edges = [...facts.imports, ...facts.calls, ...facts.inheritance];

  return {
    stack: facts.stack,
    files: facts.files.map(({ path, language, lines, role }) => ({ path, language, lines, role })),
    symbols: facts.symbols.map(({ id, name, kind, path, start, end, rank, parent, isPublic, doc }) => {
      return { id, name, kind, path, start, end, rank, parent, public: isPublic, doc: doc?.text };
    }),
    edges: edges.map(({ kind, from, to, path, line }) => ({ kind, from, to, path, line })),
    skipped: facts.skipped,
    entryPoints: facts.entryPoints,
    commands: facts.commands,
    guards: facts.guards,
    tests: facts.tests,
    commits: commits.map(({ hash, subject, paths }) => ({ hash, subject, paths })),
  };
}
