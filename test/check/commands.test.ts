import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeFolder, run } from '../support/workspace.js';
import { goodCourse, LESSON, QUIZ } from './good-course.js';

test('check takes a name under content/, and reports in the language of the course', () => {
  const course = goodCourse('fr');
  const { code, stdout } = run(course.root, ['check', 'ana-cache']);

  expect(code).toBe(0);
  expect(stdout).toContain('Statut : Validé');
  expect(course.read('90-validation.md')).toContain('# Rapport de validation');
});

test('validate --json takes the current folder, and exits 1 on a blocker', () => {
  const course = goodCourse();
  course.seed(QUIZ, '1. **B.**', '1. **A.**');
  const { code, stdout } = run(course.folder, ['validate', '--json']);

  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    status: 'fail',
    findings: [{ severity: 'blocker', rule: 'answer-key', file: QUIZ, line: 20, message: expect.any(String) }],
  });
});

test('a warning fails only under --strict, until it is fixed', () => {
  const course = goodCourse();
  course.seed(LESSON, '#cache', '#cach');
  const flags = [[], ['--strict'], ['--strict', '--fix']];

  expect(flags.map((more) => run(course.root, ['check', ...more]).code)).toEqual([0, 1, 0]);
});

test('with no argument, every course under content/ is checked', () => {
  const course = goodCourse();
  cpSync(course.folder, join(course.root, 'content/other'), { recursive: true });
  course.seed(LESSON, '#cache', '#nothing');

  expect(JSON.parse(run(course.root, ['check', '--json']).stdout)).toMatchObject({
    status: 'warnings',
    counts: { lessons: 2 },
    findings: [{ file: `content/ana-cache/${LESSON}` }],
    courses: [{ status: 'warnings' }, { folder: 'content/other', status: 'pass' }],
  });
  expect(run(course.root, ['check', '--source', course.source]).code).toBe(2);
});

test('no course is a finding for check and an error for audit, and nothing is written', () => {
  const folder = makeFolder();

  expect(run(folder, ['check', 'nothing'])).toMatchObject({ code: 1, stdout: expect.stringContaining('no course') });
  expect(run(folder, ['audit', 'nothing'])).toMatchObject({ code: 2, stderr: expect.stringContaining('not found') });
  expect(existsSync(join(folder, 'nothing'))).toBe(false);
});

test('a source that is not there is a usage error', () => {
  expect(run(goodCourse().folder, ['check', '--source', 'nowhere']).code).toBe(2);
});

test('audit gives a verdict, and exits 1 on a blocker', () => {
  const course = goodCourse();
  expect(run(course.root, ['audit', 'ana-cache'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Passed'),
  });

  course.seed(LESSON, 'is None', 'is not None');
  expect(run(course.root, ['audit', 'ana-cache'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('Failed'),
  });
});
