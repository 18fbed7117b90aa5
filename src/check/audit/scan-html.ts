import { Parser } from 'htmlparser2';

export interface Reference {
  href: string;
  /** The browser fetches it as the page opens, where a link waits for a click. */
  isFetched: boolean;
  /** Where it is in the text. */
  offset: number;
}

export interface HtmlScan {
  references: Reference[];
  ids: Set<string>;
}

const FETCHED_ATTRIBUTES = new Set(['src', 'poster', 'data', 'background']);
const LINK_TAGS = new Set(['a', 'area']);
const PASSIVE_RELATIONS = /^(?:canonical|alternate|author|license|next|prev)$/i;
const CSS_ADDRESS = /(?:url\(\s{0,20}['"]?|@import\s{0,20}['"])((?:https?:)?\/\/[^\s'")]{1,2000})/gi;

/** What a page links to, what it loads, and the anchors that it offers. */
export function scanHtml(html: string): HtmlScan {
  const scan: HtmlScan = { references: [], ids: new Set() };
  let openTag = '';

  const parser = new Parser({
    onopentag(tag, attributes) {
      const add = (href: string, isFetched: boolean) =>
        scan.references.push({ href: href.trim(), isFetched, offset: parser.startIndex });
      openTag = tag;

      for (const [name, value] of Object.entries(attributes)) {
        if (name === 'id' || (name === 'name' && tag === 'a')) scan.ids.add(value);
        else if (name === 'href' || name === 'xlink:href') add(value, isFetchingTag(tag, attributes.rel));
        else if (FETCHED_ATTRIBUTES.has(name)) add(value, true);
        else if (name === 'srcset') for (const image of value.split(/, /)) add(image.trim().split(' ')[0] ?? '', true);
        else if (name === 'style') for (const { href } of scanCss(value)) add(href, true);
      }
    },
    ontext(text) {
      if (openTag !== 'style') return;
      for (const found of scanCss(text)) scan.references.push({ ...found, offset: parser.startIndex + found.offset });
    },
    onclosetag() {
      openTag = '';
    },
  });
  parser.end(html);
  return scan;
}

/** What a style sheet loads from other hosts. */
export function scanCss(css: string): Reference[] {
  return [...css.matchAll(CSS_ADDRESS)].map((match) => ({
    href: match[1] ?? '',
    isFetched: true,
    offset: match.index,
  }));
}

function isFetchingTag(tag: string, relation = ''): boolean {
  return !LINK_TAGS.has(tag) && !PASSIVE_RELATIONS.test(relation);
}
