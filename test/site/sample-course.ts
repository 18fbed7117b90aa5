import type { Course, Lesson } from '../../src/course/course.js';
import type { Question } from '../../src/course/items.js';

const CACHE = `/** A bounded map that loads missing values once. */
export class Cache<Value> {
  constructor(private readonly max: number) {
    if (max < 1) throw new RangeError('max must be at least 1');
  }

  async get(key: string, load: () => Promise<Value>): Promise<Value> {
    const entry = this.store.read(key);
    if (entry) return entry.value;

    const value = await this.inflight.join(key, load);
    this.lru.evict(this.max); // keeps "</script>" and $& as they are, on a line that is too long for the column
    return value;
  }
}`.split('\n');

export const GET_BODY = CACHE.slice(6, 14)
  .map((line) => line.slice(2))
  .join('\n');

const fence = (info: string, body: string) => `\`\`\`${info}\n${body}\n\`\`\``;

const CACHE_LESSON = `## Pretest

Before reading, try to answer:

1. \`Cache\` is asked twice at once for a missing key. What would you expect to happen?

---

## What it is for

> A bounded map that loads missing values once. Concurrent readers of one key share a single load.

That is how \`src/cache.ts:31\` describes \`Cache\`. A second \`Cache\` avoids a cache stampede too.
The course did not keep \`src/store.ts:5-9\`, and \`localhost:3000\` is no citation.

## Follow a call: \`Cache.get\`

${fence('typescript title="src/cache.ts:37-44"', GET_BODY)}

1. Line 38 asks \`Store.read\` first, and returns at once if it finds an entry.
2. Line 41 hands the load to \`Inflight.join\`.
3. Line 42 calls \`Lru.evict\`, the subject of [the next lesson](02-lru.md#eviction-order).

## What can go wrong

| When | You get | Where |
|---|---|--:|
| \`max < 1\` | \`RangeError\`: "max must be at least 1" | \`src/cache.ts:34\` |

## How it connects

${fence('mermaid', 'flowchart TD\n  n1["Cache"]\n  n2["Store"]\n  n3["Inflight#lt;T#gt;"]\n  n4["Lru"]\n  n1 -->|calls| n2\n  n1 --> n3\n  n1 -.->|uses| n4\n  n4 --> n2')}

See [the term](../20-glossary.md#cache-stampede) and [the quiz](../40-quizzes/01-cache-quiz.md).
`;

function question(id: string, kind: Question['kind'], prompt: string, options: string[], answer: Question['answer']) {
  const explanation = 'The lines at `src/cache.ts:38-42` show it.';
  return { type: 'question', id, kind, prompt, options, answer, explanation, proved: true, line: 1 } as const;
}

const GAP_FENCE = fence(
  'typescript gap="src/cache.ts:38-39"',
  'const entry = this.store._____(key);\nif (entry) return entry.value;',
);

const QUESTIONS = [
  question('q-one', 'choice', 'What does `new Cache(0)` throw?', ['`TypeError`', '`RangeError`', 'Nothing'], {
    type: 'one',
    option: 1,
  }),
  question('q-many', 'select', 'Which does `Cache.get` call?', ['`Store.read`', '`Store.clear`', '`Lru.evict`'], {
    type: 'many',
    options: [0, 2],
  }),
  question(
    'q-trace',
    'trace',
    'Put the calls of a miss in order.',
    ['`Lru.evict`', '`Store.read`', '`Inflight.join`'],
    { type: 'order', options: [1, 2, 0] },
  ),
  question('q-gap', 'gap', `Which method fills the gap?\n\n${GAP_FENCE}`, [], { type: 'text', accepted: ['read'] }),
  question('q-lines', 'lines', 'Order the lines.', ['`return value;`', '`const value = await load();`'], {
    type: 'order',
    options: [1, 0],
  }),
  question('q-open', 'short', 'Why do readers share one load?', [], { type: 'open' }),
  question('q-keyless', 'choice', 'Is `</script>` or `$&` special?', ['Yes', 'No'], { type: 'missing' }),
];

function lesson(number: number, id: string, title: string, markdown: string, track: string, quizId?: string) {
  const page: Lesson = { id, title, file: `30-modules/0${number}-${id}.md`, markdown, quizId };
  return { id, title, track, lessons: [page] };
}

/** A course with one of everything. */
export function sampleCourse(folder: string, changes: Partial<Course> = {}): Course {
  return {
    id: 'acme-cache',
    title: 'acme/cache',
    summary: 'A bounded map that loads missing values once, however many readers ask for them.',
    language: 'en',
    folder,
    origin: {
      name: 'acme/cache',
      url: 'https://forge.example/acme/cache',
      commit: '4f1c2aa0',
      lineLink: 'https://forge.example/acme/cache/blob/4f1c2aa0/{path}#L{start}-L{end}',
    },
    overview: {
      id: 'overview',
      title: 'Overview',
      file: '00-overview.md',
      markdown: `## What it is\n\nA \`Cache\`. Start with [the first lesson](30-modules/01-cache.md).\n\n## One request\n\n${fence('mermaid', 'sequenceDiagram\n  Reader->>Cache: get(key)\n  Cache-->>Reader: value')}`,
    },
    tutorial: {
      id: 'tutorial',
      title: 'Tutorial',
      file: '10-tutorial.md',
      markdown: `## 1. Set up\n\n${fence('sh', 'npm install\nnpm test')}`,
    },
    modules: [
      lesson(1, 'cache', 'Cache: loading a value once', CACHE_LESSON, 'Core', 'cache'),
      lesson(
        2,
        'lru',
        'Lru: choosing what to forget',
        '## Eviction order\n\nThe oldest entry goes first, by `evictOldest`.',
        'Policies',
      ),
    ],
    quizzes: [
      {
        id: 'general',
        title: 'General quiz',
        file: '40-quizzes/00-general-quiz.md',
        questions: [
          question('q-general', 'choice', 'What goes first?', ['The oldest entry', 'The newest entry'], {
            type: 'one',
            option: 0,
          }),
        ],
      },
      {
        id: 'cache',
        title: 'Cache quiz',
        file: '40-quizzes/01-cache-quiz.md',
        lessonId: 'cache',
        questions: QUESTIONS,
      },
    ],
    glossary: {
      file: '20-glossary.md',
      title: 'Glossary',
      introduction: '> The project’s own terms.',
      terms: [
        {
          id: 'term-cache',
          name: 'Cache',
          definition:
            'A bounded map that loads values once (`src/cache.ts:31`).\n\nSee [its lesson](30-modules/01-cache.md).',
        },
        { id: 'term-stampede', name: 'Cache stampede', definition: 'Many readers loading one missing key at once.' },
        { id: 'term-lru', name: 'Lru.evict', definition: 'Drops the entry that was used longest ago.' },
      ],
    },
    podcast: {
      file: '99-podcast/script.md',
      title: 'Inside the cache',
      notes: '- Two hosts, about five minutes.',
      turns: [
        { speaker: 'A', text: 'What is this library for?' },
        { speaker: 'B', text: 'It remembers values, and loads a missing one *once*.' },
      ],
    },
    sources: {
      version: 1,
      files: [
        {
          path: 'src/cache.ts',
          language: 'typescript',
          lineCount: 90,
          spans: [
            { start: 1, lines: ["import { Store } from './store.js';"] },
            { start: 31, lines: CACHE },
          ],
        },
      ],
      licence: { path: 'LICENSE', text: 'Use it <freely>.' },
    },
    ...changes,
  };
}
