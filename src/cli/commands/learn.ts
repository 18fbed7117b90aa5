import type { Command } from 'commander';

export function defineLearn(program: Command): void {
  program.command('learn');
}
