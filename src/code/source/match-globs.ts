import picomatch from 'picomatch';

/** Matches a path, or a folder above it. As in `.gitignore`, a glob with no slash applies at any depth. */
export function matchGlobs(globs: string[]): (path: string) => boolean {
  const patterns = globs.flatMap((glob) => {
    const slashed = process.platform === 'win32' ? glob.replaceAll('\\', '/') : glob;
    const trimmed = slashed.replace(/\/$/, '');
    if (trimmed === '') return [];
    if (trimmed === '.') return ['**'];

    const pattern = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
    return [pattern, `${pattern}/**`];
  });

  return patterns.length === 0 ? () => false : picomatch(patterns, { dot: true, nonegate: true });
}
