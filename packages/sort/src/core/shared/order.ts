import type { Comparator } from '@sortkit/compare';
import { keysOf, type OrderKey } from '@sortkit/internal';

/** A comparator, together with what the algorithms need to know about it. */
export interface Order<T> {
  /** The name of the public function that was called. Error messages start with it. */
  where: string;
  compare: Comparator<T>;
  /**
   * The sort keys of a comparator that this package created. They are passed here because attaching
   * them to the function, as `comparing` does, would take longer than a short sort.
   */
  keys?: readonly OrderKey<T>[];
}

/**
 * Returns the sort keys of an order. A comparator from `@sortkit/compare`, such as
 * `comparing(key)`, lists the keys that it compares. A hand-written comparator has no such list.
 */
export function keysIn<T>(order: Order<T>): readonly OrderKey<T>[] | undefined {
  return order.keys ?? keysOf(order.compare);
}
