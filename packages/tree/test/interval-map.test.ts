import { deepStrictEqual as same } from 'node:assert';
import { inspect } from 'node:util';
import { comparing, naturalOrder, nullsLast, reverseOrder } from '@sortkit/compare';
import {
  counting,
  expectDifferent,
  expectOrdinaryObject,
  expectSame,
  failingAt,
  isCollected,
  PlannedFailure,
  seededRandom,
} from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { IntervalMap } from '../src/index.js';
import { upTo } from './helpers/model.js';

const POINTS = {
  numbers: { pointOf: (n) => n / 2 - 20 },
  'numbers and infinities': { pointOf: (n) => (n === 0 ? -Infinity : n) },
  'descending numbers': { pointOf: (n) => -n, compare: reverseOrder },
  dates: { pointOf: (n) => new Date(n * 1e6) },
  strings: { pointOf: (n) => `${n}`.padStart(3, '0') },
  records: { pointOf: (n) => ({ n }), compare: (a, b) => a.n - b.n },
};

describe.each(Object.entries(POINTS))('clones match arrays, on %s', (_, { pointOf, compare }) => {
  test.each([1, 4, undefined])('at nodeSize %s', (nodeSize) => {
    const random = seededRandom(nodeSize ?? 9);
    const entryOf = ([start, end, value]) => [pointOf(start), pointOf(end), value];
    const draw = (start = random(200)) => [
      start,
      start + 1 + random(random(9) ? 5 : 99),
      random(2),
    ];
    const clones = [{ map: new IntervalMap({ compare, nodeSize }), rows: [] }];
    for (let step = 0; step < 900; step++) {
      const { map, rows } = clones[random(3) ? 0 : random(clones.length)];
      const dice = random(100);
      if (dice < (step < 600 ? 80 : 20)) {
        const row = draw();
        map.add(...entryOf(row));
        rows.splice(rows.filter(([start]) => start <= row[0]).length, 0, row);
      } else if (dice < 96) {
        const row = (random(4) && rows[random(rows.length)]) || draw();
        const index = rows.findIndex((other) => `${other}` === `${row}`);
        same(map.delete(...entryOf(row)), index >= 0);
        if (index >= 0) rows.splice(index, 1);
      } else if (dice < 99 || step < 800) {
        const isJsonSafe = !compare && typeof pointOf(0) !== 'object';
        const source = isJsonSafe && random(2) ? JSON.parse(JSON.stringify(map)) : map;
        const copy = random(2) ? map.clone() : new IntervalMap(source, { nodeSize });
        clones.splice(random(2), 0, { map: copy, rows: [...rows] });
        clones.splice(3);
      } else {
        map.clear();
        rows.length = 0;
      }
      for (const { map, rows } of clones.filter(() => random(3))) {
        const [from, to] = draw(random(320));
        const among = (test) => rows.filter(test).map(entryOf);
        const hits = among(([start, end]) => start < to && end > from);
        same(map.overlaps(pointOf(from), pointOf(to)), hits.length > 0);
        same(map.overlapping(pointOf(from), pointOf(to)), hits);
        same(
          map.containing(pointOf(from)),
          among(([start, end]) => start <= from && end > from),
        );
        same([map.size, map.isEmpty()], [rows.length, rows.length === 0]);
        if (random(8) === 0) same([[...map], map.toArray()], [among(Boolean), among(Boolean)]);
      }
    }
  });
});

test('an interval holds its start, and not its end', () => {
  const map = new IntervalMap().add(1, 3, 'a').add(3, 5, 'b');
  expect(map.containing(3)).toEqual([[3, 5, 'b']]);
  expect(map.overlapping(1, 3)).toEqual([[1, 3, 'a']]);
  expect([map.overlapping(2, 2), map.overlaps(2, 2), map.overlaps(5, 9)]).toEqual([
    [],
    false,
    false,
  ]);
  expect(map.add(-Infinity, Infinity, 'all').containing(-Infinity)).toHaveLength(1);
});

