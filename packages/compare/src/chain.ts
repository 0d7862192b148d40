import {
  checkFunction,
  compareResult,
  itemKey,
  keysOf,
  withKeys,
  type Comparator,
} from '@sortkit/internal';

/**
 * Combines comparators into one. The first comparator decides the order, and each later comparator
 * is used only for items that compare equal under all the earlier ones.
 *
 * One comparison calls each comparator at most once. To sort objects by several fields,
 * {@link comparing} is shorter.
 *
 * A result of `NaN` or `undefined` also moves on to the next comparator. If no comparator then
 * decides the order, the chain returns `NaN` rather than 0. A tree can therefore still report the
 * faulty comparator instead of treating two different keys as the same key.
 *
 * @param comparators - The comparators, with the most significant first. If there are none, all
 * items compare equal.
 * @returns The combined comparator. It throws a `TypeError` if one of the comparators returns
 * something other than a number or `undefined`, such as a boolean.
 * @throws `TypeError` if an argument is not a function.
 *
 * @example
 * ```ts
 * const shortestFirst = chain<string>((a, b) => a.length - b.length, naturalOrder);
 * console.log(['pear', 'fig', 'lime'].sort(shortestFirst)); // → [ 'fig', 'lime', 'pear' ]
 * ```
 */
export function chain<T>(...comparators: Comparator<T>[]): Comparator<T> {
  for (const compare of comparators) checkFunction('chain', 'each comparator', compare);
  const chained: Comparator<T> = (a, b) => {
    // This stays 0 unless a comparator returns NaN.
    let undecided = 0;
    for (let i = 0; i < comparators.length; i++) {
      const compare = comparators[i];
      const order = compareResult('chain', compare(a, b));
      if (order) return order;
      undecided += order;
    }
    return undecided;
  };
  const keys = comparators.flatMap((compare) => keysOf(compare) ?? itemKey(compare));
  return keys.length ? withKeys(chained, keys) : chained;
}
