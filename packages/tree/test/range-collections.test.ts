import { inspect } from 'node:util';
import { naturalOrder, reverseOrder } from '@sortkit/compare';
import {
  counting,
  expectDifferent,
  expectOrdinaryObject,
  expectSame,
  failingAt,
  isCollected,
  PlannedFailure,
  retainedBytes,
  seededRandom,
} from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { IntervalMap, RangeMap, RangeSet } from '../src/index.js';

const put = (ranges, start, end, value) =>
  ranges instanceof RangeSet ? ranges.add(start, end) : ranges.set(start, end, value);

/** The model is an array with a cell for each point. This lists its runs of equal cells. */
function runsOf(cells, from = 0, to = cells.length) {
  const runs = [];
  for (let i = from; i < to; i++) {
    if (i > from && Object.is(cells[i], cells[i - 1])) runs.at(-1)[1]++;
    else runs.push([i, i + 1, cells[i]]);
  }
  return runs;
}

const EMPTY = Symbol('empty');
const VALUES = ['a', 'b', undefined, NaN, 0, -0];
const POINTS = {
  integers: [(n) => n],
  fractions: [(n) => n / 10 - 2],
  dates: [(n) => new Date(n * 1000)],
  tuples: [(n) => [n >> 3, n & 7]],
  'descending numbers': [(n) => 100 - n, reverseOrder],
  objects: [(n) => ({ n }), (a, b) => a.n - b.n],
};

