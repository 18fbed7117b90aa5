import { spawn } from 'node:child_process';

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };

/** Hands an address to the desktop, with no shell in between. */
export function openInBrowser(address: string): void {
  const opener = OPENERS[process.platform] ?? 'xdg-open';
  const child = spawn(opener, [address], { stdio: 'ignore', detached: true });

  child.on('error', () => process.stderr.write(`${opener} could not be started. Open the site's address yourself.\n`));
  child.unref();
}
