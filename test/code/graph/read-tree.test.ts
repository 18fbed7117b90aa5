import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Language, Parser } from 'web-tree-sitter';
import { packageFile } from '../../../src/base/package-file.js';
import { loadParser } from '../../../src/code/parse/load-parser.js';

const BRACES =
  'class A extends B { /* é🎉 */ int f(int a) { if (a > 1) return g(a, "x").y; else { a = -1; } } } // end\n';
const SAMPLES = {
  c: '#include <a.h>\nstatic int f(char *a[]) { for (;;) g(a->b, "é🎉"); } // end\n',
  c_sharp: BRACES.replace('extends', ':'),
  cpp: 'namespace n { template <class T> struct A : B { T f() const { return n::g<T>(1); } }; } // é🎉\n',
  go: 'package a\n// é🎉\nfunc (a *A) F(b, c int) (int, error) { if x := a.g(); x != nil { return 1, nil } }\n',
  java: BRACES,
  javascript: 'export class A { /* é🎉 */ f({ a, b = 1 }) { return <p a={`x`}>{a?.g(b)}</p>; } }\n',
  kotlin: 'class A(val b: Int) : B() {\n  // é🎉\n  fun f(a: Int = 1) = when (a) { 1 -> g(a) else -> "x" }\n}\n',
  php: '<?php\nclass A extends B { /* é🎉 */ function f($a) { return $this->g($a, "x $a"); } }\n',
  python: `@d\nclass A(B):\n    # é🎉\n    def f(self, a: int = 1):\n        return [g(x) for x in a if x]\n${' '.repeat(300)}\nx = "${'y'.repeat(300)}"\n`,
  ruby: 'class A < B\n  # é🎉\n  def f(a, b: 1)\n    a.each { |x| g x unless x }\n  end\nend\n',
  rust: '/// é🎉\nimpl<T> A for B<T> { fn f(&self) -> u8 { match self.a { Some(x) => m!(x), _ => 1 } } }\n',
  tsx: 'const f = <T,>(a: T): B<T> => <A b={a as C}>é🎉</A>; // end\n',
  typescript: 'export abstract class A<T> implements B { /* é🎉 */ @d f(private a?: T): void { g<T>(a!); } }\n',
};

function fromCursor(tree) {
  const nodes = [];
  const cursor = tree.walk();

  for (let depth = 0; depth >= 0; ) {
    const { nodeType, nodeIsNamed, currentFieldName, startIndex, endIndex } = cursor;
    const isKept = nodeIsNamed && !nodeType.endsWith('comment');
    if (isKept) nodes.push([depth, nodeType, currentFieldName ?? '', startIndex, endIndex]);

    if (isKept && cursor.gotoFirstChild()) depth++;
    else while (depth >= 0 && !cursor.gotoNextSibling()) depth = cursor.gotoParent() ? depth - 1 : -1;
  }
  return nodes;
}

function fromCopy(node, depth = 0) {
  return [
    [depth, node.type, node.field, node.start, node.end],
    ...node.children.flatMap((child) => fromCopy(child, depth + 1)),
  ];
}

// Swift is left to its own tests, since loading its grammar here would stall this process's exit.
test.each(Object.entries(SAMPLES))(
  'the copy of a %s tree is what the cursor sees, errors included',
  async (grammar, sample) => {
    const parse = await loadParser(grammar);
    const language = await Language.load(readFileSync(packageFile(`lib/wasm/tree-sitter-${grammar}.wasm`)));
    const parser = new Parser().setLanguage(language);
    const cut = fc.nat(sample.length);

    fc.assert(
      fc.property(cut, fc.nat(6), (at, length) => {
        const text = sample.slice(0, at) + sample.slice(at + length);
        expect(fromCopy(parse(text).root)).toEqual(fromCursor(parser.parse(text)));
      }),
      { seed: 1, numRuns: 25, examples: [[0, 0]] },
    );
  },
);
