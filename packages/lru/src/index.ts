export { LruCache } from './lru-cache.js';
export type {
  LruCacheOptions,
  LruEntryOptions,
  LruFetchOptions,
  LruLoader,
  LruRemovalReason,
  LruStats,
} from './types.js';
