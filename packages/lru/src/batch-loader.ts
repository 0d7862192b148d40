import { checkFunction, checkOptions } from '@sortkit/internal';
import { Batch, type KeyContext, type LoadMany } from './core/loading/batch.js';
import type { Signal } from './types.js';
import { refuseNumber } from './validation/checks.js';

/** The options of {@link batchLoader}. */
export interface BatchLoaderOptions {
  /**
   * How many milliseconds a batch waits for more keys after its first key. It must be a finite
   * number of at least 0. The default is 0, which sends the batch on the next turn of the timers.
   *
   * The wait counts towards the cache's `loadTimeout`.
   */
  delay?: number | undefined;
  /**
   * The largest number of distinct keys in a batch. A batch that reaches this size is sent
   * immediately. It must be a positive integer or `Infinity`, which is the default.
   */
  maxSize?: number | undefined;
}

/**
 * The members of `V` that are not errors. The test for `stack` keeps ordinary data that happens to
 * have a `name` and a `message`.
 */
type WithoutErrors<V> = V extends Error ? ('stack' extends keyof V ? never : V) : V;

/**
 * Creates a loader for {@link LruCache.fetch} and {@link LruCache.refresh} that collects the keys
 * that miss, and loads them with one call of `loadMany`, as DataLoader does.
 *
 * Create the loader once and share it. It batches the keys of all callers, even across caches. Each
 * key takes O(1) time.
 *
 * In this form, `loadMany` returns a `Map`, so the order of its results does not matter. A key that
 * the `Map` lacks loads as `undefined`, and the cache stores that `undefined` like any other value.
 *
 * A value that is an `Error` fails only its own key. If `loadMany` throws or rejects, every key in
 * the batch fails with that same error. If it returns neither a `Map` nor an array of the right
 * length, every key fails with a `TypeError`.
 *
 * The `signal` that `loadMany` receives aborts when the loads of all its keys have been aborted. A
 * key whose load was aborted before the batch was sent may still be in the batch. If a batch has
 * lost its timer, for example because a test reset its fake timers, it is sent when another key is
 * requested.
 *
 * Loads of the same key in one batch share one value. If the `signal` of such a load has aborted,
 * the load rejects with the signal's reason, unless no other load of the key is left. That keeps a
 * cache's `onDiscard` from receiving a value that is in use, or the same value twice. A function
 * that wraps the loader must pass on its second argument for this to work.
 *
 * @param loadMany - Loads a batch. It receives the distinct keys in the order in which they were
 *   first requested, and `{ signal }`. It returns a `Map` from keys to values, or a promise of one.
 * @param options - When a batch is sent: `delay` and `maxSize`.
 * @returns A loader that takes a key and returns a promise of its value. It does no caching itself.
 * @throws `TypeError` if `loadMany` is not a function, or an option is unknown or has the wrong
 *   type.
 * @throws `RangeError` if `delay` or `maxSize` is out of range.
 *
 * @example
 * ```ts
 * const table = [{ id: 2, name: 'Bo' }, { id: 1, name: 'Al' }];
 * const loadName = batchLoader(async (ids: number[]) => {
 *   console.log(ids); // → [ 1, 2, 3 ]
 *   const rows = table.filter((row) => ids.includes(row.id));
 *   return new Map(rows.map((row) => [row.id, row.name]));
 * });
 *
 * const names = new LruCache<number, string | undefined>(1000);
 * console.log(await Promise.all([1, 2, 3].map((id) => names.fetch(id, loadName))));
 * // → [ 'Al', 'Bo', undefined ]
 * ```
 */
export function batchLoader<K, V>(
  loadMany: (
    keys: K[],
    context: { signal: Signal },
  ) => ReadonlyMap<K, V | Error> | PromiseLike<ReadonlyMap<K, V | Error>>,
  options?: BatchLoaderOptions,
): (key: K, context?: { signal: Signal }) => Promise<WithoutErrors<V> | undefined>;
/**
 * Creates a loader for {@link LruCache.fetch} and {@link LruCache.refresh} that collects the keys
 * that miss, and loads them with one call of `loadMany`, as DataLoader does.
 *
 * In this form, `loadMany` returns an array with one value for each key, in the order in which it
 * received the keys. A value that is an `Error` fails only its own key. If `loadMany` throws, or
 * the array has the wrong length, every key in the batch fails.
 *
 * @param loadMany - Loads a batch. It receives the distinct keys in the order in which they were
 *   first requested, and `{ signal }`. It returns an array of values, or a promise of one.
 * @param options - When a batch is sent: `delay` and `maxSize`.
 * @returns A loader that takes a key and returns a promise of its value. It does no caching itself.
 * @throws `TypeError` if `loadMany` is not a function, or an option is unknown or has the wrong
 *   type.
 * @throws `RangeError` if `delay` or `maxSize` is out of range.
 *
 * @example
 * ```ts
 * const loadRoot = batchLoader((numbers: number[]) =>
 *   numbers.map((n) => (n < 0 ? new RangeError('negative') : Math.sqrt(n))),
 * );
 *
 * const roots = new LruCache<number, number>(1000);
 * console.log(await Promise.all([9, -1].map((n) => roots.fetch(n, loadRoot).catch(String))));
 * // → [ 3, 'RangeError: negative' ]
 * ```
 */
export function batchLoader<K, V>(
  loadMany: (
    keys: K[],
    context: { signal: Signal },
  ) => readonly (V | Error)[] | PromiseLike<readonly (V | Error)[]>,
  options?: BatchLoaderOptions,
): (key: K, context?: { signal: Signal }) => Promise<WithoutErrors<V>>;
export function batchLoader<K>(
  loadMany: LoadMany<K>,
  options?: BatchLoaderOptions,
): (key: K, context?: KeyContext) => Promise<unknown> {
  const where = 'batchLoader';
  checkFunction(where, 'loadMany', loadMany);
  checkOptions(where, options, ['delay', 'maxSize']);
  const { delay = 0, maxSize = Infinity } = options ?? {};
  if (!(Number.isFinite(delay) && delay >= 0))
    refuseNumber(where, 'delay', 'a finite number, 0 or more', delay);
  if (!((Number.isInteger(maxSize) && maxSize > 0) || maxSize === Infinity))
    refuseNumber(where, 'maxSize', 'an integer above 0', maxSize);

  let open: Batch<K> | undefined;
  const close = (): void => (open = undefined);
  return (key, context) => (open ??= new Batch(loadMany, delay, maxSize, close)).add(key, context);
}
