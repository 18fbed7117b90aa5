import type { Command } from 'commander';

export function defineInspect(program: Command): void {
  program.command('inspect');
}
