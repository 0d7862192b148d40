import { isMissing, timeOf, type OrderKey } from '@sortkit/internal';
import { knownKey, type KnownKeys } from './key-cache.js';

/** One key of the items, by item index. */
export interface Column {
  /** The keys as they were read. Without it, floats stand for them, with `NaN` for missing ones. */
  values: unknown[] | undefined;
  /** Whether the values are strings in natural order or its reverse, but for missing ones. */
  isText: boolean;
  hasMissing: boolean;
}

/** Which keys to read: those of the first `length` items, but not where `wanted` has a 0. */
export interface Reading<T> {
  items: T[];
  length: number;
  key: OrderKey<T>;
  wanted: Int32Array | undefined;
  known: KnownKeys;
}

/** The kinds of key for which a float can stand. Keys of two kinds have no natural order. */
type FloatKind = 'number' | 'date' | 'boolean';

export function floatKindOf(value: unknown): FloatKind | undefined {
  if (typeof value === 'number') return value === value ? 'number' : undefined;
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? 'number' : undefined;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  return 'compareTo' in value || Number.isNaN(timeOf(value) ?? NaN) ? undefined : 'date';
}

function itself(item: unknown): unknown {
  return item;
}

/**
 * Reads each key once, in input order. As long as floats can stand for the keys they go to
 * `floats`, negated if the key descends.
 */
export function readColumn<T>(reading: Reading<T>, floats: Float64Array): Column {
  const { items, length, key, wanted, known } = reading;
  const { read = itself, direction } = key;
  let kind: FloatKind | undefined;
  let isNumbers = false;
  let hasMissing = false;
  for (let i = 0; i < length; i++) {
    if (wanted !== undefined && wanted[i] === 0) continue;
    let value: unknown;
    if (i < known.count) value = knownKey(known, i);
    else {
      value = read(items[i]);
      if (isNumbers && typeof value === 'number' && value === value) {
        floats[i] = direction * value;
        continue;
      }
    }
    const own = direction === 0 ? undefined : floatKindOf(value);
    if (own !== undefined && own === (kind ??= own)) {
      floats[i] = direction * (own === 'date' ? (value as Date).getTime() : Number(value));
      isNumbers = own === 'number';
    } else if (isSetApart(key, value)) {
      floats[i] = NaN;
      hasMissing = true;
    } else {
      const isText = direction !== 0 && kind === undefined && typeof value === 'string';
      const values = new Array<unknown>(length);
      values[i] = value;
      for (let j = 0; j < i; j++) values[j] = revive(direction * floats[j], kind);
      return readValues(reading, i + 1, { values, isText, hasMissing });
    }
  }
  return { values: undefined, isText: false, hasMissing };
}

/** Only the keys of `comparing` and `sortBy` tie all that is missing, and put it at one end. */
function isSetApart<T>(key: OrderKey<T>, value: unknown): boolean {
  return key.read !== undefined && isMissing(value);
}

/** A key that compares as the one for which `float` stands. */
function revive(float: number, kind: FloatKind | undefined): unknown {
  if (kind === undefined || float !== float) return undefined;
  return kind === 'date' ? new Date(float) : kind === 'boolean' ? float !== 0 : float;
}

function readValues<T>(
  { items, length, key, wanted, known }: Reading<T>,
  from: number,
  column: Column,
): Column {
  const { read = itself } = key;
  const values = column.values!;
  for (let i = from; i < length; i++) {
    if (wanted !== undefined && wanted[i] === 0) continue;
    const value = (values[i] = i < known.count ? knownKey(known, i) : read(items[i]));
    if (typeof value === 'string' || !column.isText) continue;
    if (isSetApart(key, value)) column.hasMissing = true;
    else column.isText = false;
  }
  return column;
}
