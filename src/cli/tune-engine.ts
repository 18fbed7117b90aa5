import { setFlagsFromString } from 'node:v8';

/**
 * A run lasts seconds and allocates quickly. Left alone, Node 20 spends a third of its CPU optimising code that is
 * about to finish, and collects often while its nursery grows. Other versions name their flags differently, and a
 * library must not set any for its host, so this is for the command alone.
 */
export function tuneEngine(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;

  setFlagsFromString('--interrupt-budget=1200000');
  setFlagsFromString('--semi-space-growth-factor=16');
}
