import { LruCache, type LruDump, type LruEntryOptions, type LruFetchOptions } from '@sortkit/lru';
import { LruMap, type LruLoadContext, type LruLoader, type LruStats } from '@sortkit/lru';
import { finish } from '../0.2.0/check.js';
import { inferred } from './check.js';

const cache = new LruCache<string, number>(9);

const withoutContext = (key: string) => key.length;
const withSignal = (key: string, options?: { signal?: { aborted: boolean } }) =>
  options?.signal?.aborted ? 0 : key.length;
const withPrevious = async (_: string, { previous = 0 }: LruLoadContext<number>) => previous + 1;
const typedLoader: LruLoader<string, number> = (key, { signal }) => withSignal(key, { signal });
for (const load of [withoutContext, withSignal, withPrevious, typedLoader])
  inferred(cache.fetch('a', load)).is<Promise<number>>();

inferred(cache.get('a')).is<number | undefined>();
inferred(cache.dump()).is<LruDump<string, number>>();
inferred(cache.stats).is<LruStats>();
inferred(cache.entries()).is<IteratorObject<[string, number], undefined>>();
inferred(new LruMap<string, number>(1).toJSON()).is<[string, number][]>();

type Load = (key: string, context: LruLoadContext<number>) => number | PromiseLike<number>;
type Test = (value: number, key: string) => unknown;
export const wrappedFetch: typeof cache.fetch = (
  key: string,
  load: Load,
  options?: LruFetchOptions,
) => cache.fetch(key, load, options);
export const wrappedSet: typeof cache.set = (
  key: string,
  value: number,
  options?: LruEntryOptions,
) => cache.set(key, value, options);
export const wrappedDeleteWhere: typeof cache.deleteWhere = (test: Test) => cache.deleteWhere(test);

// `map` passes an index as the second argument.
const tests: Test[] = [(value) => value < 0];
inferred(tests.map(cache.deleteWhere, cache)).is<number[]>();

export const methodsOf = <K, V>(entries: LruCache<K, V>) => ({
  fetch: entries.fetch.bind(entries),
  deleteWhere: entries.deleteWhere.bind(entries),
  resize: entries.resize.bind(entries),
  dump: entries.dump(),
});

finish();
