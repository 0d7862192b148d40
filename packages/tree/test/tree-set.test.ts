import { reverseOrder } from '@sortkit/compare';
import { counting, seededRandom } from '@sortkit/internal/testing';
import { describe, expect, test, vi } from 'vitest';
import { TreeSet } from '../src/index.js';
import { upTo } from './helpers/model.js';

const MODELS = {
  union: (a, b) => [...new Set([...a, ...b])],
  intersection: (a, b) => a.filter((x) => b.includes(x)),
  difference: (a, b) => a.filter((x) => !b.includes(x)),
  symmetricDifference: (a, b) => [...MODELS.difference(a, b), ...MODELS.difference(b, a)],
  isSubsetOf: (a, b) => a.every((x) => b.includes(x)),
  isSupersetOf: (a, b) => b.every((x) => a.includes(x)),
  isDisjointFrom: (a, b) => !a.some((x) => b.includes(x)),
};

/** A set-like whose iterator is not iterable. */
function setLike(items, close?) {
  const rest = items.values();
  return {
    size: items.length,
    has: (item) => items.includes(item),
    keys: () => ({ next: () => rest.next(), return: close }),
  };
}

describe.each(Object.keys(MODELS))('%s', (method) => {
  test.each([
    ['a Set', (items) => new Set(items)],
    ['a Map', (items) => new Map(items.map((item) => [item, 'value']))],
    ['a TreeSet in another order', (items) => new TreeSet(items)],
    ['a set-like', setLike],
  ])('with %s has the right contents, in the order of the tree', (_, wrap) => {
    const random = seededRandom(1);
    const some = () => [...new Set(upTo(random(8)).map(() => random(7)))];
    for (let round = 0; round < 200; round++) {
      const [a, b] = [some(), some()];
      const expected = MODELS[method](a, b);
      const view = new TreeSet([-1, ...a], reverseOrder).range({ lt: -1 }).reversed();
      for (const receiver of [new TreeSet(a, reverseOrder), view]) {
        const result = receiver[method](wrap(b));
        if (typeof expected === 'boolean') expect(result).toBe(expected);
        else expect(result.toArray()).toEqual(expected.sort(reverseOrder));
        expect(receiver.size).toBe(a.length);
      }
    }
  });

  test('rejects what is not set-like', () => {
    const set = new TreeSet([1]);
    const faults = [{ size: undefined }, { size: 'x' }, { size: 1n }, { has: 1 }, { keys: null }];
    for (const other of [undefined, 'ab', [1], ...faults.map((f) => ({ ...setLike([]), ...f }))]) {
      expect(() => set[method](other)).toThrow(TypeError);
    }
    expect(() => set[method]({ ...setLike([]), size: -1 })).toThrow(RangeError);
  });

  test('reads size, has and keys once each, in that order', () => {
    const reads = [];
    const get = (target, name) => (reads.push(name), target[name]);
    new TreeSet([1, 2])[method](new Proxy(setLike([2, 3]), { get }));
    expect(reads).toEqual(['size', 'has', 'keys']);
  });
});

test('keys must give an iterator', () => {
  for (const iterator of [5, {}, { next: () => 5 }]) {
    expect(() => new TreeSet().union({ ...setLike([]), keys: () => iterator })).toThrow(TypeError);
  }
});

test('an iterator is closed on early exit, and only then', () => {
  const set = new TreeSet([1, 2, 3]);
  const close = vi.fn(() => ({}));
  expect(set.isSupersetOf(setLike([1, 2], close))).toBe(true);
  expect(close).toHaveBeenCalledTimes(0);
  expect(set.isSupersetOf(setLike([9, 1], close))).toBe(false);
  expect(set.isDisjointFrom(setLike([1, 9], close))).toBe(false);
  expect(close).toHaveBeenCalledTimes(2);
});

test('the cost of a small set against a large one depends on the small one', () => {
  const compare = counting();
  const [large, small] = [new TreeSet(upTo(10_000), compare), new TreeSet([5, 6], compare)];
  for (const method of [
    'intersection',
    'difference',
    'isSubsetOf',
    'isSupersetOf',
    'isDisjointFrom',
  ]) {
    compare.calls = 0;
    large[method](small);
    small[method](large);
    expect(compare.calls).toBeLessThan(100);
  }
});

test('an infinite set-like is queried, but not iterated', () => {
  const even = { size: Infinity, has: (n) => n % 2 === 0, keys: () => null };
  expect([...new TreeSet(upTo(5)).intersection(even)]).toEqual([0, 2, 4]);
});

test('of two items that tie, add, union and intersection keep the one of this set', () => {
  const set = new TreeSet(['a', 'bb'], (a, b) => a.length - b.length);
  expect([...set.add('x').union(new Set(['y']))]).toEqual(['a', 'bb']);
  expect([...set.intersection(new Set(['y']))]).toEqual(['a']);
});

test('items of another kind are absent, and cannot be added', () => {
  const set = new TreeSet([1, 2]);
  expect([...set.difference(new Set(['1']))]).toEqual([1, 2]);
  expect(set.isDisjointFrom(new Set(['1']))).toBe(true);
  expect(() => set.union(new Set(['1']))).toThrow(TypeError);
});
