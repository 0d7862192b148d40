// Programs that worked on 0.2.0, and that a check or a fast path from a later release could break.
import { comparing, nullsFirst, nullsLast, reversed } from '@sortkit/compare';
import { describe, expect, test } from 'vitest';
import { TreeMap, TreeSet, ValueSortedMap } from '../src/index.js';
import { CLASSES, filled, upTo } from './helpers/model.js';

describe.each(CLASSES)('a range of a $name is cleared', (Class) => {
  const events = [1, 5, 9].map((time) => ({ time, prio: 1, user: { name: 'u' } }));
  const byTime = (event) => event.time;
  const keysLeft = (keys, compare, bounds) => {
    const tree = filled(Class, keys, compare);
    tree.range(bounds).clear();
    return [...tree.keys()];
  };

  test.each([
    ['is NaN without its field', comparing(byTime, (event) => -event.prio)],
    ['throws without its field', comparing(byTime, (event) => event.user.name)],
    ['is inside nullsLast', nullsLast(comparing(byTime, (event) => -event.prio))],
    ['is hand-written', (a, b) => a.time - b.time || a.user.name.localeCompare(b.user.name)],
  ])('through a bound with only its first key, if the second %s', (_, compare) => {
    expect(keysLeft(events, compare, { lt: { time: 7 } })).toEqual([events[2]]);
    expect(keysLeft(events, compare, { gte: { time: 3 } })).toEqual([events[0]]);
    expect(keysLeft(events, reversed(compare), { lt: { time: 7 } })).toEqual([
      events[1],
      events[0],
    ]);
  });

  test('through a NaN that only says "after all tuples that start with them"', () => {
    const pairs = [
      [1, 1],
      [5, 1],
      [5, 2],
      [9, 1],
    ];
    expect(keysLeft(pairs, undefined, { lte: [5, NaN] })).toEqual([[9, 1]]);
    expect(keysLeft(pairs, undefined, { gt: [5, NaN] })).toEqual(pairs.slice(0, 3));
    expect(keysLeft(pairs, undefined, { lt: [7, NaN] })).toEqual([[9, 1]]);
  });

  test('through a NaN that it holds, or a missing key that is no NaN', () => {
    expect(keysLeft([1, NaN], undefined, { lt: NaN })).toEqual([NaN]);
    expect(keysLeft([null, 1], nullsFirst(), { lte: null })).toEqual([1]);
    expect(keysLeft(events, comparing(byTime), { lt: {} })).toEqual([]);
  });

  test('through a bound with a NaN that the order never reads', () => {
    const compare = (a, b) => a[0] - b[0];
    expect(keysLeft([[1], [9]], compare, { lt: [5, NaN] })).toEqual([[9]]);
    expect(keysLeft(events, comparing(byTime), { lt: { time: 7, prio: NaN } })).toEqual([
      events[2],
    ]);
  });

  test('through any bound, if it is empty', () => {
    expect(keysLeft([1], undefined, { gt: NaN })).toEqual([1]);
  });
});

test.each([4, 300])('after a clone, a loop over %i keys may set and then change each', (count) => {
  for (const loop of [
    (map, visit) => map.forEach((_, key) => visit(key)),
    (map, visit) => {
      for (const [key] of map) visit(key);
    },
  ]) {
    const entries = upTo(count).map((n) => [{ n }, 0]);
    const map = new TreeMap(entries, (a, b) => a.n - b.n);
    let visits = 0;
    map.clone();
    loop(map, (key) => {
      visits++;
      // The keys that are yet to come move along, so that the order holds.
      map.set(key, 1);
      key.n -= 1000;
    });
    expect([visits, [...map.values()]]).toEqual([count, Array(count).fill(1)]);
  }
});

test('after a clone, a loop visits every key although each moves past the others', () => {
  const map = new TreeMap(
    upTo(4).map((n) => [{ n }, 0]),
    (a, b) => a.n - b.n,
  );
  const seen = [];
  map.clone();
  for (const [key] of map) {
    if (seen.push(key.n) === 1) map.set(key, 1);
    key.n += 100;
  }
  expect(seen).toEqual([0, 1, 2, 3]);
});

test('a bound may drift with the keys', () => {
  const [low, ...keys] = [2, 1, 2, 3].map((y) => ({ y }));
  const set = new TreeSet(keys, (a, b) => a.y - b.y);
  const view = set.range({ gte: low });
  for (const key of [low, ...keys]) key.y += 10;
  set.add({ y: 20 });
  expect(view.toArray().map(({ y }) => y)).toEqual([12, 13, 20]);
});

describe('a copy of a ValueSortedMap goes by iteration', () => {
  test('where its class has its own set', () => {
    class LeastTwo extends ValueSortedMap {
      set(key, value) {
        return this.size < 2 ? super.set(key, value) : this;
      }
    }
    const source = new ValueSortedMap().set('a', 3).set('b', 2).set('c', 1);
    expect([...new LeastTwo(source).keys()]).toEqual(['c', 'b']);
  });

  test('where its source has its own iterator', () => {
    class Backward extends ValueSortedMap {
      [Symbol.iterator]() {
        return this.reversed().entries();
      }
    }
    const source = new Backward().set('a', 1).set('b', 1);
    expect([...new ValueSortedMap(source).keys()]).toEqual(['b', 'a']);
  });
});
