import { splitLines } from '../../../base/decode-text.js';
import type { SourceFile } from '../../project.js';
import { readShellLines, type ShellLine } from './shell-lines.js';

/** The commands under one heading, where a `cd` still holds. */
export interface Section {
  heading: string;
  lines: ShellLine[];
  /** Commands that a sentence mentions in passing. */
  mentions: ShellLine[];
}

const SHELL =
  /^(?:|sh|bash|zsh|fish|shell|console|terminal|shell-?session|sh-session|shellscript|text|txt|none|cmd|powershell)$/i;
const FENCE = /^[ \t]*(`{3,}|~{3,})[ \t]*([\w-]*)/;
const DIRECTIVE = /^[ \t]*\.\. (?:code-block|code|sourcecode|(console))::[ \t]*([\w-]*)/;

/** The shell commands of a Markdown, reST or plain document, by section. */
export function readSections(file: SourceFile): Section[] {
  const lines = splitLines(file.text);
  let section: Section = { heading: '', lines: [], mentions: [] };
  const sections = [section];

  for (let at = 0; at < lines.length; ) {
    const block = file.language === 'markdown' ? markdownBlock(lines, at) : restBlock(lines, at);
    if (block) {
      const commands = block.isShell ? readShellLines(lines.slice(block.from, block.to), block.from + 1) : [];
      section.lines = section.lines.concat(commands);
      at = block.next;
      continue;
    }

    const line = lines[at] ?? '';
    const isHeading =
      /^#{1,6} /.test(line) || (line !== '' && /^(?:={3,}|-{3,}|~{3,}|\^{3,})$/.test(lines[at + 1] ?? ''));
    if (isHeading) {
      section = { heading: line, lines: [], mentions: [] };
      sections.push(section);
    }

    at += 1;
    for (const [, code = ''] of line.matchAll(/`{1,2}([^`]{1,120})`{1,2}/g)) {
      section.mentions.push(...readShellLines([code], at));
    }
  }
  return sections;
}

/** Indexes into a document's lines: the block's body, and where to go on. */
interface Block {
  from: number;
  to: number;
  next: number;
  isShell: boolean;
}

function markdownBlock(lines: string[], at: number): Block | undefined {
  const [, fence, language = ''] = FENCE.exec(lines[at] ?? '') ?? [];
  if (fence) {
    const to = findFrom(lines, at + 1, (line) => line.trimStart().startsWith(fence));
    return { from: at + 1, to, next: to + 1, isShell: SHELL.test(language) };
  }

  const isIndented = (line: string): boolean => /^(?: {4}|\t)/.test(line) && !FENCE.test(line);
  if (!isIndented(lines[at] ?? '') || lines[at - 1]?.trim()) return undefined;

  const to = findFrom(lines, at, (line) => !isIndented(line));
  return { from: at, to, next: to, isShell: true };
}

function restBlock(lines: string[], at: number): Block | undefined {
  const line = lines[at] ?? '';
  const directive = DIRECTIVE.exec(line);
  const isLiteral = line.endsWith('::') && !line.trimStart().startsWith('.. ');
  if (!directive && !isLiteral) return undefined;

  const indent = line.search(/\S/);
  const to = findFrom(lines, at + 1, (next) => next.trim() !== '' && next.search(/\S/) <= indent);
  return { from: at + 1, to, next: to, isShell: SHELL.test(directive?.[2] ?? '') };
}

function findFrom(lines: string[], from: number, isEnd: (line: string) => boolean): number {
  let at = from;
  while (at < lines.length && !isEnd(lines[at] ?? '')) at += 1;
  return at;
}
