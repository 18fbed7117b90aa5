import { folderOf, nameOf } from '../../source/path-parts.js';
import type { ModuleResolver, ModuleTarget, Repository } from '../language.js';
import { foldersAbove, joinPath } from '../shared/paths.js';

export function createGoResolver({ files, parsed }: Repository): ModuleResolver {
  const modules = new Map<string, string>();
  for (const [path, { text }] of files) {
    const name = nameOf(path) === 'go.mod' ? /^module[ \t]+"?([^\s"]+)/m.exec(text)?.[1] : undefined;
    if (name) modules.set(name, folderOf(path));
  }

  // A folder can also hold a test package and stray programs, which nothing imports.
  const importable = new Map<string, string>();
  for (const [path, { packageName }] of parsed) {
    if (packageName && packageName !== 'main' && !path.endsWith('_test.go'))
      importable.set(folderOf(path), packageName);
  }
  const packageNames = new Set(importable.values());

  /** Dots would nest packages, and Go's do not nest. */
  function keyOf(folder: string, name = ''): string {
    return `${folder.replaceAll('.', '\0')} ${name}`;
  }

  function folderFor(importPath: string): string | undefined {
    const module = [importPath, ...foldersAbove(importPath)].find((prefix) => modules.has(prefix));
    return module === undefined ? undefined : joinPath(modules.get(module) ?? '', importPath.slice(module.length));
  }

  function resolve(importPath: string): ModuleTarget | undefined {
    const folder = folderFor(importPath);
    return folder !== undefined && importable.has(folder)
      ? { package: keyOf(folder, importable.get(folder)) }
      : undefined;
  }

  /** An import whose package is not named after its folder. */
  function resolveGlobal(name: string, from: string): ModuleTarget | undefined {
    if (!packageNames.has(name)) return undefined;

    const found = parsed.get(from)?.imports.find(([, path]) => importable.get(folderFor(path) ?? '\0') === name);
    return found && resolve(found[1]);
  }

  return {
    resolve,
    resolveGlobal,
    packageOf: (path) => keyOf(folderOf(path), parsed.get(path)?.packageName),
    isExternal: (written) => folderFor(written) === undefined,
    isEntry: (path) => parsed.get(path)?.packageName !== 'main' && !path.split('/').includes('internal'),
  };
}
