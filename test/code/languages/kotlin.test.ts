import { expect, test } from 'vitest';
import { outlineCode } from './outline-code.js';

const code = await outlineCode({
  'shop/Cart.kt': `package shop
import pay.Card as Plastic
/** Holds items. */
class Cart(val owner: String, size: Int = 1) : Base(), Priced {
    val first: Item get() = Item()
    internal fun pay(card: Plastic?) {
        require(owner != "") { "no owner" }
        val known = card ?: throw Declined("no card")
        known.charge(1)
        if (!isEmpty()) log() else if (owner == "a") first.discount() else return
        when (owner) {
            "b" -> create().apply { isEmpty() }
            else -> error("odd")
        }
    }
    private fun isEmpty() = true
    companion object {
        fun create() = Cart("c")
    }
}
fun Item.discount() = price()
open class Base {
    fun log() {}
}
class Item { fun price() = 1 }
interface Priced
enum class State { OPEN }`,
  'pay/Card.java': `package pay; public class Card { public void charge(int cents) {} }`,
  'test/CartTest.kt': `class CartTest {
    @[Test JsName("a")]
    fun \`adds up\`() {
        assertEquals(2, cart.total())
        assertFailsWith<Full> { cart.add() }
        cart.name shouldBe "a"
    }
}`,
});

test('definitions', () => {
  expect(code.symbols('shop/Cart.kt')).toEqual([
    'public class Cart',
    'public field Cart.owner',
    'public constructor Cart.constructor',
    'public method Cart.first',
    'method Cart.pay',
    'method Cart.isEmpty',
    'public method Cart.create',
    'public function Item.discount',
    'public class Base',
    'public method Base.log',
    'public class Item',
    'public method Item.price',
    'public interface Priced',
    'public enum State',
    'public variant State.OPEN',
  ]);
  expect(code.symbol('Item.discount').parent).toEqual('shop/Cart.kt#Item');
  expect(code.symbol('Cart.constructor').parameters[1]).toMatchObject({ name: 'size', type: 'Int', default: '1' });
});

test('calls reach Java, extensions and companions', () => {
  expect(code.calls('Cart.pay')).toEqual([
    'Card.charge',
    'Cart.isEmpty',
    'Base.log?',
    'Item.discount?',
    'Cart.create?',
    'Cart.isEmpty? later',
  ]);
  expect(code.calls('Item.discount')).toEqual(['Item.price']);
  expect(code.imports).toEqual(['shop/Cart.kt > pay/Card.java']);
  expect(code.inheritance).toEqual(['Cart < Base', 'Cart < Priced']);
});

test('controls and guards', () => {
  expect(code.controls('Cart.pay')).toEqual([
    'closure',
    'assign known',
    'throw Declined("no card")',
    'if !isEmpty()',
    'else owner == "a"',
    'else',
    'return',
    'switch owner',
    'case "b"',
    'closure',
    'case',
  ]);
  expect(code.guards).toEqual([
    'assert | IllegalArgumentException | no owner | if not owner != ""',
    'throw | Declined | no card | if card == null',
    'throw | IllegalStateException | odd',
  ]);
});

test('kotlin.test and Kotest', () => {
  expect(code.tests).toEqual([
    ['CartTest > adds up', 'equals | cart.total() | 2', 'throws | cart.add() | Full', 'equals | cart.name | "a"'],
  ]);
});
