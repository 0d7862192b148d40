import type { Comparator } from '@sortkit/compare';
import { isMissing, keysOf } from '@sortkit/internal';
import type { Tree } from '../core/nodes/tree.js';
import { checkUnchanged, checkedCompare } from '../core/search/compare.js';
import { BEFORE_TIES } from '../core/search/by-comparator.js';
import { find } from '../core/search/search.js';
import type { Bound, TreeRange } from '../core/read/range.js';

/** How deep wrapped comparators and nested arrays are followed. The limit ends a cycle. */
const MAX_DEPTH = 8;

/** The largest time that a `Date` can hold. */
const MAX_TIME = 8.64e15;

/**
 * Throws if a bound of the range is invalid, such as `Date.now() - NaN`. Such a bound sorts after
 * every key, so a range that was meant to hold the old entries would hold all of them. The range
 * must have been measured.
 */
export function checkRemoval<K, V>(where: string, range: TreeRange<K, V>): void {
  if (isMisplaced(range, range.lower, range.start) || isMisplaced(range, range.upper, range.end)) {
    throw new RangeError(
      `${where}: a bound of the range is NaN or an invalid date; check it first`,
    );
  }
}

/**
 * Whether an invalid part of a bound decided its position, which is `rank`.
 *
 * An invalid first part always does. A later part counts only if it moved the bound away from where
 * the earlier parts put it: `lte: [5, NaN]` ends after the fives in any case, but `lt: [5, NaN]`
 * wrongly includes them.
 */
function isMisplaced<K, V>(
  { tree }: TreeRange<K, V>,
  bound: Bound<K> | null,
  rank: number,
): boolean {
  if (!bound) return false;
  const { key } = bound;
  const { compare } = tree;
  if (isInvalid(partsRead(compare, key, key).next().value)) return !find(tree, key);
  if (Object(key) !== key) return false;
  // Only the keys on either side of the bound can show what decided its position.
  return [rank - 1, rank].some((neighbourRank) => {
    if (neighbourRank < 0 || neighbourRank >= tree.size) return false;
    const neighbour = tree.keyAtRank(neighbourRank);
    const isBefore = (probe: K): boolean => compare(probe, neighbour) < 0;
    if (hasSkippedPart(tree, key, (low, high) => isBefore(low) !== isBefore(high))) return true;
    const side = neighbourRank < rank ? 1 : -1;
    return (
      side > 0 === (bound.sequence === BEFORE_TIES) &&
      isInvalid([...partsRead(compare, key, neighbour)].pop()) &&
      side * checkedCompare(tree, key, neighbour) > 0 &&
      !find(tree, key)
    );
  });
}

/** Whether a key is `NaN` or an invalid date, or has such a part that the comparator depends on. */
export function hasInvalidPart<K, V>(tree: Tree<K, V>, key: K): boolean {
  if (typeof key !== 'object') return key !== key;
  for (const part of partsRead(tree.compare, key, key)) if (isInvalid(part)) return true;
  return hasSkippedPart(tree, key, tree.compare);
}

/**
 * Whether a hand-written comparator skips an invalid part of `key` that matters.
 *
 * `a[0] - b[0] || a[1] - b[1]` treats a `NaN` in the first element as equal to every number. We
 * cannot see into the comparator, so we give it two copies of the key, with the smallest and the
 * largest value in place of the invalid part. It skips the part if the key compares equal to both
 * copies. `matters` tells whether the choice between the copies makes any difference.
 */
function hasSkippedPart<K, V>(
  tree: Tree<K, V>,
  key: K,
  matters: (low: K, high: K) => unknown,
): boolean {
  if (tree.natural) return false;
  const { compare, version } = tree;
  let isSkipped = false;
  try {
    isSkipped = (withExtremes(key, MAX_DEPTH) as K[][]).some(
      ([low, high]) => !compare(key, low) && !compare(key, high) && matters(low, high),
    );
  } catch {
    // The comparator does not have to accept a copy, which has no private fields, for example.
  }
  checkUnchanged(tree, version);
  return isSkipped;
}

/**
 * For each invalid part of `value`, returns two copies of `value`: one with the smallest valid value
 * in that place, and one with the largest. It looks into the key itself and into nested tuples, but
 * not into other objects that the key refers to, which could be large.
 */
function withExtremes(value: unknown, depth: number): unknown[][] {
  if (value !== value) return [[-Infinity, Infinity]];
  if (isInvalid(value)) return [[new Date(-MAX_TIME), new Date(MAX_TIME)]];
  const isArray = Array.isArray(value);
  if (depth === 0 || !(isArray || depth === MAX_DEPTH) || ArrayBuffer.isView(value)) return [];
  const pairs = [];
  for (const name in value as object) {
    const copyWith = (part: unknown): unknown =>
      Object.assign(isArray ? [] : { __proto__: Object.getPrototypeOf(value) }, value, {
        [name]: part,
      });
    for (const extremes of withExtremes((value as never)[name], isArray ? depth - 1 : 0))
      pairs.push(extremes.map(copyWith));
  }
  return pairs;
}

/**
 * Yields the parts of `a` that a comparator from `@sortkit/compare` reads when it compares `a` with
 * `b`, up to the part that decides. For any other comparator, it yields `a` itself.
 */
function* partsRead(
  compare: Comparator<never>,
  a: unknown,
  b: unknown,
  depth: number = MAX_DEPTH,
): Generator<unknown, undefined> {
  const keys = keysOf(compare);
  if (!keys || a == null || b == null || depth === 0) return void (yield a);
  for (const { read, compare: compareKeys, direction, inner } of keys) {
    const [x, y] = read ? [read(a as never), read(b as never)] : [a, b];
    if (inner) yield* partsRead(inner, x, y, depth - 1);
    else if (direction) yield* elementsRead(compareKeys, x, y, depth);
    else yield x;
    if (compareKeys(x, y)) return;
  }
}

/** Like `partsRead`, for the elements of tuples under natural order or its reverse. */
function* elementsRead(
  natural: Comparator<unknown>,
  a: unknown,
  b: unknown,
  depth: number,
): Generator<unknown, undefined> {
  if (!Array.isArray(a) || !Array.isArray(b) || 'compareTo' in a || depth === 0) {
    return void (yield a);
  }
  for (let i = 0; i < a.length && i < b.length; i++) {
    yield* elementsRead(natural, a[i], b[i], depth - 1);
    if (natural(a[i], b[i])) return;
  }
}

function isInvalid(part: unknown): boolean {
  return part != null && isMissing(part);
}
