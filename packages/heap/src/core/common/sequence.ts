import type { Comparator } from '@sortkit/compare';
import type { Caller } from '../binary/sift.js';

/** What is ordered, with its place in the order of arrival. */
export interface Ticketed<K> {
  key: K;
  ticket: number;
}

/** Orders by key, and ties by ticket. */
export function byTicket<K>(compare: Comparator<K>, caller: Caller): Comparator<Ticketed<K>> {
  return (a, b) => {
    const order = compare(a.key, b.key);
    if (typeof order !== 'number') caller.checkResult(order);
    return order || a.ticket - b.ticket;
  };
}

/** Stable queues iterate in this order, so that a copy or a stored form keeps their ties. */
export function byArrival(a: Ticketed<unknown>, b: Ticketed<unknown>): number {
  return a.ticket - b.ticket;
}

/** Indexing a queue costs about as much as this many scans of it. */
const SCANS_PER_INDEX = 32;

/** Well below the limit of a `Map`. */
const MAX_INDEXED = 4_000_000;

/**
 * Finds the oldest entry of a key. A scan opens every entry, so one who asks often gets an index.
 * That knows nothing of later arrivals, which cannot be the oldest of a key that it knows.
 */
export class Finder<K> {
  private readonly oldest = new Map<K, Ticketed<K>>();
  private scans = 0;

  find(parts: Ticketed<K>[][], size: number, key: K): Ticketed<K> | undefined {
    const { oldest } = this;
    let found = oldest.get(key);
    if (found) return found;
    const indexes = ++this.scans % SCANS_PER_INDEX === 0 && size < MAX_INDEXED;
    for (const part of parts) {
      for (const entry of part) {
        const other = entry.key;
        if (indexes && entry.ticket < (oldest.get(other)?.ticket ?? Infinity))
          oldest.set(other, entry);
        const matches = other === key || (key !== key && other !== other);
        if (matches && !(found && found.ticket < entry.ticket)) found = entry;
      }
    }
    return found;
  }

  /** Must hear of each key that leaves. */
  forget(key: K): void {
    this.oldest.delete(key);
  }
}
