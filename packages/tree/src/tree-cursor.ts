/**
 * A position in a tree or a view, which can move in both directions and delete its entry. Call
 * `cursor()` on the collection to create one. A cursor follows the direction of its view, and stays
 * within the view's bounds.
 *
 * A cursor stays at its entry while the tree is modified. If that entry is deleted by other code,
 * `valid` becomes `false`, and `next` and `previous` move to the entries on either side. The cursor
 * finds its entry again by key, so in a `TreeMap` or a `TreeSet`, an equal key that is added later
 * counts as the same entry. To read the tree as it was, take the cursor from a `clone()` of the
 * tree.
 *
 * If you have modified the key of the cursor's entry, call `delete` before any other member. Only
 * `delete` scans the whole view for a key that is out of place.
 *
 * @typeParam K - The type of the keys.
 * @typeParam V - The type of the values. In a set, it is the same as `K`.
 *
 * @example
 * ```ts
 * const numbers = new TreeSet([1, 2, 3, 4]);
 * const cursor = numbers.cursor();
 * while (cursor.valid) {
 *   if (cursor.key! % 2 === 0) cursor.delete();
 *   else cursor.next();
 * }
 * console.log(numbers); // → TreeSet(2) { 1, 3 }
 * ```
 */
export interface TreeCursor<K, V> {
  /**
   * Whether the cursor is at an entry. TypeScript does not narrow `key` and `value` by this
   * property, so write `cursor.key!` after you have checked it.
   */
  readonly valid: boolean;
  /** The key of the entry, or `undefined` if the cursor is not at an entry. */
  readonly key: K | undefined;
  /**
   * The value of the entry, or `undefined` if the cursor is not at an entry. In a set, the value is
   * the key.
   */
  readonly value: V | undefined;
  /**
   * The number of entries before the cursor in its view. It is -1 before the first entry, and the
   * size of the view after the last entry.
   */
  readonly index: number;
  /**
   * Moves to the next entry. A cursor that is before the first entry moves to the first entry.
   *
   * Takes amortised O(1) time, and does not call the comparator while the tree is unchanged.
   *
   * @returns `true` if the cursor is now at an entry, and `false` if it is after the last entry.
   *
   * @example
   * ```ts
   * const cursor = new TreeSet([10, 20]).cursor();
   * console.log(cursor.next(), cursor.key); // → true 20
   * console.log(cursor.next(), cursor.key); // → false undefined
   * ```
   */
  next(): boolean;
  /**
   * Moves to the previous entry. A cursor that is after the last entry moves to the last entry.
   *
   * Takes amortised O(1) time, and does not call the comparator while the tree is unchanged.
   *
   * @returns `true` if the cursor is now at an entry, and `false` if it is before the first entry.
   *
   * @example
   * ```ts
   * const cursor = new TreeSet([10, 20]).cursor();
   * cursor.seek(20);
   * console.log(cursor.previous(), cursor.key); // → true 10
   * ```
   */
  previous(): boolean;
  /**
   * Moves to the first entry whose key is equal to `key` or comes after it, in the direction of the
   * view. This is `lower_bound` in C++.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to search for. It does not need to be in the tree.
   * @returns `true` if there is such an entry. Otherwise the cursor moves after the last entry.
   * @throws `TypeError` if `key` cannot be compared with the stored keys.
   *
   * @example
   * ```ts
   * const cursor = new TreeSet([10, 20, 30]).cursor();
   * console.log(cursor.seek(15), cursor.key); // → true 20
   * console.log(cursor.seek(35), cursor.index); // → false 3
   * ```
   */
  seek(key: K): boolean;
  /**
   * Moves to the entry at `index` in the view.
   *
   * Takes O(log n) time.
   *
   * @param index - A zero-based index. As in `Array.prototype.at`, a negative index counts back
   * from the end, and a fraction is truncated.
   * @returns `true` if there is such an entry. Otherwise the cursor moves after the last entry, or
   * before the first entry if `index` is negative.
   *
   * @example
   * ```ts
   * const cursor = new TreeSet([10, 20, 30]).cursor();
   * console.log(cursor.moveTo(-1), cursor.key); // → true 30
   * ```
   */
  moveTo(index: number): boolean;
  /**
   * Removes the cursor's entry and moves to the next entry. A loop that also calls `next` after
   * `delete` skips an entry.
   *
   * It removes exactly this entry, even if other entries have an equal key, or if the key has been
   * modified.
   *
   * Takes O(log n) time, and does not call the comparator while the tree is unchanged. If other
   * code has deleted the entry and its key is an object, finding that out takes O(n) time.
   *
   * @returns `true` if an entry was removed, and `false` if the cursor was not at an entry.
   * @throws `RangeError` if the cursor's view has a bound that is `NaN` or an invalid date.
   *
   * @example
   * ```ts
   * const sizes = new TreeSet([10, 20, 30]);
   * const cursor = sizes.cursor();
   * console.log(cursor.delete(), cursor.key, sizes.size); // → true 20 2
   * ```
   */
  delete(): boolean;
  /**
   * Creates an independent cursor at the same position.
   *
   * Takes O(1) time.
   *
   * @returns The new cursor.
   *
   * @example
   * ```ts
   * const cursor = new TreeSet([10, 20]).cursor();
   * const ahead = cursor.clone();
   * ahead.next();
   * console.log(cursor.key, ahead.key); // → 10 20
   * ```
   */
  clone(): TreeCursor<K, V>;
}

/**
 * A {@link TreeCursor} in a `TreeMap`, a `TreeMultiMap` or a view of one. It can also set the value
 * of its entry.
 *
 * @typeParam K - The type of the keys.
 * @typeParam V - The type of the values.
 */
export interface TreeMapCursor<K, V> extends TreeCursor<K, V> {
  /**
   * Sets the value of the cursor's entry. In a `TreeMultiMap`, other entries with an equal key are
   * not affected.
   *
   * Takes O(log n) time.
   *
   * @param value - The new value.
   * @returns `true` if the value was set, and `false` if the cursor was not at an entry.
   *
   * @example
   * ```ts
   * const orders = new TreeMultiMap<number, number>().add(100, 5).add(100, 8);
   * orders.cursor().setValue(2);
   * console.log(orders.get(100)); // → [ 2, 8 ]
   * ```
   */
  setValue(value: V): boolean;
  /**
   * Creates an independent cursor at the same position.
   *
   * Takes O(1) time.
   *
   * @returns The new cursor.
   *
   * @example
   * ```ts
   * const stock = new TreeMap([['pen', 9]]);
   * const cursor = stock.cursor();
   * cursor.clone().setValue(8);
   * console.log(cursor.value); // → 8
   * ```
   */
  clone(): TreeMapCursor<K, V>;
}
