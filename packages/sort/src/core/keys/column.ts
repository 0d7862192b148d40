import { isMissing, timeOf, type OrderKey } from '@sortkit/internal';
import { cachedKey, type KeyCache } from './key-cache.js';

/**
 * The values of one sort key, for each item index. A column is of one of three kinds:
 *
 * - Floats, if `values` is `undefined`. They are in the array that was passed to `readColumn`.
 * - Strings, if `isText` is set.
 * - Any other values, which only a comparator can order.
 */
export interface Column {
  /**
   * The keys as they were read. It is `undefined` if the keys were stored as floats instead, with
   * `NaN` for a missing key.
   */
  values: unknown[] | undefined;
  /** Whether all keys that are not missing are strings, in natural order or its reverse. */
  isText: boolean;
  hasMissing: boolean;
}

/** Which keys to read: those of the first `length` items, except where `mask` holds a 0. */
export interface ColumnSource<T> {
  items: T[];
  length: number;
  key: OrderKey<T>;
  mask: Int32Array | undefined;
  cache: KeyCache;
}

/** The kinds of key that can be stored as a float. Keys of different kinds cannot be compared. */
type FloatKind = 'number' | 'date' | 'boolean';

export function floatKindOf(value: unknown): FloatKind | undefined {
  if (typeof value === 'number') return value === value ? 'number' : undefined;
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? 'number' : undefined;
  if (typeof value !== 'object' || !value) return undefined;
  return 'compareTo' in value || Number.isNaN(Number(timeOf(value))) ? undefined : 'date';
}

function itself(item: unknown): unknown {
  return item;
}

/**
 * Reads the key of each item once, in input order. While the keys can be stored as floats, they are
 * written to `floats`, negated if the order is descending. At the first key that cannot, the column
 * switches to an array of values.
 */
export function readColumn<T>(source: ColumnSource<T>, floats: Float64Array): Column {
  const { items, length, key, mask, cache } = source;
  const { read = itself, direction } = key;
  let kind: FloatKind | undefined;
  let isNumbers = false;
  let hasMissing = false;
  for (let i = 0; i < length; i++) {
    if (mask?.[i] === 0) continue;
    let value: unknown;
    if (i < cache.count) value = cachedKey(cache, i);
    else {
      value = read(items[i]);
      if (isNumbers && typeof value === 'number' && value === value) {
        floats[i] = direction * value;
        continue;
      }
    }
    const valueKind = direction === 0 ? undefined : floatKindOf(value);
    if (valueKind !== undefined && valueKind === (kind ??= valueKind)) {
      floats[i] = direction * (valueKind === 'date' ? (value as Date).getTime() : Number(value));
      isNumbers = valueKind === 'number';
    } else if (isMissingKey(key, value)) {
      floats[i] = NaN;
      hasMissing = true;
    } else {
      const isText = direction !== 0 && kind === undefined && typeof value === 'string';
      const values = new Array<unknown>(length);
      values[i] = value;
      for (let j = 0; j < i; j++) values[j] = keyFromFloat(direction * floats[j], kind);
      return readValues(source, i + 1, { values, isText, hasMissing });
    }
  }
  return { values: undefined, isText: false, hasMissing };
}

/**
 * Whether a key is missing and goes to one end. Only `comparing` and `sortBy` treat all missing
 * keys as equal in this way; plain natural order does not.
 */
function isMissingKey<T>(key: OrderKey<T>, value: unknown): boolean {
  return !!key.read && isMissing(value);
}

/** Converts a float back to a value that compares like the key that it was made from. */
function keyFromFloat(float: number, kind: FloatKind | undefined): unknown {
  if (kind === undefined || float !== float) return undefined;
  return kind === 'date' ? new Date(float) : kind === 'boolean' ? float !== 0 : float;
}

/** Reads the remaining keys, starting at index `from`, into `column.values`. */
function readValues<T>(
  { items, length, key, mask, cache }: ColumnSource<T>,
  from: number,
  column: Column,
): Column {
  const { read = itself } = key;
  const values = column.values!;
  for (let i = from; i < length; i++) {
    if (mask?.[i] === 0) continue;
    const value = (values[i] = i < cache.count ? cachedKey(cache, i) : read(items[i]));
    if (typeof value === 'string' || !column.isText) continue;
    if (isMissingKey(key, value)) column.hasMissing = true;
    else column.isText = false;
  }
  return column;
}
