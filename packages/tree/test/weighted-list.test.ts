import {
  expectDifferent,
  isCollected,
  PlannedFailure,
  retainedBytes,
  seededRandom,
} from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { WeightedList } from '../src/index.js';

const itself = (weight) => weight;
const weigh = (row) => row.weight;
const numbers = (count) => Array.from({ length: count }, (_, i) => i);

const WEIGHTS = {
  whole: (random) => 1 + random(40),
  fractional: (random) => (1 + random(400)) / 10,
  'mostly zero': (random) => (random(20) ? 0 : (1 + random(9)) / 7),
  'of very different sizes': (random) => (random(4) ? 0.1 * 10 ** random(5) : 0),
};

/** Checks every read against an array. It collects the faults, since `expect` is slow in a loop. */
function expectMatch(list, rows) {
  const items = list.toArray();
  const faults = [];
  expect([list.size, items.length, list.isEmpty()]).toEqual([rows.length, rows.length, !rows[0]]);
  let sum = 0;
  for (const [i, row] of rows.entries()) {
    const [start, end] = [list.offsetOf(i), list.offsetOf(i + 1)];
    if (items[i] !== row || list.at(i) !== row) faults.push(`item ${i}`);
    if (list.weightAt(i) !== row.weight) faults.push(`weight ${i}`);
    if (Math.abs(start - sum) > sum * 1e-12) faults.push(`offset ${i}`);
    if (row.weight === 0 && start !== end) faults.push(`weightless ${i}`);
    if (row.weight > 0 && list.indexAt(start) !== i) faults.push(`start ${i}`);
    if (row.weight > 0 && list.indexAt(end * (1 - 2 ** -53)) !== i) faults.push(`end ${i}`);
    sum += row.weight;
  }
  expect(faults).toEqual([]);
  expect(list.offsetOf(list.size)).toBe(list.total);
  expect(list.indexAt(list.total)).toBe(rows.length - 1);
}

describe.each(Object.entries(WEIGHTS))('with weights that are %s', (_, weightFrom) => {
  // The largest list has three or more levels of nodes.
  test.each([5, 150, 12_000])('edits of up to %i items match an array', (scale) => {
    const random = seededRandom(scale);
    const make = (count) => numbers(count).map(() => ({ weight: weightFrom(random) }));
    const rows = make(scale);
    const list = new WeightedList(rows, weigh);
    for (let step = 1; step <= 400; step++) {
      const index = random(rows.length + 1);
      const count = random(8) ? random(4) : random(scale);
      const kind = random(5);
      if (kind === 0 && index < rows.length) {
        expect(list.set(index, (rows[index] = make(1)[0]))).toBe(list);
      } else if (kind === 1) {
        const [row] = make(1);
        expect(list.push(row)).toBe(rows.push(row));
      } else if (kind === 2) {
        const added = make(count);
        rows.splice(index, 0, ...added);
        expect(list.insertAll(index, added.values())).toBe(list);
      } else {
        const added = make(random(3));
        const expected = rows.splice(index, count, ...added);
        const removed = list.splice(index, count, ...added);
        expect(removed.length).toBe(expected.length);
        expect(removed.every((row, i) => row === expected[i])).toBe(true);
      }
      if (step % (scale > 1000 ? 80 : 5) === 0) expectMatch(list, rows);
    }
  });
});

test('a list that grows and shrinks one item at a time matches an array', () => {
  const random = seededRandom(1);
  const rows = [];
  const list = new WeightedList(weigh);
  for (let i = 0; i < 6000; i++) {
    const [index, row] = [random(i + 1), { weight: WEIGHTS.fractional(random) }];
    for (const target of [rows, list]) target.splice(index, 0, row);
  }
  while (rows.length > 0) {
    if (rows.length % 1000 === 0) expectMatch(list, rows);
    const index = random(rows.length);
    for (const target of [rows, list]) target.splice(index, 1);
  }
  expectMatch(list, []);
});

