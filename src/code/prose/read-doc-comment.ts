import type { Comment } from '../graph.js';
import type { Block, DocComment } from '../prose.js';
import { commentDialect } from './comment-dialect.js';
import { FENCE } from './common-rules.js';
import { dropNoise } from './drop-noise.js';
import { startsMarkedCode } from './html-rules.js';
import { findLine, firstParagraph, type Line, toLines } from './lines.js';
import { codePiece, isBlock, type Piece } from './pieces.js';
import { rstDialect } from './rst-dialect.js';
import { type Dialect, scanBlocks } from './scan-blocks.js';
import { splitTags, type Tag } from './split-tags.js';
import { tagRulesFor } from './tag-rules.js';
import { splitSubject, withoutType } from './tag-subject.js';

const DESCRIPTION =
  /^(?:|description|desc|summary|remarks?|brief|short|details|classdesc|fileoverview|overview|value|notes?|warning|important|attention|apinote)$/;
const PARAMETER = /^(?:params?|parameters?|args?|arguments?|keyword|kwarg)$/;
const RESULT = /^(?:returns?|yields?|result)$/;
const ERROR = /^(?:throws?|raises?|exception|errors|panics)$/;
/** Tags that take at most a word, so that what stands under them is the description again. */
const MARKER =
  /^(?:module|file|class|public|private|internal|packagedocumentation|api|name|fn|struct|ingroup|beta|alpha|experimental)$/;

const DEPRECATED = /^ *(?:[@\\]deprecated\b|\.\. deprecated::|\**Deprecated\**[:.]|DEPRECATED\b)/m;
const INTERNAL =
  /^ *(?:[@\\](?:internal|private|hidden|hide|ignore|suppress|api private|access private)\b|:meta private:)|:nodoc:/m;

export function readDocComment(comment: Comment, language: string): DocComment {
  const dialect = language === 'python' ? rstDialect() : commentDialect(language);
  const tags = splitTags(dropNoise(toLines(comment.text, comment.start), language), tagRulesFor(language));
  const named = (pattern: RegExp) => tags.filter((tag) => pattern.test(tag.name));
  const clean = (source: string) => dialect.clean(source.replace(/^[-–—:] +/, '').replace(/::$/, ':'));

  const parameters = named(PARAMETER).map((tag) => splitSubject(tag, 'parameter'));
  const errors = named(ERROR).map((tag) => splitSubject(tag, 'error'));
  const results = named(RESULT).map((tag) => clean(withoutType(firstParagraph(tag.lines), language)));
  const returns = results.find((text) => text !== '');

  return {
    blocks: withinLines(comment, tags.flatMap((tag) => describe(tag, dialect, language)).filter(isDescription)),
    parameters: parameters.flatMap(({ subject, text }) => (subject ? [{ name: subject, text: clean(text) }] : [])),
    ...(returns && { returns }),
    throws: errors.map(({ subject, text }) => ({ error: subject, text: clean(text) })),
    isDeprecated: DEPRECATED.test(comment.text),
    isInternal: INTERNAL.test(comment.text),
  };
}

/** A comment carried over from a header has no lines of its own here, so its samples cannot be shown. */
function withinLines({ start, end }: Comment, blocks: Block[]): Block[] {
  if (blocks.every((block) => block.end <= end)) return blocks;
  return blocks.filter((block) => block.type !== 'code').map((block) => ({ ...block, start, end }));
}

function isDescription(piece: Piece): piece is Block {
  return isBlock(piece) && !(piece.type === 'paragraph' && /^(?:Deprecated:|Examples?:?$)/.test(piece.text));
}

function describe(tag: Tag, dialect: Dialect, language: string): Piece[] {
  if (DESCRIPTION.test(tag.name)) return scanBlocks(tag.lines, dialect);
  if (MARKER.test(tag.name)) return scanBlocks(tag.lines.slice(1), dialect);
  if (tag.name === 'example' || tag.name === 'examples') return readExample(tag.lines, dialect, language);
  return [];
}

/** An example is bare code unless it marks its own. Words on the tag's line are a caption. */
function readExample(lines: Line[], dialect: Dialect, language: string): Piece[] {
  const marksCode = (text: string) => FENCE.test(text) || startsMarkedCode(text) || /^ *>>>|::/.test(text);
  const isMarked =
    findLine(lines, 0, (text) => marksCode(text) && (language === 'python' || !text.includes('::'))) < lines.length;
  if (isMarked) return scanBlocks(lines, dialect);

  const [first, ...rest] = lines;
  const isCaption = first !== undefined && (first.text.startsWith('<caption>') || !/[(=]/.test(first.text));
  return codePiece(isCaption ? rest : lines, language);
}
