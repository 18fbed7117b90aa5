import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { contentHash } from '../../src/base/hash.js';
import { COURSE_LABELS } from '../../src/base/strings/course-labels.js';
import type { Language } from '../../src/base/strings/language.js';
import { excerptBody } from '../../src/course/excerpt.js';
import { promptFingerprint } from '../../src/course/fingerprint.js';
import { makeFolder } from '../support/workspace.js';

export const LESSON = '30-modules/01-cache.md';
export const QUIZ = '40-quizzes/01-cache-quiz.md';
export const METADATA = '99-podcast/metadata.json';
export const SECRET = ['gh', 'p_', 'a1B2'.repeat(9)].join('');

export const SENTENCES = {
  en: 'This is the part of the code that keeps each value until it is needed by the caller.',
  'pt-BR': 'Esta é a parte do código que guarda os valores em uma tabela para quando você precisar, e não os perde.',
  es: 'Esta es la parte del código que guarda los valores en una tabla hasta que el programa los pide, y no los pierde.',
  fr: 'Voici la partie du code qui garde les valeurs dans une table pour le moment où vous en avez besoin.',
  ja: 'これは、呼び出し側が必要とするまで、それぞれの値を保持しておく部分です。',
};

const CODE = [
  'class Cache:',
  '    def get(self, key):',
  '        if key is None:',
  '            raise KeyError("no key")',
  '',
  '        value = self.read(key)',
  '        return self.touch(value)',
];

const GAP_PROMPT = '`get`?\n\n```python gap="src/cache.py:6-7"\nvalue = self._____(key)\nreturn self.touch(value)\n```';

function pagesIn(language: Language) {
  const labels = COURSE_LABELS[language];
  const sentence = SENTENCES[language];
  const metadata = {
    title: 'Cache',
    owner_name: 'ana-cache',
    language,
    script_path: 'content/ana-cache/99-podcast/script.md',
    suggested_output_basename: 'podcast',
    source_files: ['content/ana-cache/00-overview.md'],
    tts_ready: true,
  };

  return {
    '00-overview.md': `${sentence}\n\n\`\`\`mermaid\nflowchart TD\n  a["Cache"] --> b["Store"]\n\`\`\`\n\n[Cache](${LESSON}#how-it-works)\n`,
    '10-tutorial.md': `## 1. Python\n\n${sentence}\n\n\`\`\`sh\ncd repos/ana-cache/src\n\`\`\`\n`,
    '20-glossary.md': `# ${labels.glossary}\n\n## C\n\n### **Cache**\n\n“${SENTENCES.en}” \`src/cache.py:1\`\n`,
    [LESSON]: `## Pretest

> ${SENTENCES.en}

## How it works

${sentence} \`src/cache.py:3-4\`

\`\`\`python title="src/cache.py:2-7"
${excerptBody(CODE.slice(1))}
\`\`\`

[${SENTENCES.en}](../20-glossary.md#cache) \`localhost:3000\`
`,
    [QUIZ]: `# Cache

## ${labels.questions}

1. **${labels.choice}:** \`get(None)\`?
   - A. \`ValueError\`
   - B. \`KeyError\`
2. **${labels.trace}:** \`get\`?
   - A. \`touch\`
   - B. \`read\`
3. **${labels.gap}:** ${GAP_PROMPT.replace(/\n(?=.)/g, '\n   ')}

## ${labels.answerKey}

1. **B.** \`src/cache.py:3-4\`
2. **B → A.** \`src/cache.py:6-7\`
3. **\`read\`** \`src/cache.py:6-7\`
`,
    '99-podcast/script.md': `# Cache\n\n## ${labels.productionNotes}\n\n${sentence}\n\n## ${labels.script}\n${[...'ABAB'].map((host) => `\n**Host ${host}:** ${sentence}\n`).join('')}`,
    [METADATA]: JSON.stringify(metadata, null, 2),
  };
}