describe.each([RangeSet, RangeMap])('%o', (Class) => {
  const isMap = Class === RangeMap;
  const entry = (start, end, value) => (isMap ? [start, end, value] : [start, end]);

  test.each(Object.keys(POINTS))('of %s matches an array of cells', (kind) => {
    const [point, compare] = POINTS[kind];
    const random = seededRandom(kind.length);
    const cells = Array(60).fill(EMPTY);
    const ranges = new Class(compare);
    const toEntry = ([start, end, value]) => entry(point(start), point(end), value);
    const pick = (start = random(60)) => [start, Math.min(60, start + random(random(9) ? 5 : 30))];
    for (let step = 0; step < 500; step++) {
      let [start, end] = pick();
      if (random(5) < 2) {
        const wasStored = cells.slice(start, end).some((cell) => cell !== EMPTY);
        expect(ranges.delete(point(start), point(end))).toBe(wasStored);
        cells.fill(EMPTY, start, end);
      } else {
        const value = isMap ? VALUES[random(VALUES.length)] : undefined;
        expect(put(ranges, point(start), point(end), value)).toBe(ranges);
        cells.fill(value, start, end);
      }

      [start, end] = pick();
      const query = [point(start), point(end)];
      const stored = runsOf(cells).filter((run) => run[2] !== EMPTY);
      const entries = stored.map(toEntry);
      const found = stored.filter((run) => Math.max(run[0], start) < Math.min(run[1], end));
      const gaps = runsOf(cells, start, end).filter((run) => run[2] === EMPTY);
      expect({
        entries: [ranges.toArray(), ranges.size, ranges.isEmpty(), ranges.first(), ranges.last()],
        point: [ranges.has(query[0]), ranges.get?.(query[0])],
        overlap: [ranges.overlapping(...query), ranges.overlaps(...query)],
        gaps: [[...ranges.gaps(...query)], ranges.covers(...query)],
      }).toEqual({
        entries: [entries, entries.length, !entries.length, entries[0], entries.at(-1)],
        point: cells[start] === EMPTY ? [false, undefined] : [true, cells[start]],
        overlap: [found.map(toEntry), found.length > 0],
        gaps: [gaps.map(([from, to]) => [point(from), point(to)]), gaps.length === 0],
      });
    }
  });

  test('a comparator that throws at any call changes nothing', () => {
    const random = seededRandom(2);
    const compare = failingAt();
    const ranges = new Class(compare);
    for (let step = 0; step < 150; step++) {
      const [start, length, value, isDelete] = [random(60), 1 + random(9), random(3), !random(3)];
      const before = JSON.stringify(ranges);
      for (let call = 1; ; call++) {
        compare.arm(call);
        try {
          if (isDelete) ranges.delete(start, start + length);
          else put(ranges, start, start + length, value);
          break;
        } catch (error) {
          expect(error).toBeInstanceOf(PlannedFailure);
          expect(JSON.stringify(ranges)).toBe(before);
        }
      }
    }
  });

  test('a reversed range, NaN or an invalid date throws a RangeError', () => {
    const ranges = new Class([entry(0, 9, 'a')]);
    const methods = [isMap ? 'set' : 'add', 'delete', 'overlaps', 'covers', 'overlapping', 'gaps'];
    for (const method of methods) {
      expect(() => ranges[method](5, 2)).toThrow(
        new RangeError(`${Class.name}.${method}: start must not be after end, got 5 and 2`),
      );
      expect(() => ranges[method](2, NaN)).toThrow(/end is NaN or an invalid date/);
      expect(() => ranges[method](new Date(NaN), new Date(0))).toThrow(RangeError);
    }
    expect(() => new Class().delete([1, 0], [1, NaN])).toThrow(RangeError);
    expect(() => ranges.has(NaN)).toThrow(RangeError);
    if (isMap) expect(() => ranges.get(new Date(NaN))).toThrow(RangeError);
    expect(() => new Class([entry(5, 2)])).toThrow(RangeError);
    expect(() => put(new Class(), new Date(1e3), new Date(0))).toThrow(/1970-01-01T00:00:01/);
    expect(ranges.toArray()).toEqual([entry(0, 9, 'a')]);
  });

  test('points without an order, and bad arguments, throw a TypeError', () => {
    const ranges = new Class([entry(0, 9, 'a')]);
    for (const point of ['5', undefined, null, {}]) {
      expect(() => put(ranges, 1, point)).toThrow(TypeError);
      expect(() => ranges.has(point)).toThrow(TypeError);
    }
    expect(() => put(ranges, 'a', 'b')).toThrow(TypeError);
    expect(() => put(ranges)).toThrow(TypeError);
    expect(ranges.toArray()).toEqual([entry(0, 9, 'a')]);
    expect(() => new Class([0, 9])).toThrow('each entry must be [start, end');
    expect(() => new Class([entry(0, 9, 'a').slice(0, -1)])).toThrow('each entry must be');
    expect(() => new Class({ compare: naturalOrder })).toThrow('must be iterable');
    expect(() => new Class([], {})).toThrow('compare must be a function');
  });

  test.each([(a, b) => a > b, (a, b) => (a > b ? 1 : 0), () => NaN, () => {}])(
    'the broken comparator %s is reported',
    (compare) => {
      expect(() => put(new Class(compare), 1, 2)).toThrow(`${Class.name}: the comparator returned`);
    },
  );

  test('a comparator that modifies the collection is reported', () => {
    let meddle;
    const ranges = new Class([entry(0, 9, 'a')], (a, b) => (meddle?.(), a - b));
    for (meddle of [() => ranges.clear(), () => ranges.delete(0, 9)]) {
      expect(() => ranges.delete(2, 4)).toThrow('the comparator must not modify the collection');
    }
    expect(ranges.toArray()).toEqual([entry(0, 9, 'a')]);
  });

  test('an inconsistent comparator causes no endless loop', () => {
    const ranges = new Class(() => -1);
    for (let i = 0; i < 20; i++) put(ranges, i, i + 0.5, i);
    expect([...ranges.gaps(-1, 99)].length).toBeLessThanOrEqual(ranges.size + 1);
  });

  test('infinite ends work with a comparator that subtracts', () => {
    const ranges = new Class([entry(-Infinity, Infinity, 'a')], (a, b) => a - b);
    ranges.delete(0, Infinity);
    expect([...ranges.gaps(-Infinity, Infinity)]).toEqual([[0, Infinity]]);
  });

  test('an operation on one range takes O(log n) comparisons', () => {
    const compare = counting();
    const ranges = new Class(compare);
    for (let i = 0; i < 4096; i++) put(ranges, i * 10, i * 10 + 5, 'a');
    compare.calls = 0;
    put(ranges, 20_001, 20_002, 'b');
    ranges.delete(30_001, 30_002);
    ranges.overlaps(0, 40_000);
    ranges.covers(0, 40_000);
    ranges.gaps(0, 40_000).next();
    expect(compare.calls).toBeLessThan(200);
  });

  test('a loop may fill each gap, and sees ranges that are added ahead', () => {
    const ranges = new Class([entry(2, 4, 'a'), entry(6, 8, 'a')]);
    const seen = [];
    for (const gap of ranges.gaps(0, 12)) {
      seen.push(gap.join('-'));
      put(ranges, ...gap, 'a');
      put(ranges, 9, 10, 'a');
    }
    expect(seen).toEqual(['0-2', '4-6', '8-9', '10-12']);
    expect(ranges.toArray()).toEqual([entry(0, 12, 'a')]);
  });

  test('a loop skips deleted ranges, visits added ones, and ends after clear', () => {
    const ranges = new Class([0, 10, 20, 30].map((start) => entry(start, start + 5, 'a')));
    const seen = [];
    for (const [start] of ranges) {
      seen.push(start);
      if (start === 0) put(ranges, 17, 18, 'a').delete(0, 15);
      if (start === 20) ranges.clear();
    }
    expect(seen).toEqual([0, 17, 20]);
  });

  test('a loop that extends or splits each range visits each range once', () => {
    const ranges = new Class([entry(0, 5, 'a'), entry(6, 9, 'a'), entry(20, 25, 'a')]);
    for (const [start, end] of ranges) put(ranges, start, end + 1, 'a');
    expect(ranges.toArray()).toEqual([entry(0, 10, 'a'), entry(20, 26, 'a')]);
    for (const [start] of ranges) ranges.delete(start + 1, start + 2);
    expect(ranges.toArray().map(([start]) => start)).toEqual([0, 2, 20, 22]);
  });

  test('an iterator can be resumed after a break', () => {
    const ranges = new Class([entry(0, 1, 'a'), entry(2, 3, 'a')]);
    for (const iterator of [ranges[Symbol.iterator](), ranges.gaps(0, 9)]) {
      const [first] = iterator;
      expect([first, ...iterator]).toHaveLength(2);
    }
  });

  test('entries are new arrays, and a copy is independent and keeps the comparator', () => {
    const given = entry(9, 5, 'a');
    const ranges = new Class([given], reverseOrder);
    for (const array of [given, ranges.first(), ...ranges, ...ranges.overlapping(9, 0)]) {
      array.fill(0);
    }
    const copies = [ranges.clone(), new Class(ranges), new Class(new Proxy(ranges, {}))];
    ranges.clear();
    for (const copy of copies) {
      expect([copy.compare, ...copy]).toEqual([reverseOrder, entry(9, 5, 'a')]);
      expect(copy).toBeInstanceOf(Class);
    }
    expect(new Class(new IntervalMap([[9, 5, 'a']], reverseOrder)).compare).toBe(reverseOrder);
    expect(new Class(ranges, naturalOrder).compare).toBe(naturalOrder);
    expect(new Class(null).compare).toBe(naturalOrder);
  });

  test('deep equality goes by the entries', () => {
    const whole = new Class([entry(0, 9, 'a')]);
    expectSame(whole, new Class([entry(4, 9, 'a'), entry(0, 4, 'a')]));
    expectDifferent(whole, new Class([entry(0, 8, 'a')]));
    const add = (ranges, n) => put(ranges, 2 * n, 2 * n + 1, n);
    expectOrdinaryObject((count) => [...Array(count).keys()].reduce(add, new Class()), add);
  });

  test('the stored form is an array of the entries, and infinite ends survive it', () => {
    const stored = isMap
      ? '[[null,0,"a"],[1.5,2,null],[5,null,"b"]]'
      : '[[null,0],[1.5,2],[5,null]]';
    const ranges = new Class(JSON.parse(stored));
    expect(ranges.toArray()).toEqual([
      entry(-Infinity, 0, 'a'),
      entry(1.5, 2, null),
      entry(5, Infinity, 'b'),
    ]);
    expect(JSON.stringify(ranges)).toBe(stored);
    expect(new Class([entry(null, null, 1)]).first()).toEqual(entry(-Infinity, Infinity, 1));
  });

  test('null is not read as infinite among other points or under another comparator', () => {
    expect(() => new Class([entry('a', null, 1)])).toThrow(TypeError);
    const nullLast = (a, b) => (a ?? 99) - (b ?? 99);
    expect(new Class([entry(5, null, 1)], nullLast).first()).toEqual(entry(5, null, 1));
  });
});

