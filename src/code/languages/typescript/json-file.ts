import { parse } from 'jsonc-parser';
import type { SourceFile } from '../../project.js';

export type Json = Record<string, unknown>;

export function asObject(value: unknown): Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Json) : {};
}

/** The strings in a value that is a string or a list. */
export function asStrings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

/** A manifest's content as far as it can be read. Comments and trailing commas are allowed. */
export function readJson(file: SourceFile | undefined): Json {
  try {
    return asObject(parse(file?.text ?? '', [], { allowTrailingComma: true }));
  } catch {
    return {};
  }
}

/** The targets of the best key for a specifier, where a key may hold one `*` that the targets repeat. */
export function matchPattern(table: Json, specifier: string, targetsOf: (value: unknown) => string[]): string[] {
  if (Object.hasOwn(table, specifier)) return targetsOf(table[specifier]);

  const patterns = Object.keys(table).filter((key) => key.includes('*'));
  for (const key of patterns.sort((a, b) => b.indexOf('*') - a.indexOf('*'))) {
    const [before = '', after = ''] = key.split('*');
    const fits = specifier.length >= key.length - 1 && specifier.startsWith(before) && specifier.endsWith(after);
    const middle = specifier.slice(before.length, specifier.length - after.length);
    if (fits) return targetsOf(table[key]).map((target) => target.split('*').join(middle));
  }
  return [];
}
