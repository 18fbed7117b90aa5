import { expect, test } from 'vitest';
import { analyse, assertionsOf, callees, guardsOf, joined, publicNames, symbolOf } from './analyse.js';

const STORE = {
  'go.mod': 'module example.com/kit/v2\n',
  'store/store.go': `// Package store keeps values.
package store

// Store is a map.
type Store struct {
	Base
	Peers []*Store // Others to ask.
}
type Base struct{}
type Getter interface{ Get(key string) (int, error) }
type Other interface{ Get(key int) (int, error) }

func New() (*Store, error) { return &Store{}, nil }
func (Base) close() {}`,
  'store/get.go': `package store
func (s *Store) Get(key string) (n int, err error) {
	defer s.close()
	for _, peer := range s.Peers { peer.Get(key) }
	return
}`,
  'internal/go-log/log.go': 'package log\nfunc Print() {}',
  'main.go': `package main
import ("fmt"; "example.com/kit/v2/store"; "example.com/kit/v2/internal/go-log")
func main() {
	store, _ := store.New()
	store.Get("a")
	log.Print()
	fmt.Print()
}`,
};

test('packages span files, and receivers have their declared types', async () => {
  const graph = await analyse(STORE);

  expect(callees(graph, 'main.go#main')).toEqual([
    'store/store.go#New',
    'store/get.go#Store.Get',
    'internal/go-log/log.go#Print',
  ]);
  expect(graph.calls.filter(({ from }) => from === 'store/get.go#Store.Get')).toMatchObject([
    { to: 'store/store.go#Base.close', deferred: true },
    { to: 'store/get.go#Store.Get', conditional: true },
  ]);
  expect(graph.imports.map(({ to }) => to)).toEqual(['store/store.go', 'store/get.go', 'internal/go-log/log.go']);
  expect(graph.details.get('main.go').externalImports).toEqual(['fmt']);
  expect(graph.details.get('store/store.go').doc.text).toBe('Package store keeps values.');
  expect(symbolOf(graph, 'store/get.go#Store.Get').parent).toBe('store/store.go#Store');
  expect(symbolOf(graph, 'store/store.go#Store.Peers').doc.text).toBe('Others to ask.');
  expect(publicNames(graph)).toContain('Store.Get');
  expect(publicNames(graph).filter((name) => /Print|close|main/.test(name))).toEqual([]);
});

test('a type extends what it embeds, and the interfaces whose signatures it has', async () => {
  expect(joined((await analyse(STORE)).inheritance)).toEqual([
    'store/store.go#Store > store/store.go#Base',
    'store/store.go#Store > store/store.go#Getter',
  ]);
});

test('converting a value calls nothing, but gives its type', async () => {
  const graph = await analyse({ 'a.go': 'package a\ntype T struct{}\nfunc (*T) M() {}\nfunc F(p P) { (*T)(p).M() }' });
  expect(callees(graph, 'a.go#F')).toEqual(['a.go#T.M']);
});

test('of definitions under build constraints, the ordinary build’s is called', async () => {
  const graph = await analyse({
    'a.go': 'package a\nfunc Run() { lock() }',
    'tagged.go': '//go:build windows || (linux && special)\n\npackage a\nfunc lock() {}',
    'usual.go': '//go:build !windows && !special\n\npackage a\nfunc lock() {}',
  });
  expect(callees(graph, 'a.go#Run')).toEqual(['usual.go#lock']);
});

test('guards are the errors that a function makes, not those that it passes on', async () => {
  const graph = await analyse({
    'a.go': `package a
func f(n int) (int, error) {
	if err != nil { return 0, err }
	if n < 0 { return 0, fmt.Errorf("bad %d: %w", n, ErrRange) }
	switch { case n > 9: return 0, ErrBig }
	panic("no way")
}`,
  });

  expect(guardsOf(graph)).toEqual([
    ['return', 'ErrRange', 'bad %d: %w', 'n < 0', false],
    ['return', 'ErrBig', undefined, 'n > 9', false],
    ['panic', undefined, 'no way', undefined, undefined],
  ]);
});

test('tests assert with conditions and with testify', async () => {
  const graph = await analyse({
    'a_test.go': `package a
func TestSum(t *testing.T) {
	want := 3
	if got := Sum(1, 2); got != want { t.Errorf("got %d", got) }
	t.Run("empty", func(t *testing.T) { assert.Equal(t, 0, Sum()) })
}`,
  });

  expect(graph.tests.map((found) => [found.suite, found.name, assertionsOf(found)])).toEqual([
    [[], 'TestSum', [['equals', 'Sum(1, 2)', '3']]],
    [['TestSum'], 'empty', [['equals', 'Sum()', '0']]],
  ]);
});
