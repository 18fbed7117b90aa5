import { indentOf, type Line } from './lines.js';

/** A question or a key. Its lines lack the number and the list's indentation. */
export interface NumberedItem {
  number: number;
  /** The number as written, such as `2. ` or `### Question 2`. */
  marker: string;
  /** Where it starts in the file. */
  line: number;
  lines: Line[];
}

const WORD = '(?:(?:question|pergunta|questão|pregunta|answer|resposta|respuesta|réponse|問題|質問|問|Q) ?)?';
const LIST_ITEM = /^ {0,2}(\d{1,4})(?:[.)](?:\s+|$)|．\s*)/;
const BOLD_ITEM = new RegExp(`^ {0,2}\\*\\*${WORD}(\\d{1,4})(?:[.):．]?\\*\\*[.:]?\\s*|([.):．])\\s+)`, 'i');
const HEADING_ITEM = new RegExp(`^ {0,3}#{2,6} +${WORD}(\\d{1,4})(?:[.):．]\\s*|\\s+[-–—]\\s+|\\s*$)`, 'i');

/** Splits a section into items that start `1.`, `**1.**` or `### 1.`. The first one sets the style. */
export function splitNumberedItems(section: readonly Line[]): NumberedItem[] {
  const items: NumberedItem[] = [];
  let styles = [LIST_ITEM, BOLD_ITEM, HEADING_ITEM];
  let current: NumberedItem | undefined;
  let indent = 0;

  for (const line of section) {
    const style = line.isCode ? undefined : styles.find((candidate) => candidate.test(line.text));
    const [marker, number, staysBold] = style?.exec(line.text) ?? [];

    if (style && marker) {
      const text = (staysBold ? '**' : '') + line.text.slice(marker.length);
      const lines = [{ number: line.number, text, isCode: false }];
      current = {
        number: Number(number),
        marker: staysBold ? `${marker.trimEnd()}**` : marker,
        line: line.number,
        lines,
      };
      items.push(current);
      styles = [style];
      indent = style === LIST_ITEM ? marker.length : 0;
    } else if (line.heading) {
      current = undefined;
    } else {
      current?.lines.push({ ...line, text: line.text.slice(Math.min(indent, indentOf(line.text))) });
    }
  }
  return items;
}
