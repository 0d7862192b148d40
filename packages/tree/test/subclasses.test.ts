import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { TreeMap, TreeSet, ValueSortedMap } from '../src/index.js';
import { addTo, CLASSES } from './helpers/model.js';

test.each([...CLASSES, ValueSortedMap])('a subclass may use any name: %o', (Class) => {
  class Slots extends Class {
    span = 60;
    sight = 1;
    tree = 2;
    view() {
      expect.fail('the library called it');
    }
  }
  const slots = new Slots();
  addTo(slots, 1, 1);
  expect([slots.range({ gte: 0 }).reversed().size, slots.span]).toEqual([1, 60]);
});

test('a tag does not decide how a subclass prints, or whether a copy inherits its order', () => {
  const withTag = (Class, tag) =>
    class extends Class {
      get [Symbol.toStringTag]() {
        return tag;
      }
    };
  const descending = (a, b) => b - a;
  const prices = new (withTag(TreeMap, 'Prices'))(descending).set(1, 'a').set(2, 'b');
  const tiles = new (withTag(TreeSet, 'MapTiles'))([1, 2], descending);
  expect(inspect(prices)).toBe("Prices(2) { 2 => 'b', 1 => 'a' }");
  expect(inspect(tiles)).toBe('MapTiles(2) { 2, 1 }');
  expect(inspect(Object.create(TreeMap.prototype))).toBe('[TreeMap]');
  expect([[...new TreeMap(prices).keys()], [...new TreeSet(tiles)]]).toEqual([
    [2, 1],
    [2, 1],
  ]);
});
