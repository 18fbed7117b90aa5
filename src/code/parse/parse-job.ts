/** One file for a worker to parse. */
export interface ParseJob {
  language: string;
  text: string;
  isTest: boolean;
  isNotebook: boolean;
}

/** A worker's answer to a batch of jobs. */
export interface ParseReply {
  /** A `ParsedFile` as JSON for each job in order, or null for one that could not be parsed. It may stop short. */
  results: (string | null)[];
  /** The parser's memory can no longer be trusted, so the worker must be replaced. */
  isBroken: boolean;
  /** Why no file can be parsed, such as a grammar missing from the installation. */
  fatal?: string;
}