function lockOf(pages: Record<string, string>, language: Language) {
  const roles = ['overview', 'tutorial', 'glossary', 'lesson', 'quiz', 'podcast', 'metadata'];
  const cite = ([, from, to = from]: string[]) => {
    const [start, end] = [Number(from), Number(to)];
    return { path: 'src/cache.py', start, end, hash: contentHash(excerptBody(CODE.slice(start - 1, end))) };
  };
  const question = (prompt: string, right: string[], wrong: string[], type: string, texts: string[]) => {
    const proof = { topic: 'trace', right, wrong, claims: [{ path: 'src/cache.py', start: 2, end: 7, type, texts }] };
    return { type: 'question', id: right[0], file: QUIZ, prompt: promptFingerprint(prompt), proof };
  };

  return {
    version: 1,
    id: 'ana-cache',
    title: 'Cache',
    summary: '',
    language,
    source: { name: 'ana/cache' },
    options: {},
    pages: Object.entries(pages).map(([file, text], index) => ({
      file,
      role: roles[index],
      writer: 'built-in',
      hash: contentHash(text),
      sections: [...text.matchAll(/^## (.+)$/gm)].map((match) => match[1]),
      citations: [...text.matchAll(/cache\.py:(\d+)(?:-(\d+))?/g)].map(cite),
    })),
    items: [
      question('`get(None)`?', ['`KeyError`'], ['`ValueError`'], 'has', ['KeyError']),
      question('`get`?', ['`read`', '`touch`'], [], 'sequence', ['read', 'touch']),
      question(GAP_PROMPT, ['read'], [], 'has', ['read']),
    ],
  };
}

function layOut(files: Record<string, string>) {
  const inCourse = Object.entries(files).map(([file, text]) => [`content/ana-cache/${file}`, text]);
  const root = makeFolder({ ...Object.fromEntries(inCourse), 'repos/ana-cache/src/cache.py': `${CODE.join('\n')}\n` });
  const folder = join(root, 'content/ana-cache');
  const read = (file: string) => readFileSync(join(folder, file), 'utf8');

  /** Replaces some text, or appends a paragraph if `from` is empty. */
  function seed(file: string, from: string, to: string) {
    const text = read(file);
    expect(text).toContain(from);
    writeFileSync(join(folder, file), from ? text.replace(from, () => to) : `${text}\n${to}\n`);
  }

  const lineOf = (file: string, text: string) =>
    read(file)
      .split('\n')
      .findIndex((line) => line.includes(text)) + 1;
  return { root, folder, source: join(root, 'repos/ana-cache'), read, seed, lineOf };
}

/** A faultless generated course in `content/`, with its source in `repos/`. */
export function goodCourse(language: Language = 'en') {
  const pages = pagesIn(language);
  const kept = { path: 'src/cache.py', language: 'python', lineCount: 7, spans: [{ start: 1, lines: CODE }] };

  return layOut({
    ...pages,
    'course.lock.json': JSON.stringify(lockOf(pages, language), null, 2),
    'course.sources.json': JSON.stringify({ version: 1, files: [kept] }, null, 2),
  });
}

/** A course with no lock that has all that Genie Learning's outline asks for. */
export function genieCourse() {
  const pages = pagesIn('pt-BR');
  const sections = [1, 2, 3, 4, 5].map((number) => `\n## Parte ${number}\n`).join('');

  return layOut({
    ...pages,
    '00-overview.md': SENTENCES['pt-BR'] + sections,
    '10-tutorial.md': pages['10-tutorial.md'] + sections,
    '20-glossary.md': pages['20-glossary.md'].replace(':1`', ':1-7`'),
    [LESSON]: pages[LESSON].replace('## How it works\n', '') + sections,
    '40-quizzes/00-general-quiz.md': '## Perguntas\n\n1. **Resposta curta:** Quanto?\n\n## Gabarito\n\n1. Cem.\n',
  });
}
