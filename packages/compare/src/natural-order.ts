import { itemKey, withKeys, type Comparable, type Comparator } from '@sortkit/internal';
import { compareValues } from './values/compare-values.js';

/**
 * The default order of every sortkit package, least first:
 *
 * - numbers and bigints by value, also mixed; `-0` ties with `0`
 * - strings by UTF-16 code unit, `false` before `true`, dates by time
 * - arrays element by element, and `Uint8Array`s byte by byte, a prefix first
 * - two Temporal values of one type by that type's `compare`, but no duration with weeks, months or years
 * - objects by their `compareTo` method
 *
 * `NaN` and an invalid date tie with themselves and come after the rest of their kind.
 *
 * @throws TypeError for any other value, or for two values of different kinds.
 * @throws RangeError for arrays that are cyclic or nested over 500 deep.
 */
export const naturalOrder: <T extends Comparable>(a: T, b: T) => number = /* @__PURE__ */ natural(
  1,
  { naturalOrder: (a, b) => compareValues(a, b, 0) },
);

/** The exact opposite of {@link naturalOrder}: greatest first, so `NaN` leads. */
export const reverseOrder: <T extends Comparable>(a: T, b: T) => number = /* @__PURE__ */ natural(
  -1,
  { reverseOrder: (a, b) => compareValues(b, a, 0) },
);

/** A field names its function through any compiler. Redefining `name` would slow each look at it. */
function natural(
  direction: number,
  named: Record<string, Comparator<unknown>>,
): Comparator<unknown> {
  const [compare] = Object.values(named);
  return withKeys(compare, [itemKey(compare, direction)]);
}
