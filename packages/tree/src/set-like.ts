/** What the set methods take: a `Set`, a `Map`, a tree collection, or anything of this shape. */
export interface SetLike<T> {
  /** The number of items. */
  readonly size: number;
  /** Whether an item is present. */
  has(item: T): boolean;
  /** Iterates the items. */
  keys(): Iterator<T>;
}
