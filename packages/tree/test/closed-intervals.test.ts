import { reverseOrder } from '@sortkit/compare';
import {
  counting,
  expectDifferent,
  expectSame,
  failingAt,
  isCollected,
  PlannedFailure,
  seededRandom,
} from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { IntervalMap } from '../src/index.js';

const POINTS = {
  fractions: [(n) => n / 10 - 2],
  dates: [(n) => new Date(n * 1000)],
  'descending numbers': [(n) => 500 - n, reverseOrder],
};

const isClosed = (map) => map.clone().add(1, 2, 'probe').containing(2).length > 0;

describe.each([true, false])('with includeEnd: %s', (includeEnd) => {
  const cases = Object.keys(POINTS).flatMap((kind) => [1, 4, 64].map((size) => [kind, size]));

  test.each(cases)('a map of %s at nodeSize %i matches an array', (kind, nodeSize) => {
    const [point, compare] = POINTS[kind];
    const random = seededRandom(nodeSize);
    const entryOf = ([start, end, value]) => [point(start), point(end), value];
    const pick = (start = random(200)) => [start, start + random(random(12) ? 4 : 40)];
    const matching = (from, to) =>
      rows.filter(([start, end]) => Math.max(start, from) < Math.min(end, to) + +includeEnd);
    let map = new IntervalMap({ compare, nodeSize, includeEnd });
    let rows = [];
    for (let step = 0; step < 600; step++) {
      const [start, end] = pick();
      const dice = random(20);
      if (dice === 0) {
        const [original, entries] = [map, map.toArray()];
        map = random(2) ? map.clone() : new IntervalMap(map, { nodeSize });
        const doomed = matching(start, end);
        expect(map.deleteOverlapping(point(start), point(end))).toBe(doomed.length);
        rows = rows.filter((row) => !doomed.includes(row));
        expect([map.toArray(), original.toArray()]).toEqual([rows.map(entryOf), entries]);
      } else if (dice === 1 && rows.length > 0) {
        expect(map.delete(...entryOf(rows.splice(random(rows.length), 1)[0]))).toBe(true);
      } else if (start < end || includeEnd) {
        map.add(point(start), point(end), step);
        rows.splice(rows.filter((row) => row[0] <= start).length, 0, [start, end, step]);
      }
      const [from, to] = pick();
      const found = matching(from, to).map(entryOf);
      expect(map.overlapping(point(from), point(to))).toEqual(found);
      expect(map.overlaps(point(from), point(to))).toBe(found.length > 0);
      expect(map.containing(point(from))).toEqual(matching(from, from + +!includeEnd).map(entryOf));
    }
  });

  test('deleteOverlapping changes nothing if its range is invalid or the comparator throws', () => {
    const compare = failingAt();
    const entries = Array.from({ length: 30 }, (_, i) => [i, i + 1 + (i % 7), i]);
    const map = new IntervalMap(entries, { compare, includeEnd, nodeSize: 4 });
    expect(() => map.deleteOverlapping(9, 3)).toThrow(RangeError);
    expect(() => map.deleteOverlapping(3, NaN)).toThrow(RangeError);
    const expected = map.overlapping(12, 15).length;
    for (let call = 1; map.size === 30; call++) {
      expect(map.toArray()).toEqual(entries);
      compare.arm(call);
      try {
        map.deleteOverlapping(12, 15);
      } catch (error) {
        expect(error).toBeInstanceOf(PlannedFailure);
      }
    }
    expect(map.size).toBe(30 - expected);
  });
});

test('a closed interval may be a single point, but may not be reversed', () => {
  const map = new IntervalMap({ includeEnd: true }).add(7, 7, 'point');
  expect([map.containing(7), map.overlaps(7, 7)]).toEqual([[[7, 7, 'point']], true]);
  expect(() => map.add(8, 7, 'reversed')).toThrow('start must not be after end; got 8 and 7');
  expect(() => new IntervalMap(map, { includeEnd: false })).toThrow(RangeError);
});

