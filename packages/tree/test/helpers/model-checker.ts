import { deepStrictEqual as same } from 'node:assert';
import { naturalOrder } from '@sortkit/compare';
import { TreeMap, TreeMultiMap, TreeMultiSet, TreeSet } from '../../src/index.js';
import { followCursor } from './cursor-model.js';
import { addTo, isMap, isMulti } from './model.js';

/**
 * Pairs a tree with its model, and keeps views, iterators and cursors open on it. `step` applies
 * random operations to both and compares the results.
 */
export function modelChecker(tree, model, keys, random, boundOf?) {
  const { Class, compare } = model;
  const pick = (items) => items[random(items.length)];
  const whole = { collection: tree, ranges: [], backward: false };
  const views = [whole, newView(), newView()];
  const iterations = [newIteration(), newIteration()];
  const cursors = [whole, newView()].map((view) =>
    followCursor(view.collection.cursor(), model, () => shown(view), view.backward),
  );

  function newView() {
    const view = { collection: tree, ranges: [], backward: false };
    for (let depth = random(4); depth > 0; depth--) {
      const dice = random(7);
      if (dice < 2) {
        view.collection = view.collection.reversed();
        view.backward = !view.backward;
      } else if (dice < 3) {
        const [from, to] = [pick(keys), pick(keys)].sort(compare);
        const locate = (key) => (compare(key, from) < 0 ? -1 : +(compare(key, to) > 0));
        view.collection = view.collection.rangeBy(locate);
        view.ranges.push({ locate });
      } else if (dice < 5 && compare === naturalOrder && keys[0].slice) {
        const prefix = pick(keys).slice(0, random(3));
        const given = prefix.slice();
        const locate = (key) => +![...prefix].every((part, i) => Object.is(part, key[i]));
        view.collection = view.collection.range({ prefix: given });
        given.fill?.(7);
        view.ranges.push({ locate });
      } else {
        const range = {};
        const bound = () => (boundOf && random(2) ? boundOf(pick(keys)) : pick(keys));
        if (random(3)) range[pick(['gt', 'gte'])] = bound();
        if (random(3)) range[pick(['lt', 'lte'])] = bound();
        view.collection = view.collection.range(range);
        view.ranges.push({ ...range });
        for (const name in range) range[name] = keys[0];
      }
    }
    return view;
  }

  function newIteration() {
    const view = newView();
    return { view, iterator: view.collection[Symbol.iterator](), last: undefined };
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
    if (dice < 5 && Class === TreeSet) {
      const [tie] = model.within([{ gte: key, lte: key }]);
      same(tree.replace(key), tie?.key);
      if (tie) tie.key = key;
      else model.add(key, value);
    } else if (dice < (growing ? 85 : 15)) {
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
    if (Class === TreeSet) same(collection.get(key), ties[0]?.key);
    if (isMulti(Class) && random(4) === 0) {
      const groups = [];
      for (const entry of model.within(view.ranges)) {
        if (groups.length === 0 || compare(groups.at(-1)[0], entry.key) !== 0)
          groups.push([entry.key, []]);
        groups.at(-1)[1].push(isMap(Class) ? entry.value : entry.key);
      }
      same([...collection.groups()], backward ? groups.reverse() : groups);
    }
    const values = (backward ? ties.reverse() : ties).map((entry) => entry.value);
    if (isMap(Class)) same(collection.get(key), Class === TreeMap ? values[0] : values);
  }

  function advance(index) {
    const iteration = iterations[index];
    iteration.last = following(iteration.view, iteration.last);
    same(iteration.iterator.next(), { value: model.item(iteration.last), done: !iteration.last });
    if (!iteration.last) iterations[index] = newIteration();
  }

  function changeDuringForEach(view) {
    let last;
    view.collection.forEach((value, key) => {
      last = following(view, last);
      same(isMap(Class) ? [key, value] : value, model.item(last));
      if (random(8) === 0) change(whole, random(2));
    });
    same(following(view, last), undefined);
  }

  function step(count, growing) {
    ignoringNaNBounds(() => change(pick(views), growing));
    read(pick(views));
    for (let i = random(4); i > 0; i--) advance(random(2));
    if (random(2)) ignoringNaNBounds(() => pick(cursors)(random, pick(keys), growing));
    if (count % 20 === 0) views[1 + random(2)] = newView();
    if (count % 100 === 50) changeDuringForEach(pick(views));
  }

  /**
   * Removing through a bound that is NaN throws. The model is then unchanged, and the tree must be
   * too.
   */
  function ignoringNaNBounds(change) {
    try {
      change();
    } catch (error) {
      if (boundOf || !/a bound of the range is NaN/.test(error.message)) throw error;
    }
  }

  return { tree, model, views, shown, step };
}
