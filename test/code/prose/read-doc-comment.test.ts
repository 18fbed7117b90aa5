import { describe, expect, test } from 'vitest';
import { readDocComment } from '../../../src/code/prose/read-doc-comment.js';

const read = (language, ...lines) =>
  readDocComment({ start: 10, end: 9 + lines.join('\n').split('\n').length, text: lines.join('\n') }, language);
const outline = (doc) =>
  doc.blocks.map((block) => block.text ?? block.items ?? [block.language, block.start, block.end]);

test.each([
  ['python', 'A :class:`~a.B`, :meth:`.run` or ``None``; *see* :pep:`8`.', 'A `B`, `run` or `None`; see PEP 8.'],
  ['python', 'Read :ref:`the guide <guide>`, `this <https://x.test>`_ and Jinja_.', 'Read the guide, this and Jinja.'],
  [
    'python',
    'Passes *args and **kwargs to __init__ as ``Item``\\s.',
    'Passes *args and **kwargs to __init__ as `Item`s.',
  ],
  [
    'typescript',
    'Like {@link Map#get}, {@link a | the other} or **[this](https://x.test)**.',
    'Like `Map.get`, the other or this.',
  ],
  ['typescript', 'Gives a Promise<string> with __proto__ unset.', 'Gives a Promise<string> with __proto__ unset.'],
  ['rust', "See [`Vec`], [`a`](crate::a), [Option] and `b'\\n'`.", "See `Vec`, `a`, `Option` and `b'\\n'`."],
  ['go', 'Prints \u001b[32mgreen\u001b[0m text.', 'Prints green text.'],
  ['go', 'Run wraps [io.Reader] and reads a[i].', 'Run wraps `io.Reader` and reads a[i].'],
  ['java', 'A {@code Map<K, {V}>} of <b>all</b> <code>a&lt;b</code> pairs.', 'A `Map<K, {V}>` of all `a<b` pairs.'],
  ['java', 'Calls {@link #put(int, int)}.{@inheritDoc}', 'Calls `put(int, int)`.'],
  ['kotlin', 'Throws [Failure]s or [the rest][Other].', 'Throws `Failure`s or the rest.'],
  ['csharp', '<summary>A <see cref="T:Box{T}"/> or <see langword="null"/>.</summary>', 'A `Box<T>` or `null`.'],
  ['cpp', '\\brief Copies \\p from into |to| and sets *size.', 'Copies `from` into `to` and sets `*size`.'],
  ['ruby', 'Calls +run+ on {Job#start} with <tt>args</tt>.', 'Calls `run` on `Job#start` with `args`.'],
  ['ruby', "Sets the `path' option.", 'Sets the `path` option.'],
  ['swift', 'Wraps ``Option`` _lazily_.', 'Wraps `Option` lazily.'],
])('%s: %s', (language, source, text) => {
  expect(read(language, source).blocks).toEqual([{ type: 'paragraph', text, start: 10, end: 10 }]);
});

describe('every convention gives the same parts', () => {
  test.each([
    [
      'python',
      ':param str key: The name\n    to find.\n:type key: str\n:return: The value.\n:raises KeyError: If absent.',
    ],
    [
      'python',
      'Args:\n    key (str): The name\n        to find.\n\nReturns:\n    The value.\n\nRaises:\n    KeyError: If absent.',
    ],
    [
      'python',
      'Parameters\n----------\nkey : str\n    The name to find.\n\nReturns\n-------\nint\n    The value.\n\nRaises\n------\nKeyError\n    If absent.',
    ],
    [
      'javascript',
      '@param {{a: b}} [key="a b"] - The name\n  to find.\n@returns {number} The value.\n@throws {KeyError} If absent.',
    ],
    [
      'java',
      '@param <T> a type\n@param key The name to find.\n@return The value.\n@throws KeyError If absent.\n@since 2',
    ],
    [
      'php',
      '@param array<int, string> $key The name to find.\n@return int|null The value.\n@throws \\KeyError If absent.',
    ],
    ['ruby', '@param key [String] The name to find.\n@return [Integer] The value.\n@raise [KeyError] If absent.'],
    ['cpp', '\\param[in] key The name to find.\n\\return The value.\n\\throws KeyError If absent.'],
    ['swift', '- Parameters:\n  - key: The name\n    to find.\n- Returns: The value.\n- Throws: `KeyError` If absent.'],
    [
      'csharp',
      '<param name="key">The name\nto find.</param>\n<returns>The value.</returns>\n<exception cref="KeyError">If absent.</exception>',
    ],
  ])('%s %#', (language, tags) => {
    expect(read(language, 'Finds a value.', '', tags)).toEqual({
      blocks: [{ type: 'paragraph', text: 'Finds a value.', start: 10, end: 10 }],
      parameters: [{ name: 'key', text: 'The name to find.' }],
      returns: 'The value.',
      throws: [{ error: 'KeyError', text: 'If absent.' }],
      isDeprecated: false,
      isInternal: false,
    });
  });
});

