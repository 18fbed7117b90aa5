import type { Citation } from './citation.js';

export const SOURCES_FILE = 'course.sources.json';
export const SOURCES_VERSION = 1;

/** The cited parts of the source, kept in the course so that it builds without the repository. */
export interface KeptSources {
  version: typeof SOURCES_VERSION;
  files: KeptFile[];
  licence?: { path: string; text: string };
}

export interface KeptFile {
  path: string;
  language: string;
  /** The length of the whole file. */
  lineCount: number;
  /** In order, and never touching each other. */
  spans: { start: number; lines: string[] }[];
}

/** The cited lines, if all of them were kept. */
export function keptLines(file: KeptFile, { start, end }: Citation): string[] | undefined {
  const span = file.spans.find(
    (candidate) => candidate.start <= start && end < candidate.start + candidate.lines.length,
  );
  return span?.lines.slice(start - span.start, end - span.start + 1);
}
