import { joinPath } from '../shared/paths.js';
import { asObject, asStrings, type Json, matchPattern } from './json-file.js';
import type { CompilerPaths } from './tsconfig.js';

export interface ScriptPackage {
  folder: string;
  manifest: Json;
}

const BUILD_FOLDER =
  /^(?:dist|build|out|lib|distribution|esm?|cjs|mjs|umd|es\d+|esm\d+|types|typings|bundles?|commonjs)$/;
const SOURCE_FOLDERS = ['src', 'source', 'lib', ''];
const MAX_CONDITIONS = 200;

/** Every path under a value of `exports` or `imports`, whatever its conditions. */
export function conditionTargets(value: unknown): string[] {
  const pending = [value];

  for (const item of pending) {
    if (typeof item !== 'object' || item === null || pending.length > MAX_CONDITIONS) continue;
    pending.push(...Object.values(item).slice(0, MAX_CONDITIONS));
  }
  return asStrings(pending);
}

export function exportsTable({ manifest }: ScriptPackage): Json {
  const table = asObject(manifest.exports);
  if (Object.keys(table).some((key) => key.startsWith('.'))) return table;
  return manifest.exports ? { '.': manifest.exports } : {};
}

/** The paths, perhaps without extensions, that may be the source of a package's subpath (`.` or `./name`). */
export function entryCandidates(owner: ScriptPackage, subpath: string, configs: CompilerPaths[]): string[] {
  const { manifest } = owner;
  const exported = matchPattern(exportsTable(owner), subpath, conditionTargets);
  const fields = subpath === '.' ? asStrings([manifest.source, manifest.module, manifest.main, manifest.types]) : [];
  const conventional = subpath === '.' ? 'index' : subpath;

  return [...exported, ...fields, conventional].flatMap((target) => sourcesOf(owner, target, configs));
}

/** A path as written, then the places that it may have been built from. */
export function sourcesOf({ folder }: ScriptPackage, target: string, configs: CompilerPaths[]): string[] {
  const written = joinPath(folder, target);
  const stem = joinPath(target).replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');

  const configured = configs.flatMap(({ outDir, rootDir }) => {
    const path = joinPath(folder, stem);
    const isOutput = outDir !== undefined && rootDir !== undefined && path.startsWith(`${outDir}/`);
    return isOutput ? [joinPath(rootDir, path.slice(outDir.length))] : [];
  });

  const parts = stem.split('/');
  const tails = [stem];
  for (let index = 0; index < parts.length - 1 && BUILD_FOLDER.test(parts[index] ?? ''); index++) {
    tails.push(parts.slice(index + 1).join('/'));
  }
  const guessed = tails.flatMap((tail) => SOURCE_FOLDERS.map((source) => joinPath(folder, source, tail)));
  const beside = joinPath(folder, stem.replace('/dist/', '/src/'));
  return [written, ...configured, beside, ...guessed];
}
