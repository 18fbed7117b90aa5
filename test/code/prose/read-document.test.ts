import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDocument } from '../../../src/code/prose/read-document.js';

const read = (path, ...lines) => readDocument({ path, text: `${lines.join('\n')}\n` });
const outline = (sections) =>
  sections.map((section) => [
    section.heading,
    ...section.blocks.map((block) => block.text ?? block.items ?? [block.language, block.start, block.end]),
  ]);

test('a decorated README leaves only its words', () => {
  const sections = read(
    'README.md',
    '<h1 align="center"><img src="logo.svg"> Kite</h1>',
    '<p align="center">',
    '  A <b>tiny</b> router :rocket:',
    '</p>',
    '<p align="center"><a href="a">Docs</a> · <a href="b">Chat</a></p>',
    '',
    '<div>Special thanks to <a href="c"><img src="d"></a> Acme, the best.</div>',
    '',
    '[![CI][badge]][ci]',
    '',
    '> Flies 🪁 [far][ci].',
    '',
    '## Contents',
    '',
    '- [Use](#use)',
    '',
    'Still the intro.',
    '',
    '## Use',
    '',
    '> [!NOTE]',
    '> Call `Kite.fly()`.',
    '',
    '```js title="a"',
    'fly()',
    '```',
    '',
    '[badge]: b.svg',
    '[ci]: https://x.test',
  );

  expect(outline(sections)).toEqual([
    ['Kite', 'A tiny router', 'Flies far.', 'Still the intro.'],
    ['Use', 'Call `Kite.fly()`.', ['js', 25, 25]],
  ]);
  expect(sections[1]).toMatchObject({ trail: ['Kite'], start: 19, end: 29, mentions: ['Kite.fly'] });
});

test('front matter, MDX and admonitions', () => {
  const sections = read(
    'a.mdx',
    '---',
    'title: "Routing"',
    '---',
    "import Tabs from './tabs';",
    '',
    '# Routing',
    '',
    ':::tip Title',
    'Be brief.',
    ':::',
    '',
    '<Tabs',
    '  id="a">',
    'Inside.',
    '</Tabs>',
    '',
    '!!! note',
    '    Indented.',
  );
  expect(outline(sections)).toEqual([['Routing', 'Be brief.', 'Inside.', 'Indented.']]);
});

test('reST headings, directives and mentions', () => {
  const sections = read(
    'api.rst',
    '.. _api:',
    '',
    '===',
    'API',
    '===',
    '',
    '.. toctree::',
    '',
    '   other',
    '',
    'Apps',
    '----',
    '',
    '.. autoclass:: App',
    '   :members:',
    '',
    'Call :meth:`~kite.App.run` or ``go``.',
    '',
    '.. code-block:: python',
    '   :caption: a.py',
    '',
    '   run()',
    '',
    '``debug``',
    '    Shows more.',
  );

  expect(outline(sections)).toEqual([
    ['API'],
    ['Apps', 'Call `run` or `go`.', ['python', 22, 22], ['`debug`: Shows more.']],
  ]);
  expect(sections[1].trail).toEqual(['API']);
  expect(sections[1].mentions.toSorted()).toEqual(['App', 'debug', 'go', 'kite.App.run']);
});

test('AsciiDoc', () => {
  const sections = read(
    'README.adoc',
    '= Kite',
    ':toc:',
    '',
    'image:ci.svg[CI]',
    '',
    'NOTE: See https://x.test[the *site*].',
    '',
    '[source,java]',
    '----',
    'fly();',
    '----',
    '',
    '* One',
    '* Two',
  );
  expect(outline(sections)).toEqual([['Kite', 'See the site.', ['java', 10, 10], ['One', 'Two']]]);
});

test('RDoc and plain text', () => {
  expect(outline(read('README.rdoc', '= Kite', '', 'Call +fly+:', '', '  fly'))).toEqual([
    ['Kite', 'Call `fly`:', ['', 5, 5]],
  ]);
  expect(outline(read('README', 'Kite', '====', '', 'It flies.', '', '    $ make'))).toEqual([
    ['Kite', 'It flies.', ['', 6, 6]],
  ]);
});

test('any mix of markup gives one-line text with paired backticks, inside the file', () => {
  const fragment = fc.constantFrom(
    '\n',
    '\n\n',
    '  ',
    'word',
    '`',
    '``',
    '```',
    '# ',
    '- ',
    '> ',
    '<p>',
    '<code>',
    '[',
    ']',
    '::',
    '.. note::',
    ':a:',
    '----',
    '*',
  );
  const property = fc.property(
    fc.constantFrom('a.md', 'a.rst', 'a.adoc', 'a.rdoc'),
    fc.array(fragment, { maxLength: 30, size: 'max' }),
    (path, parts) => {
      const text = parts.join('');
      for (const block of read(path, text).flatMap((section) => section.blocks)) {
        expect(block.end).toBeLessThanOrEqual(text.split('\n').length);
        for (const words of block.items ?? [block.text ?? '']) expect(words).toMatch(/^[^`\n]*(?:`[^`\n]+`[^`\n]*)*$/);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
