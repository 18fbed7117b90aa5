import { expect, test } from 'vitest';
import { slugify } from '../../src/markdown/anchors.js';
import { scanMarkdown } from '../../src/markdown/scan-markdown.js';

test.each([
  ['Follow a call: Cache.get', 'follow-a-call-cacheget'],
  ['Visão geral', 'visão-geral'],
  ['用語集', '用語集'],
  ['url_for & friends', 'url_for--friends'],
])('slugify(%s)', (text, anchor) => {
  expect(slugify(text)).toBe(anchor);
});

test('repeated headings get distinct anchors', () => {
  const { headings } = scanMarkdown('## A\n## A 1\n## `A`\n### **A**\n## ?');
  expect(headings.map(({ anchor }) => anchor)).toEqual(['a', 'a-1', 'a-2', 'a-3', 'section']);
  expect(headings[3]).toEqual({ depth: 3, text: 'A', anchor: 'a-3', line: 4 });
});

test('fences are found inside lists and quotes', () => {
  const { fences } = scanMarkdown('1. Step\n\n   ```py title="a.py:1"\n   x = 1\n   ```\n\n> ~~~\n> y\n> ~~~\n');
  expect(fences).toEqual([
    { info: 'py title="a.py:1"', body: 'x = 1', line: 3, endLine: 5 },
    { info: '', body: 'y', line: 7, endLine: 9 },
  ]);
});

test('code spans and links keep their own lines', () => {
  const scan = scanMarkdown('One `a\nb` and\n[to `c`](x.md#y) ![alt](i.png)\n\n| H |\n|---|\n| `d` |\n\n> Said `e`.');

  expect(scan.codeSpans.map(({ text, line }) => `${text}@${line}`)).toEqual(['a b@1', 'c@3', 'd@7', 'e@9']);
  expect(scan.links).toEqual([
    { href: 'x.md#y', text: 'to c', image: false, line: 3 },
    { href: 'i.png', text: 'alt', image: true, line: 3 },
  ]);
  expect(scan.paragraphs.at(-1)).toEqual({ text: 'Said e.', prose: 'Said .', quoted: true, line: 9 });
  expect(scan.paragraphs[0]?.quoted).toBe(false);
});
