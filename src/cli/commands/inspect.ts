import type { Command } from 'commander';
import { groupBy } from '../../base/group-by.js';
import type { Inspection } from '../../workflows/inspect.js';
import { createProgress, finishCommand, printResult } from '../output.js';
import { type SourceFlags, takeSource } from '../source-flags.js';

const SHOWN = 10;

export function defineInspect(program: Command): void {
  const command = takeSource(program.command('inspect').description('show the facts that a course is written from'));
  finishCommand(command, 'groundschool inspect . --json').action(runInspect);
}

async function runInspect(source: string, flags: SourceFlags): Promise<void> {
  const { inspect } = await import('../../workflows/inspect.js');
  const facts = await inspect(source, { ...flags, onProgress: createProgress(flags) });
  printResult(flags, facts, () => summarise(facts));
}

function summarise({ stack, files, symbols, edges, skipped, entryPoints, guards, tests }: Inspection): string[] {
  const tools = [stack.language, stack.runtime, ...stack.frameworks, stack.build, stack.test].filter(Boolean);
  const central = symbols.filter(({ rank }) => rank > 0).sort((a, b) => b.rank - a.rank);

  return [
    `Stack: ${[...new Set(tools)].join(', ') || 'no code found'}`,
    `Files: ${tally(files.map(({ role }) => role))}`,
    `Edges: ${tally(edges.map(({ kind }) => kind))}`,
    `Also: ${symbols.length} symbols, ${guards.length} guards, ${tests.length} tests`,
    ...listed(
      'Entry points',
      entryPoints.map(({ kind, path }) => `${path} (${kind})`),
    ),
    ...listed(
      'Most central',
      central.map(({ rank, id, path, start }) => `${rank.toFixed(2)}  ${id.slice(path.length + 1)}  ${path}:${start}`),
    ),
    ...listed(
      'Skipped',
      skipped.map(({ path, reason }) => `${path}: ${reason}`),
    ),
    '',
    'Add --json for all of it.',
  ];
}

function tally(names: string[]): string {
  const groups = [...groupBy(names, (name) => name)].sort((a, b) => b[1].length - a[1].length);
  return groups.map(([name, all]) => `${all.length} ${name}`).join(', ') || 'none';
}

function listed(heading: string, rows: string[]): string[] {
  return rows.length === 0 ? [] : ['', `${heading}:`, ...rows.slice(0, SHOWN).map((row) => `  ${row}`)];
}
