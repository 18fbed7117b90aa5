import type { SourceFile } from '../../project.js';
import { folderOf, nameOf } from '../../source/path-parts.js';
import { captureAll, type FileIndex, findStated } from '../file-index.js';
import { entryAt, type ManifestFacts, requires } from '../manifest.js';

export function readDotnet(file: SourceFile, index: FileIndex): ManifestFacts {
  const projects = captureAll(file.text, /<ProjectReference Include="([^"\n]{1,300})\.\w+proj"/g);
  const isWeb = file.text.includes('Microsoft.NET.Sdk.Web');

  return {
    name: /<PackageId>([\w.-]+)</.exec(file.text)?.[1] ?? nameOf(file.path).replace(/\.\w+$/, ''),
    description: findStated(file, /<Description>([^<]{1,2000})<\/Description>/),
    isPrivate: isWeb || /<IsPackable>false</i.test(file.text),
    dependencies: [
      ...captureAll(file.text, /<PackageReference Include="([\w.-]+)"/g),
      ...projects.map((path) => nameOf(path.replaceAll('\\', '/'))),
      ...(isWeb ? ['Microsoft.AspNetCore'] : []),
    ],
    entryPoints: entryAt(index.firstCode(folderOf(file.path), ['Program.cs', 'Program.fs']), { kind: 'main' }),
    prerequisites: requires('.NET', findStated(file, /<TargetFrameworks?>[^<\n]{0,200}?\bnet(\d+\.\d+)/)),
    build: 'dotnet',
  };
}
