import { deepStrictEqual as same } from 'node:assert';
import { isCollected, PlannedFailure, retainedBytes, shuffled } from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { RedBlackMap, TreeMap, TreeMultiMap, TreeSet, TreeSummary } from '../src/index.js';
import { ValueSortedMap } from '../src/index.js';
import { verifyTree } from '../src/inspect.js';
import { runCloneModel } from './helpers/clone-model.js';
import { CLASSES, filled, isMap, upTo } from './helpers/model.js';
import { ORDERS } from './helpers/orders.js';

const textOf = (value, key) => `${key.n ?? key}=${value.n ?? value};`;
const joiner = () => new TreeSummary({ measure: textOf, combine: (a, b) => a + b, empty: '' });
const sumOf = (numbers) => numbers.reduce((sum, n) => sum + n, 0);

describe.each(CLASSES)('summaries of $name clones match their models', (Class) => {
  const cases = [1, 4, undefined].flatMap((nodeSize) =>
    ['numbers', 'objects under comparing'].map((kind) => [kind, nodeSize]),
  );
  test.each(cases)('on %s at nodeSize %s', (kind, nodeSize) => {
    const summaries = [joiner(), joiner(), joiner()];
    runCloneModel(Class, nodeSize, ORDERS[kind], 7 + (nodeSize ?? 0), 520, (clones, random) => {
      // Sometimes skip a clone, so that several writes happen between two queries.
      for (const { views, shown } of clones.filter(() => random(4))) {
        const view = views[random(views.length)];
        const summary = summaries[random(3)];
        const entries = shown(view).map(({ key, value }) => ({
          key,
          value: isMap(Class) ? value : key,
        }));
        const join = (part) => {
          const texts = part.map(({ key, value }) => textOf(value, key));
          return (view.backward ? texts.reverse() : texts).join('');
        };
        same(summary.of(view.collection), join(entries));

        const index = random(entries.length + 2);
        const before = join(entries.slice(0, index));
        const found = summary.find(view.collection, (total) => total.length > before.length);
        same(found, entries[index] && { ...entries[index], index, before });
      }
      if (random(50) === 0) summaries[random(3)] = joiner();
    });
  });
});

test.each([100, 10_000, 200_000])(
  'among %i, a write and a sum measure only a few blocks',
  (size) => {
    let calls = 0;
    const options = { measure: (n) => (calls++, n), combine: (a, b) => (calls++, a + b), empty: 0 };
    const total = new TreeSummary(options);
    for (const nodeSize of [1, 64]) {
      let tree = filled(TreeMap, upTo(size), { nodeSize });
      total.of(tree);
      const limit = 8 * nodeSize + 12 * Math.log2(size);
      for (const key of shuffled(size).slice(0, 100)) {
        calls = 0;
        tree = key % 3 ? tree : tree.clone();
        tree.delete(key);
        tree.set(key + 0.5, key);
        expect(total.of(tree.range({ lte: key + 0.5 }))).toBe((key * (key + 1)) / 2);
        expect(calls).toBeLessThan(limit);
        calls = 0;
        expect(total.find(tree, (sum) => sum >= (key * (key + 1)) / 2).key).toBe(key + 0.5);
        expect(calls).toBeLessThan(limit);
      }
    }
  },
);

test('clones share the work, and each of many summaries keeps its own', () => {
  let calls = 0;
  const tree = filled(TreeMap, upTo(5000));
  const summaries = upTo(40).map((i) => new TreeSummary(() => (calls++, i)));
  const totals = (of) => summaries.map((summary) => summary.of(of));
  totals(tree);
  calls = 0;
  expect([totals(tree.clone()), calls]).toEqual([upTo(40).map((i) => 5000 * i), 0]);
  expect(totals(tree.set(7, 0))).toEqual(upTo(40).map((i) => 5000 * i));
  expect(calls).toBeLessThanOrEqual(40 * 64);
});

test('a value that was changed in place counts once it is written again', () => {
  const amount = new TreeSummary((row) => row.amount);
  const row = { id: 1, amount: 1 };
  const writes = [
    [new TreeMap([[1, row]]), (map) => map.set(1, row)],
    [new TreeMap([[1, row]]), (map) => map.cursor().setValue(row)],
    [new TreeMultiMap([[1, row]]), (map) => map.cursor().setValue(row)],
    [new TreeSet([row], (a, b) => a.id - b.id), (set) => set.replace(row)],
  ];
  for (const [tree, write] of writes) {
    const before = amount.of(tree);
    row.amount++;
    write(tree);
    expect(amount.of(tree)).toBe(before + 1);
  }
});

