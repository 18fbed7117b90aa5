import type { FactIndex } from '../../code/fact-index.js';
import { readDocComment } from '../../code/prose/read-doc-comment.js';
import { firstSentences } from '../../code/prose/sentences.js';
import { fileSubject } from '../../code/words.js';
import type { Citation } from '../../course/citation.js';
import { excerptBody } from '../../course/excerpt.js';
import { commentIn, isCommentLine } from './comments.js';
import { bestCut } from './passages.js';
import { paragraphsOf, type Quote, tidyEnd } from './quotes.js';
import { countName, isShowable, trimmed } from './showable.js';

/** What can be said of a file from its text alone. */
export interface FileTour {
  header?: Quote;
  /** Stretches of code, each with the comment that opens it. */
  stops: Stop[];
  /** Lines of other files that name this one. */
  mentions: Citation[];
}

export interface Stop extends Citation {
  comment?: string;
}

const STOP_LINES = 24;
const MOST_STOPS = 4;
const DEFINITION =
  /^\s*\(?(?:(?:local|pub|export|public) )?(?:def\w*|function|fun|fn|func|proc|sub|let|class|object|module) +([\w.:!?-]+)/;

export function tourFile(index: FactIndex, path: string): FileTour {
  const lines = index.fileLines(path);
  const comments = commentBlocks(index, path);

  const readme = index.readme();
  const depthOf = (line: number): number => lines[line - 1]?.search(/\S/) ?? -1;

  const isHeader = ({ start }: Quote): boolean =>
    depthOf(start) <= 2 && (start <= 12 || /moduledoc/.test(lines[start - 1] ?? ''));
  const header = comments.find(isHeader);

  const stopBelow = (line: number, comment?: string): Stop => {
    const { start } = trimmed(index, { path, start: line + 1, end: lines.length });
    const next =
      comments.find((other) => other.start > start && depthOf(other.start) <= depthOf(start))?.start ??
      lines.length + 1;
    const end = next - start <= STOP_LINES ? next : bestCut(index, path, start + 10, start + STOP_LINES);
    return { ...trimmed(index, { path, start, end: end - 1 }), comment };
  };

  // A described definition that the README or the header also names is the best place to start.
  const meritOf = (stop: Stop): number => {
    const name = index
      .lines(stop)
      .map((text) => DEFINITION.exec(text)?.[1])
      .find(Boolean)
      ?.split(/[.:]/)
      .at(-1);
    const opening = header ? index.lines(header).join('\n') : '';
    return name
      ? 1 + Math.min(3, countName(readme + opening, name)) - depthOf(stop.start) / 4
      : -depthOf(stop.start) / 4;
  };

  const described = comments.filter((comment) => comment !== header).map(({ end, text }) => stopBelow(end, text));
  const ranked = described.map((stop) => ({ stop, merit: meritOf(stop) })).sort((a, b) => b.merit - a.merit);
  const stops: Stop[] = [];

  for (const stop of [...ranked.map((entry) => entry.stop), stopBelow(header?.end ?? 0)]) {
    const isNew = stops.every((other) => other.end < stop.start || other.start > stop.end);
    if (stops.length < MOST_STOPS && isNew && isShowable(index, stop)) stops.push(stop);
  }
  return { header, stops: stops.sort((a, b) => a.start - b.start), mentions: mentionsOf(index, path) };
}

function commentBlocks(index: FactIndex, path: string): Quote[] {
  const blocks: Quote[] = [];
  const lines = index.fileLines(path);

  for (let start = 1; start <= lines.length; start++) {
    const isDocstring = /^\s*(?:@\w*doc (?:~\w)?)?"""\s*$/.test(lines[start - 1] ?? '');
    if (!isDocstring && !isCommentLine(index, path, start)) continue;

    const goesOn = (line: number): boolean =>
      isDocstring ? line === start || !lines[line - 1]?.includes('"""') : isCommentLine(index, path, line + 1);
    let end = start;
    while (end < lines.length && goesOn(end)) end++;

    const text = isDocstring
      ? docstringIn(index, { path, start: start + 1, end: end - 1 })
      : commentIn(index, { path, start, end });
    if (text) blocks.push({ path, start, end, text });
    start = end;
  }
  return blocks;
}

function docstringIn(index: FactIndex, range: Citation): string | undefined {
  const { blocks } = readDocComment(
    { ...range, text: excerptBody(index.lines(range)) },
    index.file(range.path)?.language ?? '',
  );
  const text = paragraphsOf(blocks)
    .slice(0, 2)
    .map((paragraph) => paragraph.text)
    .join(' ');
  return text ? tidyEnd(firstSentences(text, 260)) : undefined;
}

function mentionsOf(index: FactIndex, path: string): Citation[] {
  const subject = fileSubject(path).replaceAll('_', '').toLowerCase();
  if (subject.length < 3) return [];

  const isLoad = (text: string): boolean =>
    /^\s*(?:(?:local|my) \S+ = )?\(?:?(?:import|require|include|use|using|source|load|open|alias)\b/.test(text) &&
    countName(text.replaceAll('_', '').toLowerCase(), subject) > 0;
  const others = index.facts.files.filter((file) => file.path !== path && file.role === 'source').slice(0, 2000);

  const loads = others.flatMap((file) => {
    const line = index.fileLines(file.path).slice(0, 80).findIndex(isLoad) + 1;
    return line > 0 ? { path: file.path, start: line, end: line } : [];
  });
  return loads.slice(0, 6);
}
