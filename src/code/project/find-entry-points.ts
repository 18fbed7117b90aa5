import { groupBy } from '../../base/group-by.js';
import type { Command, EntryPoint } from '../project.js';
import { depthOf } from '../source/path-parts.js';
import { type FileIndex, uniqueBy } from './file-index.js';
import type { Manifest } from './manifest.js';
import { findPythonPackages } from './manifests/python.js';
import { isProgram, toEntryPoint } from './programs.js';

const MAX_PROGRAMS = 20;

/** Best first: what the manifests declare, from the root inward; what the README runs; then any other program. */
export function findEntryPoints(index: FileIndex, manifests: Manifest[], commands: Command[]): EntryPoint[] {
  const declared = byImportance(manifests).flatMap((manifest) => manifest.entryPoints);

  const documented = commands
    .filter(({ purpose }) => purpose === 'run')
    .flatMap(({ command }) => index.firstCode('', command.split(' ').slice(0, 4)) ?? [])
    .flatMap((path) => index.get(path) ?? []);
  const marked = index.code.filter(isProgram).sort((a, b) => depthOf(a.path) - depthOf(b.path));
  const programs = [...documented, ...marked.slice(0, MAX_PROGRAMS)].map(toEntryPoint);

  const undeclared = declared.some(({ kind }) => kind === 'library') ? [] : findUndeclaredLibraries(index, manifests);
  const entries = [...declared, ...programs.slice(0, documented.length), ...undeclared, ...programs];
  return uniqueBy(entries, ({ kind, path }) => `${kind === 'library'} ${path}`);
}

function findUndeclaredLibraries(index: FileIndex, manifests: Manifest[]): EntryPoint[] {
  const hasPackageJson = manifests.some(({ ecosystem }) => ecosystem === 'npm');
  const barrels = ['mod.ts', 'index.ts', 'src/index.ts', 'index.js', 'src/index.js'];
  const path = index.firstCode('', hasPackageJson ? ['__init__.py'] : ['__init__.py', ...barrels]);

  return path ? [{ kind: 'library', path }] : findPythonPackages('', index);
}

/** The root's package, then the published ones that most others depend on, then the largest. */
function byImportance(manifests: Manifest[]): Manifest[] {
  const users = groupBy(
    manifests.filter(({ weight }) => weight > 0).flatMap(({ dependencies }) => dependencies),
    (name) => name,
  );
  const usersOf = ({ name }: Manifest): number => users.get(name)?.length ?? 0;

  return manifests.toSorted(
    (a, b) =>
      Number(a.root !== '') - Number(b.root !== '') ||
      Number(a.isPrivate) - Number(b.isPrivate) ||
      usersOf(b) - usersOf(a) ||
      b.weight - a.weight,
  );
}
