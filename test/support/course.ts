import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect } from 'vitest';
import { makeFolder, run } from './workspace.js';

/** Every file under a folder, by its path from there. */
export function readTree(folder: string) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name)).sort();
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path).replaceAll('\\', '/'), readFileSync(path, 'utf8')]),
  );
}

/** Runs `learn` on a folder, expects a course with no finding, and returns what it wrote. */
export function learnFrom(source: string, ...args: string[]) {
  const { code, stdout, stderr } = run(makeFolder(), ['learn', source, ...args, '--json']);
  expect(code, stdout + stderr).toBe(0);

  const result = JSON.parse(stdout);
  expect(result.audit.findings.filter(({ severity }) => severity !== 'info')).toEqual([]);

  const files = readTree(result.folder);
  const under = (prefix: string) =>
    Object.entries(files)
      .filter(([path]) => path.startsWith(prefix))
      .map(([, text]) => text)
      .join('\n');
  const titles: string[] = result.lessons.map(({ title }) => title);
  return {
    ...result,
    files,
    titles,
    text: under('30-modules/'),
    quizzes: under('40-quizzes/'),
    lock: JSON.parse(files['course.lock.json']),
  };
}
