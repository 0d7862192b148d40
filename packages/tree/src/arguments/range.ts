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
import { type Bound, narrow, type Span } from '../core/read/range.js';
import type { Tree } from '../core/nodes/tree.js';
import { checkKey } from '../core/write/add.js';

/**
 * The ends of a range, in the tree's order. A bound that is `undefined` is no bound. Only `prefix` is
 * copied: the others may drift with the keys, and must not change otherwise while the view is in use.
 */
export interface RangeBounds<K> {
  /** Only keys after this one. Not together with `gte`. */
  gt?: K | undefined;
  /** Only keys from this one on. */
  gte?: K | undefined;
  /** Only keys before this one. Not together with `lte`. */
  lt?: K | undefined;
  /** Only keys up to this one. */
  lte?: K | undefined;
  /** Only the strings, arrays or `Uint8Array`s that start so. It needs `naturalOrder` or `reverseOrder`. */
  prefix?: KeyPrefix<K> | undefined;
}

/** What a key can start with: a string, bytes, or the first elements of an array or a tuple. */
export type KeyPrefix<K> = K extends string
  ? string
  : K extends Uint8Array
    ? Uint8Array
    : K extends readonly unknown[]
      ? Readonly<K> | (K extends readonly [...infer Start, unknown] ? KeyPrefix<Start> : never)
      : never;

/** Bounds of which some are only the first elements of a tuple. Such a one sorts before all that start so. */
export type ShortBounds<K> = K extends readonly unknown[]
  ? { [Name in keyof RangeBounds<K>]?: KeyPrefix<K> | undefined }
  : never;

const BOUNDS = ['gt', 'gte', 'lt', 'lte', 'prefix'];

/**
 * The part of a span within the argument of `range`.
 * @internal
 */
export function readRange<K, V>(
  span: Span<K, V>,
  given: RangeBounds<K> | ShortBounds<K> | undefined,
  second: unknown,
): Span<K, V> {
  const bounds = given === undefined && second === undefined ? {} : given;
  const isNamed =
    typeof bounds === 'object' &&
    bounds !== null &&
    ('gte' in bounds || 'lt' in bounds || 'gt' in bounds || 'lte' in bounds || 'prefix' in bounds);
  // Keys that passed for no bounds would give the whole tree, to `clear()` as well.
  if (
    (second !== undefined && Object(second) === second) ||
    !(isNamed || meansNone(span.tree, bounds))
  ) {
    refuse('range', 'the bounds', 'one object such as { gte, lt }', bounds);
  }
  checkOptions('range', bounds, BOUNDS);
  const { gt, gte, lt, lte, prefix } = bounds as RangeBounds<K>;
  const { tree } = span;
  const lower = readBound(gte, gt, 'gt or gte');
  const upper = readBound(lt, lte, 'lt or lte');
  // Under another order a bound may lack its later keys, which comparing it with itself would read.
  if (tree.size === 0 && tree.natural)
    for (const end of [lower, upper]) if (end) checkKey(tree, end.key);
  return narrow(span, lower, upper, prefix === undefined ? undefined : byPrefix(tree, prefix as K));
}

/** Whether a value that names no bound could mean none, rather than be a key. */
function meansNone<K, V>({ root }: Tree<K, V>, bounds: unknown): boolean {
  const { constructor } = Object(bounds);
  const isKey = constructor !== Object && constructor === Object(root?.low).constructor;
  return !isKey && isBlank(bounds);
}

function readBound<K>(
  beforeTies: K | undefined,
  afterTies: K | undefined,
  names: string,
): Bound<K> | null {
  if (afterTies === undefined) {
    return beforeTies === undefined ? null : { key: beforeTies, stamp: BEFORE_TIES };
  }
  if (beforeTies !== undefined) throw new TypeError(`range: give ${names}, not both`);
  return { key: afterTies, stamp: AFTER_TIES };
}

/** Sets a prefix against as much of each key. */
function byPrefix<K, V>(tree: Tree<K, V>, prefix: K): Comparator<K> {
  const { compare } = tree;
  const isSequence =
    typeof prefix === 'string' ||
    Array.isArray(prefix) ||
    Object(prefix)[Symbol.toStringTag] === 'Uint8Array';
  if (!isSequence || !naturalDirection(compare)) {
    throw new TypeError(
      'range: prefix needs a string, an array or a Uint8Array, in natural or reverse order; else use rangeBy',
    );
  }
  checkKey(tree, prefix);
  const copy = copyOf(prefix) as K;
  const { length } = copy as string;
  return (_, key) => compare(copy, ((key as string).slice?.(0, length) ?? key) as K);
}

/** A deep copy of a value that natural order has accepted. One with a `compareTo` stays itself. */
function copyOf(value: unknown): unknown {
  if (Object(value) !== value || 'compareTo' in (value as object)) return value;
  if (Array.isArray(value)) return Array.from(value, copyOf);
  // Not by `slice`, with which a `Buffer` shares its bytes.
  if (ArrayBuffer.isView(value)) return new Uint8Array(value as Uint8Array);
  const time = timeOf(value);
  return time === undefined ? value : new Date(time);
}

/**
 * The part of a span that the argument of `rangeBy` marks.
 * @internal
 */
export function readLocate<K, V>(span: Span<K, V>, locate: (key: K) => number): Span<K, V> {
  checkFunction('rangeBy', 'locate', locate);
  return narrow(span, null, null, (_, key) => {
    const side = locate(key);
    return typeof side === 'number' && side === side
      ? -side
      : refuse('rangeBy', 'the result of locate', 'a number', side);
  });
}
