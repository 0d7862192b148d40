import { deepStrictEqual as same } from 'node:assert';
import { inspect } from 'node:util';
import { comparing, naturalOrder, reverseOrder } from '@sortkit/compare';
import {
  counting,
  expectDifferent,
  expectOrdinaryObject,
  expectSame,
  isCollected,
  PlannedFailure,
  seededRandom,
  shuffled,
} from '@sortkit/internal/testing';
import { describe, expect, test, vi } from 'vitest';
import { TreeMap, ValueSortedMap } from '../src/index.js';
import { verifyTree } from '../src/inspect.js';
import { upTo } from './helpers/model.js';
import { ORDERS } from './helpers/orders.js';

// With low thresholds, small maps use hints and the lookup table too.
vi.mock('../src/core/thresholds.js', () => import('./helpers/low-thresholds.js'));

/** A `Map` keeps its keys in the order that they were first set, and `sort` is stable. */
const sorted = (model, compare) => [...model].sort((a, b) => compare(a[1], b[1]));

function check(map, model, compare) {
  verifyTree(map);
  same(map.toArray(), sorted(model, compare));
}

test.each(Object.keys(ORDERS))('it and its views match a Map that is sorted, on %s', (kind) => {
  const { keyOf, compare = naturalOrder, drift } = ORDERS[kind];
  const random = seededRandom(kind.length);
  const values = upTo(300).map((n) => keyOf(n));
  const keys = [NaN, undefined, null, '1', {}, {}, ...upTo(120)];
  const pick = (items) => items[random(items.length)];
  const map = new ValueSortedMap({ compare, nodeSize: pick([1, 3, 12, 64]) });
  const model = new Map();
  let low = values[0];
  let part = map.range({ gte: low }).reversed();
  for (let step = 0; step < 600; step++) {
    drift?.(step);
    const [key, value, dice] = [pick(keys), pick(values), random(100)];
    if (dice < 75) {
      map.set(key, value);
      model.set(key, value);
    } else if (dice < 90) {
      same(map.delete(key), model.delete(key));
    } else if (dice < 99 || random(4)) {
      const gone = sorted(model, compare).at(dice % 2 ? 0 : -1);
      same(dice % 2 ? map.popFirst() : map.popLast(), gone);
      if (gone) model.delete(gone[0]);
    } else {
      map.clear();
      model.clear();
    }
    check(map, model, compare);
    if (step % 30 === 0) part = map.range({ gte: (low = pick(values)) }).reversed();
    const all = sorted(model, compare);
    for (const [view, entries] of [
      [map, all],
      [part, all.filter((entry) => compare(entry[1], low) >= 0).reverse()],
    ]) {
      const asked = pick(keys);
      const rank = entries.findIndex((entry) => Object.is(entry[0], asked));
      const index = random(200) - 100;
      same(
        [view.size, view.isEmpty(), view.first(), view.last()],
        [entries.length, !entries.length, entries[0], entries.at(-1)],
      );
      same(
        [view.has(asked), view.get(asked), view.rank(asked)],
        [rank >= 0, entries[rank]?.[1], rank < 0 ? undefined : rank],
      );
      same(
        [view.at(index), view.slice(index, index + 5)],
        [entries.at(index), entries.slice(index, index + 5)],
      );
      if (step % 10 === 0) same([...view], entries);
    }
  }
});

