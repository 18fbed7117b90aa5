// The blocks that most markups share.
import { endOfIndented, findLine, indentOf, joinLines, type Line, textAt } from './lines.js';
import { codePiece, fenceLanguage, listPiece, type Piece, rangeOf } from './pieces.js';
import { type Dialect, hasText, type Match, type Rule, scanBlocks } from './scan-blocks.js';

export const FENCE = /^ *(`{3,}(?!`)|~{3,}(?!~))([^`]*)$/;
export const BULLET = /^ *(?:[-+•]|\*{1,3}|\d{1,2}[.)]|\(\d{1,2}\)|#\.|-#) +(?=\S)/;
export const RULER = /^ *([-=~^"'`#*+_/.:])\1{2,}$/;

export const fencedCode: Rule = (lines, index) => {
  const [, marker, info = ''] = FENCE.exec(textAt(lines, index)) ?? [];
  if (!marker) return undefined;

  const end = findLine(lines, index + 1, (text) => text.trimStart().startsWith(marker));
  return { pieces: codePiece(lines.slice(index + 1, end), fenceLanguage(info)), next: end + 1 };
};

export const indentedCode: Rule = (lines, index) => {
  if (indentOf(textAt(lines, index)) < 2) return undefined;

  const end = endOfIndented(lines, index, 1);
  return { pieces: codePiece(lines.slice(index, end), ''), next: end };
};

/** Drops the single lines that match. */
export function skipLine(pattern: RegExp): Rule {
  return (lines, index) => (pattern.test(textAt(lines, index)) ? { pieces: [], next: index + 1 } : undefined);
}

/** A heading whose level is the length of the pattern's first group, and whose words are its second. */
export function markedHeading(pattern: RegExp): Rule {
  return (lines, index, dialect) => {
    const [, marker, words = ''] = pattern.exec(textAt(lines, index)) ?? [];
    const range = rangeOf(lines.slice(index, index + 1));
    if (!marker || !range) return undefined;

    const text = dialect.clean(words.replace(/ [#=]{1,6}$/, ''));
    return { pieces: [{ type: 'heading', level: marker.length, text, ...range }], next: index + 1 };
  };
}

/** Underlined headings, whose levels follow the order in which a page first uses each style. */
export function underlinedHeading(): Rule {
  const styles: string[] = [];

  return (lines, index, dialect) => {
    const hasOverline = RULER.test(textAt(lines, index));
    const at = hasOverline ? index + 1 : index;
    const title = textAt(lines, at).trim();
    const underline = textAt(lines, at + 1);
    if (!title || !RULER.test(underline) || underline.startsWith(' ')) return undefined;
    if (underline.length < Math.min(title.length, 4)) return undefined;

    const range = rangeOf(lines.slice(index, at + 2));
    const style = `${underline[0]}${hasOverline}`;
    if (!styles.includes(style)) styles.push(style);

    const level = styles.indexOf(style) + 1;
    return range && { pieces: [{ type: 'heading', level, text: dialect.clean(title), ...range }], next: at + 2 };
  };
}

export function listOf(bullet: RegExp): Rule {
  return (lines, index, dialect) =>
    bullet.test(textAt(lines, index)) ? readList(lines, index, bullet, dialect) : undefined;
}

/** Nested items join their list. Code under an item follows the list. */
function readList(lines: Line[], start: number, bullet: RegExp, dialect: Dialect): Match {
  const inside: Piece[][] = [];
  let end = start;

  while (bullet.test(textAt(lines, end))) {
    const itemEnd = endOfItem(lines, end, bullet);
    inside.push(scanBlocks(itemLines(lines.slice(end, itemEnd), bullet), dialect));
    end = findLine(lines, itemEnd, hasText);
  }

  const items = inside.flatMap((pieces) => [
    pieces.flatMap((piece) => (piece.type === 'paragraph' ? [piece.text] : [])).join(' '),
    ...pieces.flatMap((piece) => (piece.type === 'list' ? piece.items : [])),
  ]);
  const others = inside.flat().filter((piece) => piece.type === 'code' || piece.type === 'mention');
  const own = lines.slice(start, end);
  const isContents =
    items.length > 2 && /^(?:\S+ +(?::\w+:)?`[^`]+`_* *)+$/.test(joinLines(own)) && !items.join().includes('`');

  return { pieces: [...listPiece(isContents ? [] : items, rangeOf(own)), ...others], next: end };
}

function endOfItem(lines: Line[], start: number, bullet: RegExp): number {
  const indent = indentOf(textAt(lines, start));

  return findLine(lines, start + 1, (text, at) => {
    if (text === '' || indentOf(text) > indent) return false;
    const previous = textAt(lines, at - 1);
    const isWrapped = previous !== '' && !/[.:]$/.test(previous) && /^ *[a-z(`]/.test(text) && !FENCE.test(text);
    return bullet.test(text) || !isWrapped;
  });
}

function itemLines(lines: Line[], bullet: RegExp): Line[] {
  const width = bullet.exec(textAt(lines, 0))?.[0].length ?? 0;
  return lines.map((line, index) => {
    const margin = index === 0 ? width : Math.min(width, indentOf(line.text));
    return { ...line, text: line.text.slice(margin) };
  });
}
