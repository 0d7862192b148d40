/**
 * The argument of set methods such as `TreeSet.union`. A `Set`, a `Map` and the tree collections
 * are all set-like, and so is any other object with these three members.
 *
 * @typeParam T - The type of the items.
 *
 * @example
 * ```ts
 * const small: SetLike<number> = { size: 2, has: (n) => n === 1 || n === 2, keys: () => [1, 2].values() };
 * console.log(new TreeSet([2, 3]).intersection(small)); // → TreeSet(1) { 2 }
 * ```
 */
export interface SetLike<T> {
  /** The number of items. */
  readonly size: number;
  /**
   * Checks whether an item is present.
   *
   * @param item - The item to look for.
   * @returns `true` if the item is present.
   *
   * @example
   * ```ts
   * const vowels: SetLike<string> = new Set('aeiou');
   * console.log(vowels.has('e')); // → true
   * ```
   */
  has(item: T): boolean;
  /**
   * Iterates over the items.
   *
   * @returns An iterator of the items, in any order.
   *
   * @example
   * ```ts
   * const stock: SetLike<string> = new Map([['pen', 9]]);
   * console.log(stock.keys().next().value); // → pen
   * ```
   */
  keys(): Iterator<T>;
}
