const NAMED = new Map([
  ['quot', '"'],
  ['apos', "'"],
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['nbsp', '\u00a0'],
]);

/** Mermaid writes `#quot;` and `#35;`, and also accepts HTML's `&quot;` and `&#35;`. */
export const ENTITY_CODE = /(?:&#|[#&])(?:[a-z]{2,4}|\d{1,7});/g;

/** The character that an entity code stands for. An unknown code stands for itself. */
export function decodeEntityCode(code: string): string {
  const name = code.replace(/[&#;]/g, '');
  if (!/^\d/.test(name)) return NAMED.get(name) ?? code;

  const point = Number(name);
  return point >= 32 && point <= 0x10ffff ? String.fromCodePoint(point) : ' ';
}
