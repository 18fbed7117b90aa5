import { WILDCARD } from '../../parse/parsed-file.js';
import { folderOf } from '../../source/path-parts.js';
import type { Handlers, Linking, ModuleResolver, Repository } from '../language.js';
import { fileHeader } from '../nominal/declarations.js';
import { absoluteName } from '../nominal/named-types.js';
import { openPackage } from '../shared/define.js';
import { moduleOf } from '../shared/expr.js';
import { nearest } from '../shared/paths.js';

/** Every file imports this, which stands for the file that holds its project's `global using` lines. */
const GLOBAL_USINGS = 'global';

export const namespaces: Handlers = {
  compilation_unit(node, x) {
    fileHeader(node, x);
    x.bind(WILDCARD, moduleOf(GLOBAL_USINGS), 'private');
    if (!node.find('namespace_declaration')) x.records.packageName = '';
  },
  file_scoped_namespace_declaration(node, x) {
    x.records.packageName = x.text(node.get('name'));
    x.skip(node.get('name'));
  },
  namespace_declaration(node, x) {
    const { holder } = x.scope;
    const name = x.text(node.get('name'));

    x.skip(node.get('name'));
    openPackage(x, holder.op === 'package' ? `${holder.name}.${name}` : name);
  },
  using_directive(node, x) {
    const written = x.text(node.children.at(-1)).replace(/^global::|<.*/gs, '');
    const target = absoluteName(written.split('.'));
    const alias = node.children.length > 1 ? x.text(node.get('name')) : WILDCARD;

    x.import(node, target, written);
    x.bind(alias, target, node.has('global') ? 'shared' : 'private');
    x.skip(node);
  },
};

function createResolver({ files, parsed }: Repository): ModuleResolver {
  const projects = new Map(
    [...files.keys()].filter((path) => path.endsWith('.csproj')).map((path) => [folderOf(path), path]),
  );
  const globalUsings = new Map<string | undefined, string>();

  for (const [path, { bindings }] of parsed) {
    if (bindings.some(([, , , reach]) => reach === 'shared')) globalUsings.set(nearest(projects, path), path);
  }

  return {
    resolve(_, from) {
      const file = globalUsings.get(nearest(projects, from));
      return file === undefined ? undefined : { file };
    },
    isEntry: (path) => !/(?:^|\/)Internal\//.test(path),
  };
}

export const linking: Linking = {
  createResolver,
  implicitThis: true,
  nestedPackages: true,
  boxMethods: {
    maybe: { ConfigureAwait: 'maybe' },
    many: {
      First: 'content',
      FirstOrDefault: 'content',
      Single: 'content',
      Dequeue: 'content',
      Where: 'many',
      ToList: 'many',
    },
  },
};
