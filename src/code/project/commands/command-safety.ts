import { REDACTED } from '../../../base/secrets.js';
import type { Task } from './declared-commands.js';
import { unquoted } from './shell-lines.js';

const SHELL_SYNTAX = /[;|<>`$&(){}\\]|\p{Cc}|\p{Cf}/u;
const PLACEHOLDER = /\.\.\.(?:\s|$)(?<!\/\.\.\.\s?)|…|\s\[|\byour[_-]|path\/to|\bX\.Y\b/i;
const RISKY_WORD =
  /(?:^|[\s:/_.=-])(?:rm|rmdir|publish|release(?<!--release|=release| Release)|deploy|upload|push|destroy|drop|delete|purge|prune|reset|wipe|uninstall|flush)(?:$|[\s:_.-])/i;
const RISKY_BODY =
  /\b(?:npm|pnpm|yarn|cargo|poetry|uv|changeset|lerna|jsr) publish\b|\b(?:git|docker|gem) push\b|\btwine upload\b|\bgit (?:reset --hard|clean)\b|\bsudo\b|\bdrop(?:db| database| table)\b|\brm(?: -\S+){1,4} ["']?(?:[/~*]|\.\.|\.(?:\s|$)|\$[{(]?HOME)|\| ?(?:ba|z)?sh\b/i;

/** Whether a command can be pasted as it stands: it is complete, does one thing, and destroys and releases nothing. */
export function isSafeToPaste(command: string): boolean {
  const bare = unquoted(command);
  if (SHELL_SYNTAX.test(bare) || /["']/.test(bare) || /[\p{Cc}\p{Cf}]/u.test(command)) return false;
  return !command.includes(REDACTED) && !PLACEHOLDER.test(bare) && !RISKY_WORD.test(bare);
}

/** Whether a task, and every task that it names, keeps to the checkout. */
export function isSafeTask(task: Task, tasks: Task[]): boolean {
  const reached = new Set([task]);

  for (const { body, runner } of reached) {
    if (RISKY_BODY.test(body)) return false;

    const words = new Set(body.split(/[\s&;"'@]+/));
    for (const other of tasks) {
      if (other.runner === runner && words.has(other.name)) reached.add(other);
    }
  }
  return true;
}
