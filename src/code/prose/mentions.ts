import type { Piece } from './pieces.js';

const NAME = /^[@.#:$]{0,2}((?!\d)[\w$À-\uffff]+(?:(?:\.|::|#|->|\\)[\w$À-\uffff]+)*[?!]?)(?:<.*>)?(?:\(.*\))?$/;

/** `Flask.route` for `@Flask.route("/")` and for `Flask::route`. A command or an expression is no name. */
function toName(code: string): string[] {
  const name = code.length <= 200 ? NAME.exec(code)?.[1] : undefined;
  return name ? [name.replace(/::|#|->|\\/g, '.')] : [];
}

export function namesInCode(text: string): string[] {
  return [...text.matchAll(/`([^`]+)`/g)].flatMap(([, code = '']) => toName(code));
}

export function mentionsIn(pieces: Piece[]): string[] {
  const spelledOut = new Map<string, number>();
  for (const piece of pieces) {
    const shortened = piece.type === 'mention' ? (piece.replaces ?? []) : [];
    for (const name of shortened.flatMap(namesInCode)) spelledOut.set(name, (spelledOut.get(name) ?? 0) + 1);
  }

  const isCountedElsewhere = (name: string) => {
    const left = spelledOut.get(name) ?? 0;
    spelledOut.set(name, left - 1);
    return left > 0;
  };

  return pieces.flatMap((piece) => {
    if (piece.type === 'code') return [];
    if (piece.type === 'mention') return piece.names.flatMap(toName);

    const text = piece.type === 'list' ? piece.items.join(' ') : piece.text;
    return namesInCode(text).filter((name) => !isCountedElsewhere(name));
  });
}
