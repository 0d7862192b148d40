import { refuseNumber } from './checks.js';
import type { LruDump } from '../types.js';

/** Dumps are stored by users: a new layout takes a new number, and the old ones stay readable. */
export const DUMP_VERSION = 1;

const WHERE = 'LruCache.restore';

/** Checks a whole dump, and gives a copy that the user's callbacks cannot reach. */
export function readDump<K, V>(dump: LruDump<K, V>): Omit<LruDump<K, V>, 'version'> {
  const { version, time, entries } = Object(dump) as LruDump<K, V>;
  if (version === undefined) damaged('version');
  if (version !== DUMP_VERSION) refuseNumber(WHERE, 'version', '1', version);
  if (!Number.isFinite(time)) damaged('time');
  if (!Array.isArray(entries)) damaged('entries');
  return {
    time,
    entries: Array.from(entries, (entry, i) => {
      const copy = { ...entry };
      const sound =
        isNullOrAbove(copy.expiresAt) &&
        isNullOrAbove(copy.writtenAt) &&
        isNullOrAbove(copy.latestAt ?? null) &&
        (copy.latestAt ?? Infinity) >= (copy.expiresAt ?? Infinity) &&
        isNullOrAbove(copy.ttl, copy.expiresAt === null ? Infinity : 0);
      return sound ? copy : damaged(`entries[${i}]`);
    }),
  };
}

function isNullOrAbove(value: number | null, bound = -Infinity): boolean {
  return value === null || (Number.isFinite(value) && value > bound);
}

function damaged(part: string): never {
  throw new TypeError(`${WHERE}: the dump is damaged at ${part}; give the object that dump() gave`);
}
