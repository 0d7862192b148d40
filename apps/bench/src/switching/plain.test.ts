import { reverseOrder } from '@sortkit/compare';
import { BinaryHeap, PriorityQueue } from '@sortkit/heap';
import { RedBlackMap, TreeMap, TreeMultiMap, TreeSet } from '@sortkit/tree';
import { RBTree } from 'bintrees';
import * as sdsl from 'js-sdsl';
import SplayTree from 'splaytree';
import TinyQueue from 'tinyqueue';
import { expect } from 'vitest';
import { beside, checkRows, collect, compare, PAIRS } from '../testing/rows.js';

const PAGE = 'docs/guides/migrating.md';
const ours = () => new RedBlackMap(PAIRS, compare);
const entryOf = (node) => node && [node.key, node.value];

checkRows(PAGE, 'tinyqueue', [
  () => {
    const [taken, copied] = [
      [3, 1, 2],
      [3, 1, 2],
    ];
    const tops = [new TinyQueue(taken, compare).pop(), new BinaryHeap(copied, compare).pop()];
    expect([taken.length, copied]).toEqual([2, [3, 1, 2]]);
    return tops;
  },
  () => {
    expect(() => new BinaryHeap([10, 9])).toThrow(/comparator/);
    return [new TinyQueue([10, 9]).pop(), new PriorityQueue([10, 9]).pop()];
  },
  () => {
    expect(() => new BinaryHeap(compare).push(undefined)).toThrow(TypeError);
    const queues = [new TinyQueue([5], compare), new BinaryHeap([5], compare)];
    return queues.map((q) => (q.push(2), [q.peek(), q.pop(), q.pop(), q.pop()]));
  },
  () => {
    const heap = new BinaryHeap([1, 2], compare);
    expect(heap.length).toBeUndefined();
    return [new TinyQueue([1, 2]).length, heap.size];
  },
  () => {
    const heap = new BinaryHeap([2, 1], compare);
    heap.toArray().pop();
    return [new TinyQueue([2, 1]).data, heap.toArray()];
  },
]);

const ordered = beside(ours, () => new sdsl.OrderedMap(PAIRS, compare));
const at = (map, place) => (place.equals(map.end()) ? undefined : [...place.pointer]);

checkRows(PAGE, 'js-sdsl', [
  () => [[...new sdsl.OrderedMap(PAIRS, compare)], [...new RedBlackMap(PAIRS, compare)]],
  ordered(
    (m, key) => (m.setElement(20, 'x'), [m.getElementByKey(key), m.eraseElementByKey(key), ...m]),
    (m, key) => (m.set(20, 'x'), [m.get(key), m.delete(key), ...m]),
  ),
  ordered(
    (m) => [m.size(), m.empty(), m.front(), m.back()],
    (m) => [m.size, m.isEmpty(), m.first(), m.last()],
  ),
  ordered(
    (m, key) => [at(m, m.find(key)), at(m, m.lowerBound(key))],
    (m, key) => [m.findNode(key), m.ceilingNode(key)].map(entryOf),
  ),
  ordered(
    (m, key) =>
      [m.upperBound(key), m.reverseLowerBound(key), m.reverseUpperBound(key)].map((it) =>
        at(m, it),
      ),
    (m, key) => {
      const cursor = new TreeMap(PAIRS).cursor();
      expect([cursor.seek(20), cursor.key]).toEqual([true, 20]);
      return [m.higher(key), m.floor(key), m.lower(key)];
    },
  ),
  ordered(
    (m) => [[...m.begin().next().next().pre().pointer], m.find(40).next().equals(m.end())],
    (m, _, node = m.firstNode.next.next.previous) => [[node.key, node.value], !m.findNode(40).next],
  ),
  ordered(
    (m, _, it = m.find(20)) => [m.eraseElementByIterator(it) === it, at(m, it), ...m],
    (m, _, node = m.findNode(20), next = node.next) => [m.deleteNode(node), entryOf(next), ...m],
  ),
  ordered(
    (m) => collect((note) => m.forEach(([key, value]) => note(key + value))),
    (m) => collect((note) => m.forEach((value, key) => note(key + value))),
  ),
  ordered(
    (m) => [m.getElementByPos(1), (m.eraseElementByPos(2), [...m])],
    (_, __, m = new TreeMap(PAIRS)) => [m.at(1), (m.deleteAt(2), [...m])],
  ),
  () => {
    const [theirs, map, set] = [new sdsl.OrderedSet(), new RedBlackMap(compare), new TreeSet()];
    for (const key of [2, 1, 2]) void [theirs.insert(key), map.addNode(key), set.add(key)];
    return [
      [[...theirs], [...theirs]],
      [[...map.keys()], [...set]],
    ];
  },
  () => {
    expect(new PriorityQueue([1, 3, 2]).peek()).toBe(1);
    return [
      new sdsl.PriorityQueue([1, 3, 2]).top(),
      new PriorityQueue([1, 3, 2], reverseOrder).peek(),
    ];
  },
]);

