import { comparing, reverseOrder } from '@sortkit/compare';
import {
  asyncSources,
  blankOptions,
  Down,
  impostors,
  withExtendedPrototype,
} from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { TreeSet } from '../src/index.js';
import { CLASSES, filled } from './helpers/model.js';

class Opaque {
  #n;
  constructor(n) {
    this.#n = n;
  }
  static order = (a, b) => a.#n - b.#n;
}

describe.each(CLASSES)('$name', (Class) => {
  test.each([
    ['dates', (n) => new Date(n)],
    ['numbers', (n) => n],
    ['strings', String],
    ['tuples', (n) => [n]],
    ['objects that show no field', (n) => new Opaque(n), Opaque.order],
  ])('rejects %s in place of bounds, and loses nothing', (_, keyOf, compare) => {
    const [a, b, c] = [1, 2, 3].map(keyOf);
    const tree = filled(Class, [a, b, c], compare);
    for (const args of [
      [a, b],
      [a],
      [undefined, b],
      [a, true, b, false],
      [{ gte: a }, { lt: b }],
    ]) {
      for (const view of [tree, tree.reversed()]) {
        expect(() => view.range(...args).clear()).toThrow(TypeError);
        expect(() => view.range(...args)).toThrow('{ gte, lt }');
      }
    }
    expect(tree.size).toBe(3);
  });

  test('takes no other value for empty bounds or options', () => {
    const tree = filled(Class, [1, 2]);
    for (const other of [...impostors, new Down()])
      expect(() => tree.range(other)).toThrow(TypeError);
    for (const other of impostors) expect(() => filled(Class, [1], other)).toThrow(TypeError);
    for (const blank of blankOptions) expect(filled(Class, [1], blank).range(blank).size).toBe(1);
  });

  test("takes an instance of the user's own class as bounds, and serves as a callback", () => {
    class Since {
      get gte() {
        return 2;
      }
    }
    const tree = filled(Class, [1, 2, 3]);
    expect([new Since(), { lt: 2 }].map(tree.range, tree).map(({ size }) => size)).toEqual([2, 1]);
    expect(Array.from([{ lt: 2 }, {}], tree.range, tree).map(({ size }) => size)).toEqual([1, 3]);
    expect(tree.range({ gte: 2 }, undefined).size).toBe(2);
  });

  test('calls the compare of a comparator object on that object', () => {
    class Scaled {
      factor = -1;
      compare(a, b) {
        return this.factor * (a - b);
      }
    }
    for (const order of [new Down(), new Scaled()]) {
      const tree = filled(Class, [1, 3, 2], order);
      expect([...tree.keys()]).toEqual([3, 2, 1]);
      expect([...new Class(tree).clone().keys()]).toEqual([3, 2, 1]);
    }
  });

  test('knows a miscased option among the fields of a comparator object', () => {
    expect(() => new Class(Object.assign(new Down(), { nodesize: 1 }))).toThrow(/unknown option/);
  });

  test('returns back the very comparator that was an option', () => {
    const compare = (a, b) => a - b;
    expect(new Class({ compare }).compare).toBe(compare);
    expect(new Class(Object.create({ compare })).compare).toBe(compare);
  });
});

test.each([
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'isSubsetOf',
  'isSupersetOf',
  'isDisjointFrom',
])('%s calls no member that a subclass overrides', (method) => {
  class Sealed extends TreeSet {}
  const sealed = new Sealed([1, 2, 3]);
  const names = ['has', 'size', 'keys', 'values', 'clone', 'compare', 'add', 'delete', 'toArray'];
  for (const name of [...names, Symbol.iterator]) {
    Object.defineProperty(Sealed.prototype, name, { get: () => expect.fail(String(name)) });
  }
  for (const other of [new Set([2]), new Set([0, 1, 2, 3, 4])]) {
    expect(sealed[method](other)).toEqual(new TreeSet([1, 2, 3])[method](other));
  }
});

describe.each(CLASSES)('$name', (Class) => {
  const removals = [['clear'], ['popFirst'], ['popLast'], ['deleteAt', 1]];

  test.each([
    ['NaN', (n) => n, 'lt'],
    ['NaN in reverse order', (n) => n, 'gte', reverseOrder],
    ['an invalid date', (n) => new Date(n), 'lte'],
    ['a tuple with NaN', (n) => ['user', n], 'lt'],
    ['a record with NaN', (time) => ({ time }), 'lt', comparing((record) => record.time)],
  ])('removes nothing by position through a bound that is %s', (_, keyOf, name, order) => {
    const tree = filled(Class, [1, 2, 3].map(keyOf), order);
    const view = tree.range({ [name]: keyOf(NaN) });
    for (const [method, ...args] of removals) {
      expect(() => view[method](...args)).toThrow(RangeError);
      const nested = view.reversed().range({});
      expect(() => nested[method](...args)).toThrow(`${method}: a bound`);
    }
    expect([tree.size, view.size]).toEqual([3, 3]);
  });

  test('clears through NaN if the view is empty, or the tree holds that key', () => {
    filled(Class, [1]).range({ gte: NaN }).clear();
    const tree = filled(Class, [1, NaN, 2]);
    tree.range({ lt: NaN }).clear();
    expect([...tree.keys()]).toEqual([NaN]);
  });

  test('says that async items are async', () => {
    for (const source of asyncSources) expect(() => new Class(source())).toThrow(/async iterable/);
  });

  test('passes over the members of Object.prototype, but not those of an options class', () => {
    const use = () => filled(Class, [1, 2], { nodeSize: 2 }).range({ gt: 1 }).range({}).size;
    expect(withExtendedPrototype(use)).toBe(1);
    expect(() => filled(Class, []).range(Object.create({ gt: 1, lesser: 2 }))).toThrow(/"lesser"/);
  });
});