test('at, slice and splice read their arguments as an array does', () => {
  const odd = [undefined, null, NaN, -Infinity, -9, -2, -1.5, -0.5, 0, 1.9, '2', 4, 5, Infinity];
  const calls = [[], ...odd.flatMap((a) => [[a], ...odd.map((b) => [a, b])])];
  for (const args of calls) {
    const array = numbers(5);
    const list = new WeightedList(array, (n) => n * 2);
    expect(list.at(...args)).toBe(array.at(...args));
    expect(list.weightAt(...args)).toBe(array.map((n) => n * 2).at(...args));
    expect(list.slice(...args)).toEqual(array.slice(...args));
    expect(list.splice(...args)).toEqual(array.splice(...args));
    expect([...list]).toEqual(array);
  }
  const long = new WeightedList(numbers(5000), itself);
  expect([long.at(5000), long.at(-5001), long.at(Infinity)]).toEqual(Array(3).fill(undefined));
});

test('indexAt returns the last index that starts at or before the offset', () => {
  const list = new WeightedList([0, 0, 10, 0, 5, 0], itself);
  const offsets = [-Infinity, -1, -0, 0, 9.9, 10, 14.9, 15, Infinity];
  expect(offsets.map((offset) => list.indexAt(offset))).toEqual([0, 0, 2, 2, 2, 4, 4, 5, 5]);
  expect(new WeightedList([0, 0], itself).indexAt(0)).toBe(1);
  const empty = new WeightedList(null, itself);
  expect([empty.indexAt(-1), empty.indexAt(0), empty.offsetOf(0)]).toEqual([-1, -1, 0]);
});

test('a huge weight leaves no rounding error after it is replaced', () => {
  const list = new WeightedList(Array(5000).fill(0.1), itself);
  const before = [list.total, list.offsetOf(3333)];
  for (let i = 0; i < 5000; i += 7) list.set(i, 1e18).set(i, 0.1);
  expect([list.total, list.offsetOf(3333)]).toEqual(before);
});

test('weigh is called once for each stored item, with that item alone', () => {
  const calls = [];
  const list = new WeightedList(numbers(200), function (...args) {
    return calls.push([this, ...args]);
  });
  list.set(5, 5).insertAll(0, [[1, 2]]);
  list.splice(10, 150, 'a');
  list.push(undefined);
  const stored = [...numbers(200), 5, [1, 2], 'a', undefined];
  expect([list.at(0), list.weightAt(0)]).toEqual([[1, 2], 202]);
  expect(calls).toEqual(stored.map((item) => [undefined, item]));
});

test('a loop that edits the list visits what a loop over an array visits', () => {
  const visit = (target) => {
    const random = seededRandom(3);
    const seen = [];
    for (const item of target) {
      seen.push(item);
      const index = Math.max(0, seen.length - 3 + random(6));
      if (random(9) === 0) target.splice(index, random(30), ...numbers(random(20)));
    }
    return seen;
  };
  expect(visit(new WeightedList(numbers(2000), itself))).toEqual(visit(numbers(2000)));
});

test('an iterator sees set and clear, and can be resumed after a break', () => {
  const list = new WeightedList([1, 2, 3], itself);
  const iterator = list[Symbol.iterator]();
  const [first] = iterator;
  list.set(1, 9);
  expect([first, iterator.next().value]).toEqual([1, 9]);
  list.clear();
  expect([iterator.next().done, list.size, list.total]).toEqual([true, 0, 0]);
});

test('a list can be inserted into itself', () => {
  const list = new WeightedList([1, 2], itself);
  expect(list.insertAll(1, list).toArray()).toEqual([1, 1, 2, 2]);
});

