import type { Sortable } from '../types.js';
import { allIndexes } from './indexes.js';
import { isPlainArray } from './moves.js';
import { radixSort } from './radix-sort.js';
import { isString, sortStrings } from './string-sort.js';

/** Sorts a range in natural order if it holds only strings, and says whether it did. */
export function sortIfStrings(a: Sortable<unknown>, from: number, to: number): boolean {
  if (!isString(a[from]) || !isPlainArray(a)) return false;
  const strings = a.slice(from, to);
  if (!strings.every(isString)) return false;
  const indexes = allIndexes(strings.length);
  sortStrings(strings, indexes, 1, new Float64Array(strings.length));
  for (let i = from; i < to; i++) a[i] = strings[indexes[i - from]];
  return true;
}

/** Sorts a range in natural order if it holds only numbers, and says whether it did. */
export function sortIfNumbers(a: Sortable<unknown>, from: number, to: number): boolean {
  if (typeof a[from] !== 'number') return false;
  if (a instanceof Float64Array) {
    sortFloats(a.subarray(from, to));
  } else if (Array.isArray(a)) {
    const keys = new Float64Array(to - from);
    for (let i = from; i < to; i++) {
      const item: unknown = a[i];
      if (typeof item !== 'number') return false;
      keys[i - from] = item;
    }
    sortFloats(keys);
    for (let i = from; i < to; i++) a[i] = keys[i - from];
  } else {
    const view = (a as Int32Array).subarray(from, to);
    view.set(sortFloats(new Float64Array(view)));
  }
  return true;
}

function sortFloats(keys: Float64Array): Float64Array {
  let count = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (key === key) keys[count++] = key;
  }
  radixSort(count === keys.length ? keys : keys.fill(NaN, count).subarray(0, count));
  return keys;
}
