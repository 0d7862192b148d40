import { deepStrictEqual as same } from 'node:assert';
import { naturalOrder } from '@sortkit/compare';
import { seededRandom } from '@sortkit/internal/testing';
import { describe, test } from 'vitest';
import { TreeMap, TreeMultiMap, TreeMultiSet } from './index.js';
import { verifyTree } from './inspect.js';
import { ORDERS } from './testing/orders.js';
import { addTo, CLASSES, isMap, isMulti, Model } from './testing/model.js';

function run(Class, nodeSize, { keyOf, compare = naturalOrder, drift }, seed) {
  const random = seededRandom(seed);
  const pick = (items) => items[random(items.length)];
  const keys = Array.from({ length: 300 }, (_, n) => keyOf(n));
  const model = new Model(Class, compare);
  let tree = new Class({ compare, nodeSize });
  let views, walks;

  function newView() {
    const view = { collection: tree, ranges: [], backward: false };
    for (let depth = random(4); depth > 0; depth--) {
      if (random(3) === 0) {
        view.collection = view.collection.reversed();
        view.backward = !view.backward;
      } else {
        const range = {};
        if (random(3)) range[pick(['gt', 'gte'])] = pick(keys);
        if (random(3)) range[pick(['lt', 'lte'])] = pick(keys);
        view.collection = view.collection.range(range);
        view.ranges.push(range);
      }
    }
    return view;
  }

  function newWalk() {
    const view = newView();
    return { view, iterator: view.collection[Symbol.iterator](), last: undefined };
  }

  function restart() {
    views = [{ collection: tree, ranges: [], backward: false }, newView(), newView()];
    walks = [newWalk(), newWalk()];
  }

  function shown({ ranges, backward }) {
    return backward ? model.within(ranges).reverse() : model.within(ranges);
  }

  function following(view, last) {
    const sign = view.backward ? -1 : 1;
    return shown(view).find((entry) => !last || sign * model.order(entry, last) > 0);
  }

  function change(view, growing) {
    const { collection } = view;
    const key = random(2) && !growing ? (pick(model.entries)?.key ?? keys[0]) : pick(keys);
    const value = random(3);
    const ties = model.within([...view.ranges, { gte: key, lte: key }]);
    const dice = random(100);
    if (dice < (growing ? 85 : 15)) {
      addTo(tree, key, value);
      model.add(key, value);
    } else if (dice < 90) {
      let gone = ties[0];
      if (Class === TreeMultiMap) gone = ties.find((entry) => entry.value === value);
      if (Class === TreeMultiSet) gone = ties.find((entry) => Object.is(entry.key, key)) ?? gone;
      same(collection.delete(key, value), gone !== undefined);
      model.remove(gone);
    } else if (dice < 93) {
      const index = random(2 * collection.size + 4) - collection.size - 2;
      const gone = shown(view).at(index);
      same(collection.deleteAt(index), model.item(gone));
      model.remove(gone);
    } else if (dice < 97) {
      const gone = shown(view).at(dice % 2 ? 0 : -1);
      same(dice % 2 ? collection.popFirst() : collection.popLast(), model.item(gone));
      model.remove(gone);
    } else if (growing) {
      return;
    } else if (dice < 99 && isMulti(Class)) {
      same(collection.deleteAll(key), ties.length);
      model.remove(...ties);
    } else {
      collection.clear();
      model.remove(...shown(view));
    }
  }

  function read(view) {
    const { collection, backward } = view;
    const key = pick(keys);
    const entries = shown(view);
    const within = (range) => model.within([...view.ranges, range]);
    const ties = within({ gte: key, lte: key });
    const index = random(2 * entries.length + 4) - entries.length - 2;
    same(collection.toArray(), entries.map(model.item));
    same([collection.size, collection.isEmpty()], [entries.length, entries.length === 0]);
    same(collection.has(key), ties.length > 0);
    same(collection.at(index), model.item(entries.at(index)));
    const end = random(4) ? index + random(9) - 2 : undefined;
    same(collection.slice(index, end), entries.slice(index, end).map(model.item));
    same(collection.first(), model.item(entries[0]));
    same(collection.last(), model.item(entries.at(-1)));
    same(collection.floor(key), model.item(within({ lte: key }).at(-1)));
    same(collection.lower(key), model.item(within({ lt: key }).at(-1)));
    same(collection.ceiling(key), model.item(within({ gte: key })[0]));
    same(collection.higher(key), model.item(within({ gt: key })[0]));
    same(collection.rank(key), within(backward ? { gt: key } : { lt: key }).length);
    if (isMulti(Class)) same(collection.count(key), ties.length);
    const values = (backward ? ties.reverse() : ties).map((entry) => entry.value);
    if (isMap(Class)) same(collection.get(key), Class === TreeMap ? values[0] : values);
  }

  function advance(index) {
    const walk = walks[index];
    walk.last = following(walk.view, walk.last);
    same(walk.iterator.next(), { value: model.item(walk.last), done: !walk.last });
    if (!walk.last) walks[index] = newWalk();
  }

  function changeDuringForEach(view) {
    let last;
    view.collection.forEach((value, key) => {
      last = following(view, last);
      same(isMap(Class) ? [key, value] : value, model.item(last));
      if (random(8) === 0) change(views[0], random(2));
    });
    same(following(view, last), undefined);
  }

  restart();
  for (let step = 0; step < 700; step++) {
    drift?.(step);
    change(pick(views), step % 500 < 320);
    verifyTree(tree);
    read(pick(views));
    for (let i = random(4); i > 0; i--) advance(random(2));
    if (step % 20 === 0) views[1 + random(2)] = newView();
    if (step % 100 === 50) changeDuringForEach(pick(views));
    if (step % 100 === 99) {
      const view = pick(views);
      const part = view.collection.clone();
      verifyTree(part);
      same(part.toArray(), model.within(view.ranges).map(model.item));
    }
    if (step === 250) {
      tree = tree.clone();
      restart();
    }
  }
}

const NODE_SIZES = [1, 2, 3, 12, undefined];

describe.each(CLASSES)('$name, its views and its iterators match a sorted array', (Class) => {
  for (const [index, [kind, order]] of Object.entries(ORDERS).entries()) {
    // The rarer orders take the sizes in turn, so that the four classes between them meet most.
    const turn = NODE_SIZES[(index + CLASSES.indexOf(Class)) % NODE_SIZES.length];
    test.each(order.isCommon ? NODE_SIZES : [turn])(`on ${kind} at nodeSize %s`, (nodeSize) => {
      run(Class, nodeSize, order, 100 * index + (nodeSize ?? 0));
    });
  }
});
