import { expect, test } from 'vitest';
import { analyse, assertionsOf, callees, guardsOf, joined, publicNames, symbolOf } from './analyse.js';

test('definitions carry docstrings, attribute comments and signatures', async () => {
  const graph = await analyse({
    'a.py': `"""Holds a cache."""
class Cache(Base[T]):
    """Keeps values.

    For a while.
    """

    def __init__(self, size: int = 3, *rest):
        #: The most entries.
        self.size = size
        self.size = 4

    @property
    def full(self) -> bool:
        """Whether it is full."""
        raise NotImplementedError
`,
  });

  expect(graph.details.get('a.py').doc.text).toBe('Holds a cache.');
  expect(graph.symbols).toMatchObject([
    { id: 'a.py#Cache', bases: ['Base[T]'], doc: { start: 3, end: 5, text: 'Keeps values.\n\nFor a while.' } },
    { kind: 'constructor', bodyStart: 9, parameters: [{ name: 'size', type: 'int', default: '3' }, { name: '*rest' }] },
    { id: 'a.py#Cache.size', kind: 'field', parent: 'a.py#Cache', doc: { start: 9, text: 'The most entries.' } },
    { id: 'a.py#Cache.full', start: 13, bodyStart: 16, decorators: ['property'], type: 'bool', isAbstract: true },
  ]);
});

test('imports follow a src layout, relative paths and re-exports', async () => {
  const graph = await analyse({
    'src/kit/__init__.py': 'from .core import Engine as Engine\nfrom .extra import *\nfrom . import tools',
    'src/kit/core.py':
      'import json\nclass Engine:\n    def start(self): json.dumps(1)\n    def _spin(self): pass\ndef internal(): pass',
    'src/kit/json.py': 'def dumps(x): pass',
    'src/kit/extra.py': '__all__ = ["listed"]\ndef listed(): pass\ndef unlisted(): pass',
    'src/kit/tools.py': 'from .core import internal\ndef tool(): internal()',
    'tests/use.py':
      'import kit.core\nfrom kit import *\nkit.core.internal(); Engine().start(); listed(); unlisted(); tools.tool()',
  });

  expect(callees(graph, 'tests/use.py')).toEqual([
    'src/kit/core.py#internal',
    'src/kit/core.py#Engine',
    'src/kit/core.py#Engine.start',
    'src/kit/extra.py#listed',
    'src/kit/tools.py#tool',
  ]);
  expect(callees(graph, 'src/kit/core.py#Engine.start')).toEqual([]);
  expect(graph.details.get('src/kit/core.py').externalImports).toEqual(['json']);
  expect(publicNames(graph)).toEqual(['Engine', 'Engine.start', 'listed', 'tool']);
});

test('a lone module is public, but a script is not', async () => {
  const graph = await analyse({ 'model.py': 'class Model: pass', 'train.py': 'import model\nrate = 1' });
  expect(publicNames(graph)).toEqual(['Model']);
});

test('methods are found in resolution order, and through typed values', async () => {
  const graph = await analyse({
    'a.py': `class Root:
    def save(self): pass
    def load(self): pass
class Left(Root): pass
class Right(Root):
    def save(self): pass
class Both(Left, Right):
    maker = Right
    def __init__(self, peer: "Left | None"):
        self.peer = peer
    def load(self, others: list[Right], unknown):
        super().load()
        self.save()
        self.peer.save()
        self.maker().save()
        [other.save() for other in others]
        unknown.save()
        save()
`,
  });

  expect(callees(graph, 'a.py#Both.load').map((id) => id.slice(5))).toEqual([
    'Root.load',
    'Right.save',
    'Root.save',
    'Right',
    'Right.save',
    'Right.save',
  ]);
  expect(joined(graph.inheritance)).toContain('a.py#Both > a.py#Right');
});

test.each([
  'def f(helper): helper()',
  'def f():\n  helper()\n  helper = 1',
  'def f(xs):\n  for _, helper in xs: helper()',
  'def f():\n  with open() as helper: helper()',
  'def f():\n  from os import helper\n  helper()',
  'def f(): return lambda helper: helper()',
])('a local hides a function in %j', async (code) => {
  expect((await analyse({ 'a.py': `def helper(): pass\n${code}\n` })).calls).toEqual([]);
});

test('a test of a conditional expression runs first', async () => {
  const graph = await analyse({ 'a.py': 'def a(): pass\ndef b(): pass\nx = a() if b() else 0' });
  expect(graph.calls.map(({ written, conditional }) => [written, conditional])).toEqual([
    ['b', false],
    ['a', true],
  ]);
});

test('guards give their error, message and condition', async () => {
  const graph = await analyse({
    'a.py': `def f(size):
    assert size, "no size"
    if size < 1:
        raise errors.TooSmall("size %d is "
            "too small" % size)
    try:
        pass
    except KeyError as error:
        message = f"lost {size}"
        raise LookupError(message) from error
`,
  });

  expect(guardsOf(graph)).toEqual([
    ['assert', 'AssertionError', 'no size', 'size', true],
    ['throw', 'errors.TooSmall', 'size %d is too small', 'size < 1', false],
    ['throw', 'LookupError', 'lost {size}', 'KeyError', false],
  ]);
});

test('tests have assertions, and fixtures type their parameters', async () => {
  const graph = await analyse({
    'app.py': 'class App:\n    def run(self): pass',
    'tests/conftest.py': 'from app import App\n@pytest.fixture\ndef app():\n    yield App()',
    'tests/test_app.py': `class TestApp:
    def test_runs(self, app):
        assert app.run() == {"a": 1}
        self.assertEqual(name(), other)
        with pytest.raises(KeyError):
            fetch("x")
`,
  });

  expect(graph.tests).toMatchObject([{ name: 'test_runs', suite: ['TestApp'] }]);
  expect(assertionsOf(graph.tests[0])).toEqual([
    ['equals', 'app.run()', '{"a": 1}'],
    ['equals', 'name()', undefined],
    ['throws', 'fetch("x")', 'KeyError'],
  ]);
  expect(callees(graph, 'tests/test_app.py#TestApp.test_runs')).toEqual(['app.py#App.run']);
  expect(graph.guards).toEqual([]);
});

test('a notebook’s magics are no syntax errors', async () => {
  const graph = await analyse({
    'a.ipynb': '%matplotlib inline\nif True:\n    !pip install x\ndef plot(): pass\nplot()',
  });

  expect(graph.details.get('a.ipynb').hasSyntaxErrors).toBe(false);
  expect(symbolOf(graph, 'a.ipynb#plot').start).toBe(4);
});
