import { LruCache, type LruDeleteOptions, type LruLoadContext } from '@sortkit/lru';
import { finish, same } from '../0.2.0/check.js';

type Signal = LruLoadContext<unknown>['signal'];

/** Loaders whose second parameter is not the context's own type. */
async function useLoaders(): Promise<void> {
  const get = async (id: string, options?: { signal?: Signal; [name: string]: unknown }) =>
    `${id} ${options?.signal?.aborted}`;
  const withRecord = (id: string, options: Record<string, unknown>) => id + Object.keys(options);
  const annotated = (_: string, { previous }: LruLoadContext<string>) => `${previous}!`;

  const cache = new LruCache<string, string>(9);
  same(await cache.fetch('a', get), 'a false');
  same(await cache.refresh('a', get), 'a false');
  same(await cache.fetch('b', withRecord), 'bsignal');
  same(await cache.refresh('a', annotated), 'a false!');
  same(await cache.refresh('b', (id, context) => annotated(id, context)), 'bsignal!');
}

async function purge(): Promise<void> {
  const cache = new LruCache<string, number>(9).set('a', 1).set('b', 2).set('c', 3);
  const fetched = cache.fetch('d', async () => 4);
  const options: LruDeleteOptions = { includeLoads: true };
  same(
    cache.deleteWhere((value) => value === 1, options),
    1,
  );
  same([await fetched, cache.has('d')], [4, false]);

  // These uses compiled when `deleteWhere` had one parameter.
  const wrapped: typeof cache.deleteWhere = (test) => cache.deleteWhere(test);
  const args: Parameters<typeof cache.deleteWhere> = [(value) => value === 2];
  same(wrapped(...args), 1);
  same([(value: number) => value === 3].map(cache.deleteWhere.bind(cache)), [1]);
}

void useLoaders().then(purge).then(finish);
