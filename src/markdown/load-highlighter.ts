import type { LanguageFn } from 'highlight.js';
import { GRAMMARS, grammarsFor } from './grammars.js';
import { createLineHighlighter, type LineHighlighter } from './highlight-lines.js';

const highlighters = new Map<string, Promise<LineHighlighter>>();

/** The highlighter for a fence's language, or undefined for a language with no grammar. */
export async function loadHighlighter(language: string): Promise<LineHighlighter | undefined> {
  const names = grammarsFor(language);
  const [main] = names;
  if (!main) return undefined;

  const highlighter = highlighters.get(main) ?? load(names);
  highlighters.set(main, highlighter);
  return highlighter;
}

async function load(names: string[]): Promise<LineHighlighter> {
  const grammars: [string, LanguageFn][] = [];

  for (const name of names) {
    const module = await GRAMMARS[name]?.();
    if (module) grammars.push([name, module.default]);
  }
  return createLineHighlighter(grammars);
}
