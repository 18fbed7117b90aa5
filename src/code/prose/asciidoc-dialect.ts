import { cleanMarkdown } from './clean-markdown.js';
import { fencedCode, indentedCode, listOf, markedHeading, skipLine } from './common-rules.js';
import { findLine, textAt } from './lines.js';
import { codePiece } from './pieces.js';
import { outsideCode } from './plain-text.js';
import type { Dialect, Rule } from './scan-blocks.js';

const DELIMITER = /^(?:-{4,}|\.{4,}|\/{4,}|\+{4,}|\|={3,})$/;
const BULLET = /^ *(?:\*{1,5}|\.{1,5}|-|\d{1,2}\.|<\d{1,2}>) +(?=\S)/;
/** Attributes, block titles and options, block macros, comments, and the edges of blocks that hold prose. */
const NOT_PROSE = /^(?::!?[\w-]+!?:(?: .*)?|\[.*\]|\.[^\s.].*|\w+::\S*\[.*\]|\/\/.*|[=*_']{3,}|--|\+|<<<)$/;

const IMAGE = /\b(?:image|icon|footnote):[^\s[]{0,300}\[[^\]]{0,300}\]/g;
const LINK =
  /\b(?:link:|xref:|mailto:|(?=https?:))([^\s[]{1,300})\[([^\]]{0,300})\]|(?<!\S)(\{[\w-]+\}[^\s[]{0,300})\[([^\]]{1,300})\]/g;
const CROSS_REFERENCE = /<<(?:[^<>,]{1,100}, ?)?([^<>]{1,200})>>/g;

export const asciidocDialect: Dialect = {
  rules: [
    markedHeading(/^(={1,6}|#{1,6}) +(\S.*)$/),
    delimited(),
    fencedCode,
    skipLine(NOT_PROSE),
    listOf(BULLET),
    indentedCode,
  ],
  clean,
  interrupts: (text) => DELIMITER.test(text) || NOT_PROSE.test(text) || BULLET.test(text),
};

function delimited(): Rule {
  return (lines, index) => {
    const delimiter = textAt(lines, index);
    if (!DELIMITER.test(delimiter)) return undefined;

    const end = findLine(lines, index + 1, (text) => text === delimiter);
    const options = `${textAt(lines, index - 2)}${textAt(lines, index - 1)}`;
    const language = /\[(?:source)?, ?([\w+#-]+)/.exec(options)?.[1] ?? '';
    const own = lines.slice(index + 1, end).filter((line) => !line.text.startsWith('include::'));
    return { pieces: /^[-.]/.test(delimiter) ? codePiece(own, language) : [], next: end + 1 };
  };
}

function clean(source: string): string {
  const readLink = (_: string, address = '', label = '', _base = '', baseLabel = '') =>
    (label || baseLabel || address).replace(/\^$|, ?window=.*/, '');

  const linkless = source
    .replace(/^(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION): /, '')
    .replace(/`\+([^`]{1,200})\+`/g, '`$1`')
    .replace(IMAGE, '')
    .replace(LINK, readLink)
    .replace(CROSS_REFERENCE, '$1');
  return cleanMarkdown(
    outsideCode(linkless, (prose) => prose.replace(/\[\[[\w-]+\]\]| \+(?= |$)/g, '').replace(/::(?= |$)/, ':')),
  );
}
