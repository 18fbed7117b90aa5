// Times whole commands against a peer and against themselves. Only ratios within one run mean anything.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { lib, root } from '../scripts/paths.mjs';
import { copyDjango, findDjango, installTool } from './inputs.mjs';

const ROUNDS = 7;
const LARGE_ROUNDS = 3;

const repomix = join(installTool('repomix', '1.14.0'), 'bin/repomix.cjs');
const django = findDjango();
const scratch = mkdtempSync(join(tmpdir(), 'groundschool-bench-'));

/** Runs a Node script with an empty home, so with no cache unless `home` names a used one. */
function measure(script, args, home = mkdtempSync(join(scratch, 'home-'))) {
  const env = { PATH: process.env.PATH, HOME: home, XDG_CACHE_HOME: home, TMPDIR: home };
  const preload = ['--require', join(root, 'bench/report-memory.cjs')];

  const started = performance.now();
  const result = spawnSync(process.execPath, [...preload, script, ...args], {
    cwd: home,
    env,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const seconds = (performance.now() - started) / 1000;

  if (result.status !== 0) throw new Error(`${args.join(' ')} failed:\n${result.stdout}${result.stderr}`);
  return { seconds, megabytes: Number(result.output[3]) / 1024, home };
}

const learn = (source, home) => measure(join(lib, 'cli.js'), ['learn', source, 'en'], home);
const median = (runs) => runs.map(({ seconds }) => seconds).sort((a, b) => a - b)[Math.floor(runs.length / 2)];

/** Takes the commands in turn, so that a change in the machine's load falls on all alike. */
function interleave(rounds, commands) {
  const runs = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [position, command] of commands.entries()) runs[position].push(command());
  }
  return runs;
}

function report(label, value, limit, detail) {
  const isMet = value <= limit;
  if (!isMet) process.exitCode = 1;
  console.log(`${isMet ? 'ok  ' : 'MISS'} ${label}: ${value.toFixed(2)} (at most ${limit}; ${detail})`);
}

try {
  console.log(`Node ${process.version}, ${availableParallelism()} cores`);
  const [whole, small, large] = ['whole', 'small', 'large'].map((name) => join(scratch, name));
  const lines = copyDjango(django, whole);

  const used = learn(whole).home;
  const [peer, cold, warm] = interleave(ROUNDS, [
    () => measure(repomix, [whole, '--compress', '--quiet', '--output', 'out.xml']),
    () => learn(whole),
    () => learn(whole, used),
  ]).map(median);
  const times = `${cold.toFixed(2)} s against ${peer.toFixed(2)} s; ${warm.toFixed(2)} s with a warm cache`;
  report(`learn ÷ repomix --compress, Django, ${lines} lines`, cold / peer, 1.5, times);

  copyDjango(django, small, 100_000);
  copyDjango(django, large, 1_000_000);
  const [smallRuns, largeRuns] = interleave(LARGE_ROUNDS, [() => learn(small), () => learn(large)]);
  const [smallTime, largeTime] = [median(smallRuns), median(largeRuns)];
  report(
    'a million lines ÷ 100,000',
    largeTime / smallTime,
    12,
    `${largeTime.toFixed(2)} s against ${smallTime.toFixed(2)} s`,
  );

  const peak = Math.max(...largeRuns.map(({ megabytes }) => megabytes));
  report('peak memory on a million lines, GB', peak / 1024, 1.5, `the most of ${LARGE_ROUNDS} runs`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
