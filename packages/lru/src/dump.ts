import { refuse } from '@sortkit/internal';
import { refuseNumber } from './checks.js';
import type { LruDump } from './types.js';

/** Dumps are stored by users: a new layout takes a new number, and the old ones stay readable. */
export const DUMP_VERSION = 1;

const WHERE = 'LruCache.restore';

/** Checks a whole dump, and gives a copy that the user's callbacks cannot reach. */
export function readDump<K, V>(dump: LruDump<K, V>): LruDump<K, V> {
  const { version, time, entries } = Object(dump) as LruDump<K, V>;
  if (version === undefined) refuse(WHERE, 'dump', 'the object that dump() gave', dump);
  if (version !== DUMP_VERSION) refuseNumber(WHERE, "the dump's version", '1', version);
  if (!Number.isFinite(time)) damaged('time');
  if (!Array.isArray(entries)) damaged('entries');
  return {
    version,
    time,
    entries: Array.from(entries, (entry, i) => {
      const { key, value, expiresAt, ttl, writtenAt } = Object(entry) as typeof entry;
      const sound =
        isNullOrAbove(expiresAt, -Infinity) &&
        isNullOrAbove(writtenAt, -Infinity) &&
        isNullOrAbove(ttl, expiresAt === null ? Infinity : 0);
      return sound ? { key, value, expiresAt, ttl, writtenAt } : damaged(`entries[${i}]`);
    }),
  };
}

function isNullOrAbove(value: number | null, bound: number): boolean {
  return value === null || (Number.isFinite(value) && value > bound);
}

function damaged(part: string): never {
  throw new TypeError(`${WHERE}: the dump is damaged at ${part}; start without it`);
}
