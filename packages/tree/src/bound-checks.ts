import type { Comparator } from '@sortkit/compare';
import { isMissing, keysOf } from '@sortkit/internal';
import { order } from './core/search/compare.js';
import { BEFORE_TIES } from './core/search/by-order.js';
import { find } from './core/search/find.js';
import type { Bound, Span } from './core/walk/span.js';

/** How far wrapped orders and nested arrays are followed. It ends a cycle. */
const MAX_DEPTH = 8;

/**
 * Refuses to remove by position through a bound such as `Date.now() - NaN`. It sorts after every
 * other key, so a range that was meant to hold the old entries holds them all. The span must be
 * measured.
 */
export function checkRemoval<K, V>(where: string, span: Span<K, V>): void {
  if (isMisplaced(span, span.lower, span.start) || isMisplaced(span, span.upper, span.end)) {
    throw new RangeError(
      `${where}: a bound of the range is NaN or an invalid date; check it first`,
    );
  }
}

/**
 * Whether a bound's first key is invalid, or a later one has moved it from where the keys before
 * would put it. `lte: [5, NaN]` ends after the fives in any case, whereas `lt: [5, NaN]` takes them in.
 */
function isMisplaced<K, V>({ tree }: Span<K, V>, bound: Bound<K> | null, gap: number): boolean {
  if (!bound) return false;
  const { key } = bound;
  if (isInvalid(partsRead(tree.compare, key, key).next().value)) return !find(tree, key);
  const side = bound.stamp === BEFORE_TIES ? 1 : -1;
  const rank = side > 0 ? gap - 1 : gap;
  if (Object(key) !== key || rank < 0 || rank >= tree.size) return false;
  const { node, index } = tree.select(rank);
  const passed = node.keyAt(index);
  const deciding = [...partsRead(tree.compare, key, passed)].pop();
  return isInvalid(deciding) && side * order(tree, key, passed) > 0 && !find(tree, key);
}

/** Whether a key is `NaN` or an invalid date, or its order reads such a part of it. */
export function hasInvalidPart(compare: Comparator<never>, key: unknown): boolean {
  if (typeof key !== 'object') return key !== key;
  for (const part of partsRead(compare, key, key)) if (isInvalid(part)) return true;
  return false;
}

/** The parts of `a` that an order reads against `b`, up to the one that decides. */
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

/** The same under natural order, or its reverse. */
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
