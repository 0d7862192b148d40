import { deepStrictEqual as same } from 'node:assert';
import { naturalOrder } from '@sortkit/compare';
import { seededRandom } from '@sortkit/internal/testing';
import { diffTrees } from '../../src/index.js';
import { verifyTree } from '../../src/inspect.js';
import { isMap, isMulti, Model } from './model.js';
import { subjectOf } from './model-checker.js';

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

/** Changes a family of up to three clones at random, and checks all of them after every step. */
export function runFamily(Class, nodeSize, order, seed, steps, alsoCheck?) {
  const { keyOf, boundOf, compare = naturalOrder, drift } = order;
  const random = seededRandom(seed);
  const pick = (items) => items[random(items.length)];
  const keys = Array.from({ length: 300 }, (_, n) => keyOf(n));
  const family = [
    subjectOf(new Class({ compare, nodeSize }), new Model(Class, compare), keys, random, boundOf),
  ];
  for (let step = 0; step < steps; step++) {
    drift?.(step);
    // One member gets most of the steps, so that it grows.
    const subject = random(4) ? family[0] : pick(family);
    subject.step(step, step % 500 < 320);
    for (const { tree, model } of family) {
      verifyTree(tree);
      same(tree.toArray(), model.entries.map(model.item));
    }
    alsoCheck?.(family, random);
    if (step > 120 && random(30) === 0) {
      const view = random(3) ? subject.views[0] : pick(subject.views);
      const model = subject.model.clone();
      model.entries = model.within(view.ranges);
      const isWhole = view === subject.views[0];
      const copy =
        isWhole && random(3) === 0
          ? new Class(subject.tree, { nodeSize })
          : view.collection.clone();
      family.splice(isWhole ? random(2) : 1, 0, subjectOf(copy, model, keys, random, boundOf));
      family.splice(3);
    }
    if (!isMulti(Class) && step % 70 === 0) {
      const other = pick(family);
      same([...diffTrees(other.tree, subject.tree)], changesBetween(other.model, subject.model));
    }
  }
}
