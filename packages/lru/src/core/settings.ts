import type { LruRemovalReason } from '../types.js';

/** A cache's options once they are checked. The callbacks give valid results, or throw. */
export interface Settings<K, V> {
  max: number | undefined;
  maxWeight: number | undefined;
  weigh: ((value: V, key: K) => number) | undefined;
  ttl: number | undefined;
  ttlOf: ((value: V, key: K) => number | undefined) | undefined;
  sliding: boolean;
  refreshAfter: number;
  staleIfError: number;
  loadTimeout: number;
  now: () => number;
  onRemove: ((value: V, key: K, reason: LruRemovalReason) => void) | undefined;
  /** The error for a load that has run for `loadTimeout`. */
  timeoutError: (loadTimeout: number) => Error;
  /** The error for an `onRemove` that never stops causing removals. */
  cascadeError: () => Error;
}
