import { posix } from 'node:path';
import type { SourceFile, Stated } from '../project.js';
import { folderOf, isUnder } from '../source/path-parts.js';

export interface FileIndex {
  all: SourceFile[];
  /** The files with the role `source`. */
  code: SourceFile[];
  get(path: string): SourceFile | undefined;
  isFolder(path: string): boolean;
  codeUnder(folder: string): SourceFile[];
  /** The first of the paths, taken from `folder`, that is a source file. */
  firstCode(folder: string, paths: string[]): string | undefined;
}

export function indexFiles(all: SourceFile[]): FileIndex {
  const byPath = new Map(all.map((file) => [file.path, file]));
  const code = all.filter((file) => file.role === 'source');

  const folders = new Set<string>();
  for (const { path } of all) {
    for (let folder = folderOf(path); !folders.has(folder); folder = folderOf(folder)) folders.add(folder);
  }

  return {
    all,
    code,
    get: (path) => byPath.get(path),
    isFolder: (path) => folders.has(path),
    codeUnder: (folder) => code.filter((file) => isUnder(folder, file.path)),
    firstCode: (folder, paths) =>
      paths.map((path) => posix.join(folder, path)).find((path) => byPath.get(path)?.role === 'source'),
  };
}

/** The lines that hold `length` characters from `offset`. */
export function statedAt(file: SourceFile, offset: number, length = 0): Stated {
  const start = file.text.slice(0, offset).split('\n').length;
  const more = file.text.slice(offset, offset + length).split('\n').length - 1;
  return { path: file.path, start, end: start + more };
}

/** The first match's first group that took part, with the lines of the whole match. */
export function findStated(file: SourceFile, pattern: RegExp): (Stated & { text: string }) | undefined {
  const match = pattern.exec(file.text);
  if (!match) return undefined;

  const value = match.slice(1).find((group) => group !== undefined) ?? match[0];
  return { ...statedAt(file, match.index, match[0].trimEnd().length), text: value.replace(/\s+/g, ' ').trim() };
}

/** The first group of every match. */
export function captureAll(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].flatMap((match) => match[1] ?? []);
}

export function uniqueBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}
