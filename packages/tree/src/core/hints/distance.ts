import type { Tree } from '../nodes/tree.js';
import { checkUnchanged } from '../search/compare.js';
import { MAX_KEYS_PER_HINT, SAMPLES } from '../thresholds.js';

/*
 * Hints by distance. Most hand-written comparators subtract, as `(a, b) => a.time - b.time` does.
 * Their result is then the distance between two keys, so the distance of a key from any stored key,
 * plus the hint of that stored key, is a hint.
 */

/** How far a sum of distances may be off through rounding, as a fraction of the distances. */
const TOLERANCE = 1e-9;

/** Returns the hint of `key`. It measures from a key in the root, so never from a removed key. */
export function hintByDistance<K, V>(tree: Tree<K, V>, key: K): number {
  const { firstKey, firstHint } = tree.root!;
  return distance(tree, key, firstKey) + firstHint;
}

/**
 * Decides with a few comparisons whether hints by distance would work. If so, it returns the
 * function that computes the first hints of all the keys.
 */
export function tryDistances<K, V>(tree: Tree<K, V>): ((key: K) => number) | undefined {
  const { size, wait } = tree;
  const { left, right } = tree.root!;
  if (left === null || right === null) return undefined;
  // Two keys that are far apart, and that most writes leave in their places.
  const low = left.firstKey;
  const high = right.firstKey;
  const width = distance(tree, high, low);

  // The distances must add up, which mere signs do not, and they must tell nearby keys apart. A
  // quarter of the samples may fail, because they may have hit an outlier such as `null`.
  for (let sample = 0, failures = 0; sample < SAMPLES; sample++) {
    const rank = Math.floor(((size - MAX_KEYS_PER_HINT) * (sample + 0.5)) / SAMPLES);
    const key = tree.keyAtRank(rank);
    const fromLow = distance(tree, key, low);
    const isUseful =
      Math.abs(fromLow - distance(tree, key, high) - width) <=
        TOLERANCE * (Math.abs(fromLow) + width) &&
      distance(tree, tree.keyAtRank(rank + MAX_KEYS_PER_HINT), low) > fromLow;
    if (!isUseful && ++failures > SAMPLES / 4) return undefined;
  }

  // Keys that drift apart, as on a sweep line, would make the hints wrong at once. So go ahead only
  // when the same distance is measured twice, some writes apart.
  if (width !== wait!.distance) {
    wait!.distance = width;
    wait!.writes = size >> 4;
    return undefined;
  }

  return (key) => {
    const fromHigh = distance(tree, key, high);
    // Under `a.x - b.x || a.y - b.y`, a key with the same `x` as `low` would be measured in `y`.
    if (fromHigh === -width) return 0;
    const fromLow = distance(tree, key, low);
    // An outlier that the comparator puts at one end gets the same result against any key.
    return fromLow === fromHigh && fromLow !== width ? NaN : fromLow;
  };
}

/**
 * Returns the comparator's result, or `NaN` if that is not a number. A bad result is no error here,
 * because it decides nothing. An error that the comparator throws reaches the caller.
 */
function distance<K, V>(tree: Tree<K, V>, a: K, b: K): number {
  const { compare, version } = tree;
  const result = compare(a, b);
  checkUnchanged(tree, version);
  return typeof result === 'number' ? result : NaN;
}
