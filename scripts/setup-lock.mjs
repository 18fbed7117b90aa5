// Two commands started at once in a fresh clone must not install over each other. No library is installed yet to do this.
import { createHash } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from './paths.mjs';

const LOCK = join(tmpdir(), `groundschool-setup-${createHash('sha256').update(root).digest('hex').slice(0, 16)}.lock`);
const POLL_MILLISECONDS = 250;

export async function withSetupLock(work) {
  for (let tries = 0; !takeLock(); tries += 1) {
    if (tries === 1) console.error(`Waiting for another set-up of this folder. If there is none, delete ${LOCK}`);
    await sleep(POLL_MILLISECONDS);
    if (isAbandoned()) release();
  }

  // On exit, because `work` ends the process when it fails.
  process.once('exit', release);
  work();
}

function takeLock() {
  try {
    writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    // Where no lock can be made at all, going on without one is better than stopping.
    return error.code !== 'EEXIST';
  }
}

function isAbandoned() {
  try {
    process.kill(Number(readFileSync(LOCK, 'utf8')), 0);
    return false;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}

function release() {
  rmSync(LOCK, { force: true });
}
