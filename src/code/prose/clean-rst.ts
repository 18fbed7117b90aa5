import { codeSpan, tidy, withoutBackticks } from './plain-text.js';

/** A literal, or text in single backticks with its role before and its link mark after. */
const MARKED = /``(.{1,500}?)``(?!`)|(?::([\w.+-]{1,30}(?::[\w.+-]{1,30})?):|(?<!\w)(_))?`([^`]{1,500})`(_{0,2})/g;
const EMPHASIS = /(?<![\w*\\])(\*{1,3})(?![\s*])([^*]{1,300})(?<!\s)\1(?![\w*])/g;
const WORD_LINK = /(?<![\w.-])([A-Za-z][A-Za-z\d.-]{1,60})__?(?=[\s.,;:)!?]|$)/g;
const FOOTNOTE = / ?\[[#*\w-]{1,40}\]_/g;
const SUBSTITUTION = /(?<![\w|])\|(\w[\w .-]{0,40})(?<! )\|_{0,2}(?![\w|])/g;
const MARKDOWN_LINK = /(?<!\w)\[([^[\]]{1,200})\]\((?:https?:|[#./])[^()\s]{0,500}\)/g;

const WORD_ROLES = new Set(
  'ref doc term abbr dfn emphasis strong guilabel menuselection sub sup download numref mimetype'.split(' '),
);
const NUMBER_ROLES = new Map([
  ['pep', 'PEP '],
  ['rfc', 'RFC '],
  ['issue', '#'],
  ['pr', '#'],
  ['ticket', '#'],
]);
const NAME_ROLES = new Set('class meth func attr data obj mod exc const type member any'.split(' '));

/** Stands in for marked text while the prose around it is cleaned, since emphasis may span it. */
const PLACEHOLDER = '\ue000';

export function cleanRst(source: string): string {
  const marked: string[] = [];
  const hide = (_: string, literal?: string, role?: string, target?: string, content = '', link?: string): string => {
    if (literal) marked.push(codeSpan(literal));
    else if (target || link) marked.push(titleOf(content) ?? content.replace(/^<(.*)>$/, '$1'));
    else marked.push(role ? readRole(role, content) : codeSpan(content));
    return PLACEHOLDER;
  };

  const prose = withoutBackticks(source.replaceAll(PLACEHOLDER, '').replace(MARKED, hide));
  let next = 0;
  return tidy(cleanProse(prose).replaceAll(PLACEHOLDER, () => marked[next++] ?? ''));
}

function cleanProse(prose: string): string {
  if (!/[*_|\\[]/.test(prose)) return prose;

  return prose
    .replace(EMPHASIS, '$2')
    .replace(FOOTNOTE, '')
    .replace(WORD_LINK, '$1')
    .replace(SUBSTITUTION, '$1')
    .replace(MARKDOWN_LINK, '$1')
    .replace(/\\(?: |([*_|:]))|(?<=\ue000)\\/g, '$1');
}

/** The full names behind roles that show less: `flask.Flask.route` for ``:meth:`~flask.Flask.route` ``. */
export function roleTargets(source: string): { shown: string; name: string }[] {
  return [...source.matchAll(MARKED)].flatMap(([, , role = '', , content = '']) => {
    if (!NAME_ROLES.has(withoutDomain(role))) return [];
    const target = /<([^<>]+)>$/.exec(content)?.[1] ?? content;
    return [{ shown: readRole(role, content), name: target.replace(/^[~!.]+/, '') }];
  });
}

function withoutDomain(role: string): string {
  return role.slice(role.indexOf(':') + 1);
}

/** The words in `words <target>`. */
function titleOf(content: string): string | undefined {
  const open = content.lastIndexOf('<');
  return open > 0 && content.endsWith('>') ? content.slice(0, open).trim() : undefined;
}

function readRole(qualifiedRole: string, content: string): string {
  const role = withoutDomain(qualifiedRole);
  const title = titleOf(content);
  const prefix = NUMBER_ROLES.get(role);

  if (prefix) return title ?? prefix + content.split('#')[0];
  if (role === 'doc' || role === 'ref') return title ?? labelToWords(content);
  if (WORD_ROLES.has(role)) return title ?? content;
  if (title) return title.includes(' ') ? title : codeSpan(title);
  if (!NAME_ROLES.has(role)) return codeSpan(content);

  const name = content.replace(/^[~!.]+/, '');
  return codeSpan(content.startsWith('~') ? name.slice(name.lastIndexOf('.') + 1) : name);
}

/** Sphinx would show the target's title, which is in another file. Its label is the nearest thing. */
function labelToWords(label: string): string {
  const name =
    label
      .replace(/\/index$/, '')
      .split(/[/:]/)
      .at(-1) ?? label;
  return `“${name.replace(/[-_]/g, ' ')}”`;
}
