// reStructuredText, as in Sphinx pages and Python docstrings.
import { cleanRst, roleTargets } from './clean-rst.js';
import { BULLET, FENCE, fencedCode, listOf, RULER, skipLine, underlinedHeading } from './common-rules.js';
import { dedent, endOfIndented, findLine, indentOf, joinLines, type Line, textAt } from './lines.js';
import { codePiece, fenceLanguage, listPiece, type Piece, paragraphPiece, rangeOf } from './pieces.js';
import { type Dialect, hasText, isDeeper, type Match, type Rule, scanBlocks } from './scan-blocks.js';

const DIRECTIVE = /^ *\.\. +(?:\w+:)?([\w-]+) ?::(.*)$/;
const FIELD = /^ *:[\w-][^:`]{0,80}:(?: |$)/;
const DOCTEST = /^ *>>>(?: |$)/;
const TABLE = /^ *(?:\+[-=]{2,}\+|={2,} +={2,})/;
const LINE_OF_LINKS = /^(?:[\s|·•,-]|\|[\w -]{1,40}\|_?|`[^`]{1,300}`__?)+$/;
const CODE_LIKE =
  /^ *(?:[$>{[<@#]|(?:def|class|import|from|for|with|return) .*[:\w]$|[\w.[\]'"]+ [+|]?= |[\w.]+\(.*[,()]$)/;

const words = (list: string) => new Set(list.split(/\s+/));
const CODE = words('code code-block sourcecode doctest testcode ipython console parsed-literal');
const ASIDES = words('note warning tip hint important caution attention danger seealso');
const WRAPPERS = words('admonition topic sidebar container only tabs tab group-tab tab-set tab-item epigraph glossary');
const API =
  words(`module currentmodule class function method attribute data exception decorator classmethod staticmethod
  property automodule autoclass autofunction automethod autoattribute autodata autoexception autodecorator autoproperty`);

export function rstDialect(): Dialect {
  return {
    rules: [
      underlinedHeading(),
      directive,
      doctest,
      fencedCode,
      table,
      field,
      skipLine(RULER),
      listOf(BULLET),
      quotation,
    ],
    clean: cleanRst,
    interrupts,
    paragraph,
  };
}

function interrupts(text: string, previous: string): boolean {
  if (DOCTEST.test(text) || DIRECTIVE.test(text) || FIELD.test(text) || FENCE.test(text)) return true;
  return previous.endsWith(':') && (BULLET.test(text) || isDeeper(text, previous));
}

const directive: Rule = (lines, index, dialect) => {
  const text = textAt(lines, index);
  if (!/^ *(?:\.\.|__)(?: |$)/.test(text)) return undefined;

  const next = endOfIndented(lines, index + 1, indentOf(text));
  const [, name = '', argument = ''] = DIRECTIVE.exec(text) ?? [];
  const own = lines.slice(index, next);
  return { pieces: readDirective(name, argument.trim(), own, dialect), next };
};

function readDirective(name: string, argument: string, lines: Line[], dialect: Dialect): Piece[] {
  const hasOptions = FIELD.test(textAt(lines, 1));
  const body = dedent(lines.slice(hasOptions ? findLine(lines, 1, (text) => text === '') : 1));
  const number = lines[0]?.number ?? 0;
  const mention = (names: string[]): Piece => ({ type: 'mention', names, start: number, end: number });

  if (CODE.has(name)) return codePiece(body, fenceLanguage(argument));
  if (ASIDES.has(name)) return scanBlocks([{ text: argument, number }, ...body], dialect);
  if (WRAPPERS.has(name)) return scanBlocks(body, dialect);
  if (name === 'autosummary') return [mention(body.map((line) => line.text.replace(/^[~.]+/, '')))];
  if (!API.has(name)) return [];

  const named = name === 'currentmodule' ? [] : [mention([argument.split('(')[0] ?? ''])];
  return [...named, ...scanBlocks(body, dialect)];
}

const doctest: Rule = (lines, index) => {
  if (!DOCTEST.test(textAt(lines, index))) return undefined;

  const next = findLine(lines, index, (text) => text === '');
  return { pieces: codePiece(lines.slice(index, next), 'pycon'), next };
};

const table: Rule = (lines, index) => {
  if (!TABLE.test(textAt(lines, index))) return undefined;

  const isLastBorder = (text: string, at: number) => TABLE.test(text) && textAt(lines, at + 1) === '';
  return { pieces: [], next: findLine(lines, index + 1, isLastBorder) + 1 };
};

const field: Rule = (lines, index) => {
  const text = textAt(lines, index);
  return FIELD.test(text) ? { pieces: [], next: endOfIndented(lines, index + 1, indentOf(text)) } : undefined;
};

/** Indented text is a quotation in reST, but docstrings often indent code without announcing it. */
const quotation: Rule = (lines, index, dialect) => {
  if (indentOf(textAt(lines, index)) === 0) return undefined;

  const next = endOfIndented(lines, index, 0);
  const own = lines.slice(index, next);
  const pieces = CODE_LIKE.test(textAt(own, 0)) ? codePiece(own, '') : scanBlocks(dedent(own), dialect);
  return { pieces, next };
};

function paragraph(lines: Line[], start: number, end: number, dialect: Dialect): Match {
  const own = lines.slice(start, end).map((line) => ({ ...line, text: line.text.replace(/^\| /, '') }));
  const source = joinLines(own);
  if (LINE_OF_LINKS.test(source)) return { pieces: [], next: end };
  if (own.some((line) => /^(?:def|class) \w+.*:$/.test(line.text))) return { pieces: codePiece(own, ''), next: end };
  if (isDefinition(own)) return definition(lines, start, dialect);

  const text = cleanRst(source.replace(/(?:^| )::$/, '').replace(/::$/, ':'));
  const pieces = [...paragraphPiece(text, rangeOf(own)), ...fullNames(own)];
  if (!source.endsWith('::')) return { pieces, next: end };

  const codeStart = findLine(lines, end, hasText);
  const next = endOfIndented(lines, codeStart, indentOf(textAt(lines, start)));
  return { pieces: [...pieces, ...codePiece(lines.slice(codeStart, next), '')], next };
}

/** A short term with its meaning indented under it. A long first line is a sentence with a hanging indent. */
function isDefinition(lines: Line[]): boolean {
  const term = textAt(lines, 0);
  return isDeeper(textAt(lines, 1), term) && (cleanRst(term).split(' ').length <= 5 || term.endsWith('`'));
}

function definition(lines: Line[], start: number, dialect: Dialect): Match {
  const next = endOfIndented(lines, start + 1, indentOf(textAt(lines, start)));
  const term = lines.slice(start, start + 1);
  const [first, ...rest] = scanBlocks(dedent(lines.slice(start + 1, next)), dialect);
  if (first?.type !== 'paragraph') return { pieces: first ? [first, ...rest] : [], next };

  const item = `${cleanRst(joinLines(term))}: ${first.text}`;
  const range = { start: term[0]?.number ?? first.start, end: first.end };
  return { pieces: [...listPiece([item], range), ...fullNames(term), ...rest], next };
}

function fullNames(lines: Line[]): Piece[] {
  const range = rangeOf(lines);
  const source = joinLines(lines);
  if (!/[~<]/.test(source)) return [];

  const shortened = roleTargets(source).filter(({ shown, name }) => shown !== `\`${name}\``);
  if (!range || shortened.length === 0) return [];

  const names = shortened.map(({ name }) => name);
  return [{ type: 'mention', names, replaces: shortened.map(({ shown }) => shown), ...range }];
}
