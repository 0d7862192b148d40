import { checkFunction, checkOptions, refuse } from '@sortkit/internal';
import { ENTRY_LIMIT } from './core/slots.js';
import type { LruCacheOptions, LruEntryOptions, Signal } from './types.js';

const CACHE_OPTIONS = [
  'max',
  'maxWeight',
  'weigh',
  'ttl',
  'sliding',
  'refreshAfter',
  'now',
  'onRemove',
];

const ENTRY_OPTIONS = ['ttl'];
export const FETCH_OPTIONS = ['signal', 'ttl'];

/** What stands here for the options of lru-cache and quick-lru. */
const FOREIGN_OPTIONS: Record<string, string> = {
  maxSize: 'max for a count, or maxWeight with weigh',
  maxEntrySize: 'maxWeight',
  size: 'weigh',
  sizeCalculation: 'weigh',
  maxAge: 'ttl',
  updateAgeOnGet: 'sliding',
  allowStale: 'refreshAfter',
  perf: 'now',
  dispose: 'onRemove',
  disposeAfter: 'onRemove',
  onEviction: 'onRemove',
  ttlAutopurge: 'purgeExpired()',
  fetchMethod: 'fetch(key, load)',
  memoMethod: 'getOrInsertComputed(key, compute)',
};

export function checkNames(where: string, options: unknown, known: readonly string[]): void {
  if (typeof options === 'object') {
    for (const name in options) {
      if (!known.includes(name) && Object.hasOwn(FOREIGN_OPTIONS, name)) {
        throw new TypeError(`${where}: unknown option "${name}"; use ${FOREIGN_OPTIONS[name]}`);
      }
    }
  }
  checkOptions(where, options, known);
}

export function refuseNumber(where: string, name: string, expected: string, value: unknown): never {
  refuse(where, name, expected, value, typeof value === 'number' ? RangeError : TypeError);
}

function checkPositive(where: string, name: string, value: unknown): void {
  if (value !== undefined && !(typeof value === 'number' && value > 0)) {
    refuseNumber(where, name, 'a number above 0', value);
  }
}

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
export function readOptions<K, V>(given: number | LruCacheOptions<K, V>): LruCacheOptions<K, V> {
  const where = 'LruCache';
  const options = typeof given === 'object' ? given : { max: given };
  checkNames(where, options, CACHE_OPTIONS);
  const { max, maxWeight, weigh, ttl, sliding, refreshAfter, now, onRemove } = options;
  for (const [name, callback] of Object.entries({ weigh, now, onRemove })) {
    if (callback !== undefined) checkFunction(where, name, callback);
  }
  checkBounds(where, max, maxWeight, !!weigh);
  if (maxWeight === undefined) {
    if (weigh) throw new TypeError(`${where}: weigh needs maxWeight; give one, or Infinity`);
    if (!max) throw new TypeError(`${where}: no bound; give max, or maxWeight with weigh`);
  }
  checkPositive(where, 'ttl', ttl);
  if (sliding !== undefined && typeof sliding !== 'boolean') {
    refuse(where, 'sliding', 'a boolean', sliding);
  }
  if (refreshAfter !== undefined && !(typeof refreshAfter === 'number' && refreshAfter >= 0)) {
    refuseNumber(where, 'refreshAfter', 'a number, 0 or more', refreshAfter);
  }
  return { max, maxWeight, weigh, ttl, sliding, refreshAfter, now, onRemove };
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

function isSignal(value: Partial<Signal> | null): boolean {
  return (
    typeof value?.aborted === 'boolean' && !!value.addEventListener && !!value.removeEventListener
  );
}

export function checkSignal(where: string, signal: Signal | undefined): void {
  if (signal !== undefined && !isSignal(signal)) {
    refuse(where, 'signal', 'an AbortSignal', signal);
  }
}
