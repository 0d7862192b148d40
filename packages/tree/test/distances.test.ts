import { counting, PlannedFailure, seededRandom, shuffled } from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { mergeTrees, TreeMap, TreeMultiSet, TreeSet } from '../src/index.js';
import { verifyTree } from '../src/inspect.js';
import { upTo } from './helpers/model.js';
import { MISLEADING } from './helpers/orders.js';

const byTime = (a, b) => a.time - b.time;
const bySign = (a, b) => Math.sign(a.time - b.time);
const nullsLast = (a, b) =>
  a.time === null ? (b.time === null ? a.id - b.id : 1) : b.time === null ? -1 : a.time - b.time;
const events = (times) => times.map((time, id) => ({ time, id }));

/** Returns the mean number of comparisons that looking up each key takes. */
function callsPerLookup(tree, keys) {
  tree.compare.calls = 0;
  expect(keys.every((key) => tree.has(key))).toBe(true);
  return tree.compare.calls / keys.length;
}

describe('a lookup among 50,000 objects takes fewer than 4 comparisons', () => {
  const numbers = shuffled(50_000);
  const withNulls = (times) => events(times.map((n, i) => (i % 100 === 7 ? null : n)));

  test.each([
    ['integers', () => events(numbers), byTime],
    ['sorted input', () => events(upTo(50_000)), byTime],
    ['a descending order', () => events(numbers), (a, b) => b.time - a.time],
    ['fractions', () => events(numbers.map((n) => Math.sqrt(n) - 99.1)), byTime],
    ['dates', () => events(numbers.map((n) => new Date(1.7e12 + 1000 * n))), byTime],
    ['two keys', () => events(numbers.map((n) => n >> 1)), (a, b) => byTime(a, b) || a.id - b.id],
    ['1% of nulls last', () => withNulls(numbers), nullsLast],
    ['1% of nulls first', () => withNulls(numbers), (a, b) => nullsLast(b, a)],
    ['sorted input with nulls', () => withNulls(upTo(50_000)), nullsLast],
  ])('with %s', (_, makeKeys, compare) => {
    const keys = makeKeys();
    const set = new TreeSet(keys, counting(compare));
    // Many nulls in a row would make the tree drop its hints, so the lookups are not in order.
    const probes = numbers.map((n) => keys[n]);
    const copies = probes.map((key) => ({ ...key }));
    expect(callsPerLookup(set, probes)).toBeLessThan(4);
    expect(callsPerLookup(set.clone(), copies)).toBeLessThan(4);
    verifyTree(set);
  });

  test('while all the keys move together', () => {
    const keys = events(numbers);
    const set = new TreeSet(keys, counting(byTime));
    for (const key of keys) key.time += 1e6;
    expect(callsPerLookup(set, keys)).toBeLessThan(4);
  });
});

describe('a comparator whose results are not stable distances pays almost nothing', () => {
  const COUNT = 10_000;
  const collator = new Intl.Collator('en');
  let step = 0;

  test.each([
    ['signs', bySign],
    ['a collator', (a, b) => collator.compare(`${a.time}`, `${b.time}`)],
    ['results that do not add up', (a, b) => Math.cbrt(a.time - b.time)],
    ['a first key with few values', (a, b) => (a.time % 20) - (b.time % 20) || a.time - b.time],
    ['keys that drift apart', (a, b) => a.time * step - b.time * step],
  ])('%s', (_, order) => {
    const compare = counting(order);
    const set = new TreeSet(compare);
    // No write may make a pass over the tree, and the samples must be cheap in total.
    const calls = events(shuffled(COUNT)).map((key) => {
      step++;
      compare.calls = 0;
      set.add(key);
      return compare.calls;
    });
    expect(Math.max(...calls)).toBeLessThan(60);
    expect(calls.reduce((a, b) => a + b) / COUNT).toBeLessThan(Math.log2(COUNT));
  });
});

