// A heap does not keep equal keys in insertion order. A stable queue therefore gives each entry an
// increasing sequence number, and uses that number to break ties.

import type { Comparator } from '@sortkit/compare';
import type { ResultChecker } from '../binary/sift.js';

/** A key together with its sequence number. */
export interface Sequenced<K> {
  key: K;
  sequence: number;
}

/** Returns a comparator that orders entries by key, and equal keys by sequence number. */
export function stableOrder<K>(
  compare: Comparator<K>,
  checker: ResultChecker,
): Comparator<Sequenced<K>> {
  return (a, b) => {
    const order = compare(a.key, b.key);
    if (typeof order !== 'number') checker.checkResult(order);
    return order || a.sequence - b.sequence;
  };
}

/**
 * Compares entries by insertion order. Stable queues iterate in this order, so that a copy or a
 * queue restored from JSON breaks ties in the same way.
 */
export function bySequence(a: Sequenced<unknown>, b: Sequenced<unknown>): number {
  return a.sequence - b.sequence;
}
