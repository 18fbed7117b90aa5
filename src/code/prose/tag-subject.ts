// The type and the name that open a tag, as in `{string} [name=x] - text`, `int $name text` or `name [String] text`.
import { firstParagraph } from './lines.js';
import type { Tag } from './split-tags.js';

const PHP_PARAMETER = /^[^$]{0,200}\$(\w+),?/;
const PHP_TYPE = /^(?:[^\s<{(]|<[^>]{0,200}>|\{[^}]{0,200}\}|\([^)]{0,200}\))+/;
const OPTIONAL_NAME = /^\[([\w$.]+)(?: ?=.{0,200}?)?\](?= |$)/;

export function splitSubject(tag: Tag, about: 'parameter' | 'error'): { subject: string; text: string } {
  const source = firstParagraph(tag.lines);
  if (tag.subject) return { subject: tag.subject, text: source };

  const { type, rest } = splitType(source);
  if (about === 'error') return type ? { subject: type.replace(/^@link\w* /, ''), text: rest } : splitError(rest);

  const isPhp = !type && /^ *[&.]*\$\w/.test(source.startsWith('$') ? source : source.replace(PHP_TYPE, ''));
  const isOptional = OPTIONAL_NAME.test(source) && !/^\[[A-Z]/.test(source);
  const named = isOptional ? source : rest;
  const [taken = '', name = ''] =
    (isPhp ? PHP_PARAMETER.exec(named) : OPTIONAL_NAME.exec(named)) ?? /^\.*([^\s:,]*)[:,]?/.exec(named) ?? [];

  const text = named
    .slice(taken.length)
    .trim()
    .replace(/^\[[A-Z#][^\]]{0,100}\] */, '');
  return { subject: name.startsWith('<') ? '' : name, text };
}

export function withoutType(source: string, language: string): string {
  if (language === 'php') return source.replace(PHP_TYPE, '').trim();
  const isTyped = source.startsWith('[') ? language === 'ruby' : !source.startsWith('{@');
  return isTyped ? splitType(source).rest : source;
}

/** "@throws if the list is empty" names no error. */
function splitError(source: string): { subject: string; text: string } {
  const [taken, name] =
    /^`?\\?((?:[\w\\]+(?:\.|::|\\))*(?:[A-Z]\w*[A-Z]\w*|Error|Exception|Throwable)|std::\w+)`?:?(?= |$)/.exec(source) ??
    [];
  return taken && name ? { subject: name, text: source.slice(taken.length).trim() } : { subject: '', text: source };
}

function splitType(source: string): { type: string; rest: string } {
  const open = source[0];
  if (open !== '{' && open !== '[') return { type: '', rest: source };

  const close = open === '{' ? '}' : ']';
  let depth = 0;
  for (let index = 0; index < source.length; index++) {
    if (source[index] === open) depth++;
    if (source[index] === close) depth--;
    if (depth === 0) return { type: source.slice(1, index), rest: source.slice(index + 1).trim() };
  }
  return { type: '', rest: source };
}