test('a copy keeps includeEnd unless its options set it, and JSON does not hold it', () => {
  const closed = new IntervalMap([[5, Infinity, 'a']], { includeEnd: true });
  const stored = JSON.stringify(closed);
  expect(stored).toBe('[[5,null,"a"]]');
  expect(isClosed(new IntervalMap(closed, (a, b) => a - b))).toBe(true);
  expect(isClosed(new IntervalMap(new Proxy(closed, {})))).toBe(true);
  expect(isClosed(new IntervalMap(closed, { includeEnd: undefined }))).toBe(true);
  expect(isClosed(new IntervalMap(closed, { includeEnd: false }))).toBe(false);
  expect(isClosed(new IntervalMap(JSON.parse(stored)))).toBe(false);
  expectSame(new IntervalMap(JSON.parse(stored), { includeEnd: true }), closed);
  expect('includeEnd' in closed).toBe(false);
});

test('includeEnd counts in deep equality', () => {
  for (const entries of [[], [[1, 2, 'a']]]) {
    expectDifferent(new IntervalMap(entries, { includeEnd: true }), new IntervalMap(entries));
    expectSame(new IntervalMap(entries, { includeEnd: false }), new IntervalMap(entries));
  }
});

test('includeEnd must be a boolean, and is not read from a comparator instance', () => {
  expect(() => new IntervalMap({ includeEnd: 1 })).toThrow('includeEnd must be a boolean, got 1');
  expect(() => new IntervalMap({ includeEnds: true })).toThrow('use compare, nodeSize, includeEnd');
  class Order {
    sign = 1;
    compare(a, b) {
      return this.sign * (a - b);
    }
  }
  for (const fields of [{ includeEnd: true }, { includeEnd: 'yes' }, { includeend: true }]) {
    const order = Object.assign(new Order(), fields);
    expect(isClosed(new IntervalMap(order))).toBe(false);
    expect(isClosed(new IntervalMap([], order))).toBe(false);
  }
});

test('a loop skips the entries that deleteOverlapping removes', () => {
  const map = new IntervalMap([0, 1, 2, 10, 11, 20].map((start) => [start, start + 3, start]));
  const seen = [];
  for (const [start, end] of map) seen.push([start, map.deleteOverlapping(start, end)].join());
  expect([seen, map.size]).toEqual([['0,3', '10,2', '20,1'], 0]);
});

test('deleteOverlapping skips distant entries, and releases what it removes', async () => {
  const compare = counting();
  const map = new IntervalMap(compare);
  for (let i = 0; i < 200_000; i++) map.add(i, i + 1, {});
  const ref = new WeakRef(map.containing(100_000)[0][2]);
  compare.calls = 0;
  expect(map.deleteOverlapping(100_000, 100_002)).toBe(2);
  expect(compare.calls).toBeLessThan(500);
  expect(await isCollected(ref)).toBe(true);
  expect([map.deleteOverlapping(1, Infinity), map.size]).toEqual([199_997, 1]);
});

test('includeEnd is not read from an instance whose compare is bound or an arrow function', () => {
  class Bound {
    constructor() {
      this.compare = this.compare.bind(this);
    }
    get includeEnd() {
      return true;
    }
    compare(a, b) {
      return a - b;
    }
  }
  class Arrow {
    compare = (a, b) => a - b;
    get includeEnd() {
      return true;
    }
  }
  for (const order of [new Bound(), new Arrow()]) {
    expect(isClosed(new IntervalMap(order))).toBe(false);
    expect(isClosed(new IntervalMap([], order))).toBe(false);
  }
  const options = { compare: (a, b) => a - b, includeEnd: true };
  for (const order of [Object.create(options), Object.assign(Object.create(null), options)]) {
    expect(isClosed(new IntervalMap(order))).toBe(true);
  }
});

test('JSON reopens a single point at infinity as the whole line', () => {
  const stored = JSON.stringify(new IntervalMap([[Infinity, Infinity, 1]], { includeEnd: true }));
  const reopened = new IntervalMap(JSON.parse(stored), { includeEnd: true });
  expect(reopened.toArray()).toEqual([[-Infinity, Infinity, 1]]);
});
