import type { SourceFile } from '../../project.js';
import { folderOf } from '../../source/path-parts.js';
import type { FileIndex } from '../file-index.js';
import { keysAt, readJson, textAt, valueAt } from '../loose-data.js';
import { type ManifestFacts, requires } from '../manifest.js';
import { findNpmEntries } from './npm-entries.js';

const ENGINES = [
  ['node', 'Node.js'],
  ['bun', 'Bun'],
  ['pnpm', 'pnpm'],
  ['yarn', 'Yarn'],
] as const;

const BUILD_TOOLS = [
  ['next', 'Next.js'],
  ['tsup', 'tsup'],
  ['tsdown', 'tsdown'],
  ['unbuild', 'unbuild'],
  ['microbundle', 'microbundle'],
  ['rollup', 'Rollup'],
  ['webpack', 'webpack'],
  ['parcel', 'Parcel'],
  ['vite', 'Vite'],
  ['esbuild', 'esbuild'],
  ['@babel/cli', 'Babel'],
  ['typescript', 'tsc'],
] as const;

const LOCK_FILES = [
  ['pnpm-workspace.yaml', 'pnpm'],
  ['pnpm-lock.yaml', 'pnpm'],
  ['bun.lock', 'bun'],
  ['bunfig.toml', 'bun'],
  ['yarn.lock', 'yarn'],
] as const;

export function readPackageJson(file: SourceFile, index: FileIndex): ManifestFacts {
  const { data, stated } = readJson(file);
  const dependencies = [...keysAt(data, 'dependencies'), ...keysAt(data, 'peerDependencies')];
  const devDependencies = keysAt(data, 'devDependencies');

  const tools = BUILD_TOOLS.filter(([name]) => devDependencies.includes(name) || dependencies.includes(name));
  const buildWords = (textAt(data, 'scripts', 'build') ?? '').split(/\W+/);
  const tool = tools.find(([, name]) => buildWords.includes(name.toLowerCase())) ?? tools[0];

  const manager = stated('packageManager');
  const [, managerName, managerVersion] = /^(pnpm|yarn|bun|npm)@([\w.-]+)/.exec(manager?.text ?? '') ?? [];

  return {
    name: textAt(data, 'name'),
    description: stated('description'),
    isPrivate: valueAt(data, 'private') === true,
    dependencies,
    devDependencies,
    entryPoints: findNpmEntries(data, folderOf(file.path), index),
    prerequisites: [
      ...ENGINES.flatMap(([key, name]) => requires(name, stated('engines', key))),
      ...(manager && managerName && managerVersion ? requires(managerName, { ...manager, text: managerVersion }) : []),
    ],
    build: tool?.[1] ?? packageManagerOf(index),
  };
}

/** The command that the repository manages its packages with. */
export function packageManagerOf(index: FileIndex): string {
  const manifest = index.get('package.json');
  const declared = manifest && /"packageManager"\s*:\s*"(npm|pnpm|yarn|bun)@/.exec(manifest.text)?.[1];
  return declared ?? LOCK_FILES.find(([name]) => index.get(name))?.[1] ?? 'npm';
}