test('reST samples keep their lines, and version notes go', () => {
  const doc = read(
    'python',
    'Use it::',
    '',
    '    @app.route("/")',
    '    def a(): ...',
    '',
    '>>> a()',
    '1',
    '',
    '.. versionadded:: 2',
    '   New.',
    '',
    '.. note:: Be',
    '   quick.',
  );
  expect(outline(doc)).toEqual(['Use it:', ['', 12, 13], ['pycon', 15, 16], 'Be quick.']);
});

test('JSDoc examples may be bare or fenced, and may hold decorators', () => {
  const doc = read(
    'typescript',
    '@description Runs.',
    '@example',
    'run();',
    '@example',
    '```ts',
    '@sealed',
    'class A {}',
    '```',
  );
  expect(outline(doc)).toEqual(['Runs.', ['typescript', 12, 12], ['ts', 15, 16]]);
});

test('rustdoc sections and hidden lines', () => {
  const doc = read(
    'rust',
    'Parses.',
    '',
    '# Errors',
    '',
    'If empty.',
    '',
    '# Examples',
    '',
    '```no_run',
    '# use a::b;',
    'b();',
    '# Ok(())',
    '```',
    '',
    '[b]: crate::b',
  );
  expect(outline(doc)).toEqual(['Parses.', ['rust', 20, 20]]);
  expect(doc.throws).toEqual([{ error: '', text: 'If empty.' }]);
});

test('Javadoc paragraphs, lists and samples', () => {
  const doc = read(
    'java',
    'One.',
    '<p>Two:',
    '<ul>',
    '  <li>First',
    '  <li>Second',
    '</ul>',
    '<pre>{@code',
    '@Test',
    'void a() {}',
    '}</pre>',
  );
  expect(outline(doc)).toEqual(['One.', 'Two:', ['First', 'Second'], ['', 17, 18]]);
});

test('godoc lists, samples and deprecation', () => {
  const doc = read('go', 'Run does:', '  - one', '  - two', '', 'Like so:', '', '\tRun()', '', 'Deprecated: use Go.');
  expect(outline(doc)).toEqual(['Run does:', ['one', 'two'], 'Like so:', ['', 16, 16]]);
  expect(doc.isDeprecated).toBe(true);
});

test('RDoc labelled lists', () => {
  expect(outline(read('ruby', '#', 'Stops:: forgery', '[+key+] its name'))).toEqual([
    ['Stops: forgery'],
    ['`key`: its name'],
  ]);
});

test.each([
  'eslint-disable-next-line no-console',
  '----- Helpers -----',
  'TODO(ada): make this\nfaster',
  'Copyright 2020 Someone\n\nLicensed under the Apache License.\n\nThere is no warranty.',
  'const old = load();\nold.run();',
])('%j is not prose', (text) => {
  expect(read('typescript', text).blocks).toEqual([]);
});

test.each([
  ['typescript', '@internal'],
  ['ruby', ':nodoc:'],
  ['python', ':meta private:'],
])('%s %s is internal', (language, text) => {
  expect(read(language, text)).toMatchObject({ isInternal: true, blocks: [] });
});

test('a comment carried over from a header stays within its own range and shows no sample', () => {
  const doc = readDocComment({ start: 4, end: 4, text: 'Adds.\n\nLike so:\n\n    add(1);' }, 'c');
  expect(doc.blocks).toEqual(['Adds.', 'Like so:'].map((text) => ({ type: 'paragraph', text, start: 4, end: 4 })));
});