test('the collections print their entries, also behind a Proxy', () => {
  const set = new Proxy(new RangeSet(), {}).add(0, 5).add(7, 9);
  expect(inspect(set)).toBe('RangeSet(2) { [ 0, 5 ], [ 7, 9 ] }');
  expect(inspect(new RangeMap([[0, 5, 'a']]))).toBe("RangeMap(1) { [ 0, 5 ] => 'a' }");
});

test('later entries win in the constructor, and distinct objects do not merge', () => {
  const map = new RangeMap([
    [0, 9, {}],
    [3, 5, {}],
  ]);
  expect(map.toArray().map(([start, end]) => `${start}-${end}`)).toEqual(['0-3', '3-5', '5-9']);
  expect(new RangeSet(map).toArray()).toEqual([[0, 9]]);
});

test('a loop that changes each value skips no range that it merges with', () => {
  const map = new RangeMap([0, 1, 2].map((n) => [n, n + 1, n]));
  for (const [start, end, value] of map) map.set(start, end, value + 1);
  expect(map.toArray()).toEqual([0, 1, 2].map((n) => [n, n + 1, n + 1]));
});

test('a loop that extends each range over the next one visits each range once', () => {
  const map = new RangeMap().set(0, 5, 'a').set(5, 9, 'b');
  for (const [start, end, value] of map) map.set(start, end + 1, value);
  expect(map).toEqual(new RangeMap().set(0, 6, 'a').set(6, 10, 'b'));
});

