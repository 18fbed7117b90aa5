// Much that stands in a comment is not addressed to a reader.
import { findLine, type Line, textAt } from './lines.js';
import { findOutsideCode } from './split-tags.js';

const PRAGMA = new RegExp(
  `^ ?(?:${[
    /(?:eslint|tslint|jshint|biome|prettier|oxlint|deno-lint|deno-fmt|clang-format)[-: ](?:disable|enable|ignore|env|off|on)/,
    /(?:istanbul|[cv]8) ignore|[@#]__[A-Z_]+__|<reference |@ts-|@jsx|@flow|@refresh/,
    /(?:pylint|mypy|pyright|ruff|flake8|fmt|isort|pragma|rubocop|swiftlint|swift-format-ignore|phpcs|lint|cspell):/,
    /type: ignore|noqa|NOLINT|nolint|noinspection|ReSharper |go:\w|\+build|#?(?:end)?region\b(?! [a-z])|MARK:|#$/,
    /frozen_string_literal:|(?:en)?coding[:=]|typed: |-\*-|vim?:|SPDX-|!\/|:(?:nodoc|stopdoc|startdoc|doc):|[@\\][{}]/,
  ]
    .map((pattern) => pattern.source)
    .join('|')})`,
);
const REMINDER = /^ ?(?:TODO|FIXME|XXX|HACK|BUG\()/;
const LICENCE =
  /^ *(?:Copyright (?:\(c\)|©|\d)|\(c\) \d|©|Licensed (?:under|to) |MIT Licen[sc]e|Permission is hereby granted|Redistribution and use in|This (?:program|library|file) is free software|Use of this source code is governed|This source (?:code|file) is (?:licensed|part of)|For the full copyright)/i;
const LICENCE_BODY = /licen[sc]e|copyright|warrant|redistribut|permission|liab(?:le|ility)/i;
const BANNER = /^ ?[-=*#~/_+─━═]{3}(?:.{0,200}[-=*#~/_+─━═]{3}|[-=*#~/_+─━═]{0,2})$/;
const STATEMENT =
  /^ *(?:[})\]]+[;,]?$|(?:const|let|var) \w+ ?[=:]|import .*['";]$|#(?:include|define|if|endif)\b|[\w.$>[\]-]+ ?(?:[-+:]?= \S+;?$|= .*[;{(]$)|[\w.$:>!-]+\(.*[;{]$|[\w$:>-]+\.[\w.]+\(.*\)$|(?:if|for|while|switch|func|fn|pub|function|class|return|public|private|static|void|int)\b.*[;{]$)/;

/** Blanks the lines, so that the others keep their numbers. Samples are left alone. */
export function dropNoise(lines: Line[], language: string): Line[] {
  const kept = [...lines];
  const hasExample = lines.some((line) => line.text.startsWith('@example'));
  let isAfterLicence = false;
  let previous = '';

  const blank = (start: number, end: number) => {
    for (let index = start; index < end; index++) kept[index] = { text: '', number: lines[index]?.number ?? 0 };
  };

  findOutsideCode(lines, 0, (text, index) => {
    if (textAt(kept, index) === '') return false;

    const startsParagraph = textAt(kept, index - 1) === '';
    const end = () => findLine(lines, index + 1, (other) => other === '' || /^[@\\]\w/.test(other));
    const paragraph = startsParagraph ? lines.slice(index, end()) : [];
    const continuesLicence = isAfterLicence && paragraph.some((line) => LICENCE_BODY.test(line.text));
    const isIntroduced = previous.endsWith(':') || text.startsWith('  ');

    if (LICENCE.test(text) || continuesLicence) {
      isAfterLicence = true;
      blank(index, end());
    } else if (REMINDER.test(text) || (previous === '' && isCommentedOut(paragraph))) {
      blank(index, end());
    } else if (PRAGMA.test(text) || (BANNER.test(text) && language !== 'python')) {
      blank(index, index + 1);
    } else if (!isIntroduced && !hasExample && isCommentedOut(paragraph)) {
      blank(index, end());
    } else {
      previous = text;
    }
    return false;
  });
  return kept;
}

function isCommentedOut(paragraph: Line[]): boolean {
  const statements = paragraph.filter((line) => STATEMENT.test(line.text));
  return STATEMENT.test(textAt(paragraph, 0)) && statements.length * 2 >= paragraph.length;
}
