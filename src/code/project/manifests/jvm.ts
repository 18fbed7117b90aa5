import type { SourceFile } from '../../project.js';
import { folderOf, nameOf, pathIn } from '../../source/path-parts.js';
import { captureAll, type FileIndex, findStated } from '../file-index.js';
import { type ManifestFacts, requires } from '../manifest.js';

const NOT_THE_PROJECT = ['parent', 'dependencyManagement', 'build', 'profiles', 'reporting', 'licenses'];

export function readMaven(file: SourceFile): ManifestFacts {
  const own = NOT_THE_PROJECT.reduce(
    (xml, tag) => blankOut(xml, `<${tag}>`, `</${tag}>`),
    blankOut(file.text, '<!--', '-->'),
  );
  const declared = own.split('<dependency>').slice(1);
  const artifacts = (blocks: string[]): string[] => blocks.flatMap((block) => artifactOf(block) ?? []);
  const header = { ...file, text: blankOut(own, '<dependencies>', '</dependencies>') };
  const release = /<(?:maven\.compiler\.(?:release|source)|java\.version|release)>([\d.]+)</;

  return {
    name: artifactOf(header.text),
    description: findStated(header, /<description>([^<]{1,2000})<\/description>/),
    isPrivate: /<packaging>pom<|<maven\.deploy\.skip>true</.test(own),
    dependencies: artifacts(declared.filter((block) => !block.includes('<scope>test<'))),
    devDependencies: artifacts(declared),
    prerequisites: requires('Java', findStated(file, release), '>='),
    build: 'Maven',
  };
}

export function readGradle(file: SourceFile, index: FileIndex): ManifestFacts {
  const root = folderOf(file.path);
  const settings = index.get(pathIn(root, 'settings.gradle.kts')) ?? index.get(pathIn(root, 'settings.gradle'));
  const rootName = settings && /rootProject\.name *= *["']([^"'\n]+)/.exec(settings.text)?.[1];
  const release =
    /(?:jvmToolchain\(|JavaLanguageVersion\.of\(|sourceCompatibility *= *(?:JavaVersion\.VERSION_|["'])?)(\d[\d._]*)/;
  const java = findStated(file, release);

  return {
    name: rootName ?? (nameOf(root) || undefined),
    description: findStated(file, /^description *= *["']([^"'\n]+)["']/m),
    dependencies: captureAll(file.text, /\b(?:implementation|api|compile)[ (]{1,2}["'][\w.-]+:([\w.-]+)/g),
    devDependencies: captureAll(file.text, /\btest[A-Z]\w{1,20}[ (]{1,2}(?:["'][\w.-]+:|libs\.)([\w.-]+)/g),
    prerequisites: requires('Java', java && { ...java, text: java.text.replaceAll('_', '.') }, '>='),
    build: 'Gradle',
  };
}

function artifactOf(xml: string): string | undefined {
  return /<artifactId>([\w.-]+)</.exec(xml)?.[1];
}

/** Empties each stretch from `open` to `close`, and keeps the lines in place. */
function blankOut(xml: string, open: string, close: string): string {
  const [before = '', ...stretches] = xml.split(open);

  const rest = stretches.map((stretch) => {
    const end = stretch.includes(close) ? stretch.indexOf(close) : stretch.length;
    return stretch.slice(0, end).replace(/[^\n]+/g, '') + stretch.slice(end);
  });
  return before + rest.join('');
}
