import { checkFunction, methodOf, refuse } from '@sortkit/internal';
import { checkNames, checkNotNegative, checkPositive, refuseNumber } from './checks.js';
import type { Settings } from './core/settings.js';
import { ENTRY_LIMIT } from './core/slots.js';
import type { LruCacheOptions, LruEntryOptions } from './types.js';

const CACHE_OPTIONS = [
  'max',
  'maxWeight',
  'weigh',
  'ttl',
  'ttlOf',
  'sliding',
  'refreshAfter',
  'staleIfError',
  'loadTimeout',
  'now',
  'onRemove',
];

const ENTRY_OPTIONS = ['ttl'];
export const FETCH_OPTIONS = ['signal', 'ttl'];

export function checkBounds(
  where: string,
  max: number | undefined,
  maxWeight: number | undefined,
  canWeigh: boolean,
): void {
  if (max !== undefined && !(Number.isInteger(max) && max > 0 && max <= ENTRY_LIMIT)) {
    refuseNumber(where, 'max', `an integer from 1 to ${ENTRY_LIMIT}`, max);
  }
  checkPositive(where, 'maxWeight', maxWeight);
  if (maxWeight !== undefined && !canWeigh) {
    throw new TypeError(`${where}: maxWeight needs weigh; give both to the constructor`);
  }
}

/** Checks the constructor's argument. */
export function readOptions<K, V>(given: number | LruCacheOptions<K, V>): Settings<K, V> {
  const where = 'LruCache';
  const options = typeof given === 'object' ? given : { max: given };
  checkNames(where, options, CACHE_OPTIONS);
  const { max, maxWeight, ttl, sliding = false, staleIfError = 0 } = options;
  const { refreshAfter = Infinity, loadTimeout = Infinity } = options;
  const weigh = readCallback(options, 'weigh');
  const ttlOf = readCallback(options, 'ttlOf');
  const now = readCallback(options, 'now');
  const onRemove = readCallback(options, 'onRemove');
  checkBounds(where, max, maxWeight, !!weigh);
  if (maxWeight === undefined) {
    if (weigh) throw new TypeError(`${where}: weigh needs maxWeight; give one, or Infinity`);
    if (!max) throw new TypeError(`${where}: no bound; give max, or maxWeight with weigh`);
  }
  checkPositive(where, 'ttl', ttl);
  checkPositive(where, 'loadTimeout', loadTimeout);
  if (typeof sliding !== 'boolean') refuse(where, 'sliding', 'a boolean', sliding);
  checkNotNegative('refreshAfter', refreshAfter);
  checkNotNegative('staleIfError', staleIfError);
  return {
    max,
    maxWeight,
    weigh: weigh && ((value, key) => checkNotNegative('the result of weigh', weigh(value, key))),
    ttl,
    ttlOf: ttlOf && ((value, key) => checkLifetime(ttlOf(value, key))),
    sliding,
    refreshAfter,
    staleIfError,
    loadTimeout,
    now() {
      const time = now ? now() : Date.now();
      return Number.isFinite(time)
        ? time
        : refuseNumber(where, 'the result of now', 'a finite number', time);
    },
    onRemove,
    timeoutError,
    cascadeError,
  };
}

function readCallback<O extends object, Name extends keyof O & string>(
  options: O,
  name: Name,
): O[Name] {
  const callback = methodOf(options, name);
  if (callback !== undefined) checkFunction('LruCache', name, callback);
  return callback;
}

function checkLifetime(ttl: number | undefined): number | undefined {
  if (ttl === undefined || (typeof ttl === 'number' && ttl === ttl)) return ttl;
  refuseNumber('LruCache', 'the result of ttlOf', 'a number or undefined', ttl);
}

function timeoutError(loadTimeout: number): Error {
  const error = new Error(`LruCache.fetch: the load ran past loadTimeout, ${loadTimeout} ms`);
  error.name = 'TimeoutError';
  return error;
}

function cascadeError(): Error {
  return new RangeError('LruCache: onRemove evicts without end; do not set a key on every call');
}

/** Checks the options of one write, and gives their `ttl`. */
export function readTtl(
  where: string,
  options: LruEntryOptions | undefined,
  known = ENTRY_OPTIONS,
): number | undefined {
  if (options === undefined) return undefined;
  checkNames(where, options, known);
  const { ttl } = options;
  checkPositive(where, 'ttl', ttl);
  return ttl;
}