const splay = beside(ours, () =>
  PAIRS.reduce((tree, pair) => (tree.add(...pair), tree), new SplayTree(compare)),
);

checkRows(PAGE, 'splaytree', [
  splay(
    (t, key) => [t.add(key, 'x').data, t.find(key).data, 'x'],
    (m, key) => [
      m.addNode(key, 'x').value,
      new TreeMap(PAIRS).getOrInsert(key, 'x'),
      m.set(key, 'x').get(key),
    ],
  ),
  splay(
    (t, key) => (t.insert(key, 'x'), t.keys()),
    (_, key) => [...new TreeMultiMap(PAIRS).add(key, 'x').keys()],
  ),
  splay(
    (t, key) => [t.contains(key), t.find(key)?.key, (t.remove(key), t.keys())],
    (m, key) => [m.has(key), m.findNode(key)?.key, (m.delete(key), [...m.keys()])],
  ),
  splay(
    (t, key) => [t.find(key)?.data, t.find(key) === null],
    (m, key) => [m.findNode(key)?.value, m.findNode(key) === undefined],
  ),
  splay(
    (t) => [t.minNode().key, t.maxNode().key],
    (m) => [m.firstNode.key, m.lastNode.key],
  ),
  splay(
    (t, _, { key, data } = t.pop()) => [[key, data], t.size, new SplayTree().pop() === null],
    (m) => [m.popFirst(), m.size, new RedBlackMap(compare).popFirst() === undefined],
  ),
  splay(
    (t, key, node = t.add(key)) => [t.prev(node)?.key, t.next(node)?.key],
    (m, key, node = m.addNode(key)) => [node.previous?.key, node.next?.key],
  ),
  splay(
    (t, key) => [collect((note) => t.range(key, 40, (node) => note(node.key))), t.at(1).key],
    (_, key, m = new TreeMap(PAIRS)) => [[...m.range({ gte: key, lte: 40 }).keys()], m.at(1)[0]],
  ),
]);

const rb = beside(ours, () =>
  PAIRS.reduce((tree, [key]) => (tree.insert(key), tree), new RBTree(compare)),
);

checkRows(PAGE, 'bintrees', [
  rb(
    (t, key) => [(t.insert(key), t.size), t.remove(20), t.remove(21), t.size],
    (m, key) => [(m.addNode(key, undefined), m.size), m.delete(20), m.delete(21), m.size],
  ),
  rb(
    (t, key) => t.insert(key),
    (m, key) => {
      const isNew = !m.has(key);
      expect(m.addNode(key, undefined).key).toBe(key);
      return isNew;
    },
  ),
  rb(
    (t, key) => [t.find(key), t.min(), t.max()],
    (m, key) => [m.findNode(key)?.key ?? null, m.firstNode.key, m.lastNode.key],
  ),
  rb(
    (t, key) => [t.findIter(key), t.lowerBound(key)].map((it) => it?.data() ?? undefined),
    (m, key) => [m.findNode(key)?.key, m.ceilingNode(key)?.key],
  ),
  rb(
    (t, key, it = t.upperBound(key)) => (it.data() === null ? [] : [it.data(), it.next()]),
    (m, key, pair = m.higher(key)) =>
      pair ? [pair[0], m.findNode(pair[0]).next?.key ?? null] : [],
  ),
  rb(
    (t, _, it = t.findIter(20)) => [it.data(), it.next(), it.prev()],
    (m, _, node = m.findNode(20)) => [node.key, node.next.key, node.next.previous.key],
  ),
  rb(
    (t, key) => t.lowerBound(key).prev() ?? undefined,
    (m, key, node = m.ceilingNode(key)) => {
      const before = node ? node.previous : m.lastNode;
      expect(m.lower(key)?.[0]).toBe(before?.key);
      return before?.key;
    },
  ),
  rb(
    (t) => [collect((note) => t.each(note)), collect((note) => t.reach(note))],
    (m) => {
      const backwards = [];
      for (let node = m.lastNode; node; node = node.previous) backwards.push(node.key);
      return [[...m.keys()], backwards];
    },
  ),
]);
