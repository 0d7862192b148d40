export { LruCache } from './lru-cache.js';
export type {
  LruCacheOptions,
  LruDump,
  LruEntryOptions,
  LruFetchOptions,
  LruLoader,
  LruRemovalReason,
  LruStats,
} from './types.js';
