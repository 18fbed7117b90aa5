import type { Progress } from '../base/progress.js';
import { analyseCode } from './analyse-code.js';
import { FactIndex } from './fact-index.js';
import { describeProject } from './project/describe-project.js';
import type { Source } from './project.js';
import { readDocument } from './prose/read-document.js';
import { rankSymbols } from './rank/rank-symbols.js';
import { loadFiles } from './source/load-files.js';

export interface GatherOptions {
  include?: string[];
  exclude?: string[];
  maxWorkers: number;
  cacheFolder?: string;
  progress?: Progress;
}

// These pages are about the project's past, its community or its tools, not about how it works.
const NOT_A_GUIDE =
  /(?:^|\/)(?:(?:\.github|releases?|blog|tests?|vendor|third_party|fixtures?|bench\w*)\/|(?:change|history|news|release|licen[cs]e|copying|authors|contributors|code.of.conduct|conduct|security|migrat|bench|upgrad|agents|claude)[^/]*$)/i;

/** Reads a source and works out everything that a course is written from. */
export async function gatherFacts(source: Source, options: GatherOptions): Promise<FactIndex> {
  options.progress?.('Reading files');
  const { files, skipped } = await loadFiles(source.root, options);

  // The workers parse while this thread reads the prose and the manifests.
  const parsing = analyseCode(files, options);
  const docs = files.filter((file) => file.role === 'docs' && !NOT_A_GUIDE.test(file.path)).flatMap(readDocument);
  const project = describeProject(files, source);

  const index = new FactIndex({ source, files, skipped, docs, ...project, ...(await parsing) });
  rankSymbols(index);
  return index;
}
