// The authors' own words, cleaned of markup. Every `text` is one line of plain text in which the only
// markup is `code` between single backticks. Nothing in it is escaped.
import type { LineRange } from './graph.js';

export interface Paragraph extends LineRange {
  type: 'paragraph';
  text: string;
}

export interface List extends LineRange {
  type: 'list';
  items: string[];
}

/** The range holds the code alone, without fences or directives. */
export interface CodeSample extends LineRange {
  type: 'code';
  /** Empty where the authors name none. */
  language: string;
}

export type Block = Paragraph | List | CodeSample;

export interface DocComment {
  /** The description and its examples, without tags, parameter lists or version notes. */
  blocks: Block[];
  parameters: { name: string; text: string }[];
  returns?: string;
  throws: { error: string; text: string }[];
  isDeprecated: boolean;
  /** Marked `@internal`, `@private`, `:nodoc:` or the like. */
  isInternal: boolean;
}

/** One heading of a README or docs page, and what stands under it up to the next heading of any level. */
export interface DocSection extends LineRange {
  path: string;
  /** Empty for text above the first heading. */
  heading: string;
  /** The headings above this one, outermost first. */
  trail: string[];
  blocks: Block[];
  /** Each name that its heading, prose or API directives mark as code, once per mention: `Flask.route`, `url_for`. */
  mentions: string[];
}
