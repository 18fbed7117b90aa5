import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../src/base/strings/language.js';
import { en } from '../../src/base/strings/writer/en.js';
import { WRITER_STRINGS } from '../../src/base/strings/writer/writer-strings.js';
import { makeFolder, run } from '../support/workspace.js';

const TRANSLATED = LANGUAGES.filter((language) => language !== 'en');
const PLACEHOLDER = /\{\w+\}/g;
// Common English words that are words in none of the other languages.
const ENGLISH = /(?<!\p{L})(?:the|and|is|it|its|of|to|in|this|that|with|you|your|what|which|line|calls)(?!\p{L})/iu;
const QUOTE_NOTICE = /Quoted text .* stays in the language that its authors wrote it in/g;

const REPOSITORY = {
  'package.json': JSON.stringify({ name: 'till', main: 'src/cart.js', scripts: { test: 'node --test' } }),
  'README.md': '# till\n\nA small library that adds up the items in a cart and works out the tax on them.\n',
  'src/cart.js': `import { addTax, roundCents } from './money.js';

/** Holds the items that a customer is about to buy. */
export class Cart {
  constructor(region) {
    this.region = region;
    this.items = [];
  }

  /** Puts an item in the cart, if its price is a valid one. */
  add(item) {
    if (!item.name) {
      throw new TypeError('an item has to have a name');
    }
    if (item.price < 0) {
      throw new RangeError('the price of an item is never negative');
    }
    this.items.push(item);
    return this;
  }

  /** Works out what the customer has to pay. */
  total() {
    if (this.items.length === 0) {
      return 0;
    }
    const net = sumPrices(this.items);
    const gross = addTax(net, this.region);
    return roundCents(gross);
  }
}

/** Adds up the prices of the given items. */
function sumPrices(items) {
  return items.reduce((sum, item) => sum + item.price, 0);
}
`,
  'src/money.js': `const RATES = { north: 0.2, south: 0.1 };

/** Raises an amount by the tax that is due in a region. */
export function addTax(amount, region) {
  const rate = findRate(region);
  const tax = roundCents(amount * rate);
  return amount + tax;
}

/** Looks up the share that a region takes. */
export function findRate(region) {
  if (!(region in RATES)) {
    throw new Error('there is no rate for this region');
  }
  return RATES[region];
}

/** Drops whatever is smaller than the smallest coin. */
export function roundCents(amount) {
  return Math.round(amount * 100) / 100;
}
`,
};

const placeholdersOf = (text: string) => (text.match(PLACEHOLDER) ?? []).sort();
const wordsOf = (text: string) => text.replace(PLACEHOLDER, ' ').match(/\p{L}+/gu) ?? [];

function learn(args: string[], env: Record<string, string> = {}) {
  const out = join(makeFolder(), 'course');
  const { code, stdout, stderr } = run(makeFolder(REPOSITORY), ['learn', '.', ...args, '--out', out], env);
  expect(code, stdout + stderr).toBe(0);

  const read = (file: string) => readFileSync(join(out, file), 'utf8');
  const pages = readdirSync(join(out, 'pages'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.html'))
    .map((file) => read(join('pages', file)));
  const { items } = JSON.parse(read('course.lock.json')) as { items: { id: string; type: string }[] };

  return {
    output: stdout + stderr,
    items: items.map(({ type, id }) => `${type} ${id}`),
    overview: read('00-overview.md'),
    siteLanguages: [...new Set([read('index.html'), ...pages].map((page) => /<html lang="(.*?)"/.exec(page)?.[1]))],
    linkedSteps: (pages.join('').match(/data-step="[\d-]+"/g) ?? []).sort(),
  };
}

describe.each(TRANSLATED)('the catalogue for %s', (language) => {
  const phrases = (Object.keys(en) as (keyof typeof en)[]).map((key) => ({
    key,
    english: en[key],
    text: WRITER_STRINGS[language][key],
  }));

  test('has the placeholders of English in every phrase', () => {
    for (const { key, english, text } of phrases) expect(placeholdersOf(text), key).toEqual(placeholdersOf(english));
  });

  test('leaves no sentence in English', () => {
    const left = phrases.filter(
      ({ english, text }) => (text === english && wordsOf(text).length > 1) || ENGLISH.test(wordsOf(text).join(' ')),
    );
    expect(left).toEqual([]);
  });

  test('keeps every link a link', () => {
    const linked = phrases.filter(({ english }) => english.includes('{link}'));
    for (const { key, text } of linked) expect(text, key).toMatch(/\[[^\]]+\]\(\{link\}\)/);
  });
});

test('French never lets a line break part a mark from its word', () => {
  expect(Object.values(WRITER_STRINGS.fr).filter((text) => /« |[^\u00a0][:;?!»]/.test(text))).toEqual([]);
});

describe('learn', () => {
  let english: ReturnType<typeof learn>;
  beforeAll(() => {
    english = learn(['en']);
  }, 60_000);

  test('in English has questions, terms and linked steps, and no note on quoted text', () => {
    expect(new Set(english.items.map((item) => item.split(' ')[0]))).toEqual(new Set(['question', 'term']));
    expect(english.linkedSteps).not.toEqual([]);
    expect(english.output).not.toMatch(QUOTE_NOTICE);
  });

  test.each(TRANSLATED)('writes the same course in %s', (language) => {
    const course = learn([language]);

    expect(course.output).toContain('Check: pass. Fixed: 0. Audit: pass.');
    expect(course.output.match(QUOTE_NOTICE)).toHaveLength(1);
    expect(course.overview).toContain(`## ${WRITER_STRINGS[language].aboutHeading}`);
    expect(course.overview).toContain('adds up the items in a cart');
    expect(course.items).toEqual(english.items);
    expect(course.linkedSteps).toEqual(english.linkedSteps);
    expect(course.siteLanguages).toEqual([language]);
  });

  test.each([
    ['pt_BR.UTF-8', 'pt-BR'],
    ['ja_JP.UTF-8', 'ja'],
    ['de_DE.UTF-8', 'en'],
  ] as const)('with no language given and LANG=%s writes in %s', (locale, language) => {
    const course = learn([], { LANG: locale });

    expect(course.siteLanguages).toEqual([language]);
    expect(course.overview).toContain(`## ${WRITER_STRINGS[language].aboutHeading}`);
  });

  test('prefers the language given to the one in LANG', () => {
    expect(learn(['fr'], { LANG: 'es_MX.UTF-8' }).siteLanguages).toEqual(['fr']);
  });
});