test('an overwritten value is not referenced', async () => {
  const map = new RangeMap().set(0, 9, {}).set(3, 5, 'a');
  const ref = new WeakRef(map.get(0));
  map.set(0, 4, 'b').delete(5, 9);
  expect([await isCollected(ref), map.size]).toEqual([true, 2]);
});

test('many ranges are merged in one call, and their memory is released', () => {
  const before = retainedBytes();
  const set = new RangeSet();
  for (let i = 0; i < 200_000; i++) set.add(2 * i, 2 * i + 1);
  expect(set.size).toBe(200_000);
  set.add(0, 2e6);
  expect(retainedBytes() - before).toBeLessThan(1e6);
  expect(set.toArray()).toEqual([[0, 2e6]]);
});

describe('a subclass with its own tag', () => {
  const tagged = (Class, tag = 'Calendar') =>
    class extends Class {
      get [Symbol.toStringTag]() {
        return tag;
      }
    };

  test.each([
    [RangeSet, RangeSet],
    [RangeSet, RangeMap],
    [RangeSet, IntervalMap],
    [RangeMap, RangeMap],
    [RangeMap, IntervalMap],
    [IntervalMap, IntervalMap],
  ])('passes its comparator to a %o if it extends %o', (Copy, Source) => {
    const source = new (tagged(Source))([[5, 1, 'v']], reverseOrder);
    expect(new Copy(source).compare).toBe(reverseOrder);
  });

  test('prints as the class that it extends', () => {
    expect(inspect(new (tagged(RangeMap))([[1, 5, 'v']]))).toBe("Calendar(1) { [ 1, 5 ] => 'v' }");
    expect(inspect(new (tagged(RangeSet, 'RangeMap'))([[1, 5]]))).toBe('RangeMap(1) { [ 1, 5 ] }');
  });
});

describe.each([
  [RangeSet, 'add'],
  [RangeMap, 'set'],
])('%o rejects a point with an invalid part', (Class, add) => {
  class Position {
    constructor(line, column) {
      this.line = line;
      this.column = column;
    }
  }
  const byFields = (a, b) => a.line - b.line || a.column - b.column;
  const byElements = (a, b) => a[0] - b[0] || a[1] - b[1];

  test.each([
    ['a plain object', (line, column) => ({ line, column }), byFields],
    ['an instance', (line, column) => new Position(line, column), byFields],
    ['a date in an object', (line, column) => ({ line: new Date(line), column }), byFields],
    ['a typed array', (...parts) => Float64Array.from(parts), byElements],
  ])('in %s, and keeps its ranges', (_, point, compare) => {
    const ranges = new Class(compare);
    ranges[add](point(1, 2), point(1, 5), 'a')[add](point(7, 2), point(9, 5), 'a');
    const before = ranges.toArray();
    expect(() => ranges.delete(point(1, 0), point(NaN, 80))).toThrow(/end is NaN/);
    expect(() => ranges[add](point(NaN, 0), point(9, 80), 'b')).toThrow(/start is NaN/);
    expect(() => ranges.has(point(NaN, 3))).toThrow(RangeError);
    expect(ranges.toArray()).toEqual(before);
  });
});
