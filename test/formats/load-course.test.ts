import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { deriveCards } from '../../src/course/derive-cards.js';
import { promptFingerprint } from '../../src/course/fingerprint.js';
import { loadCourse } from '../../src/formats/load-course.js';
import { makeFolder } from '../support/workspace.js';

const OVERVIEW = { '00-overview.md': 'Um cache pequeno. Ele guarda os valores para você.\n' };
const QUIZ = '40-quizzes/01-cache-quiz.md';

const GENIE = {
  ...OVERVIEW,
  '10-tutorial.md': '# Começo `rápido`\n\n## 1. Instalação\n',
  '20-glossary.md': '# Glossário\n\n> Termos.\n\n## C\n\n### **`__call__`**\n\nChama.\n\nMais.\n\n---\n\n## D\n',
  '30-modules/10-store.md': '```sh\n# not a title\n```\n',
  '30-modules/2-hot-cache.md': '## Pretest\n',
  '40-quizzes/00-general-quiz.md': '## Perguntas\n1. **Resposta curta:** Qual?\n## Gabarito\n1. Aquele.\n',
  '40-quizzes/01-hot-cache-quiz.md':
    '# Teste\n## Perguntas\n1. **Múltipla escolha:** O que sai?\n   - A. Novo\n   - B. Velho\n## Gabarito\n1. **B.** É a idade.\n',
  '99-podcast/script.md':
    '# Episódio\n## Notas de produção\n**Host A:** curiosa\n## Roteiro\n**Host A:** Oi.\n\n**Host B:** Olá,\ngente.\n',
  '99-podcast/metadata.json':
    '{"owner_name":"ana-cache","language":"pt_br","repo_url":"https://u:p@github.com/ana/cache.git"}',
  '99-podcast/podcast.mp3': 'x',
};

function lockWith(fields: object) {
  const lock = { version: 1, id: 'c', title: 'C', summary: '', language: 'fr', source: { name: 'c' }, options: {} };
  return { 'course.lock.json': JSON.stringify({ ...lock, pages: [], items: [], ...fields }) };
}

describe('a course by Genie Learning', () => {
  test('is read whole', async () => {
    expect(await loadCourse(makeFolder(GENIE))).toMatchObject({
      id: 'ana-cache',
      title: 'ana/cache',
      summary: 'Um cache pequeno.',
      language: 'pt-BR',
      origin: { url: 'https://github.com/ana/cache' },
      overview: { id: 'overview', title: 'Visão geral' },
      tutorial: { title: 'Começo rápido', markdown: '## 1. Instalação\n' },
      modules: [
        { lessons: [{ id: 'hot-cache', title: 'Hot cache', quizId: 'hot-cache-quiz' }] },
        { lessons: [{ id: 'store', title: 'Store' }] },
      ],
      quizzes: [
        { id: 'general-quiz', lessonId: undefined },
        { title: 'Teste', lessonId: 'hot-cache' },
      ],
      glossary: { introduction: '> Termos.', terms: [{ name: '__call__', definition: 'Chama.\n\nMais.' }] },
      podcast: {
        notes: '**Host A:** curiosa',
        turns: [
          { speaker: 'A', text: 'Oi.' },
          { speaker: 'B', text: 'Olá, gente.' },
        ],
        audioFile: '99-podcast/podcast.mp3',
      },
    });
  });

  test('gives cards for terms and one-answer questions', async () => {
    expect(deriveCards(await loadCourse(makeFolder(GENIE)))).toMatchObject([
      { id: 'card-term-__call__', front: '\\_\\_call\\_\\_', back: 'Chama.' },
      { front: 'O que sai?', back: 'Velho\n\nÉ a idade.', lessonId: 'hot-cache' },
    ]);
  });

  test('a card shows the options that its question points at', async () => {
    const quiz = '1. Which of these is true?\n   - A. x\n   - B. y\n## Answer key\n1. **A.**';
    const [card] = deriveCards(await loadCourse(makeFolder({ ...OVERVIEW, [QUIZ]: quiz })));
    expect(card.front).toBe('Which of these is true?\n\n- x\n- y');
  });

  test.each([
    ['utf16le', '\ufeff'],
    ['utf8', '\ufeff'],
    ['latin1', ''],
  ] as const)('reads the same in %s with CRLF', async (encoding, mark) => {
    const saved = Object.entries(GENIE).map(([file, text]) => [
      file,
      Buffer.from(mark + text.replaceAll('\n', '\r\n'), encoding),
    ]);
    const course = await loadCourse(makeFolder(Object.fromEntries(saved)));
    expect(course).toEqual({ ...(await loadCourse(makeFolder(GENIE))), folder: course.folder });
  });

  test.each([
    ['This is the cache that holds your values.', 'en'],
    ['Es una caché que guarda los valores y el estado.', 'es'],
    ['Ce cache garde les valeurs dans une table.', 'fr'],
    ['このキャッシュは値を保持します。', 'ja'],
    ['Cache.', 'pt-BR'],
  ])('with only the overview %j is in %s', async (text, language) => {
    const course = await loadCourse(makeFolder({ '00-overview.md': text, '99-podcast/metadata.json': '{' }));
    expect(course).toMatchObject({ language, modules: [], quizzes: [], glossary: undefined });
  });
});

