import type { CodeGraph } from './graph.js';
import type { Project, SkippedFile, Source, SourceFile } from './project.js';
import type { DocSection } from './prose.js';

/** Everything that static analysis knows about a source. Lists are in a fixed order, by path and then position. */
export interface Facts extends CodeGraph, Project {
  source: Source;
  files: SourceFile[];
  skipped: SkippedFile[];
  docs: DocSection[];
}
