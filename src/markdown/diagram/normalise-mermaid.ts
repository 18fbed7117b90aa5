import { decodeEntityCode, ENTITY_CODE } from './entity-codes.js';

export interface NormalisedMermaid {
  source: string;
  /** The labels that the drawing must show, with their characters still hidden. */
  labels: string[];
}

// beautiful-mermaid takes punctuation for syntax even inside quotes. Private-use characters carry it through.
const HIDDEN_BASE = 0xe000;
const HIDDEN = /[\ue020-\ue07e]/g;
const SYNTAX = /[[\](){}|<>*~&"';:\\=-]/g;

const LINE_BREAK = /(<br ?\/?>|\\n)/i;
const STYLING = /^(?:style|classDef|linkStyle|click|class) /;
const ARROW = / ?(<?(?:-{2,9}>|-\.{1,9}->|={2,9}>|-{3,9}|-\.-|===)) ?(\|[^|]*\|)? ?/g;
const DECLARATION = /(?<![\w-])(\w[\w-]*) ?(\[[^\]]*\]+\)?|\([^)]*\)+\]?|\{[^}]*\}+)/g;
const UNDERSTOOD =
  / <?(?:--|-\.|==) .{1,200}? (?:-->|---|\.->|==>)| <?(?:-->|-\.->|==>|---|-\.-|===)(?:\|[^|]*\|)?|:::[\w-]+|\b-\b/g;

/** Rewrites Mermaid source into the narrower form that beautiful-mermaid reads rightly. */
export function normaliseMermaid(source: string): NormalisedMermaid {
  const lines = source
    .replace(/^---\n[\s\S]*?\n---\n/, '')
    .replace(HIDDEN, '\ufffd')
    .split('\n')
    .map((line) => line.trim().replace(ENTITY_CODE, (code) => hide(decodeEntityCode(code))))
    .filter((line) => line !== '' && !line.startsWith('%%'));

  return /^(?:flowchart|graph)\b/.test(lines[0] ?? '')
    ? normaliseFlowchart(lines)
    : { source: lines.join('\n'), labels: [] };
}

/** Puts back the characters that were hidden, escaped for SVG. */
export function revealCharacters(svg: string): string {
  return svg.replace(HIDDEN, (character) => `&#${character.charCodeAt(0) - HIDDEN_BASE};`);
}

/** Puts back the characters that were hidden, for a message. */
export function readable(text: string): string {
  return text.replace(HIDDEN, (character) => String.fromCharCode(character.charCodeAt(0) - HIDDEN_BASE));
}

function normaliseFlowchart(lines: string[]): NormalisedMermaid {
  const [header = '', ...statements] = lines
    .flatMap((line) => line.replace(/"[^"]*"/g, hideQuoted).split(';'))
    .map((statement) => statement.trim())
    .filter((statement) => statement !== '' && !STYLING.test(statement));

  // Only a node's first mention can give it a label, so every declaration moves to the top.
  const declarations = new Map<string, string>();
  const labels: string[] = [];

  const body = statements.map((statement, index) => {
    if (statement.startsWith('subgraph ')) return withSubgraphId(statement, index);

    const spaced = statement.replace(ARROW, (_match, arrow: string, label = '') => {
      labels.push(label.slice(1, -1));
      return ` ${shortArrow(arrow)}${hideInside(label)} `;
    });
    const bare = spaced.replace(DECLARATION, (_match, id: string, shape: string) => {
      declarations.set(id, shape);
      return id;
    });

    // beautiful-mermaid silently drops the rest of a line that it cannot read.
    if (/[^\w\s&]/.test(bare.replace(UNDERSTOOD, ''))) throw new Error(`cannot read "${readable(statement)}"`);
    return bare;
  });

  const declared = [...declarations].map(([id, shape]) => id + shape);
  return {
    source: [header.includes(' ') ? header : `${header} TD`, ...declared, ...restateMembers(body, declarations)].join(
      '\n',
    ),
    labels: [...labels, ...declarations.values()],
  };
}

/** An id made from a title can be empty or repeated. */
function withSubgraphId(statement: string, index: number): string {
  const name = statement.slice('subgraph '.length).trim();
  return /^[\w-]+(?: *\[.*\])?$/.test(name) ? statement : `subgraph group_${index} [${name}]`;
}

/** A node that is already known joins a subgraph only by being declared again inside it. */
function restateMembers(body: string[], declarations: Map<string, string>): string[] {
  const unplaced = new Map(declarations);
  let depth = 0;

  return body.flatMap((statement) => {
    const opens = statement.startsWith('subgraph ');
    if (opens) depth++;
    if (statement === 'end') depth--;
    if (opens || depth <= 0) return statement;

    const ids = statement.replace(UNDERSTOOD, (syntax) => (syntax === '-' ? syntax : ' ')).split(/[\s&]+/);
    const members = ids.flatMap((id) => {
      const shape = unplaced.get(id);
      return unplaced.delete(id) ? id + shape : [];
    });
    return [...members, statement];
  });
}

function shortArrow(arrow: string): string {
  return arrow
    .replace(/-+>/, '->')
    .replace(/^(<?)->/, '$1-->')
    .replace(/-{3,}/, '---')
    .replace(/\.+/, '.')
    .replace(/=+>/, '==>');
}

function hideQuoted(quoted: string): string {
  return quoted === '""' ? '" "' : hideInside(quoted);
}

function hideInside(wrapped: string): string {
  if (wrapped === '') return '';

  const inner = wrapped.slice(1, -1).replace(/^"(.*)"$/, '$1');
  const parts = inner.split(LINE_BREAK).map((part) => (LINE_BREAK.test(part) ? part : hide(part)));
  return wrapped.charAt(0) + parts.join('') + wrapped.slice(-1);
}

function hide(text: string): string {
  return text.replace(SYNTAX, (character) => String.fromCharCode(HIDDEN_BASE + character.charCodeAt(0)));
}
