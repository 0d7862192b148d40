import { itemKey, withKeys, type Comparable, type Comparator } from '@sortkit/internal';
import { compareValues } from './values/compare-values.js';

/**
 * Compares two values in ascending order. This is the default comparator of every sortkit package.
 *
 * | Kind of value                        | Order                                                 |
 * | ------------------------------------ | ----------------------------------------------------- |
 * | Numbers and bigints, which may mix   | By value, with `-0` equal to `0`                      |
 * | Strings                              | By UTF-16 code unit, so `'Z'` comes before `'a'`      |
 * | Booleans                             | `false` before `true`                                 |
 * | Dates                                | By time                                               |
 * | Arrays                               | Element by element, with a prefix first               |
 * | `Uint8Array` and `Buffer`            | Byte by byte, with a prefix first                     |
 * | Temporal values of the same type     | By the type's `compare` function, native or polyfill  |
 * | Objects with a `compareTo` method    | By the result of `a.compareTo(b)`                     |
 *
 * `NaN` equals itself and comes after every other number. In the same way, an invalid date comes
 * after every valid date. A `Temporal.Duration` with weeks, months or years has no order, because
 * its length depends on the date on which it starts.
 *
 * `valueOf` is never called. In decimal classes it returns a string, which would put `'10'` before
 * `'9'` without any error. To order such objects by their numeric value, use `comparing((d) => +d)`.
 *
 * Takes O(1) time, or O(length) for strings and arrays.
 *
 * @param a - The first value.
 * @param b - The second value.
 * @returns A negative number if `a` comes before `b`, a positive number if `a` comes after `b`, and
 * 0 if they are equal.
 * @throws `TypeError` if a value is of no kind in the table, such as `null` or a plain object, or if
 * the values are of different kinds, such as `1` and `'1'`.
 * @throws `RangeError` if arrays are cyclic, or are nested more than 500 levels deep.
 *
 * @example
 * ```ts
 * console.log([10, NaN, 9, 100].sort(naturalOrder)); // → [ 9, 10, 100, NaN ]
 * console.log(['b', 'a', 'Z'].sort(naturalOrder)); // → [ 'Z', 'a', 'b' ]
 * console.log(naturalOrder([1, 'b'], [1, 'a'])); // → 1
 * ```
 */
export const naturalOrder: <T extends Comparable>(a: T, b: T) => number = /* @__PURE__ */ natural(
  1,
  { naturalOrder: (a, b) => compareValues(a, b, 0) },
);

/**
 * Compares two values in descending order. Pass it to a priority queue to get a max-heap.
 *
 * It is the exact opposite of {@link naturalOrder}, so `NaN` and invalid dates come first. To keep
 * them last, use `comparing({ key: (value) => value, descending: true })`.
 *
 * Takes O(1) time, or O(length) for strings and arrays.
 *
 * @param a - The first value.
 * @param b - The second value.
 * @returns A negative number if `a` is larger than `b`, a positive number if `a` is smaller than
 * `b`, and 0 if they are equal.
 * @throws `TypeError` if a value has no natural order, or if the values are of different kinds.
 * @throws `RangeError` if arrays are cyclic, or are nested more than 500 levels deep.
 *
 * @example
 * ```ts
 * console.log([10, NaN, 9, 100].sort(reverseOrder)); // → [ NaN, 100, 10, 9 ]
 * ```
 */
export const reverseOrder: <T extends Comparable>(a: T, b: T) => number = /* @__PURE__ */ natural(
  -1,
  { reverseOrder: (a, b) => compareValues(b, a, 0) },
);

/**
 * Marks the only function in `named` as natural order (direction 1) or its reverse (direction -1).
 *
 * The function is passed as a property so that it takes the property's name, which no minifier
 * changes. Redefining `name` instead would slow down every later property access on the function.
 */
function natural(
  direction: number,
  named: Record<string, Comparator<unknown>>,
): Comparator<unknown> {
  const [compare] = Object.values(named);
  return withKeys(compare, [itemKey(compare, direction)]);
}
