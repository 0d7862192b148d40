import { deepStrictEqual as same } from 'node:assert';
import { comparing, naturalOrder, reverseOrder } from '@sortkit/compare';
import { counting, failingAt, PlannedFailure, seededRandom } from '@sortkit/internal/testing';
import { describe, expect, test, vi } from 'vitest';
import {
  joinTrees,
  mergeTrees,
  TreeMap,
  TreeMultiMap,
  TreeSet,
  TreeSummary,
} from '../src/index.js';
import { inspectTree, verifyTree } from '../src/inspect.js';
import { filled, upTo } from './helpers/model.js';
import { ORDERS } from './helpers/orders.js';

const BUILDERS = ['union', 'intersection', 'difference', 'symmetricDifference'];
const TESTS = ['isSubsetOf', 'isSupersetOf', 'isDisjointFrom'];

/** Pairs of key lists: of any two sizes, and sometimes one within the other. */
function* pairsOf({ keyOf }, random) {
  const some = () => upTo([0, 1, 5, 40, 500][random(5)]).map(() => keyOf(random(300)));
  for (let round = 0; round < 14; round++) {
    const keys = some();
    const pair = [keys, random(4) ? some() : keys.filter(() => random(3))];
    const nodeSize = [1, 4, undefined][round % 3];
    yield [random(2) ? pair : pair.reverse(), [nodeSize, random(4) ? nodeSize : 7]];
  }
}

describe.each(Object.entries(ORDERS))('on %s', (kind, order) => {
  const { compare = naturalOrder } = order;
  const tieIn = (keys, key) => keys.findIndex((other) => compare(other, key) === 0);

  test('the set methods match arrays, and keep the left side of a tie', () => {
    for (const [lists, sizes] of pairsOf(order, seededRandom(kind.length))) {
      const sets = lists.map((keys, i) => new TreeSet(keys, { compare, nodeSize: sizes[i] }));
      const [left, right] = sets.map((set) => set.toArray());
      const both = left.filter((key) => tieIn(right, key) >= 0);
      const onlyLeft = left.filter((key) => tieIn(right, key) < 0);
      const onlyRight = right.filter((key) => tieIn(left, key) < 0);
      const wanted = [[...left, ...onlyRight], both, onlyLeft, [...onlyLeft, ...onlyRight]];
      for (const [i, method] of BUILDERS.entries()) {
        const result = sets[0][method](sets[1]);
        verifyTree(result);
        same(result.toArray(), wanted[i].sort(compare));
        expect(wanted[i].every((key) => result.has(key))).toBe(true);
        result.add(order.keyOf(150)).popFirst();
        verifyTree(result);
      }
      same(
        TESTS.map((method) => sets[0][method](sets[1])),
        [onlyLeft, onlyRight, both].map((keys) => keys.length === 0),
      );
      sets.forEach(verifyTree);
      same([sets[0].toArray(), sets[1].toArray()], [left, right]);
    }
  });

  test('mergeTrees and joinTrees match arrays, and summaries follow', () => {
    const total = new TreeSummary((value) => value.length);
    for (const [lists, sizes] of pairsOf(order, seededRandom(kind.length + 1))) {
      const maps = lists.map(
        (keys, side) =>
          new TreeMap(
            keys.map((key, i) => [key, `${'LR'[side]}${i}`]),
            { compare, nodeSize: sizes[side] },
          ),
      );
      const [left, right] = maps.map((map) => (total.of(map), map.toArray()));
      const [leftKeys, rightKeys] = maps.map((map) => [...map.keys()]);
      const rows = left.map(([key, value]) => [key, value, right[tieIn(rightKeys, key)]?.[1]]);
      const joined = rows.filter((row) => row[2]);
      same([...joinTrees(...maps)], joined);

      const calls = [];
      const combine = (a, b, key) => (calls.push([key, a, b]), a + b);
      for (const how of [combine, undefined]) {
        const merged = mergeTrees(...maps, how);
        const wanted = rows
          .map(([key, a, b]) => [key, how ? a + (b ?? '') : (b ?? a)])
          .concat(right.filter(([key]) => tieIn(leftKeys, key) < 0))
          .sort((a, b) => compare(a[0], b[0]));
        verifyTree(merged);
        same(merged.toArray(), wanted);
        same(total.of(merged), wanted.map((entry) => entry[1]).join('').length);
      }
      same([calls, maps[0].toArray(), maps[1].toArray()], [joined, left, right]);
    }
  });
});

