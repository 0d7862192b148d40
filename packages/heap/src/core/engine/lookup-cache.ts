import type { Sequenced } from '../common/sequence.js';

/** Building the index costs about as much as this many linear scans. */
const SCANS_PER_INDEX = 32;

/**
 * A queue of this size or more is not indexed. The value is well below the size limit of a `Map`.
 */
const MAX_INDEXED = 4_000_000;

/**
 * Finds the oldest entry with a given key, for `has` and `delete` on a stable queue.
 *
 * A linear scan is slow because it reads every entry object, so repeated searches build an index.
 * The index needs no update after a push: a new entry cannot be the oldest one for a key that is
 * already indexed, and a key that is not indexed falls back to a scan.
 */
export class LookupCache<K> {
  private readonly oldest = new Map<K, Sequenced<K>>();
  private scans = 0;

  find(parts: Sequenced<K>[][], size: number, key: K): Sequenced<K> | undefined {
    const { oldest } = this;
    let found = oldest.get(key);
    if (found) return found;
    const buildsIndex = ++this.scans % SCANS_PER_INDEX === 0 && size < MAX_INDEXED;
    for (const part of parts) {
      for (const entry of part) {
        const other = entry.key;
        if (buildsIndex && entry.sequence < (oldest.get(other)?.sequence ?? Infinity))
          oldest.set(other, entry);
        const matches = other === key || (key !== key && other !== other);
        if (matches && !(found && found.sequence < entry.sequence)) found = entry;
      }
    }
    return found;
  }

  /** Must be called whenever an entry with this key leaves the queue. */
  invalidate(key: K): void {
    this.oldest.delete(key);
  }
}
