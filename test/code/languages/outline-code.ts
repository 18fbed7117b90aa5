// A graph as short strings, so that a test can state all that it expects of one kind.
import { analyseCode } from '../../../src/code/analyse-code.js';

const EXTENSIONS = {
  java: 'java',
  kt: 'kotlin',
  swift: 'swift',
  c: 'c',
  h: 'c',
  cc: 'cpp',
  hh: 'cpp',
  cs: 'csharp',
  rb: 'ruby',
  php: 'php',
};

const short = (id) => id.slice(id.indexOf('#') + 1);
const line = (...parts) => parts.filter(Boolean).join(' | ');

export async function outlineCode(texts) {
  const files = Object.entries(texts).map(([path, text]) => ({
    path,
    text,
    language: EXTENSIONS[path.split('.').at(-1)] ?? 'text',
    role: /^tests?\//i.test(path) ? 'test' : 'source',
    lines: text.split('\n').length,
    redactedLines: [],
  }));
  const graph = await analyseCode(files, { maxWorkers: 2 });
  const within = (item, name) => {
    const { path, start, end } = symbol(name);
    return item.path === path && (item.line ?? item.start) >= start && (item.line ?? item.start) <= end;
  };
  const symbol = (name) => graph.symbols.find(({ id }) => short(id) === name);

  return {
    graph,
    symbol,
    symbols: (path) =>
      graph.symbols
        .filter((found) => found.path === path)
        .map(({ id, kind, isPublic }) => `${isPublic ? 'public ' : ''}${kind} ${short(id)}`),
    calls: (name) =>
      graph.calls
        .filter(({ from }) => short(from) === name)
        .map(({ to, conditional, deferred }) => `${short(to)}${conditional ? '?' : ''}${deferred ? ' later' : ''}`),
    references: (name) => graph.references.filter(({ from }) => short(from) === name).map(({ to }) => short(to)),
    controls: (name) =>
      graph.details
        .get(symbol(name).path)
        .controls.filter((control) => within({ ...control, path: symbol(name).path }, name))
        .map(({ kind, text, negated }) => [kind, negated && 'not', text].filter(Boolean).join(' ')),
    imports: graph.imports.map(({ from, to }) => `${from} > ${to}`),
    inheritance: graph.inheritance.map(({ from, to }) => `${short(from)} < ${short(to)}`),
    guards: graph.guards.map(({ how, error, message, condition }) =>
      line(how, error, message, condition && `${condition.kind}${condition.negated ? ' not' : ''} ${condition.text}`),
    ),
    tests: graph.tests.map(({ suite, name, assertions }) => [
      [...suite, name].join(' > '),
      ...assertions.map(({ relation, subject, expected }) => line(relation, subject, expected)),
    ]),
  };
}
