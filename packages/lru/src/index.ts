export { batchLoader } from './batch-loader.js';
export type { BatchLoaderOptions } from './batch-loader.js';
export { LruCache } from './lru-cache.js';
export { LruMap } from './lru-map.js';
export type {
  LruCacheOptions,
  LruDeleteOptions,
  LruDump,
  LruEntryOptions,
  LruFetchOptions,
  LruFetchStatus,
  LruLoadContext,
  LruLoader,
  LruRemovalReason,
  LruStats,
} from './types.js';
