import { expect, vi } from 'vitest';
import { Engine } from '../../src/core/tiered/engine.js';
import { SPLIT_MAX } from '../../src/core/tiered/tuning.js';

/** The items of a queue's front, and then of each bucket, greatest first. */
export function tiersOf(queue) {
  const spy = vi.spyOn(Engine.prototype, 'parts');
  queue.has(undefined);
  const [{ value: parts }] = spy.mock.results;
  const [{ isStable }] = spy.mock.contexts;
  spy.mockRestore();
  return parts.map((part) => part.map((entry) => (isStable ? entry.key : entry)));
}

/** Checks all that a tiered heap keeps true, and gives the number of its buckets. */
export function checkTiers(queue, compare) {
  const [front, ...buckets] = tiersOf(queue);
  const faults = [];
  if (front.some((item, i) => i > 0 && compare(item, front[(i - 1) >> 1]) < 0))
    faults.push('the front is no heap');
  if (front.length === 0 && buckets.length > 0) faults.push('the front is empty');
  buckets.forEach((bucket, tier) => {
    const [pivot] = bucket;
    if (bucket.length === 0 || bucket.length > SPLIT_MAX)
      faults.push(`${tier} holds ${bucket.length}`);
    if (bucket.some((item) => compare(item, pivot) < 0))
      faults.push(`${tier} has an item before its pivot`);
    if ((buckets[tier + 1] ?? front).some((item) => compare(pivot, item) < 0))
      faults.push(`${tier} overlaps the next`);
  });
  expect([faults, front.length + buckets.flat().length]).toEqual([[], queue.size]);
  return buckets.length;
}
