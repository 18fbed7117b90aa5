import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstSentences, splitSentences } from '../../../src/code/prose/sentences.js';

test.each([
  [['Reads a file.', 'Then it stops!', 'Why?']],
  [['Takes a key, e.g. Name or `a. B`.', 'Done.']],
  [['Waits (see Part 2. It is long) for the lock.', 'Done.']],
  [['(This is an aside.)', 'This is not.']],
  [['Needs version 3.5 of Node.js.', 'ripgrep is fast.']],
  [['Maps, sets, etc. are copied.', 'Written by Ada K. Lovelace.']],
  [['A stray ( stays open.', 'This still ends.']],
  [['He said "stop."', 'It stopped.']],
])('splits %j', (sentences) => {
  expect(splitSentences(sentences.join(' '))).toEqual(sentences);
});

test('CJK full stops need no space after them', () => {
  expect(splitSentences('値を読む。「終わり。」と返す。')).toEqual(['値を読む。', '「終わり。」と返す。']);
  expect(firstSentences('一つ。二つ。三つ。', 7)).toBe('一つ。二つ。');
});

test('keeps whole sentences, and always the first', () => {
  expect(firstSentences('One is here. Two is here. Three.', 26)).toBe('One is here. Two is here.');
  expect(firstSentences('One is here. Two is here.', 3)).toBe('One is here.');
  expect(firstSentences('', 10)).toBe('');
});

test('splitting loses no text and cuts no code span', () => {
  const word = fc.constantFrom('One', 'two.', '`a. B`', '(', ')', 'e.g.', 'Why?', '。');
  const property = fc.property(fc.array(word), (words) => {
    const sentences = splitSentences(words.join(' '));
    expect(sentences.join(' ')).toBe(words.join(' '));
    expect(sentences.filter((sentence) => sentence.split('`').length % 2 === 0)).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});
