import { groupBy } from '../../../base/group-by.js';
import { WILDCARD } from '../../parse/parsed-file.js';
import { folderOf, nameOf } from '../../source/path-parts.js';
import type { Handler, Linking, ModuleResolver, Repository } from '../language.js';
import { moduleOf } from '../shared/expr.js';
import { unquote } from '../shared/literals.js';
import { foldersAbove, joinPath } from '../shared/paths.js';

/** The folders that gems and test runners put on the load path. */
const LOAD_PATHS = ['lib', 'test', 'spec'];

export const requireCall: Handler = (node, x) => {
  const name = x.text(node.get('method'));
  const literal = node.get('arguments')?.children.at(-1);
  if (
    !/^(?:require|require_relative|autoload)$/.test(name) ||
    literal?.type !== 'string' ||
    literal.find('interpolation')
  )
    return;

  const path = unquote(x.text(literal));
  const specifier = name === 'require_relative' && !path.startsWith('.') ? `./${path}` : path;
  x.import(node, moduleOf(specifier), specifier);
  // Constants are global anyway. This brings the file's top-level methods.
  if (x.scope.kind === 'file') x.bind(WILDCARD, moduleOf(specifier), 'shared');
};

function createResolver({ parsed }: Repository): ModuleResolver {
  const byName = groupBy([...parsed.keys()], nameOf);

  function find(path: string, from: string): string | undefined {
    if (path.startsWith('.')) return [joinPath(folderOf(from), path)].find((candidate) => parsed.has(candidate));

    const near = foldersAbove(from).flatMap((folder) => LOAD_PATHS.map((root) => joinPath(folder, root, path)));
    const inOtherGems = byName.get(nameOf(path))?.filter((candidate) => candidate.endsWith(`/lib/${path}`)) ?? [];
    return [...near, ...inOtherGems].find((candidate) => candidate !== from && parsed.has(candidate));
  }

  return {
    resolve(specifier, from) {
      const file = find(specifier.endsWith('.rb') ? specifier : `${specifier}.rb`, from);
      return file === undefined ? undefined : { file };
    },
    packageOf: () => '',
    isEntry: () => true,
  };
}

export const linking: Linking = { createResolver, implicitThis: true };
