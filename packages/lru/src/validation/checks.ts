import { checkOptions, refuse } from '@sortkit/internal';

/** The equivalent here of each option of lru-cache and quick-lru, to suggest in error messages. */
const EQUIVALENT_OPTIONS: Record<string, string> = {
  maxSize: 'max, or maxWeight with weigh',
  maxEntrySize: 'maxWeight',
  size: 'weigh',
  sizeCalculation: 'weigh',
  maxAge: 'ttl',
  updateAgeOnGet: 'sliding',
  forceRefresh: 'refresh(key, load)',
  allowStale: 'refreshAfter',
  allowStaleOnFetchRejection: 'staleIfError',
  status: 'onStatus',
  perf: 'now',
  dispose: 'onRemove',
  disposeAfter: 'onRemove',
  onEviction: 'onRemove',
  ttlAutopurge: 'purgeExpired()',
  fetchMethod: 'fetch(key, load)',
  memoMethod: 'getOrInsertComputed(key, compute)',
};

export function checkNames(where: string, options: unknown, known: readonly string[]): void {
  checkOptions(where, options, known, EQUIVALENT_OPTIONS);
}

/** Throws a `RangeError` for a number, and a `TypeError` for a value of another type. */
export function refuseNumber(where: string, name: string, expected: string, value: unknown): never {
  refuse(where, name, expected, value, typeof value === 'number' ? RangeError : TypeError);
}

export function checkBoolean(where: string, name: string, value: unknown): void {
  if (typeof value !== 'boolean') refuse(where, name, 'a boolean', value);
}

export function checkPositive(where: string, name: string, value: unknown): void {
  if (!(typeof value === 'number' && value > 0)) {
    refuseNumber(where, name, 'a number above 0', value);
  }
}

export function checkNotNegative(where: string, name: string, value: unknown): number {
  if (typeof value === 'number' && value >= 0) return value;
  refuseNumber(where, name, 'a number, 0 or more', value);
}
