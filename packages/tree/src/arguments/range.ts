import type { Comparator } from '@sortkit/compare';
import {
  checkFunction,
  checkOptions,
  isBlank,
  naturalDirection,
  refuse,
  timeOf,
} from '@sortkit/internal';
import { AFTER_TIES, BEFORE_TIES } from '../core/search/by-comparator.js';
import { type Bound, narrow, type TreeRange } from '../core/read/range.js';
import type { Tree } from '../core/nodes/tree.js';
import { checkKey } from '../core/write/add.js';
import type { RangeBounds, ShortBounds } from '../range-bounds.js';

const BOUNDS = ['gt', 'gte', 'lt', 'lte', 'prefix'];

/**
 * Checks the argument of `range()`, and returns the part of `range` that lies within those bounds.
 * @internal
 */
export function readRange<K, V>(
  range: TreeRange<K, V>,
  given: RangeBounds<K> | ShortBounds<K> | undefined,
  second: unknown,
): TreeRange<K, V> {
  const bounds = given === undefined && second === undefined ? {} : given;
  const isNamed =
    typeof bounds === 'object' &&
    bounds !== null &&
    ('gte' in bounds || 'lt' in bounds || 'gt' in bounds || 'lte' in bounds || 'prefix' in bounds);
  // Reject keys, as in `range(from, to)`. If they counted as no bounds, `clear()` would delete the
  // whole tree.
  if (
    (second !== undefined && Object(second) === second) ||
    !(isNamed || isEmptyBounds(range.tree, bounds))
  ) {
    refuse('range', 'the bounds', 'one object such as { gte, lt }', bounds);
  }
  checkOptions('range', bounds, BOUNDS);
  const { gt, gte, lt, lte, prefix } = bounds as RangeBounds<K>;
  const { tree } = range;
  const lower = readBound(gte, gt, 'gt or gte');
  const upper = readBound(lt, lte, 'lt or lte');
  // An empty tree has no key to compare a bound with, so compare it with itself. Do that only under
  // natural order: under another comparator, a bound may validly lack the fields that break ties.
  if (tree.size === 0 && tree.natural)
    for (const end of [lower, upper]) if (end) checkKey(tree, end.key);
  return narrow(
    range,
    lower,
    upper,
    prefix === undefined ? undefined : byPrefix(tree, prefix as K),
  );
}

/**
 * Whether a value without any bound properties is an empty set of bounds, and not a key of the
 * tree.
 */
function isEmptyBounds<K, V>({ root }: Tree<K, V>, bounds: unknown): boolean {
  const { constructor } = Object(bounds);
  const isKey = constructor !== Object && constructor === Object(root?.firstKey).constructor;
  return !isKey && isBlank(bounds);
}

function readBound<K>(
  beforeTies: K | undefined,
  afterTies: K | undefined,
  names: string,
): Bound<K> | null {
  if (afterTies === undefined) {
    return beforeTies === undefined ? null : { key: beforeTies, sequence: BEFORE_TIES };
  }
  if (beforeTies !== undefined) throw new TypeError(`range: pass ${names}, not both`);
  return { key: afterTies, sequence: AFTER_TIES };
}

/** Returns the comparator of a locator, which compares `prefix` with the start of each key. */
function byPrefix<K, V>(tree: Tree<K, V>, prefix: K): Comparator<K> {
  const { compare } = tree;
  const isSequence =
    typeof prefix === 'string' ||
    Array.isArray(prefix) ||
    Object(prefix)[Symbol.toStringTag] === 'Uint8Array';
  if (!isSequence || !naturalDirection(compare)) {
    throw new TypeError(
      'range: prefix needs a string, array or Uint8Array under naturalOrder or reverseOrder; otherwise use rangeBy',
    );
  }
  checkKey(tree, prefix);
  const copy = copyOf(prefix) as K;
  const { length } = copy as string;
  return (_, key) => compare(copy, ((key as string).slice?.(0, length) ?? key) as K);
}

/**
 * Returns a deep copy of a value that has a natural order. An object with `compareTo` is not
 * copied.
 */
function copyOf(value: unknown): unknown {
  if (Object(value) !== value || 'compareTo' in (value as object)) return value;
  if (Array.isArray(value)) return Array.from(value, copyOf);
  // `slice` would not do, because a `Buffer`'s slice shares its bytes.
  if (ArrayBuffer.isView(value)) return new Uint8Array(value as Uint8Array);
  const time = timeOf(value);
  return time === undefined ? value : new Date(time);
}

/**
 * Checks the argument of `rangeBy()`, and returns the part of `range` that it selects.
 * @internal
 */
export function readLocate<K, V>(
  range: TreeRange<K, V>,
  locate: (key: K) => number,
): TreeRange<K, V> {
  checkFunction('rangeBy', 'locate', locate);
  return narrow(range, null, null, (_, key) => {
    const side = locate(key);
    return typeof side === 'number' && side === side
      ? -side
      : refuse('rangeBy', 'the result of locate', 'a number', side);
  });
}
