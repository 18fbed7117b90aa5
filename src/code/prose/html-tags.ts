// Only known names count as markup, so that `List<String>` and `<path>` survive as the words they are.

const BREAKING = `article aside blockquote br caption center dd details div dl dt figcaption figure footer h1 h2 h3 h4 h5
  h6 header hr li nav ol p section summary table tbody td tfoot th thead tr ul para item description term list
  listheader inheritdoc`;
const CODE = 'c code pre kbd samp tt var';
const OTHER = `a abbr b big cite del dfn em font g-emoji i iframe img ins mark picture q s small source span strike strong
  sub sup svg u video wbr see seealso`;

export type TagKind = 'breaking' | 'code' | 'inline';

const named = (names: string, kind: TagKind) => names.split(/\s+/).map((name) => [name, kind] as const);
const KINDS = new Map([...named(BREAKING, 'breaking'), ...named(CODE, 'code'), ...named(OTHER, 'inline')]);

export interface HtmlTag {
  name: string;
  kind: TagKind;
  closes: boolean;
}

export function readTag(html: string): HtmlTag | undefined {
  const [, slash, written = ''] = /^<(\/?)([\w-]+)/.exec(html) ?? [];
  // Old pages shout `<P>` and `<CODE>`, but `<A>`, `<B>` and `<S>` are usually type parameters.
  const isTypeParameter = /^<[A-OQ-Z]>/.test(html);
  const name = written === written.toUpperCase() && !isTypeParameter ? written.toLowerCase() : written;
  const kind = KINDS.get(name);
  return kind && { name, kind, closes: slash === '/' };
}
