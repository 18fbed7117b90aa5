import { realpathSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';

/** Whether `path` is `folder` or lies below it, by name alone. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The real path of `path` under `root`, or undefined if it is missing or leads out by `../` or a symlink. */
export function realPathInside(root: string, path: string): string | undefined {
  try {
    const real = realpathSync.native(resolve(root, path));
    return isInside(realpathSync.native(root), real) ? real : undefined;
  } catch {
    return undefined;
  }
}