test('a query stays O(log n) beside an interval that spans all others', () => {
  const compare = counting();
  const map = new IntervalMap(
    upTo(200_000).map((i) => [2 * i, 2 * i + 1, i]),
    compare,
  ).add(-1, 400_000, 'all');
  map.containing(0);
  for (const i of [5, 99_999, 199_999]) {
    compare.calls = 0;
    map.add(2 * i, 2 * i + 1, 'again');
    expect(map.overlapping(2 * i, 2 * i + 2).map((entry) => entry[2])).toEqual(['all', i, 'again']);
    expect([map.overlaps(2 * i + 1, 2 * i + 2), map.containing(2 * i + 1).length]).toEqual([
      true,
      1,
    ]);
    expect(compare.calls).toBeLessThan(1000);
  }
});

test('a bad interval is rejected, and the map stays as it was', () => {
  const map = new IntervalMap([[1, 2, 'a']]);
  for (const method of ['add', 'overlapping', 'overlaps']) {
    expect(() => map[method](5, 3)).toThrow(/start must be before end.*got 5 and 3/);
    for (const points of [
      [1, NaN],
      [NaN, 1],
      [new Date(0), new Date(NaN)],
    ])
      expect(() => map[method](...points)).toThrow(RangeError);
    for (const points of [[1], [1, '2'], ['a', 'b']])
      expect(() => map[method](...points)).toThrow(TypeError);
  }
  expect(() => map.add(3, 3, 'b')).toThrow(RangeError);
  expect(() => map.containing(NaN)).toThrow(RangeError);
  expect(() => new IntervalMap([5])).toThrow(/each entry must be \[start, end, value\]/);
  expect([map.delete(1, 2, 'b'), map.delete('1', '2', 'a'), map.delete(1, NaN, 'a')]).not.toContain(
    true,
  );
  expect(map.toArray()).toEqual([[1, 2, 'a']]);
});

test('a comparator that throws at any call loses nothing', () => {
  const entries = upTo(30).map((i) => [i, i + 1 + (i % 7), i]);
  for (const use of [
    (map) => map.add(9, 40, 'x'),
    (map) => map.delete(9, 12, 9),
    (map) => map.overlapping(9, 12),
  ]) {
    for (let call = 1, isThrough = false; !isThrough; call++) {
      const compare = failingAt();
      const map = new IntervalMap(entries, { compare, nodeSize: 4 });
      compare.arm(call);
      try {
        use(map);
        isThrough = true;
      } catch (error) {
        expect(error).toBeInstanceOf(PlannedFailure);
        same(map.overlapping(0, 99), entries);
      }
    }
  }
});

test('a comparator that changes the map during a query is rejected', () => {
  let change;
  const compare = (a, b) => (change?.(), a - b);
  for (let call = 1; call < 40; call++) {
    const map = new IntervalMap(
      upTo(30).map((i) => [i, i + 3, i]),
      { compare, nodeSize: 4 },
    );
    let left = call;
    change = () => --left === 0 && map.add(0, 99, 'late');
    expect(() => map.overlapping(5, 25)).toThrow(TypeError);
    expect(map.containing(50)).toEqual([[0, 99, 'late']]);
    change = undefined;
  }
});

test('a loop may change the map', () => {
  const map = new IntervalMap().add(1, 2, 0).add(1, 3, 0);
  const seen = [];
  for (const [start, end, value] of map) {
    seen.push(end);
    map.delete(start, end, value);
    if (end === 2) map.add(4, 5, 0);
  }
  expect([seen, map.size]).toEqual([[2, 3, 5], 0]);
});

