import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkCourses } from '../../src/workflows/check-courses.js';
import { genieCourse, goodCourse, LESSON, METADATA, QUIZ, SECRET } from './good-course.js';

const GENERAL = '40-quizzes/00-general-quiz.md';
const REPORT = '90-validation.md';
const LOG = '91-remediation.md';

const fix = (folder: string) => checkCourses(folder, { fix: true });

describe('each fix', () => {
  test.each([
    ['R1', LESSON, '`src/cache.py:3-4`', '`./repos/ana-cache/src/cache.py:3-4`'],
    ['R2', LESSON, '## Parte 5\n', '## Parte 5\nWrote repos/ana-cache/01-cache.md (612 words)\n'],
    ['R3', QUIZ, '## Gabarito', '## Answer Key'],
    ['R7', '20-glossary.md', 'py:1-7`', 'py:1`'],
    ['R8', LESSON, '20-glossary.md', '20-glosary.md'],
    ['R8', LESSON, '20-glossary.md#cache', '2-glossary.md#cahce'],
  ])('%s restores %s', async (id, file, from, to) => {
    const course = genieCourse();
    const good = course.read(file);
    course.seed(file, from, to);

    expect((await fix(course.folder)).result.status).toBe('pass');
    expect(course.read(file)).toBe(good);
    expect(course.read(REPORT)).toContain('Aprovado (avisos resolvidos)');
    expect(course.read(LOG)).toMatch(new RegExp(`\\[RESOLVIDO\\].*${id}`));
  });

  test('R1 keeps to the course’s own words and code', async () => {
    const course = genieCourse();
    const path = 'repos/ana-cache/src';
    const kept = `> ${path}\n${path}\n\n“Veja\n${path}”\n\n\`\`\`text title="a:1"\n${path}\n\`\`\`\n\n\`\`\`sh\nls ${path}\n`;
    course.seed(LESSON, '', `${kept}python ${path} ${path}\n\`\`\``);

    await fix(course.folder);
    expect(course.read(LESSON)).toContain(`${kept}python src src\n`);
  });

  test('R7 widens each of two equal citations once', async () => {
    const course = genieCourse();
    course.seed(LESSON, '', '`src/cache.py:1` e `src/cache.py:1`');

    await fix(course.folder);
    expect(course.read(LESSON)).toContain('`src/cache.py:1-7` e `src/cache.py:1-7`');
  });

  test('R4 tells the learner the tolerance that the key allows', async () => {
    const course = genieCourse();
    course.seed(GENERAL, 'Cem.', '100 ± 5.');

    await fix(course.folder);
    expect(course.read(GENERAL)).toContain('Quanto? (± 5)\n');
  });

  test('R6 is confirmed with no edit, and stays so', async () => {
    const course = genieCourse();
    course.seed('10-tutorial.md', '', '`git clone git@github.com:bo/cache.git`');
    const tutorial = course.read('10-tutorial.md');

    await fix(course.folder);
    await checkCourses(course.folder, {});
    expect(course.read('10-tutorial.md')).toBe(tutorial);
    expect(course.read(REPORT).match(/.*bo\/cache.*/g)).toEqual([expect.stringContaining('[CONFIRMADO]')]);
  });

  test('R9 leaves one reminder for each missing answer, and the findings open', async () => {
    const course = goodCourse();
    course.seed(QUIZ, '1. **B.** `src/cache.py:3-4`\n2. **B → A.** `src/cache.py:6-7`\n', '');

    await fix(course.folder);
    const { result } = await fix(course.folder);
    expect(course.read(QUIZ).match(/^\d\. <!-- TODO/gm)).toEqual(['1. <!-- TODO', '2. <!-- TODO']);
    expect(result.findings.map(({ rule }) => rule)).toEqual(['incomplete-quiz', 'incomplete-quiz']);
    expect(course.read(LOG)).toMatch(/R9.*needs-human/);
  });
});

describe('what is left alone', () => {
  test.each([
    ['another English heading', LESSON, 'Parte 2', 'How it works'],
    ['a heading that a link leads to', LESSON, '', '## Summary\n\n[x](#summary)'],
    ['a link with two near candidates', LESSON, '', '[x](#parte-9)'],
    ['a wrong excerpt', LESSON, 'is None', 'is repos/ana-cache/x'],
    ['a line with a secret', LESSON, '', `${SECRET} repos/ana-cache/x`],
    ['the metadata', METADATA, 'content/ana-cache/00', 'repos/ana-cache/00'],
  ])('%s', async (_name, file, from, to) => {
    const course = genieCourse();
    course.seed(file, from, to);
    const seeded = course.read(file);

    expect((await fix(course.folder)).result.status).not.toBe('pass');
    expect(course.read(file)).toBe(seeded);
    expect(course.read(REPORT) + course.read(LOG)).not.toContain(SECRET);
  });

  test.each([
    ['UTF-8 with a mark', (text: string) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['Windows-1252', (text: string) => Buffer.from(text.replace('€', '\x80'), 'latin1')],
  ])('the other bytes of a file in %s with mixed line ends', async (_name, encode) => {
    const { folder } = genieCourse();
    const file = join(folder, '10-tutorial.md');
    writeFileSync(file, encode('## Overview\r\n\rWrote x (5 words)\r\né € repos/ana-cache/a  \nfim'));

    await fix(folder);
    expect(readFileSync(file)).toEqual(encode('## Visão geral\r\n\ré € a  \nfim'));
  });
});

describe('the reports', () => {
  test('a second run changes nothing, and a plain check keeps the resolved findings', async () => {
    const course = goodCourse('es');
    course.seed(QUIZ, '## Preguntas', '## Questions');
    course.seed(LESSON, '#cache', '#nothing');
    const state = () => [QUIZ, LESSON, REPORT, LOG].map(course.read);

    await fix(course.folder);
    const first = state();
    expect(course.read(REPORT)).toMatch(/^- \[RESUELTO\] \*\*AVISO\*\* 40-quizzes.*:3 /m);
    expect(first.join()).not.toContain(course.root);

    await fix(course.folder);
    expect(state()).toEqual(first);
    await checkCourses(course.folder, {});
    expect(state()).toEqual(first);
  });

  test('a fault that comes back is open again', async () => {
    const course = goodCourse();
    course.seed(LESSON, '#cache', '#cach');
    await fix(course.folder);

    course.seed(LESSON, '#cache', '#cach');
    await checkCourses(course.folder, {});
    expect(course.read(REPORT)).not.toContain('RESOLVED');
  });

  test('a plain check writes no log, and keeps a ticked box', async () => {
    const course = goodCourse();
    await checkCourses(course.folder, {});
    course.seed(REPORT, '- [ ] The lessons', '- [x] The lessons');

    await checkCourses(course.folder, {});
    expect(course.read(REPORT)).toContain('- [x] The lessons');
    expect(existsSync(join(course.folder, LOG))).toBe(false);
  });

  test('nothing is written through a link', async () => {
    const { folder, source } = goodCourse();
    symlinkSync(join(source, 'src/cache.py'), join(folder, REPORT));

    await expect(checkCourses(folder, {})).rejects.toThrow('in the place of the report');
    expect(readFileSync(join(source, 'src/cache.py'), 'utf8')).toContain('class Cache');
  });
});
