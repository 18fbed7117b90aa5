import { groupBy } from '../../../base/group-by.js';
import { WILDCARD } from '../../parse/parsed-file.js';
import { folderOf, nameOf } from '../../source/path-parts.js';
import type { Handlers, Linking, ModuleResolver, Repository } from '../language.js';
import { fileHeader } from '../nominal/declarations.js';
import { openPackage } from '../shared/define.js';
import { moduleOf } from '../shared/expr.js';
import { foldersAbove, joinPath } from '../shared/paths.js';
import { namesOf } from './expressions.js';

const HEADER = /\.(?:h|hh|hpp|hxx|h\+\+|cuh)$/;
const INCLUDE_FOLDER = /(?:^|\/)include\//;
const INTERNAL = /(?:^|[/_.-])(?:internal|private|priv|detail|impl)[/_.-]/;

export const includes: Handlers = {
  translation_unit: fileHeader,
  preproc_include(node, x) {
    const written = x.text(node.get('path'));
    const path = written.slice(1, -1);
    if (!/^["<]/.test(written)) return;

    // Every external name is visible anyway. Including a source file brings its static ones too.
    x.import(node, moduleOf(written), path);
    x.bind(WILDCARD, moduleOf(written), 'shared');
  },
  namespace_definition(node, x) {
    const { holder } = x.scope;
    const name = x.text(node.get('name')).replaceAll('::', '.');

    x.skip(node.get('name'));
    if (name && !node.has('inline')) openPackage(x, holder.op === 'package' ? `${holder.name}.${name}` : name);
  },
  using_declaration(node, x) {
    const [target] = node.children;
    if (x.scope.kind !== 'type')
      x.bind(node.has('namespace') ? WILDCARD : x.text(namesOf(target).at(-1)), x.expr(target), 'private');
    x.skip(node);
  },
};

function createResolver({ parsed }: Repository): ModuleResolver {
  const byName = groupBy([...parsed.keys()], nameOf);
  const hasIncludeFolder = [...parsed.keys()].some((path) => INCLUDE_FOLDER.test(path));

  /** The build's search path is unknown, so this tries the usual places and then any single file that fits. */
  function find(path: string, from: string, isQuoted: boolean): string | undefined {
    const roots = foldersAbove(from).flatMap((folder) => [folder, joinPath(folder, 'include')]);
    const near = roots
      .filter((root) => isQuoted || root !== folderOf(from) || path.includes('/'))
      .map((root) => joinPath(root, path));
    const found = near.find((candidate) => candidate !== from && parsed.has(candidate));
    if (found || (!isQuoted && !path.includes('/'))) return found;

    const fitting = byName.get(nameOf(path))?.filter((candidate) => candidate.endsWith(`/${path}`)) ?? [];
    return fitting.length === 1 ? fitting[0] : undefined;
  }

  return {
    resolve(written, from) {
      const file = find(written.slice(1, -1), from, written.startsWith('"'));
      return file === undefined ? undefined : { file };
    },
    packageOf: () => '',
    isEntry: (path) => HEADER.test(path) && !INTERNAL.test(path) && (!hasIncludeFolder || INCLUDE_FOLDER.test(path)),
  };
}

export const linking: Linking = {
  createResolver,
  implicitThis: true,
  nestedPackages: true,
  implicitConversions: true,
  boxMethods: {
    maybe: { get: 'content', release: 'content', value: 'content' },
    many: { at: 'content', front: 'content', back: 'content' },
    map: { at: 'content' },
  },
};
