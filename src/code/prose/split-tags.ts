// Parts a doc comment into its description and its tagged sections, whichever convention marks them.
import { FENCE } from './common-rules.js';
import { endOfMarkedCode, startsMarkedCode } from './html-rules.js';
import { dedent, endOfIndented, findLine, indentOf, type Line, textAt } from './lines.js';

export interface Tag {
  /** In lower case and as written. Empty for the description. */
  name: string;
  /** The parameter or error that it is about, where the convention sets that apart from the text. */
  subject?: string;
  lines: Line[];
}

export type TagRule = (lines: Line[], index: number) => { tags: Tag[]; next: number } | undefined;

export function splitTags(lines: Line[], rules: TagRule[]): Tag[] {
  const tags: Tag[] = [];
  let index = 0;

  while (index < lines.length) {
    const match = firstMatch(rules, lines, index);
    if (match) {
      for (const tag of match.tags) tags.push(tag);
      index = match.next;
      continue;
    }

    const next = findOutsideCode(lines, index, (_, at) => firstMatch(rules, lines, at) !== undefined);
    tags.push({ name: '', lines: lines.slice(index, next) });
    index = next;
  }
  return tags;
}

function firstMatch(rules: TagRule[], lines: Line[], index: number): ReturnType<TagRule> {
  for (const rule of rules) {
    const match = rule(lines, index);
    if (match) return match;
  }
  return undefined;
}

/** Like `findLine`, but a decorator in a sample is not a tag. */
export function findOutsideCode(lines: Line[], from: number, test: (text: string, index: number) => boolean): number {
  for (let index = from; index < lines.length; index++) {
    const text = textAt(lines, index);
    if (FENCE.test(text)) index = findLine(lines, index + 1, (other) => FENCE.test(other));
    else if (startsMarkedCode(text)) index = endOfMarkedCode(lines, index);
    else if (test(text, index)) return index;
  }
  return lines.length;
}

/** A tag's lines: what follows its marker, then the lines up to `end` without their hanging indent. */
export function tagLines(lines: Line[], index: number, rest: string, end: number): Line[] {
  return [{ text: rest.trim(), number: lines[index]?.number ?? 0 }, ...dedent(lines.slice(index + 1, end))];
}

/** Entries whose first line matches `pattern` (the subject, then the text) and whose other lines are indented. */
export function readEntries(name: string, body: Line[], pattern: RegExp): Tag[] {
  const lines = dedent(body);
  const tags: Tag[] = [];

  for (let index = 0; index < lines.length; ) {
    const end = endOfIndented(lines, index + 1, indentOf(textAt(lines, index)));
    const [, subject, rest = ''] = pattern.exec(textAt(lines, index)) ?? [];
    if (subject) tags.push({ name, subject, lines: tagLines(lines, index, rest, end) });
    index = subject ? end : index + 1;
  }
  return tags;
}
