import { compareText } from '../base/compare.js';
import type { CodeGraph } from './graph.js';
import { languageFor } from './languages/registry.js';
import { type ParseOptions, parseFiles } from './parse/parse-files.js';
import type { FileRole, SourceFile } from './project.js';
import { buildGraph } from './resolve/build-graph.js';

const PARSED_ROLES = new Set<FileRole>(['source', 'test', 'example', 'script']);

/** Parses the code among `files` and joins its names. Manifests are read from `files` too, never from disk. */
export async function analyseCode(files: SourceFile[], options: ParseOptions): Promise<CodeGraph> {
  const sorted = files.toSorted((a, b) => compareText(a.path, b.path));
  const code = sorted.filter((file) => PARSED_ROLES.has(file.role) && languageFor(file.language));
  const parsed = await parseFiles(code, options);

  options.progress?.('Resolving names');
  return buildGraph(sorted, parsed);
}
