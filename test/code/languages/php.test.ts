import { expect, test } from 'vitest';
import { outlineCode } from './outline-code.js';

const code = await outlineCode({
  'src/Cart.php': `<?php
namespace Shop;
use Pay\\{Card as Plastic};
use Psr\\Log\\Logger;
require __DIR__ . '/parts.php';
/** Holds items. */
class Cart extends Base implements Priced {
  use Logs;
  const MAX = 3;
  /** @var Item[] */
  private array $items;
  public function __construct(private Plastic $card) { parent::__construct(); }
  public function card($other): static {
    if (!$this->items) { throw new \\LogicException('no ' . $other); } elseif ($other) { $this->log(); } else { helper(); }
    foreach ($this->items as $item) { $item->price(); }
    $this->card->charge();
    $other->price();
    $copy = new self($this->card);
    return $copy->card(fn () => \\Pay\\Card::make());
  }
}`,
  'src/parts.php': `<?php
namespace Shop;
class Base { function __construct() {} function log() {} }
trait Logs { function log() {} }
interface Priced {}
class Item { function price() {} }
function helper() {}`,
  'src/Card.php': `<?php namespace Pay; class Card { function charge() {} static function make() {} }`,
  'test/CartTest.php': `<?php
class CartTest {
  public function testTotals() {
    $this->assertSame(2, $cart->total());
    self::assertInstanceOf(Cart::class, $cart);
    $this->expectException(Full::class);
  }
}
it('names', function () { expect($cart->name())->toBe('a'); });`,
});

test('definitions', () => {
  expect(code.symbols('src/Cart.php')).toEqual([
    'public class Cart',
    'public constant Cart.MAX',
    'field Cart.items',
    'field Cart.card',
    'public constructor Cart.__construct',
    'public method Cart.card~2',
  ]);
  expect(code.symbol('Cart')).toMatchObject({ doc: { text: 'Holds items.' }, bases: ['Base', 'Priced', 'Logs'] });
  expect(code.inheritance).toEqual(['Cart < Logs', 'Cart < Base', 'Cart < Priced']);
});

test("a trait's method comes before an inherited one, and an untyped receiver is left out", () => {
  expect(code.calls('Cart.card~2')).toEqual([
    'Logs.log?',
    'helper?',
    'Item.price?',
    'Card.charge',
    'Cart',
    'Card.make later',
    'Cart.card~2',
  ]);
  expect(code.calls('Cart.__construct')).toEqual(['Base.__construct']);
});

test('imports', () => {
  expect(code.imports).toEqual(['src/Cart.php > src/Card.php', 'src/Cart.php > src/parts.php']);
  expect(code.graph.details.get('src/Cart.php').externalImports).toEqual(['Psr\\Log\\Logger']);
});

test('controls and guards', () => {
  expect(code.controls('Cart.card~2').slice(0, 5)).toEqual([
    'if !$this->items',
    "throw new \\LogicException('no ' . $other)",
    'else $other',
    'else',
    'loop foreach ($this->items as $item)',
  ]);
  expect(code.guards).toEqual(['throw | LogicException | no {$other} | if !$this->items']);
});

test('PHPUnit and Pest', () => {
  expect(code.tests).toEqual([
    ['CartTest > testTotals', 'equals | $cart->total() | 2', 'other | $cart', 'throws | Full'],
    ['names', "equals | $cart->name() | 'a'"],
  ]);
});
