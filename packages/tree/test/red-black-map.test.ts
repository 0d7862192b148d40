import assert, { deepStrictEqual as same, strictEqual } from 'node:assert';
import {
  counting,
  expectDifferent,
  failingAt,
  isCollected,
  PlannedFailure,
  seededRandom,
  shuffled,
} from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { RedBlackMap, TreeMap } from '../src/index.js';
import { upTo } from './helpers/model.js';

const ascending = (a, b) => a - b;
const mapOf = (keys, compare = ascending) =>
  new RedBlackMap(
    keys.map((key) => [key, key]),
    compare,
  );

/** Checks the two red-black rules and the links between neighbours. Returns the nodes in order. */
function verify(map) {
  const nodes = [];
  function blackHeight(node, parent) {
    if (node === null) return 0;
    strictEqual(node.parent, parent);
    assert(!node.red || parent?.red === false, 'a red node has a black parent');
    const height = blackHeight(node.left, node);
    nodes.push(node);
    strictEqual(blackHeight(node.right, node), height);
    return height + +!node.red;
  }
  let root = map.firstNode ?? null;
  while (root?.parent) root = root.parent;
  blackHeight(root, null);
  nodes.forEach((node, i) => assert(node.previous === nodes[i - 1] && node.next === nodes[i + 1]));
  assert(map.firstNode === nodes[0] && map.lastNode === nodes.at(-1) && map.size === nodes.length);
  return nodes;
}

test.each([5, 40, 400])('it follows a TreeMap, on up to %i keys', (count) => {
  const random = seededRandom(count);
  // The keys are equal without being identical.
  const compare = (a, b) => b.id - a.id;
  const [map, model] = [new RedBlackMap(compare), new TreeMap(compare)];
  const held = new Map();
  let loops = [map.entries(), model.entries()];
  const both = (method, ...args) => same(map[method](...args), model[method](...args), method);

  for (let step = 0; step < 4000; step++) {
    const key = { id: random(count), step };
    const dice = random(100);
    if (dice < (step % 1500 < 900 ? 70 : 20)) {
      if (dice % 2) [map, model].forEach((each) => strictEqual(each.set(key, step), each));
      else strictEqual(map.addNode(key, step).value, model.getOrInsert(key, step));
    } else if (dice < 80) {
      both('delete', key);
    } else if (dice < 90) {
      strictEqual(map.deleteNode({ ...held.get(key.id) }), false);
      strictEqual(map.deleteNode(held.get(key.id)), model.delete(key));
    } else if (dice < 96) {
      both(dice % 2 ? 'popFirst' : 'popLast');
    } else if (random(80) === 0) {
      both('clear');
    } else if (map.has(key)) {
      model.set(key, (map.findNode(key).value = -step));
    }

    const nodes = verify(map);
    for (const id of held.keys()) if (!model.has({ id })) held.delete(id);
    for (const node of nodes) {
      strictEqual(held.get(node.key.id) ?? node, node, 'an entry keeps its node');
      held.set(node.key.id, node);
    }
    const probe = { id: random(count + 2) - 1 };
    for (const method of ['get', 'has', 'floor', 'ceiling', 'lower', 'higher']) both(method, probe);
    for (const method of ['first', 'last', 'isEmpty', step % 20 ? 'isEmpty' : 'toJSON'])
      both(method);
    strictEqual(map.findNode(probe), held.get(probe.id));
    strictEqual(map.ceilingNode(probe), held.get(model.ceiling(probe)?.[0].id));
    const [next, expected] = loops.map((loop) => loop.next());
    same(next, expected);
    if (next.done) loops = [map.entries(), model.entries()];
  }
});

test('it iterates as a Map does, with no comparison', () => {
  const compare = counting();
  const map = new RedBlackMap(
    [
      [2, 'b'],
      [1, 'x'],
      [1, 'a'],
    ],
    compare,
  );
  const calls = [];
  compare.calls = 0;
  map.forEach(function (...args) {
    calls.push([this, ...args]);
  }, 'this');
  expect(calls.map((call) => [...call.slice(0, 3), call[3] === map])).toEqual([
    ['this', 'a', 1, true],
    ['this', 'b', 2, true],
  ]);
  expect([[...map.keys()], [...map.values()], map.toArray()]).toEqual([
    [1, 2],
    ['a', 'b'],
    [...map],
  ]);
  expect([JSON.stringify(map), compare.calls, map.compare]).toEqual([
    '[[1,"a"],[2,"b"]]',
    0,
    compare,
  ]);
});

