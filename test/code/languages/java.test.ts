import { expect, test } from 'vitest';
import { outlineCode } from './outline-code.js';

const code = await outlineCode({
  'shop/Cart.java': `package shop;
import java.util.List;
import shop.internal.Tax;
import static shop.internal.Tax.rate;
/** Holds items. */
public class Cart extends Base implements Priced {
  public static final int MAX = 3;
  private List<Item> items;
  public Cart(int size) { super(); }
  public void add(String name) { add(new Item()); }
  public void add(Item item) {}
  @Override
  public int total(Tax tax) {
    if (items == null) throw new IllegalStateException("no " + tax);
    else if (MAX > 1) { rate(); } else { log(); }
    for (var item : items) item.price();
    try { tax.apply(); } catch (RuntimeException e) { this.add("x"); } finally { log(); }
    items.forEach(item -> add(unknown()));
    return 0;
  }
  Priced free() { return new Priced() { public int total(Tax tax) { log(); return 0; } }; }
  enum State { OPEN }
}`,
  'shop/Parts.java': `package shop;
class Base { protected void log() {} }
class Item { int price() { return 1; } }
interface Priced { int total(shop.internal.Tax tax); }`,
  'shop/internal/Tax.java': `package shop.internal;
public class Tax { public static int rate() { return 1; } public void apply() {} }`,
  'test/CartTest.java': `import org.junit.Assert;
class CartTest {
  @Test void totals() {
    assertEquals(2, cart.total());
    assertEquals("why", 3, cart.size());
    assertThat(cart.name()).isEqualTo("a");
    assertThat(cart.name()).hasMessageThat().isEqualTo("b");
    assertThrows(Full.class, () -> cart.add(null));
    assertThatThrownBy(() -> cart.pay()).isInstanceOf(Broke.class);
  }
}`,
});

test('definitions', () => {
  expect(code.symbols('shop/Cart.java')).toEqual([
    'public class Cart',
    'public constant Cart.MAX',
    'field Cart.items',
    'public constructor Cart.Cart',
    'public method Cart.add',
    'public method Cart.add~2',
    'public method Cart.total',
    'method Cart.free',
    'method Cart.free.total',
    'enum Cart.State',
    'variant Cart.State.OPEN',
  ]);
  expect(code.symbol('Cart')).toMatchObject({ doc: { text: 'Holds items.', start: 5 }, bases: ['Base', 'Priced'] });
  expect(code.symbol('Cart.total')).toMatchObject({
    start: 12,
    bodyStart: 14,
    decorators: ['Override'],
    type: 'int',
    parameters: [{ name: 'tax', type: 'Tax' }],
  });
  expect(code.symbol('Priced.total').isAbstract).toEqual(true);
  expect(code.symbol('Tax').isPublic).toEqual(false);
});

test('calls follow declared types, and an overload that cannot be told is left out', () => {
  expect(code.calls('Cart.total')).toEqual([
    'Tax.rate?',
    'Base.log?',
    'Item.price?',
    'Tax.apply',
    'Cart.add?',
    'Base.log',
  ]);
  expect(code.calls('Cart.add')).toEqual(['Item', 'Cart.add~2']);
  expect(code.calls('Cart.Cart')).toEqual(['Base']);
  expect(code.calls('Cart.free.total')).toEqual(['Base.log']);
});

test('imports, inheritance and references', () => {
  expect(code.imports).toEqual(['shop/Cart.java > shop/internal/Tax.java']);
  expect(code.graph.details.get('shop/Cart.java').externalImports).toEqual(['java.util.List']);
  expect(code.inheritance).toEqual(['Cart < Base', 'Cart < Priced']);
  expect(code.references('Priced.total')).toEqual(['Tax']);
});

test('controls and guards', () => {
  expect(code.controls('Cart.total')).toEqual([
    'if items == null',
    'throw new IllegalStateException("no " + tax)',
    'else MAX > 1',
    'else',
    'loop for (var item : items)',
    'try',
    'catch RuntimeException',
    'finally',
    'closure',
    'return 0',
  ]);
  expect(code.guards).toEqual(['throw | IllegalStateException | no {tax} | if items == null']);
});

test('JUnit, Truth and AssertJ', () => {
  expect(code.tests).toEqual([
    [
      'CartTest > totals',
      'equals | cart.total() | 2',
      'equals | cart.size() | 3',
      'equals | cart.name() | "a"',
      'other | cart.name()',
      'throws | cart.add(null) | Full',
      'throws | cart.pay() | Broke',
    ],
  ]);
});
