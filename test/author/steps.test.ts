import { expect, test } from 'vitest';
import { cutIntoPassages } from '../../src/author/evidence/passages.js';
import { findScripts } from '../../src/author/plan/scripts.js';
import { teach } from '../support/teach.js';

test('a callback’s return is not the function’s', async () => {
  const { text, proofs } = await teach({
    'trust.js': `export function compileTrust(value) {
  if (value === true) {
    return function () { return true };
  }
  if (typeof value === 'string') {
    value = value.split(',')
      .map(function (part) { return part.trim() });
  }
  return value;
}
`,
  });

  expect(text).toContain('If `value === true`, line 3 stops early and returns `function () { return true }`.');
  expect(text).not.toContain('returns `part.trim()`');
  expect(proofs.flatMap(({ right }) => right)).not.toContain('`part.trim()`');
});

test.each([
  [
    'a.js',
    'export function send(fresh) {\n  if (isStale(fresh)) log(1);\n  if (fresh) notify();\n}\nfunction isStale() {}\nfunction notify() {}\n',
    2,
    3,
  ],
  [
    'a.rb',
    'class A\n  def send_it(fresh)\n    puts 1 if isStale(fresh)\n    notify if fresh\n  end\n\n  def isStale(x); end\n\n  def notify; end\nend\n',
    3,
    4,
  ],
])('a condition and the call that it guards are told apart in %s', async (path, code, tested, guarded) => {
  const { text } = await teach({ [path]: code });

  expect(text).toMatch(new RegExp(`Line ${tested} branches on the result of \`(A\\.)?isStale\``));
  expect(text).toMatch(new RegExp(`If \`fresh\`, line ${guarded} calls \`(A\\.)?notify\``));
});

test('a nested branch names the branch around it, in steps and in the table of errors', async () => {
  const { text } = await teach({
    'headers.py': `def set_header(name, value):
    if name == "Content-Type":
        if isinstance(value, list):
            raise TypeError("a content type cannot be a list")
    return name
`,
  });

  expect(text).toContain('If `name == "Content-Type"` and `isinstance(value, list)`, line 4 fails with `TypeError`');
  expect(text).toContain(
    '| `isinstance(value, list)` in `set_header`, inside the branch for `name == "Content-Type"` |',
  );
});

test('Go: an if’s own statement, a deferred call, a stored function and a getter called err…', async () => {
  const { text } = await teach({
    'go.mod': 'module example.test/job\n',
    'job.go': `package job

type Job struct {
	// Run is the work that the user wants done.
	Run       func()
	errPrefix string
}

func (j *Job) Execute() error {
	if err := j.prepare(); err != nil {
		return err
	}
	defer j.finish()
	j.Run()
	return nil
}

func (j *Job) Prefix() string {
	if j.errPrefix != "" {
		return j.errPrefix
	}
	return "Error:"
}

func (j *Job) prepare() error { return nil }
func (j *Job) finish()        {}
`,
  });

  expect(text).toMatch(/\d\. Line 10 (?:calls|branches on the result of) `Job.prepare`/);
  expect(text).toContain('Line 13 sets up a later call to `Job.finish`.');
  expect(text).toContain('Line 14 calls the function kept in `j.Run`: “the work that the user wants done.”');
  expect(text).not.toContain('What can go wrong');
});

test('a null check is told as the failure that it is', async () => {
  const { text } = await teach({
    'Finder.java': `import java.util.Objects;
public class Finder {
  public String find(String type) {
    Objects.requireNonNull(type, "the type must be given");
    return type.trim();
  }
}
`,
  });
  expect(text).toContain('Line 4 fails with `NullPointerException` if `type == null`.');
});

test('state that joins two methods, and the functions stored in it, are pointed out', async () => {
  const { text } = await teach({
    'recipe.py': `class Recipe:
    def __init__(self):
        self.steps = []

    def record(self, step):
        if step is None:
            raise ValueError("a step cannot be missing")
        self.steps.append(step)

    def replay(self, kitchen):
        kitchen.clean()
        for step in self.steps:
            step(kitchen)
`,
  });

  expect(text).toContain('Line 8 changes `self.steps`. `self.steps` is also used by `replay`.');
  expect(text).toContain('ine 13 calls each function in `self.steps`.');
});

