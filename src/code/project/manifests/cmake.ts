import type { SourceFile } from '../../project.js';
import { folderOf } from '../../source/path-parts.js';
import { captureAll, type FileIndex, findStated } from '../file-index.js';
import { entryAt, type ManifestFacts, requires } from '../manifest.js';

export function readCmake(file: SourceFile, index: FileIndex): ManifestFacts {
  const name = /^[ \t]*project ?\(\s*"?([\w.+-]+)/im.exec(file.text)?.[1];
  const stems = [name ?? [], name?.toLowerCase() ?? []].flat();
  const headers = stems.flatMap((stem) => [`include/${stem}/${stem}`, `include/${stem}`, `src/${stem}`, stem]);
  const header = index.firstCode(
    folderOf(file.path),
    headers.flatMap((stem) => [`${stem}.h`, `${stem}.hpp`]),
  );

  return {
    name,
    description: findStated(file, /\bDESCRIPTION +"([^"\n]+)"/),
    dependencies: captureAll(file.text, /\bfind_package ?\( ?([\w-]+)/gi),
    devDependencies: captureAll(file.text, /\b(gtest|catch2|doctest|enable_testing)/gi),
    entryPoints: entryAt(header, { kind: 'library', name }),
    prerequisites: requires('CMake', findStated(file, /cmake_minimum_required ?\( ?VERSION (\d+(?:\.\d+)*)/i), '>='),
    build: 'CMake',
  };
}
