import { deepStrictEqual as same } from 'node:assert';
import { naturalOrder } from '@sortkit/compare';
import { seededRandom } from '@sortkit/internal/testing';
import { diffTrees } from '../../src/index.js';
import { verifyTree } from '../../src/inspect.js';
import { isMap, isMulti, Model } from './model.js';
import { modelChecker } from './model-checker.js';

export const NODE_SIZES = [1, 2, 3, 12, undefined];

function changesBetween(before, after) {
  const { compare, Class } = before;
  const valueIn = (entry) => (isMap(Class) ? entry?.value : entry?.key);
  const tieIn = ({ entries }, key) => entries.find((entry) => compare(entry.key, key) === 0);
  const keys = [...after.entries, ...before.entries.filter(({ key }) => !tieIn(after, key))].map(
    ({ key }) => key,
  );
  return keys.sort(compare).flatMap((key) => {
    const [old, now] = [tieIn(before, key), tieIn(after, key)];
    const change = !old ? 'added' : !now ? 'removed' : 'changed';
    return old && now && Object.is(valueIn(old), valueIn(now))
      ? []
      : [{ change, key, before: valueIn(old), after: valueIn(now) }];
  });
}

/**
 * Makes random changes to as many as three clones, and checks all of them against their models
 * after every step.
 */
export function runCloneModel(Class, nodeSize, order, seed, steps, alsoCheck?) {
  const { keyOf, boundOf, compare = naturalOrder, drift } = order;
  const random = seededRandom(seed);
  const pick = (items) => items[random(items.length)];
  const keys = Array.from({ length: 300 }, (_, n) => keyOf(n));
  const clones = [
    modelChecker(
      new Class({ compare, nodeSize }),
      new Model(Class, compare),
      keys,
      random,
      boundOf,
    ),
  ];
  for (let step = 0; step < steps; step++) {
    drift?.(step);
    // One clone gets most of the steps, so that it grows.
    const checker = random(4) ? clones[0] : pick(clones);
    checker.step(step, step % 500 < 320);
    for (const { tree, model } of clones) {
      verifyTree(tree);
      same(tree.toArray(), model.entries.map(model.item));
    }
    alsoCheck?.(clones, random);
    if (step > 120 && random(30) === 0) {
      const view = random(3) ? checker.views[0] : pick(checker.views);
      const model = checker.model.clone();
      model.entries = model.within(view.ranges);
      const isWhole = view === checker.views[0];
      const copy =
        isWhole && random(3) === 0
          ? new Class(checker.tree, { nodeSize })
          : view.collection.clone();
      clones.splice(isWhole ? random(2) : 1, 0, modelChecker(copy, model, keys, random, boundOf));
      clones.splice(3);
    }
    if (!isMulti(Class) && step % 70 === 0) {
      const other = pick(clones);
      same([...diffTrees(other.tree, checker.tree)], changesBetween(other.model, checker.model));
    }
  }
}
