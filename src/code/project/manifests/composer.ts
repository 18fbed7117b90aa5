import type { SourceFile } from '../../project.js';
import { folderOf, nameOf } from '../../source/path-parts.js';
import type { FileIndex } from '../file-index.js';
import { keysAt, readJson, textAt, textsAt } from '../loose-data.js';
import { entryAt, type ManifestFacts, requires } from '../manifest.js';

export function readComposer(file: SourceFile, index: FileIndex): ManifestFacts {
  const { data, stated } = readJson(file);
  const root = folderOf(file.path);

  return {
    name: textAt(data, 'name'),
    description: stated('description'),
    isPrivate: textAt(data, 'type') === 'project',
    dependencies: keysAt(data, 'require').filter((name) => name.includes('/')),
    devDependencies: keysAt(data, 'require-dev'),
    entryPoints: [
      ...textsAt(data, 'bin').flatMap((bin) =>
        entryAt(index.firstCode(root, [bin]), { kind: 'command', name: nameOf(bin) }),
      ),
      ...entryAt(index.firstCode(root, ['public/index.php', 'index.php']), { kind: 'main' }),
    ],
    prerequisites: requires('PHP', stated('require', 'php')),
    build: 'Composer',
  };
}
