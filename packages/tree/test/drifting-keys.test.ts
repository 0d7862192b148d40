import { chain, comparing, reversed } from '@sortkit/compare';
import { seededRandom, shuffled } from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { TreeMap, TreeMultiMap, TreeMultiSet, TreeSet } from '../src/index.js';
import { verifyTree } from '../src/inspect.js';

// Keys that all move together keep their order, but any hint that was stored for them becomes
// wrong.

/** Enough distinct keys for a tree of many nodes. */
const RANGE = 6000;

const orders = {
  'y + x': (sweep) => comparing((segment) => segment.y + sweep.x),
  'y - x': (sweep) => comparing((segment) => segment.y - sweep.x),
  'a growing scale': (sweep) => comparing((segment) => (segment.y - RANGE / 2) * (sweep.x + 1)),
  'a reversed key': (sweep) => reversed(comparing((segment) => sweep.x - segment.y)),
  'a date': (sweep) => comparing((segment) => new Date(segment.y + sweep.x)),
  'a tuple': (sweep) => comparing((segment) => [(segment.y >> 4) + sweep.x, segment.y]),
  'a subtraction': (sweep) => (a, b) => a.y + sweep.x - (b.y + sweep.x),
  'a scaled subtraction': (sweep) => (a, b) => (a.y - b.y) * (sweep.x + 1),
  'a chain': (sweep) =>
    chain(
      comparing((segment) => (segment.y >> 4) + sweep.x),
      comparing((segment) => segment.y - sweep.x),
    ),
};

const set = { itemOf: (key) => key, keyOf: (item) => item, add: (tree, key) => tree.add(key) };
const map = { itemOf: (key) => [key, key.y], keyOf: (item) => item?.[0] };
const kinds = {
  TreeSet: { ...set, Tree: TreeSet },
  TreeMultiSet: { ...set, Tree: TreeMultiSet, multi: true },
  TreeMap: { ...map, Tree: TreeMap, add: (tree, key) => tree.set(key, key.y) },
  TreeMultiMap: {
    ...map,
    Tree: TreeMultiMap,
    multi: true,
    add: (tree, key) => tree.add(key, key.y),
  },
};

/** How many keys of the sorted model are below `y`. */
function rankIn(model, y) {
  let [low, high] = [0, model.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (model[middle].y < y) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Changes and searches a tree and its model in step, calling `drift` before each operation. */
function sweepAcross({ Tree, itemOf, keyOf, add, multi }, orderAt, drift) {
  const random = seededRandom(1);
  const sweep = { x: 0 };
  const first = shuffled(RANGE / 2).map((half) => ({ y: half * 2, id: -1 }));
  const tree = new Tree(first.map(itemOf), orderAt(sweep));
  const model = first.sort((a, b) => a.y - b.y);

  for (let id = 0; id < 3000; id++) {
    const key = { y: random(RANGE), id };
    const [start, end] = [rankIn(model, key.y), rankIn(model, key.y + 1)];
    const steps = [
      () => {
        add(tree, key);
        if (multi || start === end) model.splice(end, 0, key);
      },
      () => {
        const removed = multi ? tree.deleteAll(key) : Number(tree.delete(key));
        expect(removed).toBe(model.splice(start, end - start).length);
      },
      () => expect([tree.has(key), tree.rank(key)]).toEqual([start < end, start]),
      () => expect(keyOf(tree.ceiling(key))).toBe(model[start]),
      () => expect(keyOf(tree.lower(key))).toBe(model[start - 1]),
      () => {
        const view = tree.range({ gt: key, lt: { y: key.y + 9 } });
        sweep.x += drift(id, random);
        expect([...view.keys()]).toEqual(model.slice(end, rankIn(model, key.y + 9)));
      },
    ];
    sweep.x += drift(id, random);
    steps[random(3) === 0 ? 0 : random(steps.length)]();
    if (id % 500 === 0) verifyTree(tree);
  }
  verifyTree(tree);
  expect([...tree.keys()]).toEqual(model);
}

describe.each(Object.entries(kinds))('a %s keeps its order', (_, kind) => {
  test.each(Object.entries(orders))('while %s drifts at every step', (_, orderAt) => {
    sweepAcross(kind, orderAt, (_, random) => random(40));
  });

  // The stored hints are then almost right, so the tree keeps using them.
  test('when the keys move seldom, and by one place', () => {
    sweepAcross(kind, orders['y + x'], (step) => Number(step % 250 === 0));
  });
});
