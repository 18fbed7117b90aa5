import { compareText } from '../../base/compare.js';
import { groupBy } from '../../base/group-by.js';
import type { SourceFile } from '../project.js';
import { folderOf, nameOf } from '../source/path-parts.js';
import type { FileIndex } from './file-index.js';
import type { Ecosystem, Manifest, ManifestReader } from './manifest.js';
import { readCargo } from './manifests/cargo.js';
import { readCmake } from './manifests/cmake.js';
import { readComposer } from './manifests/composer.js';
import { readDotnet } from './manifests/dotnet.js';
import { readGoModule } from './manifests/go.js';
import { readGradle, readMaven } from './manifests/jvm.js';
import { readPackageJson } from './manifests/npm.js';
import { readPyproject, readRequirements, readSetupCfg, readSetupPy } from './manifests/python.js';
import { readGemfile, readGemspec } from './manifests/ruby.js';
import { readSwiftPackage } from './manifests/swift.js';

/** Where a folder has several manifests of one ecosystem, the earlier row has the first say. */
const READERS: [name: RegExp, ecosystem: Ecosystem, read: ManifestReader][] = [
  [/^package\.json$/, 'npm', readPackageJson],
  [/^pyproject\.toml$/, 'python', readPyproject],
  [/^setup\.cfg$/, 'python', readSetupCfg],
  [/^setup\.py$/, 'python', readSetupPy],
  [/^requirements\.txt$/, 'python', readRequirements],
  [/^go\.mod$/, 'go', readGoModule],
  [/^Cargo\.toml$/, 'cargo', readCargo],
  [/^Package\.swift$/, 'swift', readSwiftPackage],
  [/^pom\.xml$/, 'jvm', readMaven],
  [/^build\.gradle(?:\.kts)?$/, 'jvm', readGradle],
  [/\.(?:cs|fs|vb)proj$/, 'dotnet', readDotnet],
  [/\.gemspec$/, 'ruby', readGemspec],
  [/^Gemfile$/, 'ruby', readGemfile],
  [/^composer\.json$/, 'php', readComposer],
  [/^CMakeLists\.txt$/, 'cmake', readCmake],
];

interface Found {
  file: SourceFile;
  ecosystem: Ecosystem;
  read: ManifestReader;
}

/** One package for each folder and ecosystem, in order of folder. `rootName` names a nameless one at the root. */
export function readManifests(index: FileIndex, rootName: string): Manifest[] {
  const configs = index.all.filter((file) => file.role === 'config');
  const found = READERS.flatMap(([name, ecosystem, read]) =>
    configs.filter((file) => name.test(nameOf(file.path))).map((file): Found => ({ file, ecosystem, read })),
  );

  const groups = groupBy(found, ({ file, ecosystem }) => `${ecosystem} ${folderOf(file.path)}`);
  const manifests = [...groups.values()].flatMap((group) => merge(group, index, rootName));

  // CMake is often only a second way to build a package that has a manifest of its own.
  const others = new Set(
    manifests.filter(({ ecosystem }) => ecosystem !== 'cmake').map(({ root, name }) => `${root} ${name}`),
  );
  const distinct = manifests.filter(
    ({ ecosystem, root, name }) => ecosystem !== 'cmake' || !others.has(`${root} ${name}`),
  );

  return distinct.sort((a, b) => compareText(a.root, b.root));
}

function merge(group: Found[], index: FileIndex, rootName: string): Manifest[] {
  const parts = group.map(({ file, ecosystem, read }) => ({ path: file.path, ecosystem, ...read(file, index) }));
  const main = parts.find((part) => part.name) ?? parts[0];
  if (!main) return [];

  const root = folderOf(main.path);
  const weight = index.codeUnder(root).reduce((sum, file) => sum + file.lines, 0);

  // A nameless manifest below the root is often no package: a folder of a CMake project, or the needs of the docs.
  if (!main.name && root !== '' && (weight === 0 || main.ecosystem === 'cmake')) return [];

  const description = parts.find((part) => part.description)?.description;
  const own = main.dependencies.length > 0 ? [main] : parts;

  return [
    {
      name: main.name ?? (nameOf(root) || rootName),
      root,
      manifest: main.path,
      ...(description && { description }),
      isPrivate: !main.name || main.isPrivate === true || weight === 0,
      dependencies: [...new Set(own.flatMap((part) => part.dependencies))],
      ecosystem: main.ecosystem,
      devDependencies: parts.flatMap((part) => [...(part.devDependencies ?? []), ...part.dependencies]),
      entryPoints: parts.flatMap((part) => part.entryPoints ?? []),
      prerequisites: parts.flatMap((part) => part.prerequisites ?? []),
      build: parts.find((part) => part.build)?.build,
      weight,
    },
  ];
}
