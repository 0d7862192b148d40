import {
  checkFunction,
  compareResult,
  itemKey,
  keysOf,
  withKeys,
  type Comparator,
} from '@sortkit/internal';

/**
 * Orders by the first comparator; each later one breaks the ties left by those before it.
 * Without any comparator, everything ties.
 *
 * A result of `NaN` moves on to the next comparator. If none decides, the chain answers `NaN` too,
 * so that a tree can still refuse the false tie.
 *
 * @example
 * ```ts
 * const shortThenAlphabetical = chain<string>((a, b) => a.length - b.length, naturalOrder);
 * ```
 */
export function chain<T>(...comparators: Comparator<T>[]): Comparator<T> {
  for (const compare of comparators) checkFunction('chain', 'each comparator', compare);
  const chained: Comparator<T> = (a, b) => {
    let tie = 0;
    for (let i = 0; i < comparators.length; i++) {
      const compare = comparators[i];
      const order = compareResult('chain', compare(a, b));
      if (order) return order;
      tie += order;
    }
    return tie;
  };
  const keys = comparators.flatMap((compare) => keysOf(compare) ?? itemKey(compare));
  return keys.length ? withKeys(chained, keys) : chained;
}
