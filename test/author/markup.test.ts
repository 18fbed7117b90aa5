import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockquote, codeSpan, escapeText, fence, table } from '../../src/author/pages/markup.js';
import { scanMarkdown } from '../../src/markdown/scan-markdown.js';

const PIECES = [
  '`',
  '```',
  '~~',
  '*',
  '_',
  'a_b',
  '[',
  '](x)',
  '<b>',
  '&amp;',
  '|',
  '\\',
  '#',
  '> ',
  '1. ',
  '- ',
  '$&',
  '!',
  'word',
  'é',
  ' ',
];
const text = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 10 })
  .map((pieces) => `${pieces.join('')}x`.replace(/ +/g, ' ').trim());
const holds = (property: (value: string) => void) =>
  fc.assert(
    fc.property(text, (value) => void property(value)),
    { seed: 7, numRuns: 500 },
  );

test('escaped text reads back as it was', () => {
  holds((value) =>
    expect(scanMarkdown(`Say ${escapeText(value)}`).paragraphs.map((one) => one.text)).toEqual([`Say ${value}`]),
  );
});

test('a code span reads back as it was, in a table too', () => {
  holds((value) => {
    expect(scanMarkdown(`Say ${codeSpan(value)}`).codeSpans.map((span) => span.text)).toEqual([value]);
    expect(scanMarkdown(table(['Head'], [[codeSpan(value)]])).codeSpans.map((span) => span.text)).toEqual([value]);
  });
});

test('a fence holds any lines', () => {
  holds((value) => {
    const body = `\`\`\`\n${value}\n~~~`;
    expect(scanMarkdown(fence('js', body)).fences.map((one) => one.body)).toEqual([body]);
  });
});

test('a quote stays one quoted paragraph', () => {
  holds((value) => {
    const { paragraphs, headings, links, fences } = scanMarkdown(blockquote([value]));
    expect([paragraphs.map(({ quoted }) => quoted), headings, links, fences]).toEqual([[true], [], [], []]);
  });
});
