import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { decodeText } from '../../base/decode-text.js';
import { realPathInside } from '../../base/inside.js';
import { readBytes } from './read-text.js';

/** The ignore files that bear on one folder, outermost first, each with the way from its own folder to that one. */
export type IgnoreRules = { patterns: Ignore; way: string }[];

const MAX_PATTERN_CHARS = 500;

/** The rules that the enclosing repository lays on `root`. None if it ignores `root`, which the user asked for. */
export function inheritedRules(root: string): IgnoreRules {
  const names: string[] = [];
  let folder = root;

  while (!existsSync(join(folder, '.git'))) {
    if (dirname(folder) === folder) return [];
    names.unshift(basename(folder));
    folder = dirname(folder);
  }

  let rules = withIgnoreFile([], folder, '.git/info/exclude');
  for (const name of names) {
    rules = withIgnoreFile(rules, folder, '.gitignore');
    if (isIgnored(rules, `${name}/`)) return [];

    rules = rulesBelow(rules, name);
    folder = join(folder, name);
  }
  return rules;
}

export function withIgnoreFile(rules: IgnoreRules, folder: string, name: string): IgnoreRules {
  const file = realPathInside(folder, name);
  const bytes = file === undefined ? undefined : readBytes(file);
  if (!bytes || 'reason' in bytes) return rules;

  const patterns = createPatterns();
  for (const line of decodeText(bytes)?.split('\n') ?? []) {
    if (isUsable(line)) patterns.add(line);
  }
  return [...rules, { patterns, way: '' }];
}

export function rulesBelow(rules: IgnoreRules, name: string): IgnoreRules {
  const isKept = !isIgnored(rules, `${name}/`);

  return rules.map(({ patterns, way: above }) => {
    const way = `${above}${name}/`;
    if (!isKept || !patterns.ignores(way)) return { patterns, way };

    // A nearer file took this folder back, so the outer one must stop hiding what is in it.
    const exception = `!/${way.replace(/[\\*?[\]]/g, '\\$&')}`;
    return { patterns: createPatterns().add(patterns).add(exception), way };
  });
}

/** A folder's name must end in a slash. As in git, the nearest file that has a say decides. */
export function isIgnored(rules: IgnoreRules, name: string): boolean {
  for (const { patterns, way } of rules.toReversed()) {
    const { ignored, unignored } = patterns.test(way + name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

function createPatterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

// Each pattern becomes a regular expression: many wildcards backtrack for ever, and a long or broken one does not compile.
function isUsable(pattern: string): boolean {
  if (pattern.length > MAX_PATTERN_CHARS) return false;
  if (pattern.replaceAll('**/', '').split('*').length > 5 || pattern.split('**').length > 5) return false;
  if (!/[[\\]/.test(pattern)) return true;

  try {
    ignore().add(pattern).ignores('a');
    return true;
  } catch {
    return false;
  }
}
