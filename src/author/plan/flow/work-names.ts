import type { CodeSymbol } from '../../../code/graph.js';
import { splitWords } from '../../../code/words.js';

// What programmers everywhere mean by certain names. The graph shows what is called, but not what is important.

const DOES_MAIN_WORK = '(?:handle|dispatch|execute|serve|call|invoke|fetch|forward|evaluate)';
const MAIN_WORK = new RegExp(`^(?:${DOES_MAIN_WORK}(?: http)?|(?:\\w+ )?${DOES_MAIN_WORK} (?:\\w+ )?request)$`);
const SIDE_WORK =
  /\b(?:retry|missing|static|redirect|validate|check|debug|log|help|autocomplete|fallback)\b|^(?:is|has) /;

export function isMainWork(symbol: CodeSymbol): boolean {
  return MAIN_WORK.test(wordsOf(symbol));
}

/** Often a library's main job, though as often not. */
export function isCommonWork(symbol: CodeSymbol): boolean {
  return /^(?:run|start|parse|process|render|compile|resolve|match(?:es)?)$/.test(wordsOf(symbol));
}

/** `send` and `run` are too common to mark where a path starts, but on one they mark where it goes. `invoke` only wraps. */
export function carriesOn(symbol: CodeSymbol): boolean {
  const words = wordsOf(symbol);
  return words !== 'invoke' && (MAIN_WORK.test(words) || words === 'send' || words === 'run');
}

export function isSideWork(symbol: CodeSymbol): boolean {
  return SIDE_WORK.test(wordsOf(symbol)) || /error|exception/i.test(symbol.qualifiedName);
}

function wordsOf(symbol: CodeSymbol): string {
  return splitWords(symbol.name).join(' ');
}
