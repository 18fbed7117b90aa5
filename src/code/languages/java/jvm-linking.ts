// Java and Kotlin share packages, so each sees the other's types.
import { WILDCARD } from '../../parse/parsed-file.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import { folderOf, nameOf } from '../../source/path-parts.js';
import type { Linking, ModuleResolver, Repository } from '../language.js';
import { absoluteName } from '../nominal/named-types.js';
import type { Extractor } from '../shared/extractor.js';
import { nearest } from '../shared/paths.js';

const INTERNAL_PACKAGE = /(?:^|\.)(?:internal|impl)(?:\.|$)/;

/** `import a.b.C`, `import a.b.*` or `import a.b.C as D`. */
export function recordImport(
  x: Extractor,
  node: SyntaxNode,
  path: SyntaxNode | undefined,
  alias: string | undefined,
): void {
  const written = x.text(path).replace(/[\s`]/g, '');
  const names = written.split('.');
  const target = absoluteName(names);
  const isWildcard = /\*\s*;?\s*$/.test(x.text(node));

  x.import(node, target, written);
  x.bind(isWildcard ? WILDCARD : (alias ?? names.at(-1) ?? ''), target, 'private');
  x.skip(node);
}

function createResolver({ files, parsed }: Repository): ModuleResolver {
  const packages = new Set([...parsed.values()].map((file) => file.packageName));
  const exportsByFolder = new Map<string, string[]>();

  for (const [path, { text }] of files) {
    if (nameOf(path) !== 'module-info.java') continue;
    const exported = [...text.matchAll(/^[ \t]*exports +([\w.]+) *;/gm)].map(([, name = '']) => name);
    exportsByFolder.set(folderOf(path), exported);
  }

  return {
    resolve: () => undefined,
    packageOf: (path) => parsed.get(path)?.packageName ?? '',
    resolveGlobal: (name) => ({ package: name }),
    // Generated code, and a name that several files define, belong to one of the repository's packages all the same.
    isExternal: (written) => !packages.has(written.replace(/\.(?:[A-Z].*|\w+)$/, '')),
    isEntry(path) {
      const name = parsed.get(path)?.packageName ?? '';
      return nearest(exportsByFolder, path)?.includes(name) ?? !INTERNAL_PACKAGE.test(name);
    },
  };
}

export const jvmLinking: Linking = {
  createResolver,
  implicitThis: true,
  boxMethods: {
    maybe: { get: 'content', orElse: 'content', orElseThrow: 'content' },
    many: { get: 'content', next: 'content', first: 'content', last: 'content', poll: 'content', iterator: 'many' },
    map: { get: 'content', getValue: 'content', getOrDefault: 'content', values: 'many' },
  },
};
