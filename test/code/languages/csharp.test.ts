import { expect, test } from 'vitest';
import { outlineCode } from './outline-code.js';

const code = await outlineCode({
  'Shop/Cart.Async.cs': `namespace Shop {
  public partial class Cart {
    async Task Save() { var box = await Load(); box.Open(); Add("a"); Add(new Item()); }
    Task<Box<Item>> Load() => null;
  }
}`,
  'Shop/Cart.cs': `using System;
namespace Shop;
/// <summary>Holds items.</summary>
public partial class Cart : Base, IPriced {
  public Item Item { get; set; }
  public int Size => 1;
  public Cart() : base() {}
  public void Add(string name) {}
  internal void Add(Item item) {
    Item = item ?? throw new ArgumentNullException(nameof(item), "no item");
    Item.Price();
    item.Twice();
    Card card = new();
    switch (Size) { case 1: base.Log(); break; default: card?.Charge(); break; }
  }
}`,
  'Shop/Parts.cs': `namespace Shop;
class Base { protected void Log() {} }
class Item { public void Price() {} }
class Box { public void Open() {} }
class Box<T> { public void Open() {} }
interface IPriced {}
static class Extras { public static void Twice(this Item item) {} }`,
  'Shop/Usings.cs': `global using Pay;`,
  'Pay/Card.cs': `namespace Pay { class Card { public void Charge() {} } }`,
  'test/CartTests.cs': `class CartTests {
  [Fact] public void Totals() {
    Assert.Equal(2, cart.Total());
    Assert.AreEqual("a", cart.Name);
    Assert.That(cart.Size, Is.EqualTo(3));
    Assert.That(cart.Size, Is.Not.EqualTo(4));
    Assert.Throws<Full>(() => cart.Add());
    cart.Size.Should().Be(5);
  }
}`,
});

test('a partial class is one symbol, in the file that bears its name', () => {
  expect(code.symbols('Shop/Cart.cs')).toEqual([
    'public class Cart',
    'public field Cart.Item',
    'public method Cart.Size',
    'public constructor Cart.Cart',
    'public method Cart.Add',
    'method Cart.Add~2',
  ]);
  expect(code.symbols('Shop/Cart.Async.cs')).toEqual(['method Cart.Save', 'method Cart.Load']);
  expect(code.symbol('Cart.Save').parent).toEqual('Shop/Cart.cs#Cart');
  expect(code.inheritance).toEqual(['Cart < Base', 'Cart < IPriced']);
});

test('calls tell generic types and overloads apart, and see extensions and global usings', () => {
  expect(code.calls('Cart.Save')).toEqual(['Cart.Load', 'Box.Open~2', 'Cart.Add', 'Item', 'Cart.Add~2']);
  expect(code.calls('Cart.Add~2')).toEqual(['Item.Price', 'Extras.Twice', 'Card', 'Base.Log?', 'Card.Charge?']);
  expect(code.calls('Cart.Cart')).toEqual(['Base']);
});

test('controls and guards', () => {
  expect(code.controls('Cart.Add~2')).toEqual([
    'assign Item',
    'throw new ArgumentNullException(nameof(item), "no item")',
    'assign card',
    'switch Size',
    'case 1',
    'case',
  ]);
  expect(code.guards).toEqual(['throw | ArgumentNullException | no item | if item == null']);
});

test('xUnit, NUnit, MSTest and fluent assertions', () => {
  expect(code.tests).toEqual([
    [
      'CartTests > Totals',
      'equals | cart.Total() | 2',
      'equals | cart.Name | "a"',
      'equals | cart.Size | 3',
      'other | cart.Size',
      'throws | cart.Add() | Full',
      'equals | cart.Size | 5',
    ],
  ]);
});
