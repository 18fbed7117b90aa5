import { expect, test } from 'vitest';
import { outlineCode } from './outline-code.js';

const code = await outlineCode({
  'lib/shop/cart.rb': `require 'json'
require_relative 'base'
module Shop
  # Holds items.
  class Cart < Base
    include Logs
    MAX = 3
    attr_reader :item
    def initialize
      super
      @item = Item.new
      @count = 0
    end
    def self.total
      new.total
    end
    def total(other = nil)
      raise Full, "over #{MAX}" unless other
      price = item.price
      other.price
      price
      log if price
      other.each { check }
    rescue IOError
      Shop.help
    end
    private
    def check; end
  end
end`,
  'lib/shop/base.rb': `module Shop
  class Base
    def initialize; end
    def log; end
    def price; end
  end
  module Logs
    def log; end
  end
  class Item
    def price; end
  end
  Point = Struct.new(:x) do
    def far; end
  end
  module_function
  def help; end
end`,
  'lib/extra.rb': `require 'shop/cart'
class Shop::Cart
  def extra
    check
  end
end`,
  'test/cart_test.rb': `class CartTest < Minitest::Test
  def test_total
    assert_equal 2, cart.total
    assert_raises(Full) { cart.add }
  end
end
RSpec.describe Cart do
  it 'names' do
    expect(cart.name).to eq('a')
    expect(cart.name).not_to eq('b')
    expect { cart.add }.to raise_error(Full)
  end
end`,
});

test('definitions, with reopened classes joined', () => {
  expect(code.symbols('lib/shop/cart.rb')).toEqual([
    'public module Shop',
    'public class Shop.Cart',
    'public constant Shop.Cart.MAX',
    'public field Shop.Cart.item',
    'public constructor Shop.Cart.initialize',
    'field Shop.Cart.@count',
    'public method Shop.Cart.total',
    'public method Shop.Cart.total~2',
    'method Shop.Cart.check',
  ]);
  expect(code.symbols('lib/extra.rb')).toEqual(['public method Shop.Cart.extra']);
  expect(code.symbol('Shop.Cart.extra').parent).toEqual('lib/shop/cart.rb#Shop.Cart');
  expect(code.symbol('Shop.Cart').doc.text).toEqual('Holds items.');
  expect(code.symbol('Shop.Point.far').kind).toEqual('method');
});

test('calls tell variables from methods, and a class from its instances', () => {
  expect(code.calls('Shop.Cart.total~2')).toEqual([
    'Shop.Item.price',
    'Shop.Logs.log?',
    'Shop.Cart.check later',
    'Shop.help?',
  ]);
  expect(code.calls('Shop.Cart.total')).toEqual(['Shop.Cart', 'Shop.Cart.total~2']);
  expect(code.calls('Shop.Cart.initialize')).toEqual(['Shop.Base.initialize', 'Shop.Item']);
  expect(code.calls('Shop.Cart.extra')).toEqual(['Shop.Cart.check']);
});

test('requires and mixins', () => {
  expect(code.imports).toEqual(['lib/extra.rb > lib/shop/cart.rb', 'lib/shop/cart.rb > lib/shop/base.rb']);
  expect(code.graph.details.get('lib/shop/cart.rb').externalImports).toEqual(['json']);
  expect(code.inheritance).toEqual(['Shop.Cart < Shop.Logs', 'Shop.Cart < Shop.Base']);
});

test('controls and guards', () => {
  expect(code.controls('Shop.Cart.total~2')).toEqual([
    'try',
    'if not other',
    'throw Full, "over #{MAX}"',
    'assign price',
    'if price',
    'closure',
    'catch IOError',
  ]);
  expect(code.guards).toEqual(['throw | Full | over #{MAX} | if not other']);
});

test('minitest and RSpec', () => {
  expect(code.tests).toEqual([
    ['CartTest > test_total', 'equals | cart.total | 2', 'throws | cart.add | Full'],
    ['Cart > names', "equals | cart.name | 'a'", 'other | cart.name', 'throws | cart.add | Full'],
  ]);
});
