import { checkFunction, methodOf } from '@sortkit/internal';
import {
  checkBoolean,
  checkNames,
  checkNotNegative,
  checkPositive,
  refuseNumber,
} from './checks.js';
import type { Settings } from '../core/engine.js';
import { ENTRY_LIMIT } from '../core/storage/slots.js';
import type { LruCacheOptions, LruDeleteOptions, LruEntryOptions } from '../types.js';

type OptionName = keyof LruCacheOptions<unknown, unknown>;

const WHERE = 'LruCache';

/** The check for each option of a cache. It is called only if the value is not `undefined`. */
const CHECKS: Record<OptionName, (where: string, name: string, value: unknown) => void> = {
  max(where, name, value) {
    if (!(Number.isInteger(value) && (value as number) > 0 && (value as number) <= ENTRY_LIMIT)) {
      refuseNumber(where, name, `an integer from 1 to ${ENTRY_LIMIT}`, value);
    }
  },
  maxWeight: checkPositive,
  weigh: checkFunction,
  ttl: checkPositive,
  ttlOf: checkFunction,
  sliding: checkBoolean,
  idleTtl: checkPositive,
  refreshAfter: checkNotNegative,
  refreshAfterOf: checkFunction,
  staleIfError: checkNotNegative,
  loadTimeout: checkPositive,
  retryAfter: checkPositive,
  now: checkFunction,
  onRemove: checkFunction,
  onDiscard: checkFunction,
  onLoadError: checkFunction,
};

const ENTRY_OPTIONS = ['ttl'];
export const FETCH_OPTIONS = ['signal', 'ttl', 'onStatus'];

/** Validates options that may have only the `known` names, and returns a copy. */
export function readOptions<K, V>(
  where: string,
  options: LruCacheOptions<K, V>,
  known = Object.keys(CHECKS) as OptionName[],
): LruCacheOptions<K, V> {
  checkNames(where, options ?? null, known);
  const copy: Record<string, unknown> = {};
  for (const name of known) {
    const value = (copy[name] = methodOf(options, name));
    if (value !== undefined) CHECKS[name](where, name, value);
  }
  return copy;
}

export function refuseBounds(where: string, cause: string): never {
  throw new TypeError(`${where}: ${cause}; give the constructor max, or maxWeight with weigh`);
}

/**
 * Validates the constructor's argument, and wraps its callbacks so that their results are checked.
 */
export function readSettings<K, V>(given: number | LruCacheOptions<K, V>): Settings<K, V> {
  const options = readOptions(WHERE, typeof given === 'object' ? given : { max: given });
  const { max, maxWeight, weigh, now } = options;
  if (options.sliding && options.idleTtl)
    throw new TypeError(`${WHERE}: give sliding or idleTtl, not both`);
  if (!maxWeight) {
    if (weigh) refuseBounds(WHERE, 'weigh needs maxWeight');
    if (!max) refuseBounds(WHERE, 'no bound');
  } else if (!weigh) {
    refuseBounds(WHERE, 'maxWeight needs weigh');
  }
  return {
    ...options,
    weigh:
      weigh && ((value, key) => checkNotNegative(WHERE, 'the result of weigh', weigh(value, key))),
    ttlOf: checkedTime('ttlOf', options.ttlOf),
    refreshAfterOf: checkedTime('refreshAfterOf', options.refreshAfterOf),
    now() {
      const time = now ? now() : Date.now();
      if (Number.isFinite(time)) return time;
      refuseNumber(WHERE, 'the result of now', 'a finite number', time);
    },
  };
}

/** Wraps `ttlOf` or `refreshAfterOf` so that an invalid result throws. */
function checkedTime<K, V>(name: string, timeOf: Settings<K, V>['ttlOf']): typeof timeOf {
  return (
    timeOf &&
    ((value, key) => {
      const ms = timeOf(value, key);
      if (ms === undefined || (typeof ms === 'number' && ms === ms)) return ms;
      refuseNumber(WHERE, `the result of ${name}`, 'a number or undefined', ms);
    })
  );
}

/**
 * Validates the options of one write, and returns their `ttl`. It runs often, so it copies nothing.
 */
export function readTtl(
  where: string,
  options: LruEntryOptions | undefined,
  known = ENTRY_OPTIONS,
): number | undefined {
  if (options === undefined) return undefined;
  checkNames(where, options, known);
  const { ttl } = options;
  if (ttl !== undefined) checkPositive(where, 'ttl', ttl);
  return ttl;
}

/** Matches `includeLoads` and its likely misspellings, but not a name such as `includeUploads`. */
const LIKE_INCLUDE_LOADS = /^in[clude_-]+l[oad]+(s|ing)?$/i;

/**
 * Reads the second argument of `deleteWhere`. Released programs may pass anything there, such as an
 * array index, a `thisArg` or options of their own, so only a misspelt `includeLoads` is unknown.
 */
export function readIncludeLoads(where: string, options: unknown): boolean {
  for (const name in options as object)
    if (LIKE_INCLUDE_LOADS.test(name)) checkNames(where, { [name]: true }, ['includeLoads']);
  const { includeLoads = false } = Object(options) as LruDeleteOptions;
  checkBoolean(where, 'includeLoads', includeLoads);
  return includeLoads;
}
