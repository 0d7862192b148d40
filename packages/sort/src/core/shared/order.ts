import type { Comparator } from '@sortkit/compare';
import { keysOf, type OrderKey } from '@sortkit/internal';

/** A comparator, with the name of the function that its errors are reported under. */
export interface Order<T> {
  where: string;
  compare: Comparator<T>;
  /** Only for a comparator made here. Marking it with its keys would take longer than a short sort. */
  keys?: readonly OrderKey<T>[];
}

/** The keys that an order shows. */
export function keysIn<T>(order: Order<T>): readonly OrderKey<T>[] | undefined {
  return order.keys ?? keysOf(order.compare);
}
