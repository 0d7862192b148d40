import { refuseNumber } from './checks.js';
import type { LruDump } from '../types.js';

/**
 * Users store dumps. A new format needs a new version number, and old versions must stay readable.
 */
export const DUMP_VERSION = 1;

const WHERE = 'LruCache.restore';

/** Validates a whole dump, and returns a copy that the user's callbacks cannot modify. */
export function readDump<K, V>(dump: LruDump<K, V>): Omit<LruDump<K, V>, 'version'> {
  const { version, time, entries } = Object(dump) as LruDump<K, V>;
  if (version === undefined) throwDamaged('version');
  if (version !== DUMP_VERSION) refuseNumber(WHERE, 'version', '1', version);
  if (!Number.isFinite(time)) throwDamaged('time');
  if (!Array.isArray(entries)) throwDamaged('entries');
  return {
    time,
    entries: Array.from(entries, (entry, i) => {
      const copy = { ...entry };
      const isValid =
        isNullOrAbove(copy.expiresAt) &&
        isNullOrAbove(copy.writtenAt) &&
        isNullOrAbove(copy.latestAt ?? null) &&
        (copy.latestAt ?? Infinity) >= (copy.expiresAt ?? Infinity) &&
        isNullOrAbove(copy.ttl, copy.expiresAt === null ? Infinity : 0);
      return isValid ? copy : throwDamaged(`entries[${i}]`);
    }),
  };
}

function isNullOrAbove(value: number | null, bound = -Infinity): boolean {
  return value === null || (Number.isFinite(value) && value > bound);
}

function throwDamaged(part: string): never {
  throw new TypeError(
    `${WHERE}: the dump is damaged at ${part}; pass the object that dump() returned`,
  );
}
