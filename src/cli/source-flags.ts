import { type Command, InvalidArgumentError } from 'commander';
import type { CommonFlags } from './output.js';

export interface SourceFlags extends CommonFlags {
  ref?: string;
  include?: string[];
  exclude?: string[];
}

/** Adds the argument and flags that say which code to read. */
export function takeSource(command: Command): Command {
  const collect = (glob: string, earlier: string[] = []): string[] => [...earlier, glob];

  return command
    .argument('<source>', 'a git URL, owner/name on GitHub, or a folder')
    .option('--ref <ref>', 'the branch, tag or commit to read')
    .option('--include <glob>', 'read only the code that matches (repeatable)', collect)
    .option('--exclude <glob>', 'leave out the files that match (repeatable)', collect);
}

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}