test.each(['few numbers', 'strings', 'objects by hand'])(
  'clones and views remove, on %s',
  (kind) => {
    const { keyOf, compare = naturalOrder } = ORDERS[kind];
    const random = seededRandom(kind.length);
    const clones = [{ map: new ValueSortedMap({ compare, nodeSize: 4 }), model: new Map() }];
    for (let step = 0; step < 2000; step++) {
      const { map, model } = clones[random(3) ? 0 : random(clones.length)];
      const [low, high] = [keyOf(random(300)), keyOf(random(300))].sort(compare);
      const locate = (value) => (compare(value, low) < 0 ? -1 : +(compare(value, high) > 0));
      const all = sorted(model, compare);
      const some = all.filter(([, value]) => locate(value) === 0);
      const [view, entries] = [
        [map, all],
        [map.rangeBy(locate), some],
        [map.reversed().range({ gte: low, lte: high }), [...some].reverse()],
      ][random(3)];
      const dice = random(100);
      if (dice < 85) {
        const [key, value] = [random(150), keyOf(random(300))];
        map.set(key, value);
        model.set(key, value);
      } else if (dice < 95) {
        const index = random(2 * entries.length + 4) - entries.length - 2;
        same(view.deleteAt(index), entries.at(index));
        model.delete(entries.at(index)?.[0]);
      } else if (dice < 96) {
        view.clear();
        for (const [key] of entries) model.delete(key);
      } else {
        const kept = [...model].filter(([key]) => entries.some((entry) => entry[0] === key));
        clones.splice(view === map ? 0 : 1, 0, { map: view.clone(), model: new Map(kept) });
        clones.splice(3);
      }
      for (const { map, model } of clones) {
        check(map, model, compare);
        const key = random(150);
        same([map.has(key), map.get(key)], [model.has(key), model.get(key)]);
      }
    }
  },
);

test('a clone makes no comparison, and a bound that is NaN clears nothing', () => {
  const compare = counting(naturalOrder);
  const map = new ValueSortedMap(shuffled(1000).entries(), compare);
  compare.calls = 0;
  expect([map.clone().size, compare.calls]).toEqual([1000, 0]);
  const natural = new ValueSortedMap(map.toArray());
  expect(() => natural.range({ lt: NaN }).clear()).toThrow(RangeError);
  expect(() => natural.range({ lt: NaN }).deleteAt(0)).toThrow(RangeError);
  expect(natural.size).toBe(1000);
});

describe.each([
  ['by hand', (a, b) => a.score - b.score],
  ['described', comparing((row) => row.score)],
])('objects that were changed in place, %s', (_, compare) => {
  test.each([1, 2, 10, 200])('are in order again once all %i are set or deleted', (batch) => {
    const random = seededRandom(batch);
    const model = new Map(upTo(200).map((id) => [id, { score: random(50) }]));
    const map = new ValueSortedMap(model, { compare, nodeSize: 5 });
    for (let round = 0; round < 150; round++) {
      const ids = [...new Set(upTo(batch).map(() => random(200)))].filter((id) => model.has(id));
      for (const id of ids) model.get(id).score = random(50);
      for (const id of ids) {
        if (random(20)) map.set(id, model.get(id));
        else same(map.delete(id), model.delete(id));
        const added = random(200);
        if (!model.has(added)) map.set(added, model.set(added, { score: random(50) }).get(added));
      }
      check(map, model, compare);
    }
  });
});

test('a comparator that throws at any call has changed nothing', () => {
  let left = Infinity;
  const compare = (a, b) => {
    if (left-- === 0) throw new PlannedFailure();
    return a[0] - b[0];
  };
  const random = seededRandom(3);
  const model = new Map();
  const map = new ValueSortedMap({ compare, nodeSize: 3 });
  let failures = 0;
  for (let step = 0; step < 3000; step++) {
    const [key, value] = [random(1 + (step >> 5)), [random(30)]];
    left = random(14);
    try {
      if (random(5) === 0) same(map.delete(key), model.delete(key));
      else model.set(key, map.set(key, value).get(key));
    } catch (error) {
      if (!(error instanceof PlannedFailure)) throw error;
      failures++;
    }
    left = Infinity;
    check(map, model, compare);
  }
  expect(failures).toBeGreaterThan(500);
});

test('a value that the order rejects changes nothing', () => {
  for (const entries of [
    [['a', 1]],
    [
      ['a', 1],
      ['b', 2],
    ],
  ]) {
    const map = new ValueSortedMap(entries);
    for (const key of ['a', 'c']) expect(() => map.set(key, {})).toThrow(TypeError);
    expect(map.toArray()).toEqual(entries);
  }
  expect(() => new ValueSortedMap(['a'])).toThrow(/\[key, value\] pair/);
});

