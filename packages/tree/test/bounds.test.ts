import { chain, comparing, nullsFirst, nullsLast, reversed } from '@sortkit/compare';
import { describe, expect, test } from 'vitest';
import { TreeSet, ValueSortedMap } from '../src/index.js';
import { CLASSES, filled } from './helpers/model.js';

const byTime = comparing((row) => row.t);

describe.each(CLASSES)('nothing is removed from a $name through a NaN', (Class) => {
  const removals = [
    (view) => view.clear(),
    (view) => view.popFirst(),
    (view) => view.deleteAt(0),
    (view) => view.cursor().delete(),
  ];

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

test('a bound with the first elements of a tuple sorts before all that start so', () => {
  const set = new TreeSet([
    ['a', 0, 9],
    ['a', 1, 5],
    ['a', 2, 0],
  ]);
  expect(set.range({ gte: ['a', 1] }).size).toBe(2);
  expect(set.range({ lte: ['a', 1] }).size).toBe(1);
});