test('it prints, compares, copies and stores as the other trees do', () => {
  const map = new IntervalMap().add(3, 5, 'b').add(1, 3, 'a');
  expect(inspect(map)).toBe("IntervalMap(2) { [ 1, 3 ] => 'a', [ 3, 5 ] => 'b' }");
  expect(JSON.stringify(map)).toBe('[[1,3,"a"],[3,5,"b"]]');
  expectSame(new IntervalMap(JSON.parse(JSON.stringify(map))), map);
  expectDifferent(new IntervalMap().add(3, 6, 'b').add(1, 3, 'a'), map);
  expect([map.compare, new IntervalMap(new IntervalMap(reverseOrder)).compare]).toEqual([
    naturalOrder,
    reverseOrder,
  ]);
  expect(new Proxy(map, {}).containing(1)).toEqual([[1, 3, 'a']]);
  const add = (to, n) => to.add(n, n + 1, n);
  expectOrdinaryObject((count) => upTo(count).reduce(add, new IntervalMap()), add);
});

test('a deleted value is released, even if its interval ended last', async () => {
  const map = new IntervalMap(upTo(300).map((i) => [i, i + 1, i]));
  const value = new WeakRef(map.add(150, 999, {}).containing(500)[0][2]);
  map.delete(150, 999, value.deref());
  expect([await isCollected(value), map.size]).toEqual([true, 300]);
});

test.each([
  ['a tuple', naturalOrder, (time) => ['hall', time]],
  ['a tuple under a subtraction', (a, b) => a[0] - b[0] || a[1] - b[1], (time) => [time, 0]],
  ['a record', comparing((point) => point.at), (time) => ({ at: new Date(time) })],
])('NaN inside %s is rejected as a point', (_, order, point) => {
  const map = new IntervalMap(order).add(point(1), point(2), 'a');
  expect(() => map.add(point(1), point(NaN), 'b')).toThrow(RangeError);
  expect(() => map.overlaps(point(1), point(NaN))).toThrow(RangeError);
  expect(() => map.containing(point(NaN))).toThrow(RangeError);
  expect(map.containing(point(1))).toEqual([[point(1), point(2), 'a']]);
});

test('a NaN that a hand-written comparator ignores is allowed in a point', () => {
  const map = new IntervalMap((a, b) => a[0] - b[0]).add([1, NaN], [3, NaN], 'a');
  expect(map.containing([2, NaN])).toHaveLength(1);
});

test('the error for a reversed interval shows the values of dates', () => {
  const [earlier, later] = [new Date('2026-01-02'), new Date('2026-03-04')];
  expect(() => new IntervalMap().add(later, earlier, 'a')).toThrow(/2026-03-04.* and .*2026-01-02/);
});

describe('infinite ends, which JSON stores as null,', () => {
  test.each([undefined, naturalOrder, { nodeSize: 1 }])('are restored in the order %o', (order) => {
    const entries = [
      [-Infinity, Infinity, 'always'],
      [-Infinity, 0, 'until'],
      [5, Infinity, null],
    ];
    const stored = JSON.parse(JSON.stringify(new IntervalMap(entries)));
    expect(new IntervalMap(stored, order).toArray()).toEqual(entries);
    expect(stored[2]).toEqual([5, null, null]);
  });

  test('are not restored beside a point that is not a number, or by add', () => {
    for (const point of ['a', new Date(0), 5n, undefined]) {
      expect(() => new IntervalMap([[point, null, 0]])).toThrow(/no natural order/);
      expect(() => new IntervalMap([[null, point, 0]])).toThrow(/no natural order/);
    }
    expect(() => new IntervalMap().add(5, null, 0)).toThrow(/no natural order/);
    expect(() => new IntervalMap([[5, null, 0]], reverseOrder)).toThrow(/no natural order/);
  });

  test.each([
    ['nullsLast', nullsLast()],
    ['a hand-written comparator', (a, b) => (a ?? 99) - (b ?? 99)],
  ])('stay null under %s', (_, compare) => {
    expect(new IntervalMap([[5, null, 'a']], compare).toArray()).toEqual([[5, null, 'a']]);
  });
});

test('the error for a reversed interval shows the elements of tuples', () => {
  expect(() => new IntervalMap().add(['hall', 9], ['hall', 3], 'a')).toThrow(/9\] and .*3\]/);
});