test('a comparator may not change the map', () => {
  let meddle;
  const map = new ValueSortedMap(
    [
      ['a', 1],
      ['b', 2],
    ],
    (a, b) => (meddle?.(), a - b),
  );
  for (meddle of [() => map.clear(), () => map.delete('a'), () => map.set('c', 0)]) {
    expect(() => map.set('a', 3)).toThrow(/changed the map/);
    expect(map.toArray()).toEqual([
      ['a', 1],
      ['b', 2],
    ]);
  }
});

test('a loop visits each key once, skips the deleted and returns present values', () => {
  const map = new ValueSortedMap([
    ['a', 1],
    ['b', 2],
    ['c', 3],
  ]);
  const seen = [];
  map.forEach((value, key) => {
    seen.push([key, value]);
    if (key === 'a') map.set('c', 0).set('d', 9).delete('b');
    map.set(key, value + 10);
  });
  expect(seen).toEqual([
    ['a', 1],
    ['c', 0],
  ]);
  expect([[...map.keys()], [...map.values()]]).toEqual([
    ['d', 'c', 'a'],
    [9, 10, 11],
  ]);
});

test('ranks and writes among ties take O(log n) comparisons, and get takes none', () => {
  const compare = counting();
  const map = new ValueSortedMap(
    shuffled(8192).map((key) => [key, key % 2]),
    compare,
  );
  compare.calls = 0;
  expect([map.get(5), map.has(6), compare.calls]).toEqual([1, true, 0]);
  map.set(5, 0).rank(7);
  expect(compare.calls).toBeLessThan(80);
});

test('a copy takes the order of such a map, but not that of a tree map', () => {
  const entries = [
    ['a', 1],
    ['b', 2],
  ];
  expect(new ValueSortedMap(new ValueSortedMap(entries, reverseOrder).reversed()).first()).toEqual([
    'b',
    2,
  ]);
  expect(new ValueSortedMap(new TreeMap(entries, reverseOrder)).first()).toEqual(['a', 1]);
  expect(new TreeMap(new ValueSortedMap(entries, reverseOrder)).first()).toEqual(['a', 1]);
});

test('it is stored, printed and compared as the other collections are', () => {
  const map = new ValueSortedMap([
    ['b', 1],
    ['a', 1],
    [-0, -0],
  ]);
  expectSame(new ValueSortedMap(JSON.parse(JSON.stringify(map))), map);
  expectDifferent(
    map,
    new ValueSortedMap([
      ['a', 1],
      ['b', 1],
      [0, 0],
    ]),
  );
  expect(inspect(new Proxy(map, {}))).toBe("ValueSortedMap(3) { 0 => 0, 'b' => 1, 'a' => 1 }");
  expectOrdinaryObject(
    (count) => new ValueSortedMap(upTo(count).map((n) => [n, n])),
    (each, n) => each.set(n, n),
  );
});

test('it releases a value that was replaced, and of a deleted key', async () => {
  const map = new ValueSortedMap(upTo(50).map((n) => [{ n }, [n]]));
  const refs = [new WeakRef(map.at(3)[1]), new WeakRef(map.at(9)[0])];
  map.set(map.at(3)[0], [3.5]).delete(map.at(9)[0]);
  for (const ref of refs) expect(await isCollected(ref)).toBe(true);
  expect(map.size).toBe(49);
});

test.each(['delete', 'set'])('%s removes a record that the order has come to refuse', (method) => {
  const map = new ValueSortedMap(
    upTo(5).map((t) => [t, { t }]),
    (a, b) => a.t - b.t,
  );
  map.get(2).t = undefined;
  map[method](2, { t: 9 });
  expect([...map.keys()]).toEqual(method === 'set' ? [0, 1, 3, 4, 2] : [0, 1, 3, 4]);
});

test('a copy knows which key came first, for later ties', () => {
  const map = new ValueSortedMap([
    ['a', 2],
    ['b', 1],
  ]);
  for (const each of [new ValueSortedMap(map), new ValueSortedMap(map.range({ gt: 0 })), map])
    expect([...each.set('a', 1).keys()]).toEqual(['a', 'b']);
});
