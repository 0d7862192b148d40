import { inspect } from 'node:util';
import {
  expectDifferent,
  expectOrdinaryObject,
  expectSame,
  shuffled,
} from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { TreeMap, TreeMultiMap, TreeMultiSet, TreeSet } from '../src/index.js';
import { addTo, CLASSES, filled, upTo } from './helpers/model.js';

const HOOK = Symbol.for('nodejs.util.inspect.custom');

describe.each(CLASSES)('$name', (Class) => {
  test('is deeply equal to one with the same contents, however that was built', () => {
    expectSame(filled(Class, [2, 1]), filled(Class, [1, 2]));
    const worn = filled(Class, shuffled(300), { compare: (a, b) => a - b, nodeSize: 3 });
    worn.range({ gte: 200 }).clear();
    expectSame(worn, filled(Class, upTo(200)));
    expectSame(worn.clone(), worn);
  });

  test('differs from one with other contents, and the failure shows them', () => {
    expectDifferent(filled(Class, [1, 77]), filled(Class, [1, 88]), /77/);
    expectDifferent(filled(Class, []), filled(Class, [1]));
  });

  test.each([5, 3000])('has views that differ when their contents do, among %i', (count) => {
    const tree = filled(Class, upTo(count));
    const other = filled(Class, [...upTo(count - 1), count]);
    expectDifferent(tree.range({ lt: 2 }), tree.range({ lt: 3 }));
    expectSame(tree.range({ lt: 3 }), other.range({ lte: 2 }));
    expectDifferent(tree.range(), tree.reversed());
    expectDifferent(tree.reversed(), other.reversed());
  });

  test('survives freezing, spreading and printing, and rejects structuredClone', () => {
    expectOrdinaryObject(
      (count) => filled(Class, upTo(count)),
      (tree, n) => addTo(tree, n, n),
    );
    expect(() => structuredClone(filled(Class, [1]).reversed())).toThrow(/could not be cloned/);
  });

  test('has iterators that print on one line, and stay where they are', () => {
    const tree = filled(Class, upTo(99));
    for (const name of ['keys', 'values', 'entries']) {
      const iterator = tree[name]();
      expect([inspect(iterator), [...iterator].length]).toEqual(['[Iterator]', 99]);
    }
  });

  test('prints for a test runner that passes no printer', () => {
    const tree = filled(Class, ['a']);
    expect(tree[HOOK](2, {})).toMatch(/^Tree\w+\(1\) \{ "a"/);
    expect(tree.reversed()[HOOK]()).toMatch(/^Tree\w+View\(1\) \{ "a"/);
  });

  test('works and prints through a Proxy', () => {
    const proxy = new Proxy(filled(Class, [1, 2]), {});
    expect(inspect(proxy)).toBe(inspect(filled(Class, [1, 2])));
    expect([proxy.has(2), proxy.clone().size]).toEqual([true, 2]);
    expectSame(proxy, filled(Class, [2, 1]));
    expect(inspect(Object.create(Class.prototype))).toBe(`[${Class.name}]`);
  });

  test('works and prints through a Proxy that wraps all it reaches', () => {
    const proxies = new WeakMap();
    const targets = new WeakMap();
    const wrap = (value) => {
      if (typeof value !== 'object' || value === null || targets.has(value)) return value;
      if (!proxies.has(value)) {
        proxies.set(value, new Proxy(value, { get: (...args) => wrap(Reflect.get(...args)) }));
        targets.set(proxies.get(value), value);
      }
      return proxies.get(value);
    };
    const proxy = wrap(filled(Class, [1, 2]));
    addTo(proxy, 3, 3);
    expect(inspect(proxy)).toBe(inspect(filled(Class, [1, 2, 3])));
  });

  test('prints on one line in colour', () => {
    expect(inspect(filled(Class, upTo(6)), { colors: true })).not.toContain('\n');
  });
});

test('values, the order of ties and the class all count', () => {
  expectDifferent(new TreeMap([[1, { n: 1 }]]), new TreeMap([[1, { n: 2 }]]));
  expectDifferent(
    new TreeMultiMap().add(1, 'a').add(1, 'b'),
    new TreeMultiMap().add(1, 'b').add(1, 'a'),
  );
  expectDifferent(new TreeSet([1]), new TreeMultiSet([1]));
});
