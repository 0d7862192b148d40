/**
 * A place in a tree or a view, from `cursor()`. It goes by that view's direction, and stays within
 * its bounds.
 *
 * After another change to the tree it is still at its entry. If that has gone, it is not `valid`,
 * and `next` and `previous` go to the entries on either side. It finds its entry again by key: in a
 * `TreeMap` or a `TreeSet`, a key that ties counts as that entry. If the key itself has changed,
 * call `delete` next: only that scans the whole view for it.
 *
 * @example
 * const cursor = leases.cursor();
 * while (cursor.valid) if (isOver(cursor.value)) cursor.delete(); else cursor.next();
 */
export interface TreeCursor<K, V> {
  /** Whether it is at an entry. */
  readonly valid: boolean;
  /** The entry's key, or `undefined`. */
  readonly key: K | undefined;
  /** The entry's value, or `undefined`. In a set, that is the key. */
  readonly value: V | undefined;
  /** How many entries come before it; -1 before the first. */
  readonly index: number;
  /**
   * Moves on, and returns `valid`. From before the first entry it comes to that one. Amortised O(1),
   * with no comparison while the tree is unchanged.
   */
  next(): boolean;
  /** As {@link next}, the other way. */
  previous(): boolean;
  /** Goes to the first entry at or after `key`, or beyond the last, and returns `valid`. O(log n). */
  seek(key: K): boolean;
  /** Goes to what `at(index)` gives, or beyond that end, and returns `valid`. O(log n). */
  moveTo(index: number): boolean;
  /**
   * Removes this very entry, even if its key has changed, and moves to the next, so a loop must not
   * also call `next`. Returns whether there was one. O(log n), with no comparison while the tree is unchanged. If the entry has gone
   * and its key is an object, finding that out takes O(n).
   */
  delete(): boolean;
  /** An independent cursor at the same place. O(1). */
  clone(): TreeCursor<K, V>;
}

/** A cursor of a `TreeMap`, a `TreeMultiMap` or a view of one. */
export interface TreeMapCursor<K, V> extends TreeCursor<K, V> {
  /** Sets the value of this very entry, among ties too, and returns whether there was one. O(log n). */
  setValue(value: V): boolean;
  /** An independent cursor at the same place. O(1). */
  clone(): TreeMapCursor<K, V>;
}