describe('magnitudes that mislead never change a result', () => {
  test.each(Object.entries(MISLEADING))('%s', (_, magnitude) => {
    const compare = (a, b) => magnitude(a.time, b.time);
    const random = seededRandom(5);
    const items = events(upTo(8000).map(() => random(6000)));
    const bag = new TreeMultiSet(items, compare);
    const map = new TreeMap(
      items.map((item) => [item, item.id]),
      compare,
    );
    const kept = items.filter((item) => item.id % 3 > 0 || !bag.delete(item));
    const lastIds = new Map(items.map(({ time, id }) => [time, id]));
    expect(bag.toArray().map(({ id }) => id)).toEqual(kept.sort(byTime).map(({ id }) => id));
    expect(upTo(6000).map((time) => map.get({ time }))).toEqual(
      upTo(6000).map((time) => lastIds.get(time)),
    );
    verifyTree(bag);
    verifyTree(map);
  });
});

describe('while hints by distance are sampled, built and used', () => {
  const keys = events(shuffled(2600));

  /**
   * Fills a set, and runs `interfere` in one comparator call of each insertion that gets as far as
   * that call. Checks that the insertion then throws, and returns how many did.
   */
  function interfereAt(call, interfere, error) {
    let left = Infinity;
    const set = new TreeSet((a, b) => (--left === 0 && interfere(set), byTime(a, b)));
    let failures = 0;
    for (const key of keys) {
      left = call;
      try {
        set.add(key);
        expect(left).toBeGreaterThan(0);
      } catch (thrown) {
        expect(thrown).toBeInstanceOf(error);
        expect(set.has(key)).toBe(false);
        failures++;
        set.add(key);
      }
    }
    left = Infinity;
    verifyTree(set);
    return { failures, set };
  }

  // Only a sample gets as far as call 25, and only the pass over the tree as far as call 500.
  test.each([1, 3, 25, 500])(
    'an error in call %i reaches the caller, and nothing is lost',
    (call) => {
      const fail = () => {
        throw new PlannedFailure();
      };
      const { failures, set } = interfereAt(call, fail, PlannedFailure);
      expect(failures).toBeGreaterThan(0);
      expect(set.toArray()).toEqual([...keys].sort(byTime));
    },
  );

  test.each([25, 500])('a change to the tree in call %i is rejected', (call) => {
    const { failures, set } = interfereAt(call, (set) => set.clear(), TypeError);
    expect([failures > 0, set.size < keys.length]).toEqual([true, true]);
  });

  test('the comparator may search the tree', () => {
    let depth = 0;
    const map = new TreeMap((a, b) => {
      if (depth++ === 0) map.has(keys[a.id >> 1]);
      depth--;
      return byTime(a, b);
    });
    for (const key of keys) map.getOrInsertComputed(key, () => map.rank(keys[0]));
    for (const key of keys) map.set({ ...key }, key.time);
    expect([...map.values()]).toEqual(upTo(keys.length));
    verifyTree(map);
  });

  test('the comparator never gets a key that was removed', () => {
    const removed = new Set();
    const set = new TreeSet(keys, (a, b) => {
      if (removed.has(a) || removed.has(b)) throw new Error('a removed key was compared');
      return byTime(a, b);
    });
    for (const key of keys) {
      expect(set.delete(key)).toBe(true);
      removed.add(key);
      set.add({ time: key.time + 0.5 });
    }
    verifyTree(set);
  });
});

test('a merge of a few keys into a tree with hints by distance makes few comparisons', () => {
  const compare = counting(byTime);
  const mapOf = (times) =>
    new TreeMap(
      events(times).map((key) => [key, 1]),
      compare,
    );
  const [large, small] = [mapOf(shuffled(20_000)), mapOf([0.5, 7000.5, 19_000.5])];
  compare.calls = 0;
  const merged = mergeTrees(large, small);
  expect(compare.calls).toBeLessThan(60);
  expect(callsPerLookup(merged, [...merged.keys()])).toBeLessThan(4);
  verifyTree(merged);
});
