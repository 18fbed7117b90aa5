// Paths inside a source: relative, with forward slashes, and an empty string for its root.
import { posix } from 'node:path';
import { folderOf } from '../../source/path-parts.js';

export function joinPath(...parts: string[]): string {
  const plain = parts.filter((part) => part !== '').join('/');
  if (!/(?:^|\/)\.{0,2}(?:\/|$)/.test(plain)) return plain;

  const path = posix.join('.', ...parts).replace(/\/$/, '');
  return path === '.' ? '' : path;
}

/** The folders that hold a path, from its own up to the root. */
export function foldersAbove(path: string): string[] {
  const folders = [folderOf(path)];
  for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) folders.push(folderOf(folder));
  return folders;
}

/** The entry of the nearest folder above a path that has one. */
export function nearest<Entry>(byFolder: Map<string, Entry>, path: string): Entry | undefined {
  const folder = foldersAbove(path).find((candidate) => byFolder.has(candidate));
  return folder === undefined ? undefined : byFolder.get(folder);
}
