// How each documentation convention marks parameters, results, errors and examples.
import { dedent, endOfIndented, findLine, indentOf, type Line, textAt } from './lines.js';
import { findOutsideCode, readEntries, type Tag, type TagRule, tagLines } from './split-tags.js';

const AT_TAG =
  /^ {0,3}[@\\](?!(?:p|c|a|b|e|em|ref|n|code|endcode|verbatim)\b)(!?[A-Za-z][\w-]*)(?:\[[a-z, ]*\])?(?=[\s{:(]|$):?(.*)$/;
const SPHINX_FIELD = /^ *:(\w+)(?: ([^:`]{1,100}))?:(?!`)(.*)$/;
const GOOGLE_SECTION =
  /^ *(?:Keyword |Other )?(Args|Arguments|Parameters|Params|Returns?|Yields?|Raises|Attributes|Examples?|Notes?|Todo|See Also|References):(.*)$/i;
const SWIFT_CALLOUT =
  /^ *[-*] +(Parameters?|Returns|Throws|Note|Important|Warning|Remarks?|Attention|SeeAlso|Complexity|Precondition|Postcondition|Requires|Since|Version|Authors?|Tag|ToDo)(?: (\w+))? ?:(.*)$/i;
const RUSTDOC_SECTION = /^#{1,3} +(Errors|Panics|Safety|Arguments|Parameters|Returns)$/;
const XML_SECTION =
  /^ *<(summary|remarks|example|value|returns|param|typeparam|exception|seealso|inheritdoc|include|permission)\b([^<>]*)>/;

const GOOGLE_ENTRY = /^(?:[-*] )?([\w*.]+)(?: ?\([^:]*\))? ?(?::| -+ )(.*)$/;
const NUMPY_ENTRY = /^([\w*.]+(?:, [\w*]+)*)(?: ?:.*)?$/;
const BULLET_ENTRY = /^[-*] +`?(\w+)`? ?[-:–—]?(.*)$/;
const HAS_ENTRIES = /^(?:args|arguments|parameters|params|raises)$/;

const atTag: TagRule = (lines, index) => {
  const [, written, rest = ''] = AT_TAG.exec(textAt(lines, index)) ?? [];
  if (!written) return undefined;

  const name = written.toLowerCase();
  const isNextTag = (text: string) => AT_TAG.test(text) && (name !== 'example' || /^[@\\][a-z]+(?!\()\b/.test(text));
  const next = findOutsideCode(lines, index + 1, isNextTag);
  return { tags: [{ name, lines: tagLines(lines, index, rest, next) }], next };
};

const sphinxField: TagRule = (lines, index) => {
  const text = textAt(lines, index);
  const [, name, argument, rest = ''] = SPHINX_FIELD.exec(text) ?? [];
  if (!name) return undefined;

  const next = endOfIndented(lines, index + 1, indentOf(text));
  const subject = argument?.split(' ').at(-1)?.replaceAll('\\', '');
  return { tags: [{ name, subject, lines: tagLines(lines, index, rest, next) }], next };
};

const googleSection: TagRule = (lines, index) => {
  const text = textAt(lines, index);
  const [, title, rest = ''] = GOOGLE_SECTION.exec(text) ?? [];
  const name = title?.toLowerCase();
  if (!name || (rest !== '' && !/^(?:return|yield)/.test(name))) return undefined;

  const next = endOfIndented(lines, index + 1, indentOf(text));
  const body = lines.slice(index + 1, next);
  if (HAS_ENTRIES.test(name)) return { tags: readEntries(name, body, GOOGLE_ENTRY), next };
  return { tags: [{ name, lines: tagLines(lines, index, rest, next) }], next };
};

const numpySection: TagRule = (lines, index) => {
  const isTitle = (text: string, at: number) => /^[A-Z][\w ]+$/.test(text) && /^-{3,}$/.test(textAt(lines, at + 1));
  if (!isTitle(textAt(lines, index), index)) return undefined;

  const name = textAt(lines, index)
    .toLowerCase()
    .replace(/^other /, '');
  const next = findLine(lines, index + 2, isTitle);
  const body = lines.slice(index + 2, next);
  if (HAS_ENTRIES.test(name)) return { tags: readEntries(name, body, NUMPY_ENTRY), next };

  // A result is written as its type, with the description indented under it.
  const described = /^(?:returns|yields)$/.test(name) ? body.filter((line) => !/^\S/.test(line.text)) : body;
  return { tags: [{ name, lines: dedent(described) }], next };
};

const swiftCallout: TagRule = (lines, index) => {
  const text = textAt(lines, index);
  const [, title, subject, rest = ''] = SWIFT_CALLOUT.exec(text) ?? [];
  if (!title) return undefined;

  const name = title.toLowerCase();
  const isOutside = (other: string, at: number) =>
    other !== '' && indentOf(other) <= indentOf(text) && (/^ *[-*] /.test(other) || textAt(lines, at - 1) === '');
  const next = findLine(lines, index + 1, isOutside);
  if (name === 'parameters') return { tags: readEntries(name, lines.slice(index + 1, next), BULLET_ENTRY), next };
  return { tags: [{ name, subject, lines: tagLines(lines, index, rest, next) }], next };
};

const rustdocSection: TagRule = (lines, index) => {
  const name = RUSTDOC_SECTION.exec(textAt(lines, index))?.[1]?.toLowerCase();
  if (!name) return undefined;

  const next = findOutsideCode(lines, index + 1, (text) => /^#{1,3} /.test(text));
  const body = lines.slice(index + 1, next);
  if (HAS_ENTRIES.test(name)) return { tags: readEntries(name, body, BULLET_ENTRY), next };
  return { tags: [{ name, subject: name === 'panics' ? 'panic' : '', lines: body }], next };
};

const xmlSection: TagRule = (lines, index) => {
  const [opening, name, attributes = ''] = XML_SECTION.exec(textAt(lines, index)) ?? [];
  if (!opening || !name) return undefined;
  if (attributes.endsWith('/')) return { tags: [], next: index + 1 };

  const closing = `</${name}>`;
  const next = findLine(lines, index, (text) => text.includes(closing)) + 1;
  const own = tagLines(lines, index, textAt(lines, index).slice(opening.length), next);
  const inside = own.map((line): Line => ({ ...line, text: (line.text.split(closing)[0] ?? '').trimEnd() }));
  const subject = /["'](?:\w:)?([^"']*)/.exec(attributes)?.[1];
  const tag: Tag = { name: name === 'example' ? 'remarks' : name, subject, lines: dedentAfterFirst(inside) };
  return { tags: [tag], next };
};

/** The closing tag's line sits left of indented content, so the margin shows only once that tag is gone. */
function dedentAfterFirst(lines: Line[]): Line[] {
  return [...lines.slice(0, 1), ...dedent(lines.slice(1))];
}

const RULES = new Map<string, TagRule[]>([
  ['python', [sphinxField, googleSection, numpySection, atTag]],
  ['rust', [rustdocSection]],
  ['go', []],
  ['swift', [swiftCallout]],
  ['csharp', [xmlSection]],
]);

export function tagRulesFor(language: string): TagRule[] {
  return RULES.get(language) ?? [atTag];
}
