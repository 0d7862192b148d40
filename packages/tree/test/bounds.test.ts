import { chain, comparing, naturalOrder, nullsFirst, nullsLast, reversed } from '@sortkit/compare';
import { describe, expect, test } from 'vitest';
import { TreeSet, ValueSortedMap } from '../src/index.js';
import { CLASSES, filled } from './helpers/model.js';

const byTime = comparing((row) => row.t);

const removals = [
  (view) => view.clear(),
  (view) => view.popFirst(),
  (view) => view.deleteAt(0),
  (view) => view.cursor().delete(),
];

describe.each(CLASSES)('nothing is removed from a $name through a NaN', (Class) => {
  test.each([
    ['nullsLast', nullsLast(byTime), 'lt'],
    ['nullsFirst', nullsFirst(byTime), 'lt'],
    ['both', nullsFirst(nullsLast(byTime)), 'lt'],
    ['reversed', reversed(nullsLast(byTime)), 'gt'],
    ['chain', chain(nullsLast(byTime), () => 0), 'lt'],
    ['the order of a key', comparing({ key: (row) => row, compare: byTime }), 'lt'],
    ['a tuple', comparing((row) => [row.t]), 'lt'],
    [
      'a later key',
      comparing(
        () => 0,
        (row) => row.t,
      ),
      'lt',
    ],
  ])('inside %s', (_, compare, side) => {
    const tree = filled(Class, [{ t: 1 }, { t: 2 }], compare);
    for (const remove of removals)
      expect(() => remove(tree.range({ [side]: { t: NaN } }))).toThrow(
        /a bound of the range is NaN/,
      );
    expect(tree.size).toBe(2);
  });
});

test.each([
  [
    'an array',
    [
      ['a', 1],
      ['b', 1],
    ],
    ['a'],
    (prefix) => (prefix[0] = 'b'),
  ],
  [
    'a nested array',
    [
      [['a'], 1],
      [['b'], 1],
    ],
    [['a']],
    (prefix) => (prefix[0][0] = 'b'),
  ],
  [
    'a date',
    [
      [new Date(1), 1],
      [new Date(2), 1],
    ],
    [new Date(1)],
    ([date]) => date.setTime(2),
  ],
  ['a Buffer', [Buffer.of(1, 0), Buffer.of(2, 0)], Buffer.of(1), (prefix) => (prefix[0] = 2)],
])('a prefix that is %s counts as it was given', (_, keys, prefix, change) => {
  const set = new TreeSet([keys[0]]);
  const map = new ValueSortedMap([['first', keys[0]]]);
  const [view, rows] = [set.range({ prefix }), map.range({ prefix })];
  change(prefix);
  set.add(keys[1]);
  map.set('second', keys[1]);
  view.clear();
  expect([set.toArray(), [...rows.keys()]]).toEqual([[keys[1]], ['first']]);
});

test('a bound with the first elements of a tuple sorts before all tuples that start with them', () => {
  const set = new TreeSet([
    ['a', 0, 9],
    ['a', 1, 5],
    ['a', 2, 0],
  ]);
  expect(set.range({ gte: ['a', 1] }).size).toBe(2);
  expect(set.range({ lte: ['a', 1] }).size).toBe(1);
});

describe.each(CLASSES)('under a hand-written comparator, a range of a $name', (Class) => {
  const pairs = [1, 2].map((n) => [n, n]);
  const triples = [1, 5, 9].map((n) => [n, n, n]);
  const byElements = (a, b) => a[0] - b[0] || a[1] - b[1];
  const byThree = (a, b) => byElements(a, b) || a[2] - b[2];
  const sign = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

  test.each([
    ['NaN', pairs, byElements, { lt: [NaN, Infinity] }],
    ['NaN in a lower bound', pairs, byElements, { gt: [NaN, -Infinity] }],
    ['NaN that seems to match a key', pairs, byElements, { lte: [NaN, 2] }],
    ['NaN beside an infinite key', [...pairs, [Infinity, 0]], byElements, { lt: [NaN, Infinity] }],
    ['NaN in the middle', triples, byThree, { lt: [5, NaN, Infinity] }],
    ['NaN in a reversed order', pairs, reversed(byElements), { gt: [NaN, Infinity] }],
    ['NaN under < and >', pairs, (a, b) => sign(a[0], b[0]) || sign(a[1], b[1]), { lt: [NaN, 9] }],
    [
      'an invalid date',
      pairs.map(([n]) => [new Date(n), n]),
      byElements,
      { lt: [new Date(NaN), Infinity] },
    ],
    [
      'NaN in a nested tuple',
      pairs.map((pair) => [pair]),
      (a, b) => byElements(a[0], b[0]),
      { lt: [[NaN, Infinity]] },
    ],
    [
      'NaN in a property',
      pairs.map(([time, id]) => ({ time, id })),
      (a, b) => a.time - b.time || a.id - b.id,
      { lt: { time: NaN, id: Infinity } },
    ],
  ])('removes nothing through a bound with %s', (_, keys, compare, bounds) => {
    const tree = filled(Class, keys, compare);
    for (const remove of removals) expect(() => remove(tree.range(bounds))).toThrow(RangeError);
    expect(tree.size).toBe(keys.length);
  });

  test.each([
    ['ignores', (a, b) => a[0] - b[0], [5, NaN], 2],
    ['reads, but does not use', ([a, , c], [b, , d]) => a - b || c - d, [5, NaN, 0], 2],
    ['never reaches', byThree, [7, NaN, 0], 1],
    ['orders by naturalOrder', (a, b) => naturalOrder(a[0], b[0]) || a[1] - b[1], [NaN, 0], 0],
    ['treats as a default', (a, b) => (a[0] || 3) - (b[0] || 3), [NaN], 2],
    ['sorts last, with Infinity', (a, b) => sign(a[0] || Infinity, b[0] || Infinity), [NaN], 0],
  ])('is cleared through a NaN that the comparator %s', (_, compare, lt, left) => {
    const tree = filled(Class, triples, compare);
    tree.range({ lt }).clear();
    expect([...tree.keys()]).toEqual(triples.slice(3 - left));
  });

  test('is cleared through a bound with an unused NaN and private fields', () => {
    class Reading {
      #time;
      value = NaN;
      constructor(time) {
        this.#time = time;
      }
      static compare = (a, b) => a.#time - b.#time;
    }
    const tree = filled(Class, [new Reading(1), new Reading(9)], Reading.compare);
    tree.range({ lt: new Reading(5) }).clear();
    expect(tree.size).toBe(1);
  });
});

test('a ValueSortedMap removes nothing through a NaN that its comparator skips', () => {
  const map = new ValueSortedMap([['a', [1, 1]]], (a, b) => a[0] - b[0] || a[1] - b[1]);
  const view = map.range({ lt: [NaN, Infinity] });
  expect(() => view.clear()).toThrow(RangeError);
  expect(() => view.deleteAt(0)).toThrow(RangeError);
  expect(map.size).toBe(1);
});
