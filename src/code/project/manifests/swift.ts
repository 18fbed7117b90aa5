import type { SourceFile } from '../../project.js';
import { captureAll, findStated } from '../file-index.js';
import { type ManifestFacts, requires } from '../manifest.js';

export function readSwiftPackage(file: SourceFile): ManifestFacts {
  const urls = captureAll(file.text, /\burl: *"([^"\n]{1,300})"/g);

  return {
    name: /\bPackage\(\s*name: *"([^"\n]+)"/.exec(file.text)?.[1],
    dependencies: urls.map((url) => url.slice(url.lastIndexOf('/') + 1).replace(/\.git$/, '')),
    prerequisites: requires('Swift', findStated(file, /swift-tools-version: ?([\d.]+)/), '>='),
    build: 'Swift Package Manager',
  };
}
