import { expect, test } from 'vitest';
import { outlineCode } from './outline-code.js';

const code = await outlineCode({
  'Package.swift': `let package = Package(targets: [.target(name: "Shop"), .target(name: "Pay")])`,
  'Sources/Shop/Cart.swift': `import Foundation
import Pay
/// Holds items.
public struct Cart {
  var card: Card?
  public var size: Int { 1 }
  public init(card: Card? = nil) {}
  func add(item: Int) {}
  func add(all: Int) {}
#if os(Linux)
  public func pay() throws(Failure) {
    guard let card = card else { throw Failure.declined("no card") }
    card.charge()
    if size > 1 + count() { add(all: 1) } else if #available(macOS 12, *) { Cart().add(item: 1) } else { return }
    switch size {
    case 1: log()
    default: fatalError("odd")
    }
    defer { add(unknown: 1) }
  }
#endif
}
enum Failure: Error { case declined(String) }`,
  'Sources/Shop/Extras.swift': `protocol Logs { func log() }
extension Logs { func log() {} }
extension Cart: Logs {
  func count() -> Int { 1 }
}`,
  'Sources/Pay/Card.swift': `public class Card { public func charge() {} }`,
  'Tests/CartTests.swift': `final class CartTests: XCTestCase {
  func testTotals() {
    XCTAssertEqual(cart.total(), 2)
    XCTAssertThrowsError(try cart.pay())
  }
}
@Test func names() {
  #expect(cart.name == "a")
  #expect(throws: Full.self) { try cart.add() }
}`,
});

test('definitions', () => {
  expect(code.symbols('Sources/Shop/Cart.swift')).toEqual([
    'public struct Cart',
    'field Cart.card',
    'public method Cart.size',
    'public constructor Cart.init',
    'method Cart.add',
    'method Cart.add~2',
    'public method Cart.pay',
    'enum Failure',
    'variant Failure.declined',
  ]);
  expect(code.symbol('Cart.count').parent).toEqual('Sources/Shop/Cart.swift#Cart');
  expect(code.symbol('Cart')).toMatchObject({ doc: { text: 'Holds items.' }, bases: ['Logs'] });
  expect(code.graph.details.get('Sources/Shop/Cart.swift')).toMatchObject({
    hasSyntaxErrors: false,
    externalImports: ['Foundation'],
  });
});

test('calls go by their labels, through extensions and across modules', () => {
  expect(code.calls('Cart.pay')).toEqual([
    'Card.charge',
    'Cart.count',
    'Cart.add~2?',
    'Cart?',
    'Cart.add?',
    'Logs.log?',
  ]);
  expect(code.imports).toEqual(['Sources/Shop/Cart.swift > Sources/Pay/Card.swift']);
  expect(code.inheritance).toEqual(['Cart < Logs']);
});

test('controls and guards', () => {
  expect(code.controls('Cart.pay')).toEqual([
    'if not let card = card',
    'throw Failure.declined("no card")',
    'if size > 1 + count()',
    'else #available(macOS 12, *)',
    'else',
    'return',
    'switch size',
    'case 1',
    'case',
    'closure',
    'finally',
  ]);
  expect(code.guards).toEqual(['throw | Failure.declined | no card | if not let card = card', 'panic | odd']);
});

test('XCTest and Swift Testing', () => {
  expect(code.tests).toEqual([
    ['CartTests > testTotals', 'equals | cart.total() | 2', 'throws | try cart.pay()'],
    ['names', 'equals | cart.name | "a"', 'throws | try cart.add() | Full'],
  ]);
});
