import { joinLines, type Line, markLines, plainText, takeTitle } from './lines.js';

interface WrittenTerm {
  name: string;
  definition: string;
  line: number;
}

interface WrittenGlossary {
  title?: string;
  introduction: string;
  terms: WrittenTerm[];
}

/** Each third-level heading is a term. Second-level headings only group terms by letter. */
export function parseGlossary(markdown: string): WrittenGlossary {
  const { title, body } = takeTitle(markLines(markdown));
  const introduction: Line[] = [];
  const entries: { name: string; line: number; lines: Line[] }[] = [];
  let current = introduction;

  for (const line of body) {
    if (!line.heading || line.heading.level > 3) {
      current.push(line);
      continue;
    }
    current = [];
    if (line.heading.level === 3)
      entries.push({ name: plainText(line.heading.text), line: line.number, lines: current });
  }

  const terms = entries.map(({ name, line, lines }) => ({ name, line, definition: joinLines(lines) }));
  return { title, introduction: joinLines(introduction), terms };
}
