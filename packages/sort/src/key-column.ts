import { isMissing, timeOf, type KeySpec } from '@sortkit/internal';
import { RADIX_MIN } from './core/radix-sort.js';

/**
 * One key of every item, each read once. Keys that are all numbers, or all dates, come as a
 * `Float64Array` with `NaN` for the missing ones, and negated if descending: ready for the radix sort.
 */
export function readColumn<T>(items: T[], spec: KeySpec<T>): Float64Array | unknown[] {
  const { key, compare } = spec;
  if (compare || items.length < RADIX_MIN) return items.map((item) => key(item));
  const numbers = new Float64Array(items.length);
  let hasNumbers = false;
  let hasDates = false;
  for (let i = 0; i < items.length; i++) {
    const value = key(items[i]);
    if (typeof value === 'number' && !hasDates) {
      numbers[i] = value;
      if (value === value) hasNumbers = true;
    } else if (isMissing(value)) {
      numbers[i] = NaN;
    } else if (!hasNumbers && isPlainDate(value)) {
      numbers[i] = value.getTime();
      hasDates = true;
    } else {
      const read = (j: number): unknown => (hasDates ? new Date(numbers[j]) : numbers[j]);
      return items.map((item, j) => (j < i ? read(j) : j === i ? value : key(item)));
    }
  }
  return spec.descending ? numbers.map((number) => -number) : numbers;
}

function isPlainDate(value: unknown): value is Date {
  return timeOf(value) !== undefined && !('compareTo' in (value as Date));
}
