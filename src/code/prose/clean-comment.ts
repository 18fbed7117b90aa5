// Each documentation tool's inline markup is rewritten as Markdown, which one cleaner then reads.
import { cleanMarkdown } from './clean-markdown.js';
import { cleanRst } from './clean-rst.js';
import { codeSpan, outsideCode } from './plain-text.js';

const INLINE_TAG = /\{@(\w+)((?:[^{}]|\{[^{}]{0,200}\}){0,400})\}/g;
const XML_REFERENCE = /<(?:see|seealso|paramref|typeparamref)\s+(\w+)\s*=\s*["']([^"']{0,300})["']\s*(?:\/>|><\/\w+>)/g;
const DOXYGEN_WORD = /(?<!\w)[@\\](p|c|a|ref|b|e|em) +([\w:#*]+(?:\.\w+)*(?:\(\))?)/g;
const CODE_LINK = /\[(`[^`]{1,200}`)\](?:\[[^[\]]{0,200}\]|\((?:[^()\s]|\(\)){0,300}\))?/g;
const NAME_LINK = /(?<![\w\]\\])\[(\*?[A-Za-z_][\w.:/-]{0,100}(?:\(\)|!)?)\](?![[(])/g;
const PIPED_NAME = /(?<![\w|])\|([\w*.>()-]{1,60})\|(?![\w|])/g;
const POINTER = /(?<![\w*])(\*{1,2}[a-z_]\w*)(?=[\s.,;)\]]|$)(?![^*]{0,100}\w\*(?!\w))/g;
const RDOC_CODE = /(?<![\w+])\+([\w:@#$.?!=/[\]-]{1,80})\+(?![\w+])/g;
const RDOC_LINK = /\{([^{}]{1,200})\}\[[^[\]\s]{1,300}\]/g;
const YARD_LINK = /(?<![\w#%$])\{((?:[A-Z]|[#.]\w)[\w:#.?!=]{0,100})(?: ([\w ]{1,100}))?\}/g;
const OLD_QUOTE = /(?<![\w`])`([\w./:-]{1,60})'(?!\w)/g;

const LINKS_NAMES_IN_BRACKETS = new Set(['rust', 'go', 'kotlin', 'dart']);

export function commentCleaner(language: string): (source: string) => string {
  if (language === 'python') return cleanRst;

  return (source) => {
    const tagless = closeOldQuotes(source).replace(INLINE_TAG, readInlineTag).replace(CODE_LINK, '$1');
    return cleanMarkdown(outsideCode(tagless, (prose) => rewriteProse(prose, language)));
  };
}

/** Old comments open a quotation with a backtick and close it with an apostrophe. */
function closeOldQuotes(source: string): string {
  const hasOtherBackticks = source.replace(OLD_QUOTE, '').includes('`');
  return hasOtherBackticks ? source : source.replace(OLD_QUOTE, '`$1`');
}

function rewriteProse(prose: string, language: string): string {
  if (LINKS_NAMES_IN_BRACKETS.has(language)) return prose.replace(NAME_LINK, '`$1`');
  if (language === 'csharp') return prose.replace(XML_REFERENCE, readXmlReference);
  if (language === 'ruby') return rewriteRdoc(prose);
  if (language === 'swift') return prose.replace(/<doc:([^<>]{1,100})>/g, '“$1”');
  if (language !== 'c' && language !== 'cpp') return prose;

  return prose
    .replace(PIPED_NAME, '`$1`')
    .replace(POINTER, '`$1`')
    .replace(DOXYGEN_WORD, (_, command: string, word: string) =>
      ['b', 'e', 'em'].includes(command) ? word : codeSpan(word),
    );
}

function rewriteRdoc(prose: string): string {
  return prose
    .replace(RDOC_CODE, '`$1`')
    .replace(RDOC_LINK, '$1')
    .replace(YARD_LINK, (_, name: string, title?: string) => title ?? codeSpan(name.replace(/^#/, '')))
    .replace(/(?<=\w)\[(?:https?|link|rdoc-ref):[^[\]\s]{1,300}\]/g, '')
    .replace(/(?<!\S)\\(?=[A-Z])/g, '');
}

function readInlineTag(_: string, tag: string, body: string): string {
  const content = body.trim();
  if (tag === 'code' || tag === 'value') return codeSpan(content);
  if (tag === 'literal' || tag === 'summary') return content.replace(/[<*_&[]/g, '\\$&');
  if (tag === 'return') return `Returns ${content}.`;
  if (!tag.startsWith('link') && tag !== 'see') return '';

  const [, target = '', label = ''] = /^([^\s(|]*(?:\([^)]*\))?)[\s|]*(.*)$/s.exec(content) ?? [];
  if (label || /^https?:/.test(target)) return label || target;
  return codeSpan(target.replace(/^#/, '').replace('#', '.'));
}

function readXmlReference(_: string, attribute: string, value: string): string {
  if (attribute === 'href') return value;
  return codeSpan(value.replace(/^\w:/, '').replace(/`+\d+/g, '').replaceAll('{', '<').replaceAll('}', '>'));
}
