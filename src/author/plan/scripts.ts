import { groupBy } from '../../base/group-by.js';
import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import type { SourceFile } from '../../code/project.js';
import { isCallable, isType, spans } from '../../code/symbol-kinds.js';
import { fileSubject } from '../../code/words.js';

const WORK = new Set(['if', 'loop', 'try', 'switch']);

/**
 * A symbol for each file whose substance is not in definitions: a script, a notebook, or a file in a
 * language that we do not parse. Its id is its path, as for top-level calls and guards.
 */
export function findScripts(index: FactIndex): CodeSymbol[] {
  const sources = index.facts.files.filter((file) => file.role === 'source' && file.text.trim() !== '');
  const definitions = groupBy(index.facts.symbols, (symbol) => symbol.path);
  const unparsed = sources.filter((file) => !index.facts.details.has(file.path));
  const unparsedShare = totalLines(unparsed) / (totalLines(sources) || 1);
  const guideText = index.facts.files.flatMap((file) => (/^readme/i.test(file.path) ? file.text : [])).join('\n');

  const hasNoFunctions = !index.subjects.some(isCallable);

  const isTaught = (file: SourceFile): boolean => {
    if (!index.facts.details.has(file.path)) return unparsedShare > 0.3;
    return hasNoFunctions || worksAtTopLevel(index, file, definitions.get(file.path));
  };

  return sources.filter(isTaught).map((file) => {
    const name = file.path.split('/').at(-1) ?? file.path;
    const isEntry = index.facts.entryPoints.some(
      ({ kind, path }) => path === file.path && (kind !== 'library' || !index.facts.details.has(path)),
    );
    const isNamed = guideText.includes(name) || guideText.includes(`\`${fileSubject(file.path)}`);
    const size = Math.min(1, Math.log1p(file.text.match(/\S\n/g)?.length ?? 0) / Math.log(600)) ** 2;
    const nearness = 0.95 ** file.path.split('/').length;

    return {
      id: file.path,
      name,
      qualifiedName: name,
      kind: 'module',
      path: file.path,
      start: 1,
      end: file.lines,
      bodyStart: 1,
      doc: index.facts.details.get(file.path)?.doc,
      exported: true,
      isPublic: isEntry,
      rank: (0.6 * size + (isEntry ? 0.2 : 0) + (isNamed ? 0.2 : 0)) * nearness,
    };
  });
}

function worksAtTopLevel(index: FactIndex, file: SourceFile, symbols: CodeSymbol[] = []): boolean {
  // What a library's entry does at top level is wiring.
  const isLibrary = index.facts.entryPoints.some(({ kind, path }) => kind === 'library' && path === file.path);
  if (isLibrary && symbols.length + index.imports(file.path).length > 0) return false;

  const definitions = symbols.filter((symbol) => isCallable(symbol) || isType(symbol) || symbol.end - symbol.start > 3);
  const isOutside = (line: number): boolean => !definitions.some((symbol) => spans(symbol, line));
  const whole = { path: file.path, start: 1, end: file.lines };

  const work = index.controlsWithin(whole).filter(({ kind, start }) => WORK.has(kind) && isOutside(start));
  if (work.length < 3 && !file.path.endsWith('.ipynb')) {
    if (!index.facts.entryPoints.some((entry) => entry.kind !== 'library' && entry.path === file.path)) return false;
  }

  const code = index
    .fileLines(file.path)
    .flatMap((text, at) => (/^\s*(?!import|from|use\b)[\w$]/.test(text) ? at + 1 : []));
  const outside = code.filter(isOutside).length;
  return outside >= 5 && outside >= code.length * 0.4;
}

function totalLines(files: SourceFile[]): number {
  return files.reduce((sum, file) => sum + file.lines, 0);
}
