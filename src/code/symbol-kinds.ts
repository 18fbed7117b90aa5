import type { CodeSymbol, LineRange } from './graph.js';

const TYPES = new Set(['class', 'struct', 'interface', 'trait', 'enum', 'type', 'module']);
const CALLABLES = new Set(['function', 'method', 'constructor']);

export function isType(symbol: CodeSymbol): boolean {
  return TYPES.has(symbol.kind);
}

export function isCallable(symbol: CodeSymbol): boolean {
  return CALLABLES.has(symbol.kind);
}

export function isErrorType(symbol: CodeSymbol): boolean {
  return (
    isType(symbol) && [symbol.name, ...(symbol.bases ?? [])].some((name) => /(?:Error|Exception|Warning)$/.test(name))
  );
}

export function lineCount({ start, end }: LineRange): number {
  return end - start + 1;
}

export function spans(range: LineRange, line: number): boolean {
  return range.start <= line && line <= range.end;
}

/** The file that holds a symbol's doc comment. */
export function docPathOf({ doc, path }: CodeSymbol): string {
  return doc?.path ?? path;
}

/** A function that a web framework's decorator or annotation binds to an address: an app's public API. */
export function isRequestHandler(symbol: CodeSymbol): boolean {
  const binds = (name: string): boolean =>
    /(?:^|\.)(?:route|(?:http)?(?:get|post|put|patch|delete|request)(?:mapping)?)$/i.test(name);
  return isCallable(symbol) && (symbol.decorators?.some(binds) ?? false);
}

/** A type that says what an app stores, which matters though it may have no method. */
export function isDataModel(symbol: CodeSymbol): boolean {
  return isType(symbol) && /(?:^|\/)(?:models?|entities|schemas?)(?:\/|\.\w+$)/i.test(symbol.path);
}
