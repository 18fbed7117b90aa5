import type { SourceFile } from '../../project.js';
import { folderOf, nameOf } from '../../source/path-parts.js';
import { joinPath } from '../shared/paths.js';
import { asObject, asStrings, type Json, matchPattern, readJson } from './json-file.js';

/** The options of one tsconfig that say where modules are, with what it inherits. Folders are from the source's root. */
export interface CompilerPaths {
  baseUrl?: string;
  paths?: { folder: string; table: Json };
  outDir?: string;
  rootDir?: string;
}

const CONFIG_NAME = /^[jt]sconfig(?:\..+)?\.json$/;
const MAX_EXTENDED = 32;

/** Each folder's configurations, the plain `tsconfig.json` first. `locate` finds a file inside a workspace package. */
export function readCompilerPaths(
  files: Map<string, SourceFile>,
  locate: (specifier: string) => string | undefined,
): Map<string, CompilerPaths[]> {
  const byFolder = new Map<string, CompilerPaths[]>();

  function extendedFile(specifier: string, from: string): string | undefined {
    const base = specifier.startsWith('.') ? joinPath(folderOf(from), specifier) : locate(specifier);
    return base === undefined
      ? undefined
      : [base, `${base}.json`, joinPath(base, 'tsconfig.json')].find((path) => files.has(path));
  }

  function read(start: string): CompilerPaths {
    const merged: CompilerPaths = {};
    const pending = [start];

    for (let count = 0; count < MAX_EXTENDED && pending.length > 0; count++) {
      const path = pending.pop() ?? '';
      const config = readJson(files.get(path));
      const options = asObject(config.compilerOptions);
      const folder = folderOf(path);

      for (const key of ['baseUrl', 'outDir', 'rootDir'] as const) {
        const value = options[key];
        if (typeof value === 'string') merged[key] ??= joinPath(folder, value);
      }
      if (options.paths) merged.paths ??= { folder, table: asObject(options.paths) };
      pending.push(...asStrings(config.extends).flatMap((specifier) => extendedFile(specifier, path) ?? []));
    }
    return merged;
  }

  const configs = [...files.keys()].filter((path) => CONFIG_NAME.test(nameOf(path)));
  for (const path of configs.sort((a, b) => a.length - b.length)) {
    byFolder.set(folderOf(path), [...(byFolder.get(folderOf(path)) ?? []), read(path)]);
  }
  return byFolder;
}

/** The paths, without extensions, that a configuration offers for a bare specifier. */
export function aliasedPaths({ paths, baseUrl }: CompilerPaths, specifier: string): string[] {
  const mapped = paths ? matchPattern(paths.table, specifier, asStrings) : [];
  const candidates = mapped.map((target) => joinPath(baseUrl ?? paths?.folder ?? '', target));
  return baseUrl === undefined ? candidates : [...candidates, joinPath(baseUrl, specifier)];
}
