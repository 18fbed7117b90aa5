/** Lines of a file in the source, counted from 1, inclusive. The path is relative to the source's root. */
export interface Citation {
  path: string;
  start: number;
  end: number;
}

const CITATION = /^(.+):(\d{1,9})(?:-(\d{1,9}))?$/;
const FILE_NAME = /^[^:()=<>,;"'`]*\.[a-z][a-z0-9+]{0,9}$/i;
const HOST_NAME = /^[^/]*\.(?:com|org|net|io|dev|local|test|example)$/i;

export function formatCitation({ path, start, end }: Citation): string {
  return start === end ? `${path}:${start}` : `${path}:${start}-${end}`;
}

/** Reads `path:40` or `path:40-58`. The range is not validated: that is the checker's job. */
export function parseCitation(text: string): Citation | undefined {
  const [, path, start, end] = CITATION.exec(text) ?? [];
  if (!path || !start) return undefined;
  return { path, start: Number(start), end: Number(end ?? start) };
}

/**
 * Reads a code span in prose as a citation. `localhost:3000` has the same shape, so the path must be a
 * known file or at least look like a file's name.
 */
export function citationInProse(span: string, isKnownPath: (path: string) => boolean): Citation | undefined {
  const citation = parseCitation(span);
  if (!citation) return undefined;
  if (isKnownPath(citation.path)) return citation;

  const { path } = citation;
  const isCommand = /^[^/]*\s/.test(path);
  return FILE_NAME.test(path) && !HOST_NAME.test(path) && !isCommand ? citation : undefined;
}
