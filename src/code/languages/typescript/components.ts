import { blank } from '../shared/source-text.js';

export function componentGrammar(text: string): string {
  return /\blang=["'][jt]sx["']/.test(text) ? 'tsx' : 'typescript';
}

/** A component's text with all but its scripts blanked, so that lines and offsets stay true. */
export function scriptsOnly(text: string): string {
  const markers = /<!--|<script(?=[\s>])/g;
  let kept = '';

  for (let match = markers.exec(text); match; match = markers.exec(text)) {
    const isComment = match[0] === '<!--';
    const start = isComment ? match.index : endOfTag(text, match.index);
    const isEmpty = !isComment && text[start - 2] === '/';
    const end = isEmpty ? start : text.indexOf(isComment ? '-->' : '</script', start);
    if (end === -1) break;

    markers.lastIndex = end;
    if (isComment || /\btype=["'][^"']{0,40}json/.test(text.slice(match.index, start))) continue;
    kept += blank(text.slice(kept.length, start)) + text.slice(start, end);
  }
  return kept;
}

/** The offset after a tag's `>`. An attribute such as `generic="T extends A<B>"` may hold one too. */
function endOfTag(text: string, start: number): number {
  let quote = '';

  for (let at = start; at < text.length; at++) {
    const character = text.charAt(at);

    if (character === quote) quote = '';
    else if (quote === '' && (character === '"' || character === "'")) quote = character;
    else if (quote === '' && character === '>') return at + 1;
  }
  return text.length;
}
