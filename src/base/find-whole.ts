const TWO_NAME_CHARACTERS = /^[\p{L}\p{N}_]{2}$/u;

/** Where `needle` next stands in `text` without being part of a longer name, or -1. */
export function findWhole(text: string, needle: string, from = 0): number {
  if (needle === '') return -1;

  for (let at = text.indexOf(needle, from); at >= 0; at = text.indexOf(needle, at + 1)) {
    const joinsBefore = TWO_NAME_CHARACTERS.test(text.charAt(at - 1) + needle.charAt(0));
    const joinsAfter = TWO_NAME_CHARACTERS.test(needle.charAt(needle.length - 1) + text.charAt(at + needle.length));
    if (!joinsBefore && !joinsAfter) return at;
  }
  return -1;
}
