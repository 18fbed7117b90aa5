import type { Command } from 'commander';

export function defineAudit(program: Command): void {
  program.command('audit');
}
