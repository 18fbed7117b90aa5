import type { FactIndex } from '../../code/fact-index.js';
import { fileSubject } from '../../code/words.js';
import type { Citation } from '../../course/citation.js';
import { commentIn, isCommentLine } from './comments.js';
import { bestCut } from './passages.js';
import type { Quote } from './quotes.js';
import { countName, isShowable, trimmed } from './showable.js';

/** What can be said of a file from its text alone. */
export interface FileTour {
  header?: Quote;
  /** Stretches of code, each with the comment that opens it. */
  stops: (Citation & { comment?: string })[];
  /** Lines of other files that name this one. */
  mentions: Citation[];
}

const STOP_LINES = 26;
const MOST_STOPS = 3;

export function tourFile(index: FactIndex, path: string): FileTour {
  const comments = commentBlocks(index, path);
  const header = comments.find((comment) => comment.start <= 12);
  const lineCount = index.fileLines(path).length;
  const stops: FileTour['stops'] = [];

  const stopFrom = (start: number, comment?: string): void => {
    const end = start + STOP_LINES >= lineCount ? lineCount : bestCut(index, path, start + 10, start + STOP_LINES) - 1;
    const range = trimmed(index, { path, start, end });
    const isNew = stops.every((stop) => stop.end < range.start || stop.start > range.end);
    if (stops.length < MOST_STOPS && isNew && isShowable(index, range)) stops.push({ ...range, comment });
  };

  // Authors comment most where there is most to understand.
  const others = comments.filter((comment) => comment !== header);
  for (const comment of others.sort((a, b) => b.text.length - a.text.length)) stopFrom(comment.end + 1, comment.text);
  if (stops.length < MOST_STOPS) stopFrom((header?.end ?? 0) + 1);

  return { header, stops: stops.sort((a, b) => a.start - b.start), mentions: mentionsOf(index, path) };
}

function commentBlocks(index: FactIndex, path: string): Quote[] {
  const blocks: Quote[] = [];
  const lineCount = index.fileLines(path).length;

  for (let start = 1; start <= lineCount; start++) {
    if (!isCommentLine(index, path, start)) continue;
    let end = start;
    while (end < lineCount && isCommentLine(index, path, end + 1)) end++;

    const text = commentIn(index, { path, start, end });
    if (text) blocks.push({ path, start, end, text });
    start = end;
  }
  return blocks;
}

function mentionsOf(index: FactIndex, path: string): Citation[] {
  const subject = fileSubject(path);
  if (subject.length < 3) return [];
  const others = index.facts.files.filter(
    (file) => file.path !== path && file.role === 'source' && file.text.includes(subject),
  );

  return others
    .flatMap((file) => {
      const isLoad = (text: string): boolean =>
        /\b(?:import|require|include|use|using|source|load|open|alias)\b/.test(text);
      const line = index.fileLines(file.path).findIndex((text) => isLoad(text) && countName(text, subject) > 0) + 1;
      return line > 0 ? { path: file.path, start: line, end: line } : [];
    })
    .slice(0, 6);
}
