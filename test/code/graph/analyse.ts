import { analyseCode } from '../../../src/code/analyse-code.js';
import { languageOfName } from '../../../src/code/source/languages.js';

export function toFiles(texts) {
  return Object.entries(texts).map(([path, text]) => {
    const language = path.endsWith('.ipynb') ? 'python' : languageOfName(path.split('/').at(-1));
    const codeRole = /^tests?\/|_test\.go$/.test(path) ? 'test' : 'source';
    const role = /\.(?:json|toml|mod)$/.test(path) ? 'config' : codeRole;
    return { path, text, language, role, lines: text.split('\n').length, redactedLines: [] };
  });
}

export const analyse = (texts, options = {}) => analyseCode(toFiles(texts), { maxWorkers: 2, ...options });

export const symbolOf = (graph, id) => graph.symbols.find((symbol) => symbol.id === id);

/** What a symbol or file calls, in order. */
export const callees = (graph, from) => graph.calls.filter((call) => call.from === from).map((call) => call.to);

export const joined = (edges) => edges.map(({ from, to }) => `${from} > ${to}`);

export const publicNames = (graph) =>
  graph.symbols.filter((symbol) => symbol.isPublic).map((symbol) => symbol.qualifiedName);

export const assertionsOf = (test) =>
  test.assertions.map(({ relation, subject, expected }) => [relation, subject, expected]);

export const guardsOf = (graph) =>
  graph.guards.map(({ how, error, message, condition }) => [how, error, message, condition?.text, condition?.negated]);
