import type { SourceFile } from '../../project.js';
import { folderOf, nameOf, pathIn } from '../../source/path-parts.js';
import { captureAll, type FileIndex, findStated } from '../file-index.js';
import { entryAt, type ManifestFacts, requires } from '../manifest.js';

export function readGoModule(file: SourceFile, index: FileIndex): ManifestFacts {
  const root = folderOf(file.path);
  const name = /^module +"?([^\s"]+)/m.exec(file.text)?.[1];
  const shortName = nameOf((name ?? '').replace(/\/v\d+$/, ''));

  const code = index.codeUnder(root).filter(({ language }) => language === 'go');
  const isProgram = ({ text }: SourceFile): boolean => /^package main\b/m.test(text);

  const library = code.filter((each) => folderOf(each.path) === root && !isProgram(each));
  const largest = library.toSorted((a, b) => b.lines - a.lines)[0];
  const front = library.find(({ path }) => path === pathIn(root, `${shortName}.go`)) ?? largest;

  const commands = code
    .filter((each) => isProgram(each) && /^func main\(\)/m.test(each.text) && !/^\/\/go:build ignore/m.test(each.text))
    .flatMap(({ path }) => {
      const command = folderOf(path) === root ? shortName : nameOf(folderOf(path));
      return entryAt(path, { kind: 'command', name: command, function: 'main' });
    });

  return {
    name,
    dependencies: captureAll(file.text, /^(?:require |\t| {2,8})([\w.-]+\.[\w./~-]+) v\S+$/gm),
    entryPoints: [...entryAt(front?.path, { kind: 'library', name }), ...commands],
    prerequisites: requires('Go', findStated(file, /^go (\d[\w.]*)/m), '>='),
    build: 'Go modules',
  };
}
