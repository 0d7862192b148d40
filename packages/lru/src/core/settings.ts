import type { LruCacheOptions } from '../types.js';

/** A bound that is `undefined` stays as it is. */
export type Bounds = Pick<LruCacheOptions<unknown, unknown>, 'max' | 'maxWeight'>;

/** A cache's options once they are checked. The callbacks give valid results, or throw. */
export interface Settings<K, V> extends LruCacheOptions<K, V> {
  now: () => number;
}
