import type { SourceFile } from '../project.js';
import type { Block, DocSection } from '../prose.js';
import { asciidocDialect } from './asciidoc-dialect.js';
import { commentDialect } from './comment-dialect.js';
import { type Line, toLines } from './lines.js';
import { mentionsIn } from './mentions.js';
import { type Heading, isBlock, type Piece } from './pieces.js';
import { readMarkdown } from './read-markdown.js';
import { rstDialect } from './rst-dialect.js';
import { scanBlocks } from './scan-blocks.js';

/** What introduces a table of contents or a sponsor's box, both of which are dropped. */
const LABEL = /^(?:table of contents?|contents|toc|(?:supported|sponsored) by):?$/i;
const RST_MARKUP = /^\.\. [\w|]|::$|:\w+:`|``\w/m;
const MARKDOWN_MARKUP = /^(?:#{1,3} \w|```)|\]\(http/m;

/** The sections of a README or docs page, in order. */
export function readDocument(file: SourceFile): DocSection[] {
  const lines = toLines(file.text.replace(/\n$/, ''), 1);
  const groups = groupByHeading(readPieces(file, lines));
  const open: Heading[] = [];

  const sections = groups.map(({ heading, pieces }, index): DocSection => {
    while (heading && (open.at(-1)?.level ?? 0) >= heading.level) open.pop();
    const trail = open.map(({ text }) => text);
    if (heading) open.push(heading);

    return {
      path: file.path,
      heading: heading?.text ?? '',
      trail,
      start: heading?.start ?? 1,
      end: (groups[index + 1]?.heading?.start ?? lines.length + 1) - 1,
      blocks: joinLists(pieces.filter(isBlock)),
      mentions: mentionsIn(heading ? [heading, ...pieces] : pieces),
    };
  });

  return sections.filter((section) => section.heading !== '' || section.blocks.length + section.mentions.length > 0);
}

function readPieces(file: SourceFile, lines: Line[]): Piece[] {
  const extension = /\.(\w+)$/.exec(file.path)?.[1]?.toLowerCase() ?? '';

  if (/^(?:md|markdown|mdx|mdown|mkd|mdoc)$/.test(extension)) return readMarkdown(lines, extension === 'mdx');
  if (/^(?:adoc|asciidoc|asc)$/.test(extension)) return scanBlocks(lines, asciidocDialect);
  if (extension === 'rdoc') return scanBlocks(lines, commentDialect('ruby'));

  // Plain text underlines its headings and indents its code much as reST does, and many `.txt` pages are reST.
  const isMarkdown = !/^re?st$/.test(extension) && !RST_MARKUP.test(file.text) && MARKDOWN_MARKUP.test(file.text);
  return isMarkdown ? readMarkdown(lines, false) : scanBlocks(lines, rstDialect());
}

function groupByHeading(pieces: Piece[]): { heading?: Heading; pieces: Piece[] }[] {
  const groups: { heading?: Heading; pieces: Piece[] }[] = [{ pieces: [] }];

  for (const piece of pieces) {
    const current = groups.at(-1);
    if ('text' in piece && LABEL.test(piece.text)) continue;

    if (piece.type !== 'heading') current?.pieces.push(piece);
    // A heading may be only a logo, or repeat the front matter's title.
    else if (piece.text && !(groups.length === 2 && piece.text === current?.heading?.text))
      groups.push({ heading: piece, pieces: [] });
  }
  return groups;
}

/** The entries of a definition list are read one by one. */
function joinLists(blocks: Block[]): Block[] {
  const joined: Block[] = [];

  for (const block of blocks) {
    const last = joined.at(-1);
    if (block.type === 'list' && last?.type === 'list' && block.start <= last.end + 2) {
      for (const item of block.items) last.items.push(item);
      last.end = block.end;
    } else {
      joined.push(block);
    }
  }
  return joined;
}
