import type { Order } from './order.js';

/** What is ordered, with its place in the order of arrival. */
export interface Ticketed<K> {
  key: K;
  ticket: number;
}

/** Orders by key and, if stable, ties by ticket. */
export class TicketOrder<K> implements Order<Ticketed<K>> {
  readonly #keys: Order<K>;
  readonly #isStable: boolean;

  constructor(keys: Order<K>, isStable: boolean) {
    this.#keys = keys;
    this.#isStable = isStable;
  }

  keyOf(entry: Ticketed<K>): unknown {
    return this.#keys.keyOf(entry.key);
  }

  compare(a: Ticketed<K>, x: unknown, b: Ticketed<K>, y: unknown): number {
    const result = this.#keys.compare(a.key, x, b.key, y);
    return this.#isStable === true ? result || a.ticket - b.ticket : result;
  }
}

/** Stable queues iterate in this order, so that a copy or a stored form keeps their ties. */
export function byArrival(a: Ticketed<unknown>, b: Ticketed<unknown>): number {
  return a.ticket - b.ticket;
}