test('a plain assignment or a visible comment gets no step', async () => {
  const { text } = await teach({
    'sum.py':
      'def total(items):\n    # add them all up\n    result = sum(items)\n    doubled = result * 2\n    return doubled\n',
  });

  expect(text).toContain('doubled = result * 2');
  expect(text).not.toMatch(/\b[Ll]ine \d/);
});

test('a test is no evidence for a symbol that only shares its name', async () => {
  const { text } = await teach({
    'view.js':
      'export function View(name) {\n  if (!name) throw new Error("a view needs a name");\n  this.name = name;\n}\n',
    'test/other.test.js':
      'it("takes a view of its own", () => {\n  function View() {}\n  expect(new View()).toBeTruthy();\n});\n',
  });
  expect(text).not.toContain('takes a view of its own');
});

test('a header’s comment is cited in the header', async () => {
  const { text } = await teach({
    'cart.h': '#pragma once\n\n/** Puts one more item into the basket. */\nint cart_add(int count);\n',
    'cart.c': '#include "cart.h"\n\nint cart_add(int count) {\n  if (count < 0) return -1;\n  return count + 1;\n}\n',
  });
  expect(text).toContain('> Puts one more item into the basket.\n\nThat is how `cart.h:3` describes `cart_add`');
});

test('a private function with no comment is explained by the one that it works for', async () => {
  const { text } = await teach(
    {
      'package.json': '{ "name": "sample", "main": "index.js" }',
      'index.js':
        "import { compare } from './compare.js';\n/** Tells whether a version satisfies a range. */\nexport function matches(a, b) {\n  return compare(a, b);\n}\n",
      'compare.js':
        'export function compare(a, b) {\n  if (a === b) return true;\n  if (!a) return false;\n  return a < b;\n}\n',
    },
    2,
  );
  expect(text).toContain(
    'It works for `matches` alone, which its authors describe at `index.js:2`:\n\n> Tells whether a version satisfies a range.',
  );
});

test('a function that is only defined is not told as called', async () => {
  const { text } = await teach({
    'bind.js':
      'export function bind(api) {\n  const use = (pick) => read(api, pick);\n  Object.assign(use, api);\n  return use;\n}\nfunction read() {}\n',
  });

  expect(text).toMatch(
    /makes a function that will call `read`|When the inner function `use` runs, line 2 calls `read`/,
  );
  expect(text).not.toContain('Line 2 calls');
});

test('an else inside another branch names that branch too', async () => {
  const { text } = await teach({
    'check.py': `def check(value, is_local):
    if value == "unset":
        if is_local:
            print("careful")
        else:
            raise HttpError(status=400, detail="the default must be changed")
`,
  });
  expect(text).toContain(
    '(Within the branch for `value == "unset"`.) When `is_local` does not hold, line 6 fails with `HttpError`: “the default must be changed”',
  );
});

test('a call in one arm of a conditional expression is told as a possibility', async () => {
  const { text } = await teach({
    'pick.js':
      'export function pick(limit) {\n  const value = limit ? withTimeout(limit) : 0;\n  log(value);\n  return value;\n}\nfunction withTimeout() {}\n',
  });
  expect(text).toContain('Line 2 may call `withTimeout`.');
});

test.each([
  ['"""\nSample from a trained model\n"""\n', 4],
  ['"""Sample from a trained model"""\n', 2],
])('a script’s excerpt starts below the whole of its docstring: %j', async (docstring, start) => {
  const { plan } = await teach({ 'sample.py': `${docstring}import sys\nfor word in sys.argv:\n    print(word)\n` });
  const [script] = findScripts(plan.index);

  expect(cutIntoPassages(plan.index, script)).toEqual([{ path: 'sample.py', start, end: start + 2 }]);
});

test('advice about “your own” values does not make a struct a place to plug in', async () => {
  const { text } = await teach({
    'src/lib.rs': `/// A label for a release.
///
/// If you number your own labels, put a dot before the number.
pub struct Label {
    text: String,
}

impl Label {
    /// Override this to shorten a label in another way.
    pub fn short(&self) -> String {
        self.text.clone()
    }
}
`,
  });

  expect(text).toContain('- `Label::short` (`src/lib.rs:9`)');
  expect(text).not.toContain('- `Label` (');
});
