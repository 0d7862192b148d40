import type { Comparator } from '@sortkit/compare';
import { compareResult } from '@sortkit/internal';

/** What a stable queue orders, with its place in the order of arrival. */
export interface Ticketed<K> {
  key: K;
  ticket: number;
}

export function byKeyThenTicket<K>(compare: Comparator<K>, where: string): Comparator<Ticketed<K>> {
  return (a, b) => compareResult(where, compare(a.key, b.key)) || a.ticket - b.ticket;
}

/** Stable queues iterate in this order, so that a copy or a stored form keeps their ties. */
export function inArrivalOrder<E extends Ticketed<unknown>>(entries: E[]): E[] {
  return entries.slice().sort((a, b) => a.ticket - b.ticket);
}
