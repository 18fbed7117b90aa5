import { expect, test } from 'vitest';
import { analyse, assertionsOf, callees, guardsOf, joined, publicNames, symbolOf } from './analyse.js';

test('modules, re-exports and other crates resolve', async () => {
  const graph = await analyse({
    'kit/Cargo.toml': '[package]\nname = "my-kit"',
    'kit/src/lib.rs': `//! A kit.
pub use parse::parse;
pub use crate::shape::{round::*, Shape as Form};
mod parse;
mod shape;`,
    'kit/src/parse.rs': `pub fn parse() { super::shape::hidden() }
impl crate::Circle { pub fn new() -> Self { Self::inner() } pub(crate) fn inner() -> Self { Self } }`,
    'kit/src/shape.rs': 'pub mod round;\npub trait Shape { fn area(&self); }\npub fn hidden() {}',
    'kit/src/shape/round.rs': `use super::*;
/// Round.
#[derive(Debug)]
pub struct Circle;
impl Shape for Circle { fn area(&self) { hidden() } }`,
    'app/Cargo.toml': '[package]\nname = "app"\n[dependencies]\ntools = { package = "my-kit" }',
    'app/src/main.rs': 'use std::fmt;\nuse tools::{parse, Circle};\nfn main() { parse(); Circle::new().area(); }',
  });

  expect(callees(graph, 'app/src/main.rs#main')).toEqual([
    'kit/src/parse.rs#parse',
    'kit/src/parse.rs#Circle.new',
    'kit/src/shape/round.rs#Circle.area',
  ]);
  expect(callees(graph, 'kit/src/parse.rs#parse')).toEqual(['kit/src/shape.rs#hidden']);
  expect(callees(graph, 'kit/src/shape/round.rs#Circle.area')).toEqual(['kit/src/shape.rs#hidden']);
  expect(joined(graph.inheritance)).toEqual(['kit/src/shape/round.rs#Circle > kit/src/shape.rs#Shape']);
  expect(publicNames(graph)).toEqual(['parse', 'Circle.new', 'Shape', 'Shape.area', 'Circle', 'Circle.area']);
  expect(symbolOf(graph, 'kit/src/shape/round.rs#Circle')).toMatchObject({
    start: 3,
    doc: { start: 2, text: 'Round.' },
  });
  expect(graph.details.get('kit/src/lib.rs').doc.text).toBe('A kit.');
  expect(graph.details.get('app/src/main.rs').externalImports).toEqual(['std']);
});

test.each([
  ['fn f(a: &Box<A>) { a.size.go(); a.size(); }', ['B.go', 'A.size~2']],
  ['fn f() -> Option<()> { let a = find()?; let a = a.len(); a.len(); }', ['find', 'A.len']],
  ['fn f() { if let Some(a) = find() { a.len(); } else { a.len(); } }', ['find', 'A.len']],
  ['fn f(e: E) { match e { E::Two(_, b) => b.go() } }', ['B.go']],
  ['fn f<T>(t: T) where T: Go { t.go(); }', ['Go.go']],
  ['fn f(all: Vec<A>) { all.len(); all.iter().map(|a| a.len()); }', ['A.len']],
  ['fn f() { println!("{}", vec![find()].len()); }', ['find']],
  ['fn f(find: fn()) { find(); }', []],
  ['fn f(b: B) { b.fmt(); }', []],
])('calls in %s', async (code, expected) => {
  const graph = await analyse({
    'lib.rs': `struct A { size: B } struct B; enum E { Two(A, B) } trait Go { fn go(&self); }
impl A { fn len(&self) -> usize { 0 } fn size(&self) {} }
impl Go for B { fn go(&self) {} }
impl Debug for B { fn fmt(&self) {} } impl Display for B { fn fmt(&self) {} }
fn find() -> Option<A> { None }
${code}`,
  });
  expect(callees(graph, 'lib.rs#f').map((id) => id.slice(7))).toEqual(expected);
});

test('guards are returned errors, panics and assertions', async () => {
  const graph = await analyse({
    'lib.rs': `fn f(n: u8) -> Result<u8> {
    assert_eq!(n, 1, "not one");
    if n == 0 { return Err(Error::new(Kind::Empty)); }
    let Some(m) = next() else { bail!("no {}", n) };
    let kept = Err(Kind::Stored);
    match m {
        Err(e) => Err(e),
        Ok(9) => Err(format!("too big").into()),
        _ => panic!("lost"),
    }
}`,
  });

  expect(guardsOf(graph)).toEqual([
    ['assert', undefined, 'not one', 'n == 1', true],
    ['return', 'Kind::Empty', undefined, 'n == 0', false],
    ['return', undefined, 'no {}', 'let Some(m) = next()', true],
    ['return', undefined, 'too big', 'Ok(9)', false],
    ['panic', undefined, 'lost', undefined, undefined],
  ]);
});

test('a test module inside a source file is marked, with its assertions and their calls', async () => {
  const graph = await analyse({
    'lib.rs': `pub fn double(n: u8) -> u8 { n * 2 }
#[cfg(test)]
mod tests {
    use super::*;
    #[test]
    fn doubles() { assert_eq!(4, double(2)); }
}`,
  });

  expect(graph.tests).toMatchObject([{ name: 'doubles', suite: ['tests'], start: 5, end: 6 }]);
  expect(assertionsOf(graph.tests[0])).toEqual([['equals', 'double(2)', '4']]);
  expect(callees(graph, 'lib.rs#tests.doubles')).toEqual(['lib.rs#double']);
  expect(graph.symbols.map(({ inTest }) => inTest === true)).toEqual([false, true, true]);
});
