import { expect, test } from 'vitest';
import { LIBRARY } from '../support/library.js';
import { teach } from '../support/teach.js';

const filler = (lines: number) =>
  Array.from({ length: lines }, (_, line) => `        value_${line} = ${line}\n`).join('');
const method = (name: string, body = '') => `    def ${name}(self):\n${filler(10)}${body && `        ${body}\n`}\n`;
const methods = (...names: string[]) => names.map((name) => method(name)).join('');

const HOTEL = {
  'pyproject.toml': '[project]\nname = "hotel"\n',
  'hotel/__init__.py': 'from .desk import Desk\nfrom .laundry import wash\n',
  'hotel/desk.py': `from .laundry import wash

class Desk:
    """The one object that a guest talks to."""

${method('__call__', 'return self.dispatch()')}${method('dispatch', 'return self.greet(wash())')}${method('greet')}
${method('open_bill', 'self.total_bill()')}${method('total_bill', 'self.tax_bill()')}${methods('tax_bill', 'split_bill', 'close_bill')}
${methods('collect_laundry', 'deliver_laundry')}
${methods('wake', 'feed', 'park', 'guide', 'store', 'mend', 'post', 'phone', 'light', 'heat', 'cool', 'sweep', 'lock')}`,
  'hotel/laundry.py': `def wash():\n${filler(30).replaceAll('        ', '    ')}`,
};

const namesIn = (concept) => concept.symbols.map(({ name }) => name);

test('a large class is split by the words that its methods share', async () => {
  const { plan, titles } = await teach(HOTEL, 3);
  const bill = plan.concepts.find(({ facet }) => facet?.word === 'bill');

  expect(namesIn(bill).sort()).toEqual(['close_bill', 'open_bill', 'split_bill', 'tax_bill', 'total_bill']);
  expect(titles[0]).toBe('Desk: the one object that a guest talks to');
  expect(titles).toContainEqual(expect.stringMatching(/^Bill in Desk: /));
});

test('methods named for another concept are taught with it', async () => {
  const { plan } = await teach(HOTEL, 3);
  const laundry = plan.concepts.find(({ id }) => id === 'laundry');
  expect(namesIn(laundry)).toEqual(expect.arrayContaining(['wash', 'collect_laundry', 'deliver_laundry']));
});

test('the main flow starts at the outermost door', async () => {
  expect((await teach(HOTEL, 3)).spine?.slice(0, 2)).toEqual(['__call__', 'dispatch']);
});

test('a program’s flow starts at main and takes the ordinary branch', async () => {
  const work = (name: string) => `fn ${name}() {\n${'    let _ = 1;\n'.repeat(8)}}\n`;
  const { spine } = await teach({
    'Cargo.toml': '[package]\nname = "finder"\n',
    'src/main.rs': `fn main() {\n    run(true);\n}\nfn run(zipped: bool) {\n    if zipped {\n        unzip_first();\n    } else {\n        read_plain();\n    }\n}\n${work('unzip_first')}${work('read_plain')}`,
  });
  expect(spine).toEqual(['main', 'run', 'read_plain']);
});

test('a 60-line package gets one lesson', async () => {
  const { 'src/store.ts': _store, ...small } = LIBRARY;
  expect((await teach(small)).titles).toHaveLength(1);
});

test('a helper that everything calls does not outrank the public class', async () => {
  const users = Array.from({ length: 12 }, (_, n) => `function step${n}() {\n  return same(${n});\n}\n`).join('');
  const { plan } = await teach({ ...LIBRARY, 'src/steps.ts': `function same(x: number) {\n  return x;\n}\n${users}` });
  const rankOf = (name: string) => plan.index.named(name)[0].rank;

  expect(plan.concepts[0].lead.name).toBe('Cache');
  expect(rankOf('same')).toBeLessThan(rankOf('fetchOnce'));
});

test('a class and the base that is half of it are one lesson, described by either', async () => {
  const { titles, glossary } = await teach(
    {
      'shop/base.py': `class Basket:\n    """Holds what a customer means to buy."""\n\n${methods('fill', 'weigh')}`,
      'shop/web.py': `from .base import Basket as Plain\n\nclass Basket(Plain):\n${methods('show', 'save', 'share')}`,
    },
    2,
  );

  expect(titles).toHaveLength(1);
  expect(glossary).toContain('### **Basket**\n\n“Holds what a customer means to buy.”');
});

test('a script is taught from its top-level code, and its main loop is not cut off', async () => {
  const setUp = Array.from(
    { length: 220 },
    (_, line) => `setting_${line} = ${line}  # one more thing that can be tuned\n`,
  ).join('');
  const loop = `while True:\n    batch = next_batch()\n${'    if batch:\n        print(batch)\n'.repeat(9)}    last_step = batch\n`;
  const { titles, text } = await teach({ 'train.py': `def next_batch():\n    return 1\n\n${setUp}\n${loop}` });

  expect(titles[0]).toMatch(/^train\.py: /);
  expect(text).toContain('last_step = batch');
});

test('the main flow goes on into an interface’s only implementation', async () => {
  const { 'src/store.ts': store, ...rest } = LIBRARY;
  const { plan } = await teach({ ...rest, 'src/store.ts': store.slice(0, store.indexOf('/** Forgets')) });
  expect(plan.mainFlow?.root.children.map(({ symbol }) => symbol.qualifiedName)).toContain('MemoryStore.read');
});

test('an app’s handlers and models are taught before its widget kit', async () => {
  const widget = (name: string) =>
    `export function ${name}() {\n  return (\n${'    <div>\n'.repeat(30)}${'    </div>\n'.repeat(30)}  );\n}\n`;
  const { plan } = await teach(
    {
      'web/components/ui/dialog.tsx': widget('Dialog') + widget('DialogTitle'),
      'web/page.tsx':
        "import { Dialog, DialogTitle } from './components/ui/dialog';\nexport const Page = () => <Dialog><DialogTitle /></Dialog>;\n",
      'api/models.py': 'class Order:\n    id: int\n    total: int\n\nclass Customer:\n    id: int\n    name: str\n',
      'api/orders.py':
        'from .models import Order\n\n@router.post("/orders")\ndef place(total):\n    if total < 0:\n        raise ValueError("no")\n    return Order()\n',
    },
    2,
  );
  expect(plan.concepts.map(({ lead }) => lead.path).sort()).toEqual(['api/models.py', 'api/orders.py']);
});

test('what a CommonJS package exports through its index is resolved, and is taught', async () => {
  const user = "const make = require('..');\nit('starts', () => {\n  make();\n});\n";
  const { plan, text } = await teach(
    {
      'package.json': '{ "name": "sample" }',
      'index.js': "module.exports = require('./lib/make');\n",
      'lib/make.js':
        "const app = require('./app');\nmodule.exports = make;\nfunction make() {\n  const made = {};\n  Object.assign(made, app);\n  return made;\n}\n",
      'lib/app.js': `const app = module.exports = {};\n${['start', 'stop'].map((name) => `app.${name} = function () {\n${'  this.step();\n'.repeat(40)}};\n`).join('')}app.step = function () {};\n`,
      ...Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`test/${n}.test.js`, user])),
    },
    1,
  );

  expect(plan.index.callsTo(plan.index.named('make')[0])).toHaveLength(5);
  expect(text).toContain('## Follow a call: `make`');
});
