import { describe, expect, test } from 'vitest';
import { mergeSorted, mergeSortedAsync } from '../src/index.js';

/** Reads a limited number of items, so that a merge that never ends fails instead of hanging. */
async function collect(merged) {
  const items = [];
  for await (const item of merged) if (items.push(item) === 20) break;
  return items;
}

const syncSource = (iterator) => ({ [Symbol.iterator]: () => iterator });
const asyncSource = (iterator) => ({
  [Symbol.asyncIterator]: () => ({ ...iterator, next: async () => iterator.next() }),
});
/** An async iterator may return its results without a promise. */
const immediateSource = (iterator) => ({ [Symbol.asyncIterator]: () => iterator });

/** An iterator whose `next()` returns exactly these results. It counts the calls of `return()`. */
function iteratorOf(...results) {
  const iterator = {
    closed: 0,
    next: () => (results.length > 1 ? results.shift() : results[0]),
    return: () => (iterator.closed++, {}),
  };
  return iterator;
}

describe.each([
  ['mergeSorted', 'synchronous', mergeSorted, syncSource],
  ['mergeSortedAsync', 'synchronous', mergeSortedAsync, syncSource],
  ['mergeSortedAsync', 'async', mergeSortedAsync, asyncSource],
  ['mergeSortedAsync', 'immediate async', mergeSortedAsync, immediateSource],
])('%s with %s sources', (name, _, merge, sourceOf) => {
  test.each([0, false, 5, null, undefined, true, '', 'text'])(
    'throws and closes the other sources if next() returns %o',
    async (result) => {
      for (const validResults of [[], [{ value: 1 }]]) {
        const other = iteratorOf({ value: 2 });
        const broken = iteratorOf(...validResults, result);
        const error = await collect(merge([other, broken].map(sourceOf))).catch((error) => error);
        expect(error).toBeInstanceOf(TypeError);
        expect(error.message).toBe(
          `${name}: a source's next() result must be an object, got ${JSON.stringify(result)}`,
        );
        expect([other.closed, broken.closed]).toEqual([1, 0]);
      }
    },
  );

  test('accepts every result that a for…of loop accepts', async () => {
    const iterator = iteratorOf(
      { value: 0 },
      Object.assign(() => {}, { value: 1, done: 0 }),
      Object.assign(Object.create(null), { value: 2 }),
      Object.create({ value: 3, done: false }),
      Object.assign([], { value: 4, done: null }),
      {},
      { value: 9, done: 'yes' },
    );
    expect(await collect(merge([sourceOf(iterator)]))).toStrictEqual([0, 1, 2, 3, 4, undefined]);
  });

  test('accepts a source that reuses one result object', async () => {
    const result = { value: 0, done: false };
    const next = () => Object.assign(result, { value: result.value + 2, done: result.value >= 4 });
    expect(await collect(merge([sourceOf({ next }), [1, 3]]))).toEqual([1, 2, 3, 4]);
  });

  test('accepts a source whose return() returns nothing', async () => {
    const endless = { next: () => ({ value: 1 }), return() {} };
    expect(await collect(merge([sourceOf(endless)]))).toHaveLength(20);
  });
});
