// A manifest is untrusted and may be broken or hold any shape. These readers never throw.
import { findNodeAtLocation, getNodeValue, type Node, parseTree } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';
import type { SourceFile, Stated } from '../project.js';
import { statedAt } from './file-index.js';

export interface JsonFile {
  data: unknown;
  /** The string or list of strings at a path of keys, with the lines that hold it. */
  stated(...keys: string[]): (Stated & { text: string }) | undefined;
}

export function readJson(file: SourceFile): JsonFile {
  const tree = attempt((): Node | undefined => parseTree(file.text));

  return {
    data: tree && attempt((): unknown => getNodeValue(tree)),
    stated(...keys) {
      const node = tree && findNodeAtLocation(tree, keys);
      const parts = node?.type === 'array' ? (node.children ?? []) : [node];
      const text = parts.flatMap((part) => (part?.type === 'string' ? String(part.value) : [])).join('\n');

      return node && text !== '' ? { ...statedAt(file, node.offset, node.length), text } : undefined;
    },
  };
}

export function readToml(file: SourceFile | undefined): unknown {
  return file && attempt(() => parseToml(file.text));
}

/** The description in one table of a TOML file, with the lines that hold it. Other tables have keys of that name too. */
export function tomlDescription(
  file: SourceFile,
  data: unknown,
  table: string,
): (Stated & { text: string }) | undefined {
  const text = textAt(data, ...table.split('.'), 'description')
    ?.replace(/\s+/g, ' ')
    .trim();
  const from = `\n${file.text}`.indexOf(`\n[${table}]`);
  if (!text || from === -1) return undefined;

  const match = /^[ \t]*description *= *(?:"""[^"]{1,2000}"""|.*)/m.exec(file.text.slice(from));
  return match ? { ...statedAt(file, from + match.index, match[0].length), text } : undefined;
}

export function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function valueAt(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => (isTable(value) && Object.hasOwn(value, key) ? value[key] : undefined), data);
}

export function textAt(data: unknown, ...keys: string[]): string | undefined {
  const value = valueAt(data, ...keys);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

export function listAt(data: unknown, ...keys: string[]): unknown[] {
  const value = valueAt(data, ...keys);
  return Array.isArray(value) ? value : [];
}

export function textsAt(data: unknown, ...keys: string[]): string[] {
  return listAt(data, ...keys).filter((item) => typeof item === 'string');
}

export function entriesAt(data: unknown, ...keys: string[]): [string, unknown][] {
  const value = valueAt(data, ...keys);
  return isTable(value) ? Object.entries(value) : [];
}

export function keysAt(data: unknown, ...keys: string[]): string[] {
  return entriesAt(data, ...keys).map(([key]) => key);
}

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
