import { expect, test } from 'vitest';
import { outlineCode } from './outline-code.js';

const code = await outlineCode({
  'include/cart.hh': `namespace shop {
struct Item { int Price(); };
class Base { protected: virtual void Log() = 0; };
class SHOP_EXPORT Cart : public Base {
 public:
  Cart();
  // Adds items.
  void Add(const Item& item, int count = 1) LOCKS_EXCLUDED(mutex_);
  void Add(bool all);
  static Cart* Open();
 private:
  void Check();
  std::unique_ptr<Item> last_ GUARDED_BY(mutex_);
};
}`,
  'src/cart.cc': `#include "cart.hh"
namespace shop {
Cart::Cart() :
#ifdef DEBUG
  last_(nullptr),
#endif
  Base() {}
void Cart::Add(const Item& item, int count) {
  if (count < 0) throw std::range_error("too " "few");
  last_->Price();
  for (auto& other : items) Log();
  Run([&] { Check(); });
}
void Cart::Add(bool all) { Item item{}; Add(item); }
void Cart::Check() {}
Cart* Cart::Open() { return new Cart(); }
}
int main() { auto cart = shop::Cart::Open(); cart->Add(true); }`,
  'test/cart_test.cc': `TEST(CartTest, Totals) {
  EXPECT_EQ(cart.Total(), 2);
  ASSERT_EQ("a", cart.Name());
  EXPECT_THROW(cart.Add(), Full);
}
TEST_CASE("names", "[cart]") {
  REQUIRE(cart.Size() == 3);
}`,
});

test('methods defined outside their class take its access, defaults and comments', () => {
  expect(code.symbols('src/cart.cc')).toEqual([
    'public constructor Cart.Cart',
    'public method Cart.Add',
    'public method Cart.Add~2',
    'method Cart.Check',
    'public method Cart.Open',
    'function main',
  ]);
  expect(code.symbol('Cart.Add')).toMatchObject({
    parent: 'include/cart.hh#Cart',
    doc: { text: 'Adds items.' },
    parameters: [{ type: 'const Item&' }, { default: '1' }],
  });
  expect(code.symbol('Base.Log').isAbstract).toEqual(true);
  expect(code.inheritance).toEqual(['Cart < Base']);
});

test('calls', () => {
  expect(code.calls('Cart.Add')).toEqual(['Item.Price', 'Base.Log?', 'Cart.Check later']);
  expect(code.calls('Cart.Add~2')).toEqual(['Item', 'Cart.Add']);
  expect(code.calls('Cart.Cart')).toEqual(['Base']);
  expect(code.calls('main')).toEqual(['Cart.Open', 'Cart.Add~2']);
});

test('guards', () => {
  expect(code.guards).toEqual(['throw | std::range_error | too few | if count < 0']);
});

test('GoogleTest and Catch2', () => {
  expect(code.tests).toEqual([
    ['CartTest > Totals', 'equals | cart.Total() | 2', 'equals | cart.Name() | "a"', 'throws | cart.Add() | Full'],
    ['names', 'equals | cart.Size() | 3'],
  ]);
});