describe('the cost depends on the smaller side', () => {
  const compare = counting((a, b) => a.id - b.id);
  const records = (count, idOf) => upTo(count).map((i) => ({ id: idOf(i) }));
  const [few, evens, odds] = [
    records(10, (i) => 39_999 * i),
    records(200_000, (i) => 2 * i),
    records(200_000, (i) => 2 * i + 1),
  ];
  const calls = (work) => ((compare.calls = 0), work(), compare.calls);
  const uses = [
    [TreeSet, [...BUILDERS, ...TESTS].map((method) => (a, b) => a[method](b))],
    [TreeMap, [mergeTrees, (a, b) => [...joinTrees(a, b)]]],
  ];

  test.each(uses)('of a %o', (Class, works) => {
    const [small, large, other] = [few, evens, odds].map((keys) => filled(Class, keys, compare));
    for (const work of works) {
      expect(calls(() => work(small, large))).toBeLessThan(1000);
      expect(calls(() => work(large, small))).toBeLessThan(1000);
      expect(calls(() => work(large, other))).toBeLessThan(1_000_000);
    }
  });

  test('a key function is called just as rarely', () => {
    let reads = 0;
    const byId = comparing((record) => (reads++, record.id));
    const [small, large] = [few, evens].map((keys) => new TreeSet(keys, byId));
    reads = 0;
    expect([small.union(large).size, large.union(small).size]).toEqual([200_005, 200_005]);
    expect(reads).toBeLessThan(2000);
  });
});

test("a result has the left side's options", () => {
  const [left, right] = [new TreeSet([1], { nodeSize: 1 }), new TreeSet(upTo(99))];
  expect(inspectTree(left.union(right)).root.keys).toHaveLength(1);
  expect(inspectTree(right.union(left)).root.keys.length).toBeGreaterThan(1);
});

test('the functions read the maps as they were at the call', () => {
  const [left, right] = [filled(TreeMap, [1, 2, 3]), filled(TreeMap, [2, 3, 4])];
  const rows = joinTrees(left, right);
  const merged = mergeTrees(left, right, (a, b) => (left.clear(), right.set(3, 0), a + b));
  expect([...merged.values()]).toEqual([1, 4, 6, 4]);
  expect([...rows]).toEqual([
    [2, 2, 2],
    [3, 3, 3],
  ]);
});

test('joinTrees is lazy', () => {
  const compare = counting();
  const map = filled(TreeMap, upTo(5000), compare);
  compare.calls = 0;
  const [first] = joinTrees(map, map);
  expect([first, compare.calls < 5]).toEqual([[0, 0, 0], true]);
});

test('a comparator that throws leaves both sides whole', () => {
  const compare = failingAt();
  const lists = [upTo(40), [-1, 7, 7.5, 99]];
  const maps = lists.map((keys) => filled(TreeMap, keys, { compare, nodeSize: 4 }));
  for (let call = 1; call < 12; call++) {
    compare.arm(call);
    expect(() => mergeTrees(...maps)).toThrow(PlannedFailure);
    maps.forEach(verifyTree);
    expect(maps.map((map) => [...map.keys()])).toEqual(lists);
  }
});

test('the functions refuse views, other classes and two orders', () => {
  const map = new TreeMap([[1, 1]]);
  for (const work of [mergeTrees, joinTrees]) {
    for (const other of [map.reversed(), new Map(), new TreeMultiMap(), new TreeSet(), undefined])
      expect(() => work(map, other)).toThrow(/pass two TreeMaps/);
    expect(() => work(map, new TreeMap(reverseOrder))).toThrow(/different comparators/);
  }
  expect(() => mergeTrees(map, map, 'sum')).toThrow(/combine must be a function/);
  expect(() => mergeTrees(map, new TreeMap([['a', 1]]))).toThrow(TypeError);
});

describe('the set methods still ask the other set', () => {
  const left = new TreeSet([1, 2, 3]);

  test('if it is a view, or has another order or kind of item', () => {
    expect([...left.intersection(new TreeSet([2, 3, 4], reverseOrder))]).toEqual([2, 3]);
    expect([...left.union(new TreeSet([4, 5]).range({ gt: 4 }))]).toEqual([1, 2, 3, 5]);
    expect([...left.range({ gt: 1 }).difference(new TreeSet([3]))]).toEqual([2]);
    const words = new TreeSet(['a']);
    expect([left.isDisjointFrom(words), left.difference(words).size]).toEqual([true, 3]);
    expect(() => left.union(words)).toThrow(TypeError);
  });

  test('if its has, keys or size is overridden', () => {
    const having = Object.assign(new TreeSet([7, 8, 9]), { has: () => true });
    expect([left.isSubsetOf(having), left.intersection(having).size]).toEqual([true, 3]);
    const listing = Object.assign(new TreeSet([7]), { keys: () => [5].values() });
    expect([...left.union(listing)]).toEqual([1, 2, 3, 5]);
    const sized = Object.defineProperty(new TreeSet([1]), 'size', { value: 9 });
    expect(left.isSupersetOf(sized)).toBe(false);
  });

  test('if a subclass has a spy on a method', () => {
    class Watched extends TreeSet {}
    const has = vi.spyOn(Watched.prototype, 'has');
    expect([left.isSubsetOf(new Watched([1, 2, 3])), has.mock.calls.length]).toEqual([true, 3]);
  });
});

test('a subclass with a tag of its own is merged and joined', () => {
  class Prices extends TreeMap {
    get [Symbol.toStringTag]() {
      return 'Prices';
    }
  }
  const sides = [new Prices([[1, 'a']]), new TreeMap([[1, 'b']])];
  expect([...mergeTrees(...sides), ...joinTrees(...sides)]).toEqual([
    [1, 'b'],
    [1, 'a', 'b'],
  ]);
});
