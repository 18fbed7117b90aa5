import { expect, test } from 'vitest';
import { outlineCode } from './outline-code.js';

const code = await outlineCode({
  'A.java': 'class A { int = 1; void first() { second(); } void second() {} void broken( }',
  'b.kt': 'fun one() { two() }\nfun two() {}\nfun broken( {',
  'c.swift': 'func one() { two() }\nfunc two() {}\nfunc broken( {',
  'd.c': 'void two(void) {}\nvoid one(void) { two(); }\nint broken( {',
  'e.cs': 'class E { void First() { Second(); } void Second() {} }\nclass F { int = ; }',
  'f.rb': 'def one; two; end\ndef two; end\nbroken(]',
  'g.php': '<?php function one() { two(); } function two() {} function broken( {',
});

test('a syntax error costs only the declaration that holds it', () => {
  expect([...code.graph.details.values()].map((detail) => detail.hasSyntaxErrors)).toEqual(Array(7).fill(true));
  expect(code.graph.calls.map(({ to }) => to)).toEqual([
    'A.java#A.second',
    'b.kt#two',
    'c.swift#two',
    'd.c#two',
    'e.cs#E.Second',
    'f.rb#two',
    'g.php#two',
  ]);
  expect(code.graph.symbols.filter(({ name }) => name === '')).toEqual([]);
});
