import type { FactIndex } from '../../code/fact-index.js';
import type { CodeSymbol } from '../../code/graph.js';
import { namesInCode, symbolsMentioned } from '../../code/rank/mentions.js';
import { isCallable, isType } from '../../code/symbol-kinds.js';
import { byRank } from './group.js';

const FIRST_SAMPLES = 2;

/** The names that a user meets first: those in the README's first examples, the main entry's own, and any that most tests call. */
export function findFrontDoors(index: FactIndex): Set<CodeSymbol> {
  const readme = index.facts.docs.filter(({ path }) => /^readme\.\w+$/i.test(path));
  const samples = readme.flatMap(({ path, blocks }) =>
    blocks
      .filter((block) => block.type === 'code' && block.end - block.start >= 2)
      .map((block) => ({ ...block, path })),
  );

  const names = namesInCode(
    samples
      .slice(0, FIRST_SAMPLES)
      .flatMap((sample) => index.lines(sample))
      .join('\n'),
  );
  const shown = [...names].flatMap((name) => symbolsMentioned(index, name).toSorted(byRank).slice(0, 1));

  const entry = index.facts.entryPoints.find(({ kind }) => kind === 'library');
  const defined = index.subjects
    .filter(({ path, parent, isPublic }) => path === entry?.path && !parent && isPublic)
    .filter(isCallable);
  return new Set([
    ...shown.filter((symbol) => isCallable(symbol) || isType(symbol)),
    ...(defined.length <= 2 ? defined : []),
    ...calledByMostUsers(index),
  ]);
}

// A default export goes by another name in every example, so only its calls show how much it is used.
function calledByMostUsers(index: FactIndex): CodeSymbol[] {
  const isUser = (path: string): boolean => ['test', 'example'].includes(index.file(path)?.role ?? '');
  const users = index.facts.files.filter(({ path }) => isUser(path) && index.facts.details.has(path)).length;

  return index.subjects.filter((symbol) => {
    const calls = symbol.kind === 'function' && symbol.isPublic ? index.callsTo(symbol) : [];
    return new Set(calls.map(({ path }) => path).filter(isUser)).size >= Math.max(5, users * 0.4);
  });
}
