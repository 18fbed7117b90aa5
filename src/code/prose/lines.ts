// Lines that remember where they stand in their file, however they are sliced or re-indented.

export interface Line {
  text: string;
  number: number;
}

export function toLines(text: string, firstNumber: number): Line[] {
  return text.split('\n').map((line, index) => ({
    text: line.replaceAll('\t', '    ').trimEnd(),
    number: firstNumber + index,
  }));
}

/** Past either end there are only blank lines. */
export function textAt(lines: Line[], index: number): string {
  return lines[index]?.text ?? '';
}

export function indentOf(text: string): number {
  return text.length - text.trimStart().length;
}

export function dedent(lines: Line[]): Line[] {
  const margin = lines.reduce((least, { text }) => (text ? Math.min(least, indentOf(text)) : least), Infinity);
  return margin === 0 ? lines : lines.map((line) => ({ ...line, text: line.text.slice(margin) }));
}

/** The index of the first line at or after `from` that passes `test`, or the number of lines. */
export function findLine(lines: Line[], from: number, test: (text: string, index: number) => boolean): number {
  let index = from;
  while (index < lines.length && !test(textAt(lines, index), index)) index++;
  return Math.min(index, lines.length);
}

/** Where the run of blank lines and lines indented by more than `indent` ends. */
export function endOfIndented(lines: Line[], from: number, indent: number): number {
  return findLine(lines, from, (text) => text !== '' && indentOf(text) <= indent);
}

export function joinLines(lines: Line[]): string {
  return lines.map((line) => line.text.trim()).join(' ');
}

/** The first run of lines with text, on one line. */
export function firstParagraph(lines: Line[]): string {
  const start = findLine(lines, 0, (text) => text !== '');
  const end = findLine(lines, start, (text) => text === '');
  return joinLines(lines.slice(start, end));
}
