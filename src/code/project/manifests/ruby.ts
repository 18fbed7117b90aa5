import type { SourceFile } from '../../project.js';
import { folderOf, nameOf, pathIn } from '../../source/path-parts.js';
import { captureAll, type FileIndex, findStated } from '../file-index.js';
import { entryAt, type ManifestFacts, requires } from '../manifest.js';

export function readGemspec(file: SourceFile, index: FileIndex): ManifestFacts {
  const root = folderOf(file.path);
  const name = /\.name *= *["']([\w.-]+)["']/.exec(file.text)?.[1] ?? nameOf(file.path).replace(/\.gemspec$/, '');
  const library = index.firstCode(root, [`lib/${name}.rb`, `lib/${name.replaceAll('-', '/')}.rb`]);

  const executables = [...index.codeUnder(pathIn(root, 'exe')), ...index.codeUnder(pathIn(root, 'bin'))];
  const commands = executables
    .filter(({ path }) => file.text.includes('executables') && !/\/(?:console|setup)$/.test(path))
    .flatMap(({ path }) => entryAt(path, { kind: 'command', name: nameOf(path) }));

  return {
    name,
    description: findStated(file, /\.summary *= *(?:"([^"\n]+)"|'([^'\n]+)'|%q\{([^}\n]{1,500})\})/),
    dependencies: captureAll(file.text, /\.add_(?:runtime_)?dependency[ (]+["']([\w.-]+)/g),
    devDependencies: captureAll(file.text, /\.add_development_dependency[ (]+["']([\w.-]+)/g),
    entryPoints: [...entryAt(library, { kind: 'library', name }), ...commands],
    prerequisites: requires('Ruby', findStated(file, /\.required_ruby_version *=[^"'\n]{0,40}["']([^"'\n]+)/)),
    build: 'Bundler',
  };
}

export function readGemfile(file: SourceFile, index: FileIndex): ManifestFacts {
  const gems = captureAll(file.text, /^[ \t]*gem[ (]+["']([\w.-]+)/gm);
  const ungrouped = captureAll(file.text, /^gem[ (]+["']([\w.-]+)/gm);

  return {
    name: undefined,
    // Beside a gemspec, a Gemfile lists only what its developers use.
    dependencies: /^gemspec\b/m.test(file.text) ? [] : ungrouped,
    devDependencies: gems,
    entryPoints: entryAt(index.firstCode(folderOf(file.path), ['config.ru']), { kind: 'main' }),
    prerequisites: requires('Ruby', findStated(file, /^ruby +["']([^"'\n]+)/m)),
    build: 'Bundler',
  };
}
