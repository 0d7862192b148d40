import { LruCache } from '@sortkit/lru';

interface Options<V> {
  max?: number;
  maxSize?: number;
  sizeCalculation?: (value: V) => number;
}

/** Stands for lru-cache in glob. */
export class LRUCache<K, V> extends LruCache<K, V> {
  constructor({ max, maxSize, sizeCalculation }: Options<V>) {
    super(max ?? { maxWeight: maxSize, weigh: sizeCalculation });
  }
}
