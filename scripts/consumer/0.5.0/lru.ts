import {
  batchLoader,
  type BatchLoaderOptions,
  LruCache,
  type LruLoader,
  type LruDeleteOptions,
  type LruLoadContext,
} from '@sortkit/lru';
import { finish, same, throws } from '../0.2.0/check.js';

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
  const forwarded: typeof cache.deleteWhere = (...all) => cache.deleteWhere(...all);
  same(forwarded(Boolean), 0);
  const takesTest = (test: (value: number, key: string) => unknown) => cache.deleteWhere(test);
  same(takesTest(...args), 0);
  same(new Audited(9).set('a', 1).deleteWhere(Boolean, 'outdated'), 1);
  same(new Scoped(9).set('a', 1).deleteWhere(Boolean, { prefix: 'b' }), 0);
}

/** Subclasses that gave `deleteWhere` a second parameter of their own. */
class Audited extends LruCache<string, number> {
  reason: string | undefined;
  override deleteWhere(test: (value: number, key: string) => unknown, reason?: string) {
    this.reason = reason;
    return super.deleteWhere(test);
  }
}

class Scoped extends LruCache<string, number> {
  override deleteWhere(test: (value: number, key: string) => unknown, scope = { prefix: '' }) {
    return super.deleteWhere((value, key) => key.startsWith(scope.prefix) && test(value, key));
  }
}

class NotFound extends Error {
  code = 404;
}

/** The type of a batch's values leaves out errors, and nothing else. */
async function inferValues(): Promise<void> {
  const rows = new LruCache<number, { id: number }>(9);
  const fromArray = batchLoader(async (ids: number[]) =>
    ids.map((id) => (id ? { id } : new NotFound())),
  );
  same(await rows.fetch(1, fromArray), { id: 1 });
  const fromMap = batchLoader(
    (ids: number[]) => new Map<number, { id: number } | NotFound>(ids.map((id) => [id, { id }])),
  );
  same((await fromMap(2))?.id, 2);
  // @ts-expect-error A key that the Map lacks still loads as undefined.
  await rows.fetch(2, fromMap);

  const explicit = batchLoader<number, string>(async () => JSON.parse('["a"]'));
  same((await explicit(1))?.length, 1);

  const loadPost = batchLoader((names: string[]) => names.map((name) => ({ name, message: 'hi' })));
  same((await loadPost('a')).message, 'hi');
  const generic = <T>(values: T[]): LruLoader<number, T> =>
    batchLoader((indexes: number[]) => indexes.map((index) => values[index] as T));
  same(await rows.fetch(0, generic([{ id: 0 }])), { id: 0 });
}

/** Its inferred type must be one that a declaration file can spell out. */
export const loaderOf = <T>(values: T[]) =>
  batchLoader((ids: number[]) => values.slice(0, ids.length));

async function batch(): Promise<void> {
  const batches: number[][] = [];
  const options: BatchLoaderOptions = { delay: undefined, maxSize: 2 };
  const loadName = batchLoader(async (ids: number[], { signal }) => {
    batches.push(ids);
    return new Map(ids.filter((id) => id > 1).map((id) => [id, `${id} ${signal.aborted}`]));
  }, options);
  const names = new LruCache<number, string | undefined>(9);
  const found = await Promise.all([1, 2, 3].map((id) => names.fetch(id, loadName)));
  same([found, batches, names.has(1)], [[undefined, '2 false', '3 false'], [[1, 2], [3]], true]);
  // @ts-expect-error A key that the Map lacks loads as undefined, which this cache cannot hold.
  await new LruCache<number, string>(9).fetch(2, loadName);

  const loadHalf: LruLoader<number, number> = batchLoader((numbers) =>
    numbers.map((n) => (n % 2 ? new RangeError('odd') : n / 2)),
  );
  const halves = new LruCache<number, number>(9);
  same(await halves.refresh(4, loadHalf), 2);
  same(await halves.fetch(3, loadHalf).catch(String), 'RangeError: odd');
  const inferred = batchLoader(async (keys: readonly string[]) =>
    keys.map((key) => key.length || new Error('empty')),
  );
  same((await inferred('abc')).toFixed(), '3');
  throws(() => batchLoader(() => [], { maxSize: 0 }), RangeError);
}

void useLoaders().then(purge).then(batch).then(inferValues).then(finish);
