import { blank } from '../shared/source-text.js';

const DIRECTIVE = /^\s*#\s*(if|el|endif)/;
/** What a line ends with when a declaration or statement may follow it. */
const COMPLETE = /(?:^|[;{}]|\*\/|\w:)$/;

interface Group {
  directives: number[];
  /** The depth of brackets where it opened. */
  depth: number;
  isInline: boolean;
}

/**
 * The grammars read `#if` only around whole declarations and statements. Where one splits a construct, this keeps
 * its first branch and blanks the rest, since otherwise the error can take the remainder of the file with it.
 */
export function flattenConditionals(text: string): string {
  if (!text.includes('#')) return text;

  const lines = text.split('\n');
  const open: Group[] = [];
  /** For a line that starts a stretch to blank, the line that ends it. */
  const hiddenUpTo = new Map<number, number>();
  let depth = 0;
  let previous = '';

  for (const [index, line] of lines.entries()) {
    const keyword = DIRECTIVE.exec(line)?.[1];
    if (!keyword) {
      const code = line.replace(/"[^"]{0,200}"|'.'|\/\/.*/g, '').trim();
      if (code === '' || /^(?:#|\*|\/\*)/.test(code) || lines[index - 1]?.endsWith('\\')) continue;

      depth += code.split(/[({]/).length - code.split(/[)}]/).length;
      previous = code;
      continue;
    }

    if (keyword === 'if') open.push({ directives: [], depth, isInline: !COMPLETE.test(previous.slice(-2)) });
    const group = keyword === 'endif' ? open.pop() : open.at(-1);
    if (!group) continue;

    group.directives.push(index);
    if (group.directives.length === 2) group.isInline ||= depth !== group.depth;
    if (keyword === 'el') depth = group.depth;

    const [first = index, second = index] = group.directives;
    if (keyword === 'endif' && group.isInline) hiddenUpTo.set(first, first).set(second, index);
  }
  return blankStretches(lines, hiddenUpTo);
}

function blankStretches(lines: string[], hiddenUpTo: Map<number, number>): string {
  let end = -1;

  const kept = lines.map((line, index) => {
    if (index > end) end = hiddenUpTo.get(index) ?? end;
    if (index === end && line.endsWith('\\')) end++;
    return index <= end ? blank(line) : line;
  });
  return kept.join('\n');
}
