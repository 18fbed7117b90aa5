import { describe, expect, test } from 'vitest';
import { COURSE_LABELS } from '../../src/base/strings/course-labels.js';
import { parseQuiz } from '../../src/formats/genie/parse-quiz.js';

const OPTIONS = '   - A. one\n   - B. two\n   - C. three';

function parseOne(question: string, key: string) {
  return parseQuiz(`# Quiz\n\n## Questions\n\n1. ${question}\n\n## Answer key\n\n1. ${key}\n`).questions[0];
}

describe('keys', () => {
  test.each([
    '**B.** Age decides.',
    '**B** Age decides.',
    '**B**. Age decides.',
    '**B)** — Age decides.',
    'B. Age decides.',
    'B — Age decides.',
    '**B. two** Age decides.',
    '**Resposta correta:** B. Age decides.',
    '**Resposta: B.** Age decides.',
    '**Réponse :** **B**. Age decides.',
    '**正解：B** Age decides.',
    '**Multiple choice:** **B.** Age decides.',
    'The right answer is **B**. Age decides.',
  ])('%s names the second option', (key) => {
    expect(parseOne(`**Multiple choice:** Which?\n${OPTIONS}`, key)).toMatchObject({
      kind: 'choice',
      answer: { type: 'one', option: 1 },
      explanation: 'Age decides.',
    });
  });

  test.each(['A cache decides.', '**D.** Out of range.', '<!-- TODO: write it -->', `${'word '.repeat(50)}**B**`])(
    '%s names no option',
    (key) => expect(parseOne(`**Multiple choice:** Which?\n${OPTIONS}`, key).answer).toEqual({ type: 'missing' }),
  );

  test.each([
    ['Select all', '**C, A.** Why.', 'select', { type: 'many', options: [0, 2] }],
    ['Select all', '**A.** Why.', 'select', { type: 'many', options: [0] }],
    ['Trace the flow', '**B → A → C.** Why.', 'trace', { type: 'order', options: [1, 0, 2] }],
    ['Order the lines', '**B -> A -> C.** Why.', 'lines', { type: 'order', options: [1, 0, 2] }],
    ['Trace-the-flow', '**B.** Why.', 'choice', { type: 'one', option: 1 }],
    ['Fill the gap', '**C.** Why.', 'gap', { type: 'one', option: 2 }],
  ])('%s with %s', (label, key, kind, answer) => {
    expect(parseOne(`**${label}:** Which?\n${OPTIONS}`, key)).toMatchObject({ kind, answer, explanation: 'Why.' });
  });

  test.each([
    ['**`limit`** Why.', { type: 'text', accepted: ['limit'] }, 'Why.'],
    ['**`` a`b** ``** Why.', { type: 'text', accepted: ['a`b**'] }, 'Why.'],
    ['**`a`, `b`** Why.', { type: 'text', accepted: ['a', 'b'] }, 'Why.'],
    ['`limit`', { type: 'text', accepted: ['limit'] }, ''],
    ['`get` calls `load`.', { type: 'open' }, '`get` calls `load`.'],
  ])('a short answer keyed %s', (key, answer, explanation) => {
    expect(parseOne('**Short answer:** Name it.', key)).toMatchObject({ kind: 'short', answer, explanation });
  });

  test('a trace with no options is open', () => {
    const question = parseOne('**Rastreamento de fluxo:** O que acontece?', '`get`');
    expect(question).toMatchObject({ kind: 'trace', prompt: 'O que acontece?', answer: { type: 'open' } });
  });
});

describe('questions', () => {
  test.each(Object.values(COURSE_LABELS))('every label is read under $questions and $answerKey', (labels) => {
    const kinds = ['choice', 'select', 'short', 'trace', 'gap', 'lines'] as const;
    const asked = kinds.map((kind, index) => `${index + 1}. **${labels[kind].toUpperCase()}:** Stem\n${OPTIONS}`);
    const quiz = parseQuiz(`## ${labels.questions}\n${asked.join('\n')}\n## ${labels.answerKey}\n1. **A.**\n`);

    expect(quiz.questions.map(({ kind, prompt }) => [kind, prompt])).toEqual(kinds.map((kind) => [kind, 'Stem']));
    expect(quiz.questions[0].answer).toEqual({ type: 'one', option: 0 });
  });

  test('a fence stays in the prompt, whatever it holds', () => {
    const fence = ['````md title="a.md:1-5"', '## Answer key', '2. no', '  - A. no', '', '```', '````'];
    const indented = fence.map((line) => line && `    ${line}`).join('\n');
    const text = `## Questions\n\n10. **Fill the gap:** Stem\n\n${indented}\n\n    - A. \`x\`\n    - B. y\n`;

    expect(parseQuiz(text).questions).toMatchObject([
      { line: 3, prompt: `Stem\n\n${fence.join('\n')}`, options: ['`x`', 'y'], answer: { type: 'missing' } },
    ]);
  });

  test('an unknown label stays in the prompt of a short answer', () => {
    expect(parseOne('**True or false:** It is.', 'True.')).toMatchObject({
      kind: 'short',
      prompt: '**True or false:** It is.',
    });
  });

  test.each([
    '**1.** **Opción múltiple:** ¿Cuál?\nA) uno\nB) dos\n\n---\n\n## Clave de respuestas\n**1.** B) Por eso.',
    '### Pregunta 1 — Opción múltiple\n\n¿Cuál?\n\n- **A.** uno\n- **B.** dos\n\n## Soluciones\n### 1\n**B.** Por eso.',
    '1. [Selección múltiple] ¿Cuál?\n  - a. uno\n  - b. dos\n\n### Respuestas:\n1) **B** Por eso.',
  ])('a looser shape: %j', (text) => {
    expect(parseQuiz(`## Preguntas\n${text}`).questions).toMatchObject([
      { prompt: '¿Cuál?', options: ['uno', 'dos'], answer: { option: 1 }, explanation: 'Por eso.' },
    ]);
  });

  test('no-break spaces and trailing spaces change nothing', () => {
    const text = '##\u00a0Questions \n1.\u00a0**Short\u00a0answer:** Which? \n##\u00a0Answer\u00a0key\n1. `a` \n';
    expect(parseQuiz(text).questions).toMatchObject([{ prompt: 'Which?', answer: { accepted: ['a'] } }]);
  });

  test('keys pair by number, not by place', () => {
    const quiz = parseQuiz('## Questions\n1. First?\n2. Second?\n3. Third?\n## Answer key\n3. `c`\n1. `a`\n');
    expect(quiz.questions.map(({ answer }) => answer.accepted ?? answer.type)).toEqual([['a'], 'missing', ['c']]);
  });
});
