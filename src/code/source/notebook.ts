import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import { groupBy } from '../../base/group-by.js';
import { languageOfKernel } from './languages.js';

/** One string of a cell's `source`, and the line of the JSON file that holds it, from 0. */
interface Piece {
  text: string;
  line: number;
}

/** A notebook's language and the code of its cells, or undefined if the text is no notebook. */
export function readNotebook(json: string): { language: string; text: string } | undefined {
  const tree = parseNotebook(json);
  const cellNodes = tree && findNodeAtLocation(tree, ['cells'])?.children;
  if (!tree || !cellNodes) return undefined;

  const kernel =
    stringAt(tree, 'metadata', 'kernelspec', 'language') ?? stringAt(tree, 'metadata', 'language_info', 'name');
  const lineAt = createLineCounter(json);
  const cells = cellNodes
    .filter((cell) => stringAt(cell, 'cell_type') === 'code')
    .map((cell) => piecesOf(cell, lineAt));

  return { language: languageOfKernel(kernel ?? 'python'), text: atTrueLines(cells.flat()) ?? joinCells(cells) };
}

function parseNotebook(json: string): Node | undefined {
  try {
    // The tree parser forgives errors and recurses, so it may overflow the stack on hostile nesting.
    JSON.parse(json);
    return parseTree(json);
  } catch {
    return undefined;
  }
}

function stringAt(node: Node, ...path: string[]): string | undefined {
  const found = findNodeAtLocation(node, path);
  return found?.type === 'string' ? String(found.value) : undefined;
}

function piecesOf(cell: Node, lineAt: (offset: number) => number): Piece[] {
  const source = findNodeAtLocation(cell, ['source']);
  if (!source) return [];

  return (source.children ?? [source])
    .filter((node) => node.type === 'string')
    .map((node) => ({ text: String(node.value).replace(/\r\n?/g, '\n'), line: lineAt(node.offset) }));
}

/** Offsets must be asked for in rising order. */
function createLineCounter(text: string): (offset: number) => number {
  let line = 0;
  let nextEnd = text.indexOf('\n');

  return (offset) => {
    while (nextEnd !== -1 && nextEnd < offset) {
      line += 1;
      nextEnd = text.indexOf('\n', nextEnd + 1);
    }
    return line;
  };
}

/** Each line of code on the line where the file has it, so that a citation also holds for the file on a forge. */
function atTrueLines(pieces: Piece[]): string | undefined {
  const sharesLine = groupBy(pieces, (piece) => piece.line).size < pieces.length;
  if (sharesLine || pieces.some((piece) => piece.text.slice(0, -1).includes('\n'))) return undefined;

  const lines = new Array<string>((pieces.at(-1)?.line ?? -1) + 1).fill('\n');
  for (const { text, line } of pieces) lines[line] = endLine(text);
  return lines.join('');
}

function joinCells(cells: Piece[][]): string {
  return cells
    .map((pieces) => pieces.map((piece) => piece.text).join(''))
    .filter((code) => code.trim() !== '')
    .map(endLine)
    .join('\n');
}

function endLine(text: string): string {
  return text.endsWith('\n') ? text : `${text}\n`;
}
