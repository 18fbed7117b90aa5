import type { Command } from 'commander';

export function defineRender(program: Command): void {
  program.command('render');
}
