import { renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../src/base/strings/language.js';
import { checkCourse } from '../../src/check/check-course.js';
import { commitAll, git, writeFiles } from '../support/workspace.js';
import { genieCourse, goodCourse, LESSON, METADATA, QUIZ, SECRET, SENTENCES } from './good-course.js';

const CODE = '../../repos/ana-cache/src/cache.py';
const LOCK = 'course.lock.json';

async function found(folder: string, source?: string) {
  const { findings } = await checkCourse(folder, { source });
  const shown = findings.filter(({ rule }) => rule !== 'guidance');
  return shown.map(({ severity, rule, file, line }) => `${severity} ${rule} ${file}:${line}`);
}

test.each(LANGUAGES)('a good course in %s is a clean pass, with its source or without', async (language) => {
  const { folder, source } = goodCourse(language);
  const clean = { status: 'pass', findings: [], counts: { modules: 1, lessons: 1, questions: 3, terms: 1 } };

  expect(await checkCourse(folder, { source })).toMatchObject({ ...clean, source: 'given' });
  expect(await checkCourse(folder)).toMatchObject({ ...clean, source: 'kept' });
});

// The file, the text to replace (or none, to append), its replacement, the finding, and some text on the finding's line.
describe.each(['source', 'kept lines'])('one fault in a generated course, checked against its %s', (against) => {
  test.each([
    [LESSON, 'is None', 'is not None', 'blocker excerpt', 'title='],
    [LESSON, 'py:2-7', 'py:2-6', 'blocker excerpt', 'title='],
    [LESSON, 'py:2-7', 'py:3-8', 'blocker excerpt', 'title='],
    [LESSON, 'py:3-4', 'py:3-40', 'blocker citation', 'py:3-40'],
    [LESSON, 'py:3-4', 'py:4-3', 'blocker citation', 'py:4-3'],
    [LESSON, '', '> `src/cache.py:99`', 'blocker citation', 'py:99'],
    [LESSON, '', `Use ${SECRET}.`, 'blocker secret', SECRET],
    [LESSON, '', SECRET.replace('_', '\\_'), 'blocker secret', 'a1B2'],
    [LESSON, '', SENTENCES['pt-BR'], 'blocker prose-language', 'Esta'],
    [LESSON, '', `- ${SENTENCES.ja}`, 'blocker prose-language', 'これ'],
    [QUIZ, '1. **B.**', '1. **A.**', 'blocker answer-key', '1. **A.**'],
    [QUIZ, 'B → A', 'A → B', 'blocker answer-key', 'A → B'],
    [QUIZ, '**`read`**', '**`load`**', 'blocker answer-key', 'load'],
    [QUIZ, '**`read`**', 'Load.', 'blocker answer-key', 'Load'],
    [QUIZ, '`ValueError`', '`LookupError`', 'blocker answer-key', 'get(None)'],
    [QUIZ, '1. **B.** `src/cache.py:3-4`\n', '', 'warning incomplete-quiz', 'get(None)'],
    [QUIZ, '', '4. **A.**', 'warning incomplete-quiz', '4. '],
    [QUIZ, '`get(None)`?', 'And `None`?', 'info unverified', 'And'],
    [LESSON, '## Pretest\n', '', 'warning missing-section', ''],
    [LESSON, '', '## Resumo', 'warning heading-language', 'Resumo'],
    [LESSON, '20-glossary.md', 'nowhere.md', 'warning broken-link', 'nowhere'],
    [LESSON, '', `![code](${CODE.replace('..', '../..')})`, 'warning broken-link', '!['],
    [LESSON, '#cache', '#nothing', 'warning broken-anchor', '#nothing'],
    [LESSON, '', '[up](#gone)', 'warning broken-anchor', '#gone'],
    [LESSON, '`src/cache.py:3-4`', '`repos/ana-cache/src/cache.py:3-4`', 'warning clone-prefix', 'repos/'],
    [LESSON, '', 'Wrote content/ana-cache/x.md (512 words)', 'warning status-line', 'Wrote'],
    ['00-overview.md', 'flowchart TD', 'flowchat TD', 'warning diagram', 'mermaid'],
    ['20-glossary.md', '', '### **Store**', 'warning incomplete-glossary', 'Store'],
    ['99-podcast/script.md', '**Host B:**', '', 'warning incomplete-podcast', ''],
    [METADATA, 'true', '"yes"', 'warning metadata', 'tts_ready'],
    [METADATA, '00-overview', '00-other', 'warning metadata', '00-other'],
    [METADATA, '"podcast",', 'podcast,', 'warning metadata', 'basename'],
    [LOCK, '"id": "ana-cache",', '<<<<<<< HEAD', 'blocker damaged-record', '<<<'],
    [LOCK, '"version": 1', '"version": 9', 'blocker damaged-record', ''],
    [LOCK, '"summary": ""', `"summary": "password = \\"${'a1B2'.repeat(4)}\\""`, 'blocker secret', 'password'],
  ])('%s: %j to %j is a %s', async (file, from, to, finding, onLine) => {
    const course = goodCourse();
    course.seed(file, from, to);

    const source = against === 'source' ? course.source : undefined;
    expect(await found(course.folder, source)).toEqual([`${finding} ${file}:${course.lineOf(file, onLine)}`]);
  });
});

describe('other faults in a generated course', () => {
  test.each([
    ['00-overview.md', 'blocker missing-content 00-overview.md:1'],
    ['10-tutorial.md', 'blocker missing-content 10-tutorial.md:1'],
    [QUIZ, `blocker missing-content ${QUIZ}:1`],
    [LESSON, `blocker missing-lesson ${LESSON}:1`],
  ])('%s is lost, or emptied', async (file, finding) => {
    const { folder } = goodCourse();
    rmSync(join(folder, file));
    expect(await found(folder)).toContain(finding);

    writeFileSync(join(folder, file), '\n');
    expect(await found(folder)).toContain(`blocker missing-content ${file}:1`);
  });

  test.each([
    ['return self.touch', 'return self.poke'],
    ['self._____(key)', 'self.read(key)'],
    ['self._____(key)', 'self.read_____(key)'],
    ['self._____(key)', '_____._____(key)'],
  ])('a gap with %j changed to %j', async (from, to) => {
    const course = goodCourse();
    course.seed(QUIZ, from, to);
    expect(await found(course.folder)).toContain(`blocker excerpt ${QUIZ}:${course.lineOf(QUIZ, 'gap=')}`);
  });

  test('the source has changed under an excerpt, a citation and a proof', async () => {
    const course = goodCourse();
    course.seed(CODE, 'KeyError', 'ValueError');

    expect(await found(course.folder, course.source)).toEqual([
      `blocker excerpt ${LESSON}:9`,
      `blocker proof ${QUIZ}:5`,
      `warning stale-citation ${LESSON}:7`,
      `warning stale-citation ${QUIZ}:20`,
    ]);
  });

  test('the kept lines were changed', async () => {
    const course = goodCourse();
    course.seed('course.sources.json', 'class Cache', 'class Other');
    expect(await found(course.folder, course.source)).toEqual(['blocker damaged-record course.sources.json:1']);
  });

  test.each(['src/gone.py:3', '../../content/ana-cache/00-overview.md:2'])('a citation of %s', async (citation) => {
    const course = goodCourse();
    course.seed(LESSON, 'src/cache.py:3-4', citation);

    expect(await found(course.folder, course.source)).toEqual([`blocker citation ${LESSON}:7`]);
    expect(await found(course.folder)).toEqual([`warning unverified ${LESSON}:7`]);
  });

  test('a file that leads out of the folder is not read', async () => {
    const { folder, root } = goodCourse();
    renameSync(join(folder, '10-tutorial.md'), join(root, 'elsewhere.md'));
    symlinkSync(join(root, 'elsewhere.md'), join(folder, '10-tutorial.md'));
    expect(await found(folder)).toEqual(['blocker unreadable-file 10-tutorial.md:1']);
  });

  test('no finding repeats a secret', async () => {
    const course = goodCourse();
    const password = 'hunter2hunter2hunter2';
    course.seed(LESSON, '', `[a](${SECRET}.md) \`${SECRET}.py:3\`\n\n## Resumo de uma ${SECRET} para você`);
    course.seed(LESSON, '', `\`\`\`mermaid\npassword = "${password}"\n\`\`\``);
    writeFiles(course.folder, { 'notes.txt': SECRET, [`30-modules/${SECRET}.md`]: '' });

    const result = await checkCourse(course.folder, { source: course.source });
    expect(result.findings).toContainEqual(expect.objectContaining({ rule: 'secret', file: 'notes.txt' }));
    expect(result.findings).toContainEqual(expect.objectContaining({ rule: 'broken-link' }));
    expect(JSON.stringify(result)).not.toMatch(/a1B2|hunter2/);
  });

  test('strict makes a warning a blocker', async () => {
    const course = goodCourse();
    course.seed(LESSON, '#cache', '#nothing');

    expect((await checkCourse(course.folder)).status).toBe('warnings');
    expect((await checkCourse(course.folder, { strict: true })).status).toBe('fail');
  });
});

describe('what is not a fault', () => {
  const { en } = SENTENCES;

  test.each([
    `“${en} “So” it is.”`,
    `"${en}"`,
    `« ${en} »`,
    `「${en}」`,
    `- > ${en}`,
    `\`${en}\``,
    `Veja\n[${en}](#pretest)`,
    '| Quando | Erro |\n|---|---|\n| sempre | the key is not set |',
    'Token: `src/cache.py:3-4`',
    '> Wrote repos/ana-cache/x.md (3 words), see `other.py:12`',
    'H(X,Y) = H(X) + H(Y|X) = H(Y) + H(X|Y)',
    '<a name="aqui"></a> [Aqui](#aqui)',
    `[\`get\`: ${en}](#pretest)`,
    '## Cache e Store',
    '## `if this is the case`',
  ])('%j in a Portuguese lesson', async (text) => {
    const course = goodCourse('pt-BR');
    course.seed(LESSON, '', text);
    expect(await found(course.folder, course.source)).toEqual([]);
  });

  test('a renumbered quiz', async () => {
    const { folder } = goodCourse();
    renameSync(join(folder, QUIZ), join(folder, '40-quizzes/05-cache-quiz.md'));
    expect(await found(folder)).toEqual([]);
  });
});

const PAIRS = LANGUAGES.flatMap((own) => LANGUAGES.filter((other) => other !== own).map((other) => [own, other]));

test.each(PAIRS)('a course in %s with a sentence in %s', async (own, other) => {
  const course = goodCourse(own);
  course.seed(LESSON, '', SENTENCES[other]);
  expect(await found(course.folder)).toEqual([`blocker prose-language ${LESSON}:20`]);
});

describe('the source', () => {
  test('a clone is used only at the commit of the lock', async () => {
    const course = goodCourse();
    commitAll(course.source, 'First');
    course.seed(LOCK, '"name": "ana/cache"', `"name": "c", "commit": "${git(course.source, 'rev-parse', 'HEAD')}"`);
    expect((await checkCourse(course.folder)).source).toBe('clone');

    git(course.source, 'pack-refs', '--all');
    expect((await checkCourse(course.folder)).source).toBe('clone');

    commitAll(course.source, 'Second');
    expect((await checkCourse(course.folder)).source).toBe('kept');
  });

  test('a course on a subfolder takes the subfolder or the whole', async () => {
    const course = goodCourse();
    course.seed(LOCK, '"name": "ana/cache"', '"name": "c", "subfolder": "ana-cache"');

    expect(await found(course.folder, join(course.root, 'repos'))).toEqual([]);
    expect(await found(course.folder, course.source)).toEqual([]);
  });

  test('with none, a note says so and excerpts are tested against their hashes', async () => {
    const course = goodCourse();
    rmSync(join(course.folder, 'course.sources.json'));
    course.seed(LESSON, 'is None', 'is not None');
    expect(await found(course.folder)).toEqual([`blocker excerpt ${LESSON}:9`, 'info unverified 00-overview.md:1']);
  });
});

describe('a course by Genie Learning', () => {
  test('passes, with notes on its length', async () => {
    const result = await checkCourse(genieCourse().folder);
    expect(result).toMatchObject({ status: 'pass', source: 'clone' });
    expect(new Set(result.findings.map(({ rule }) => rule))).toEqual(new Set(['guidance']));
  });

  test.each([
    [LESSON, '## Parte 5\n', '', 'warning missing-section', ''],
    [LESSON, 'Parte 2', 'Extension points', 'warning heading-language', 'Extension'],
    [LESSON, 'Parte 2', 'How it works', 'warning heading-language', 'How'],
    [LESSON, 'py:3-4', 'py:1', 'warning weak-citation', 'py:1'],
    ['20-glossary.md', '`src/cache.py:1-7`', '', 'warning weak-citation', '**Cache'],
    [QUIZ, '## Gabarito', '## Answer key', 'warning heading-language', 'Answer'],
    [QUIZ, '1. **B.**', '1. **F.**', 'warning incomplete-quiz', '**F.**'],
    [QUIZ, '   - B. `KeyError`\n', '', 'warning incomplete-quiz', 'get(None)'],
    [QUIZ, '`ValueError`', '`KeyError`', 'warning incomplete-quiz', 'get(None)'],
    [METADATA, '"title"', '"modules": ["cache", { "name": "store" }], "title"', 'blocker missing-lesson', ''],
    ['10-tutorial.md', '', '`git clone https://github.com/bo/cache.git`', 'info clone-address', 'git clone'],
  ])('%s: %j to %j is a %s', async (file, from, to, finding, onLine) => {
    const course = genieCourse();
    course.seed(file, from, to);
    expect(await found(course.folder)).toEqual([`${finding} ${file}:${course.lineOf(file, onLine)}`]);
  });

  test.each([
    ['20-glossary.md', 'blocker missing-content 20-glossary.md:1'],
    [LESSON, `blocker missing-lesson ${QUIZ}:1`],
    [QUIZ, `warning coverage ${LESSON}:1`],
    [METADATA, `warning coverage ${METADATA}:1`],
  ])('without %s', async (file, finding) => {
    const { folder } = genieCourse();
    rmSync(join(folder, file));
    expect(await found(folder)).toContain(finding);
  });
});