describe.each([1, 4, undefined])('at nodeSize %s', (nodeSize) => {
  /**
   * Runs `interfere` inside the first callback call, then inside the second, and so on, and checks
   * the results each time.
   */
  function atEachCall(interfere, error) {
    for (let at = 1, left = 0; left <= 0; at++) {
      const tree = filled(TreeMap, upTo(40), { nodeSize });
      const after = (result) => (--left === 0 && interfere(tree), result);
      const total = new TreeSummary({ measure: after, combine: (a, b) => after(a + b), empty: 0 });
      const read = () => [
        total.of(tree.range({ gt: 3 })),
        total.find(tree.reversed(), (sum) => after(sum > 500)),
      ];
      left = at;
      let thrown;
      try {
        read();
      } catch (caught) {
        thrown = caught;
      }
      if (left > 0) return expect(at).toBeGreaterThan(80);
      expect(thrown).toBeInstanceOf(error);
      verifyTree(tree);
      expect(total.of(tree)).toBe(sumOf([...tree.values()]));
    }
  }

  test('a callback that throws leaves later answers right', () => {
    atEachCall(() => {
      throw new PlannedFailure();
    }, PlannedFailure);
  });

  test.each([
    (tree) => tree.set(5, 1000),
    (tree) => tree.set(5.5, 1000),
    (tree) => tree.delete(30),
    (tree) => tree.clear(),
    (tree) => tree.cursor().setValue(1000),
  ])('a callback that writes is rejected: %s', (write) => atEachCall(write, TypeError));

  test('a callback may read, clone and summarise the tree', () => {
    const tree = filled(TreeMap, upTo(40), { nodeSize });
    const plain = new TreeSummary((n) => n);
    const nested = new TreeSummary((n) => plain.of(tree.clone().set(n, 0)) + tree.get(n));
    expect(nested.of(tree)).toBe(40 * 780);
  });
});

test('a summary for each call does not pile up', () => {
  const tree = filled(TreeMap, upTo(500), { nodeSize: 4 });
  const run = (count) => {
    for (let i = 0; i < count; i++) same(new TreeSummary(() => i).of(tree), 500 * i);
    return retainedBytes();
  };
  const before = run(100);
  expect(run(10_000) - before).toBeLessThan(300_000);
});

test('a summary that is used twice and then dropped does not pile up either', () => {
  const tree = filled(TreeMap, upTo(500), { nodeSize: 4 });
  const run = (count) => {
    for (let i = 0; i < count; i++) {
      const summary = new TreeSummary(() => i);
      same([summary.of(tree.range({ lt: 1 })), summary.of(tree)], [i, 500 * i]);
    }
    return retainedBytes();
  };
  const before = run(100);
  expect(run(2000) - before).toBeLessThan(300_000);
});

// A `WeakMap` that gets new keys at every write stalls V8's garbage collector for seconds.
test.each([2, 3, 8])('%i summaries add nothing to a WeakMap after their first query', (count) => {
  const tree = filled(TreeMap, upTo(2000));
  const summaries = upTo(count).map((i) => new TreeSummary((value) => i * value));
  const totals = () => summaries.map((summary) => summary.of(tree));
  totals();
  const { set } = WeakMap.prototype;
  let additions = 0;
  WeakMap.prototype.set = function (key, value) {
    additions++;
    return set.call(this, key, value);
  };
  try {
    for (const key of shuffled(2000)) {
      tree.set(key, 1);
      totals();
    }
  } finally {
    WeakMap.prototype.set = set;
  }
  expect([additions, totals()]).toEqual([0, upTo(count).map((i) => 2000 * i)]);
});

test('a total retains no removed value, and a tree does not retain its summary', async () => {
  const tree = filled(TreeMap, upTo(200), { nodeSize: 4 });
  const options = { measure: (v) => v, combine: (a, b) => (a.isLast ? a : b), empty: 0 };
  const summaries = [new TreeSummary(options), new TreeSummary(options)];
  const value = new WeakRef(tree.set(90, { isLast: true }).get(90));
  for (const summary of summaries) expect(summary.of(tree).isLast).toBe(true);
  tree.delete(90);
  expect(await isCollected(value)).toBe(true);
  expect(await isCollected(new WeakRef(summaries.shift()))).toBe(true);
  expect(summaries[0].of(tree)).toBe(199);
});

test('an empty tree or view returns empty, and finds nothing', () => {
  for (const tree of [new TreeSet(), new TreeSet([1]).range({ gt: 5, lt: 0 })]) {
    expect([new TreeSummary(() => 1).of(tree), joiner().of(tree)]).toEqual([0, '']);
    expect(joiner().find(tree, () => true)).toBeUndefined();
  }
});

test('bad arguments are errors that say what was wanted', () => {
  const tree = new TreeSet([1]);
  for (const result of [NaN, '1', 1n, undefined])
    expect(() => new TreeSummary(() => result).of(tree)).toThrow(/measure must be a number/);
  expect(() => new TreeSummary()).toThrow(/a function, or { measure, combine, empty }/);
  expect(() => new TreeSummary(Number, Math.max)).toThrow(/the one argument/);
  expect(() => new TreeSummary({ measure: Number, empty: 0 })).toThrow(/combine must be/);
  expect(() => new TreeSummary({ measure: Number, combine: Math.max })).toThrow(/empty must be/);
  expect(() => new TreeSummary({ measure: Number, identity: 0 })).toThrow(/identity/);
  for (const other of [undefined, new Map(), new ValueSortedMap(), new RedBlackMap(() => 0)])
    expect(() => joiner().of(other)).toThrow(/tree must be a TreeMap/);
  expect(() => joiner().find(tree, 5)).toThrow(/test must be a function/);
  expect(() => joiner().find(tree, async () => true)).toThrow(TypeError);
});