describe('a course with a lock', () => {
  const record = (id: string, right: string, wrong: string) => {
    const proof = { topic: 'failure', right: [right], wrong: [wrong], claims: [] };
    return { type: 'question', id, file: QUIZ, prompt: promptFingerprint('Which?'), proof };
  };
  const lock = lockWith({ items: [record('first', 'a', 'b'), record('second', 'c', 'd')] });

  async function read(stem: string, key: string) {
    const quiz = `1. Which?\n   - A. d\n   - B. c\n2. ${stem}\n   - A. a\n   - B. b\n## Answer key\n1. **B.**\n2. ${key}`;
    const course = await loadCourse(makeFolder({ ...OVERVIEW, ...lock, [QUIZ]: quiz }));
    return course.quizzes[0].questions.map(({ id, proved }) => `${id} ${proved}`);
  }

  test('questions keep their ids when moved or reworded, and lose their proof with the key', async () => {
    expect(await read('Which?', '**A.**')).toEqual(['second true', 'first true']);
    expect(await read('Now which?', '**A.**')).toEqual(['second true', 'first true']);
    expect(await read('Which?', '**B.**')).toEqual(['second true', 'first false']);
  });

  test('a renumbered lesson keeps its id and title', async () => {
    const page = { file: '30-modules/01-a.md', role: 'lesson', lessonId: 'app', title: 'The app', track: 'core' };
    const pages = [{ ...page, writer: 'built-in', hash: '', sections: [], citations: [] }];
    const course = await loadCourse(makeFolder({ ...OVERVIEW, ...lockWith({ pages }), '30-modules/07-a.md': 'x' }));

    expect(course.language).toBe('fr');
    expect(course.modules).toMatchObject([{ id: 'app', title: 'The app', track: 'core' }]);
  });
});

describe('refusals', () => {
  test.each([
    [{ 'course.lock.json': '{\n"a": 1,\n<<<<<<<' }, { message: expect.stringContaining('not valid JSON'), line: 3 }],
    [lockWith({ version: 2 }), { fix: 'Update Groundschool.' }],
    [lockWith({ id: '../x' }), { message: expect.stringContaining('"id"') }],
    [lockWith({ source: { name: 'c', url: 'javascript:1' } }), { message: expect.stringContaining('"source.url"') }],
    [{ 'course.sources.json': '{"version":1}' }, { message: expect.stringContaining('"files"') }],
    [{ '10-tutorial.md': new Uint8Array([1, 0, 0, 0, 2]) }, { message: 'the file is not text' }],
    [{ '10-tutorial.md/inner': '' }, { message: 'this is not an ordinary file' }],
    [{ '00-overview.md': ' \n' }, { message: 'the overview is empty' }],
  ])('%j', async (files, error) => {
    await expect(loadCourse(makeFolder({ ...OVERVIEW, ...files }))).rejects.toMatchObject({ exitCode: 1, ...error });
  });

  test('no overview', async () => {
    await expect(loadCourse(makeFolder())).rejects.toMatchObject({ exitCode: 2 });
  });

  test('a link out of the folder', async () => {
    const folder = makeFolder(OVERVIEW);
    symlinkSync(join(makeFolder({ 'private.md': 'x' }), 'private.md'), join(folder, '10-tutorial.md'));
    await expect(loadCourse(folder)).rejects.toThrow('leads out of the course folder');
  });

  test('a folder of lessons that leads outside', async () => {
    const folder = makeFolder(OVERVIEW);
    symlinkSync(makeFolder({ '01-private.md': 'x' }), join(folder, '30-modules'));
    await expect(loadCourse(folder)).rejects.toThrow('leads out of the course folder');
  });

  test('a file over the limit', async () => {
    const folder = makeFolder(OVERVIEW);
    truncateSync(join(folder, '00-overview.md'), 21 * 2 ** 20);
    await expect(loadCourse(folder)).rejects.toThrow('limit of 20 MB');
  });
});
