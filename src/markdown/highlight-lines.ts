import type { HLJSApi, LanguageFn } from 'highlight.js';
import core from 'highlight.js/lib/core';

// Some grammars take quadratic time, so text past these sizes stays plain.
const MAX_CHARACTERS = 200_000;
const MAX_LINE_LENGTH = 1000;

/** Colours code. Gives the HTML of each line, or undefined for text that is too large. */
export type LineHighlighter = (lines: readonly string[]) => string[] | undefined;

/**
 * Runs at build time for excerpts and in the browser for the source panel. The first grammar is the language and the
 * rest are embedded in it. Each language has its own instance, so output never depends on what else was loaded.
 */
export function createLineHighlighter(grammars: [name: string, grammar: LanguageFn][]): LineHighlighter {
  const hljs: HLJSApi = core.newInstance();
  const language = grammars[0]?.[0] ?? '';
  for (const [name, grammar] of grammars) hljs.registerLanguage(name, grammar);

  return (lines) => {
    const code = lines.join('\n');
    if (code.length > MAX_CHARACTERS || lines.some((line) => line.length > MAX_LINE_LENGTH)) return undefined;

    const html = hljs.highlight(`${missingOpener(code, language)}\n${code}`, { language, ignoreIllegals: true }).value;
    return splitKeepingSpans(html).slice(1);
  };
}

/** An excerpt can start inside a docstring or a block comment, which would turn its colours inside out. */
function missingOpener(code: string, language: string): string {
  if (language === 'python') {
    const at = code.indexOf('"""');
    const before = code.slice(0, Math.max(at, 0)).trimEnd();
    const endsLine = at >= 0 && (code[at + 3] ?? '\n') === '\n';
    return endsLine && before !== '' && !/(?:[:=(,]|\b[rfb]{1,2}|^#.*)$/.test(lastLine(before)) ? '"""' : '';
  }

  const closer = code.search(/^[ \t]*\*\/[ \t]*$/m);
  return closer >= 0 && !code.slice(0, closer).includes('/*') ? '/*' : '';
}

function lastLine(text: string): string {
  return text.slice(text.lastIndexOf('\n') + 1);
}

/** A comment or a string can span lines. Each line closes the spans still open, and the next opens them again. */
function splitKeepingSpans(html: string): string[] {
  const open: string[] = [];

  return html.split('\n').map((line) => {
    const reopened = open.join('');
    for (const [tag] of line.matchAll(/<[^>]+>/g)) {
      if (tag === '</span>') open.pop();
      else open.push(tag);
    }
    return reopened + line + '</span>'.repeat(open.length);
  });
}