describe('bad input throws and changes nothing', () => {
  const failing = (item) => {
    if (item === 'throw') throw new PlannedFailure();
    return item;
  };
  const edits = {
    set: (list, item) => list.set(1, item),
    push: (list, item) => list.push(item),
    splice: (list, item) => list.splice(0, 2, 7, item),
    insertAll: (list, item) => list.insertAll(1, [7, item]),
  };

  test.each(Object.entries(edits))('a bad weight in %s', (name, edit) => {
    const list = new WeightedList([1, 2, 3], failing);
    for (const weight of [-1, NaN, Infinity]) expect(() => edit(list, weight)).toThrow(RangeError);
    for (const weight of ['1', 1n, null]) expect(() => edit(list, weight)).toThrow(TypeError);
    expect(() => edit(list, 'throw')).toThrow(PlannedFailure);
    expect(() => edit(list, undefined)).toThrow(
      `WeightedList.${name}: the result of weigh must be a finite number of at least 0, got undefined`,
    );
    expect([list.toArray(), list.total]).toEqual([[1, 2, 3], 6]);
  });

  test('a bad index, offset or source', () => {
    const list = new WeightedList([1, 2, 3], itself);
    for (const index of [-1, 0.5, 4, NaN]) {
      expect(() => list.set(index, 1)).toThrow(RangeError);
      expect(() => list.insertAll(index, [1])).toThrow(RangeError);
      expect(() => list.offsetOf(index)).toThrow(RangeError);
    }
    expect(() => list.set(3, 1)).toThrow(/index must be an integer .* below 3, got 3/);
    expect(() => list.offsetOf('1')).toThrow(TypeError);
    expect(() => list.indexAt(NaN)).toThrow(RangeError);
    expect(() => list.indexAt(undefined)).toThrow(TypeError);
    expect(() => list.insertAll(0, 5)).toThrow('items must be iterable, got 5');
    const broken = (function* () {
      yield 1;
      throw new PlannedFailure();
    })();
    expect(() => list.insertAll(0, broken)).toThrow(PlannedFailure);
    expect([list.toArray(), list.total]).toEqual([[1, 2, 3], 6]);
  });

  test('bad constructor arguments', () => {
    expect(() => new WeightedList()).toThrow('weigh must be a function');
    expect(() => new WeightedList([1])).toThrow('weigh must be a function');
    expect(() => new WeightedList(3, itself)).toThrow('items must be iterable');
    expect(() => new WeightedList([-1], itself)).toThrow(RangeError);
  });

  test('an index that weigh has put out of range', () => {
    const list = new WeightedList([1, 2, 3], (n) => (n === 9 && list.clear(), n));
    expect(() => list.set(2, 9)).toThrow(RangeError);
    expect([list.size, list.total]).toEqual([0, 0]);
  });
});

test('a million items are inserted and removed in one call each, and their memory is released', () => {
  const list = new WeightedList([1, 2], () => 1);
  const before = retainedBytes();
  (() => {
    list.insertAll(1, numbers(1e6));
    expect([list.total, list.indexAt(500_000.5), list.at(500_000)]).toEqual([
      1e6 + 2,
      500_000,
      499_999,
    ]);
    expect(list.splice(1, 1e6).length).toBe(1e6);
  })();
  expect(list.toArray()).toEqual([1, 2]);
  expect(retainedBytes() - before).toBeLessThan(500_000);
});

test('a list that is thinned out releases its nodes', () => {
  const before = retainedBytes();
  const list = new WeightedList(numbers(320_000), itself);
  for (let i = 0; i < list.size; i++) list.splice(i + 1, 63);
  // Keeping a leaf for each remaining item would take several times as much.
  expect((retainedBytes() - before) / list.size).toBeLessThan(250);
});

test('an item that was removed or replaced is not referenced', async () => {
  const list = new WeightedList(numbers(500).map(Object), () => 1);
  const refs = [0, 100, 499].map((index) => new WeakRef(list.at(index)));
  list.set(0, {}).splice(499, 1);
  list.splice(50, 200);
  for (const ref of refs) expect(await isCollected(ref)).toBe(true);
  expect(list.size).toBe(299);
});

test('lists with different items are not deeply equal', () => {
  expectDifferent(new WeightedList([1, 2], itself), new WeightedList([2, 1], itself));
});

test('the stored form is an array of the items', () => {
  const stored = '[{"weight":1.5},{"weight":0}]';
  const list = new WeightedList(JSON.parse(stored), weigh);
  expect([JSON.stringify(list), list.total]).toEqual([stored, 1.5]);
});