describe('a node', () => {
  test('keeps the neighbours that it had, once deleted', () => {
    const map = mapOf([1, 2, 3]);
    const node = map.findNode(2);
    map.deleteNode(node);
    map.set(2.5, 0);
    expect([node.previous.key, node.key, node.next.key]).toEqual([1, 2, 3]);
  });

  test('is deleted without a comparison, even if its key has changed', () => {
    const compare = counting((a, b) => a.y - b.y);
    const map = mapOf(
      upTo(99).map((y) => ({ y })),
      compare,
    );
    const node = map.findNode({ y: 50 });
    node.key.y = -1;
    compare.calls = 0;
    expect([map.deleteNode(node), compare.calls, verify(map).length]).toEqual([true, 0, 98]);
  });

  test.each([1, 50])('that is not in a map of %i is not deleted from it', (count) => {
    const [map, other] = [mapOf(upTo(count)), mapOf(upTo(count))];
    const cleared = verify(map);
    map.clear();
    for (const key of upTo(count + 1)) map.set(key, key);
    const deleted = map.lastNode;
    expect(map.deleteNode(deleted)).toBe(true);
    for (const node of [deleted, ...cleared, ...verify(other), undefined, null, {}])
      expect([map.deleteNode(node), mapOf([]).deleteNode(node)]).toEqual([false, false]);
    expect([verify(map).length, verify(other).length]).toEqual([count, count]);
  });

  test.each([
    ['a copy', (node) => ({ ...node })],
    ['a Proxy', (node) => new Proxy(node, {})],
    ['an object that inherits from it', (node) => Object.create(node)],
  ])('is not deleted through %s', (_, imitate) => {
    const map = mapOf(upTo(7));
    for (const key of upTo(7)) expect(map.deleteNode(imitate(map.findNode(key)))).toBe(false);
    expect(verify(map).map(({ key }) => key)).toEqual(upTo(7));
  });

  test('is not referenced once deleted', async () => {
    const map = mapOf(shuffled(99));
    const refs = upTo(50).map((key) => new WeakRef(map.findNode(2 * key)));
    for (const key of shuffled(50)) map.delete(2 * key);
    for (const ref of refs) expect(await isCollected(ref)).toBe(true);
  });
});

test('maps with different values are not deeply equal', () => {
  const [a, b] = [mapOf(shuffled(1000)), mapOf(shuffled(1000)).set(500, 'other')];
  expectDifferent(a, b);
});

describe('a comparator', () => {
  const CALLS = ['set', 'addNode', 'delete', 'get', 'floor', 'higher', 'ceilingNode'];

  test.each([[], [[]], [[[1, 1]]], [null, {}], [{ compare: ascending }]])(
    'is needed: %j',
    (...args) => {
      expect(() => new RedBlackMap(...args)).toThrow(/RedBlackMap: pass a comparator/);
    },
  );

  test.each([true, false, '1', undefined, null, 1n, NaN])('may not return %o', (result) => {
    let compare = ascending;
    const map = mapOf([1, 2, 3], (a, b) => compare(a, b));
    compare = () => result;
    for (const method of CALLS) expect(() => map[method](4, 0)).toThrow(TypeError);
    expect(verify(map).map(({ value }) => value)).toEqual([1, 2, 3]);
  });

  test('may give NaN for identical keys', () => {
    const map = mapOf([1, Infinity, -Infinity]).set(Infinity, 'top');
    expect([map.size, map.floor(Infinity), map.delete(-Infinity)]).toEqual([
      3,
      [Infinity, 'top'],
      true,
    ]);
  });

  test('may not tie in one direction only', () => {
    const map = mapOf([1, 2], (a, b) => (a > b ? 1 : 0));
    for (const method of CALLS)
      expect(() => map[method](0, 0)).toThrow(/0 only if the keys are equal/);
    expect([...map.values()]).toEqual([1, 2]);
  });

  test.each(CALLS)('that throws at any call of %s has changed nothing', (method) => {
    for (const key of [-1, 20, 20.5, 99]) {
      const compare = failingAt((a, b) => a.n - b.n);
      const map = mapOf(
        shuffled(40).map((n) => ({ n })),
        compare,
      );
      const before = map.toArray();
      let call = 1;
      for (; ; call++) {
        compare.arm(call);
        try {
          map[method]({ n: key }, 'new');
          break;
        } catch (error) {
          expect(error).toBeInstanceOf(PlannedFailure);
        }
        verify(map);
        expect(map.toArray()).toEqual(before);
      }
      expect(call).toBeGreaterThan(1);
    }
  });
});

test.each(['keys', 'values', 'entries'])('%s goes on after a loop has left it', (name) => {
  const [plain, full] = [RedBlackMap, TreeMap].map((Class) => {
    const iterator = new Class((a, b) => a - b).set(1, 'a').set(2, 'b')[name]();
    const [first] = iterator;
    return [first, ...iterator];
  });
  expect(plain).toHaveLength(2);
  expect(plain).toEqual(full);
});
