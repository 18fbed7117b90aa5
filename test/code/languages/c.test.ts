import { expect, test } from 'vitest';
import { outlineCode } from './outline-code.js';

const code = await outlineCode({
  'include/cart.h': `#ifdef __cplusplus
extern "C" {
#endif
#define CART_MAX 3
typedef struct cart cart;
/* Adds an item. */
CART_PUBLIC(int) cart_add(cart *self, int item);
#ifdef __cplusplus
}
#endif`,
  'src/cart.c': `#include <stdio.h>
#include "cart.h"
struct cart { int size; void (*done)(int); };
typedef enum { OPEN, SHUT } state;
static int grow(void);
CART_PUBLIC(int) cart_add(cart *self, int item) {
  assert(self != NULL);
  if (self->size > CART_MAX) return -ENOMEM;
  while (grow()) hidden();
  return SHUT;
}
static int grow(void) { return 0; }`,
  'src/other.c': `static int grow(void) { return 1; }
static void hidden(void) {}`,
  'test/cart_test.c': `static void adds(void) { TEST_ASSERT_EQUAL_INT(2, cart_add(c, 1)); }
int main(void) { RUN_TEST(adds); }`,
});

test('a prototype and its definition are one symbol', () => {
  expect(code.symbols('include/cart.h')).toEqual(['public constant CART_MAX']);
  expect(code.symbols('src/cart.c')).toEqual([
    'public struct cart',
    'public field cart.size',
    'public field cart.done',
    'enum state',
    'variant state.OPEN',
    'variant state.SHUT',
    'public function cart_add',
    'function grow',
  ]);
  expect(code.symbol('cart_add')).toMatchObject({
    type: 'int',
    parameters: [
      { name: 'self', type: 'cart *' },
      { name: 'item', type: 'int' },
    ],
    doc: { text: 'Adds an item.', path: 'include/cart.h', start: 6 },
  });
  expect(code.symbol('cart.done').type).toEqual('void (*)(int)');
});

test("a static function is its file's own", () => {
  expect(code.graph.calls.map(({ to }) => to)).toEqual(['src/cart.c#grow', 'src/cart.c#cart_add']);
  expect(code.references('cart_add')).toEqual(['cart', 'cart.size', 'CART_MAX', 'state.SHUT']);
});

test('includes', () => {
  expect(code.imports).toEqual(['src/cart.c > include/cart.h']);
  expect(code.graph.details.get('src/cart.c').externalImports).toEqual(['stdio.h']);
});

test('guards and Unity', () => {
  expect(code.guards).toEqual(['assert | if not self != NULL', 'return | ENOMEM | if self->size > CART_MAX']);
  expect(code.tests).toEqual([['adds', 'equals | cart_add(c, 1) | 2']]);
});
