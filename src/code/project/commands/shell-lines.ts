import type { LineRange } from '../../graph.js';

/** One command as it would be typed. */
export interface ShellLine extends LineRange {
  text: string;
}

const PROMPT = /^(?:\([\w.-]+\) ?)?(?:[$%>❯]|PS[^>\n]{0,60}>|[\w.-]+@[\w.-]+:\S*\$) +/;
const MAX_COMMAND_CHARS = 400;

/** The commands in a block whose first line is `firstLine`. Where it shows prompts, other lines are output. */
export function readShellLines(block: string[], firstLine: number): ShellLine[] {
  const lines = block.map((line) => line.trim());
  const hasPrompts = lines.some((line) => /^(?:\([\w.-]+\) ?)?[$%❯] /.test(line));
  const commands: ShellLine[] = [];
  let isContinued = false;

  lines.forEach((line, offset) => {
    const previous = commands.at(-1);
    const text = line.replace(PROMPT, '').replace(/\\$/, '').trim();

    if (isContinued && previous) {
      previous.text += ` ${text}`;
      previous.end = firstLine + offset;
    } else if (PROMPT.test(line) || !hasPrompts) {
      commands.push({ text, start: firstLine + offset, end: firstLine + offset });
    } else return;

    isContinued = line.endsWith('\\');
  });

  return commands.filter(({ text }) => text.length <= MAX_COMMAND_CHARS).flatMap(splitChain);
}

/** A command with what it has in quotes taken out, so that only the shell's own syntax is left. */
export function unquoted(command: string): string {
  return command.replace(/'[^']*'|"[^"$`]*"/g, (quoted) => '_'.repeat(quoted.length));
}

function splitChain(line: ShellLine): ShellLine[] {
  const masked = unquoted(line.text);
  const comment = masked.search(/(?:^|\s)#/);
  const parts = masked.slice(0, comment === -1 ? undefined : comment).split('&&');
  let offset = 0;

  return parts.flatMap((part) => {
    const text = line.text.slice(offset, offset + part.length).trim();
    offset += part.length + '&&'.length;
    return text === '' ? [] : [{ ...line, text }];
  });
}
