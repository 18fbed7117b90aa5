// Sets up, then becomes the command. It runs in this process, so its exit code and signals need no passing on.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { lib, root } from './paths.mjs';

const setup = spawnSync(process.execPath, [join(root, 'scripts', 'setup.mjs')], { stdio: ['ignore', 2, 2] });
if (setup.signal) process.kill(process.pid, setup.signal);
if (setup.status !== 0) process.exit(setup.status ?? 1);

// npm moves to the package's folder, but the user's relative paths start where they typed the command.
if (process.env.npm_lifecycle_event === 'start' && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);

process.argv[1] = join(lib, 'cli.js');
await import(pathToFileURL(process.argv[1]).href);
