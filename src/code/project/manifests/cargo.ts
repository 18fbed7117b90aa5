import type { SourceFile } from '../../project.js';
import { folderOf, pathIn } from '../../source/path-parts.js';
import { type FileIndex, findStated } from '../file-index.js';
import { keysAt, listAt, readToml, textAt, tomlDescription, valueAt } from '../loose-data.js';
import { entryAt, type ManifestFacts, requires } from '../manifest.js';

export function readCargo(file: SourceFile, index: FileIndex): ManifestFacts {
  const data = readToml(file);
  const root = folderOf(file.path);
  const name = textAt(data, 'package', 'name');

  const library = index.firstCode(root, [textAt(data, 'lib', 'path') ?? 'src/lib.rs']);
  const crate = textAt(data, 'lib', 'name') ?? name?.replaceAll('-', '_');

  const declared = listAt(data, 'bin').map((bin) => ({ name: textAt(bin, 'name'), path: textAt(bin, 'path') }));
  const discovered = index.codeUnder(pathIn(root, 'src/bin')).flatMap(({ path }) => {
    const found = /src\/bin\/([\w-]+)(?:\/main)?\.rs$/.exec(path);
    return found ? [{ name: found[1], path: found[0] }] : [];
  });

  const commands = [...declared, { name, path: 'src/main.rs' }, ...discovered].flatMap((bin) => {
    const paths = bin.path ? [bin.path] : [`src/bin/${bin.name}.rs`, `src/bin/${bin.name}/main.rs`, 'src/main.rs'];
    return entryAt(index.firstCode(root, paths), { kind: 'command', name: bin.name, function: 'main' });
  });

  return {
    name,
    description: tomlDescription(file, data, 'package'),
    isPrivate: valueAt(data, 'package', 'publish') === false,
    dependencies: keysAt(data, 'dependencies'),
    entryPoints: [...commands, ...entryAt(library, { kind: 'library', name: crate })],
    prerequisites: requires('Rust', findStated(file, /^rust-version *= *"([\d.]+)"/m), '>='),
    build: 'Cargo',
  };
}
