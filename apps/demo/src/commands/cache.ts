import { LruCache } from '@sortkit/lru';
import { largest } from '@sortkit/sort';
import { columnReader, separatorOf } from '../files/columns.js';
import { LineError } from '../files/input-error.js';
import type { InputFile } from '../files/input-file.js';
import { limits } from '../files/limits.js';
import { readLines } from '../files/read-lines.js';
import { facts, table, type Report } from '../report/blocks.js';
import { countOf, formatNumber, formatPercent, shorten } from '../report/format.js';

const MOST_REQUESTED = 10;

/** If most of this many first lines have columns, the whole line is hardly meant as the key. */
const SAMPLE_LINES = 1000;

export interface CacheOptions {
  max: number;
  /** The column that holds the key, from 1. Without it, the key is the whole line. */
  column?: number;
}

/** Replays a trace of one request on each line through an LRU cache of `max` entries. */
export async function cache(file: InputFile, { max, column }: CacheOptions): Promise<Report> {
  // Each key gets a number, so that its text is held once.
  const ids = new Map<string, number>();
  const counts: number[] = [];
  const lru = new LruCache<number, true>(max);
  let characters = 0;

  function register(key: string): number {
    characters += key.length;
    checkLimit(key.length, limits.keyLength, 'characters in a key');
    checkLimit(ids.size + 1, limits.keys, 'different keys');
    checkLimit(characters, limits.keyCharacters, 'characters in all the different keys');
    // Copied, as a line is a slice that keeps the whole piece of the file around it alive.
    ids.set(` ${key}`.slice(1), counts.length);
    return counts.push(0) - 1;
  }

  function request(key: string | undefined): void {
    if (key === undefined) return;
    const id = ids.get(key) ?? register(key);
    counts[id]++;
    if (!lru.get(id)) lru.set(id, true);
  }

  let [sampled, withColumns] = [0, 0];
  function wholeLine(line: string): string {
    if (sampled < SAMPLE_LINES) {
      sampled++;
      if (separatorOf(line)) withColumns++;
    }
    return line;
  }
  const keyOf = column ? columnReader(column) : wholeLine;
  await readLines(file, (line) => request(keyOf(line)), { exact: true, untrimmed: !!column });

  const { hits, misses, evictions } = lru.stats;
  const requests = hits + misses;
  const mostRequested = largest(ids, MOST_REQUESTED, (a, b) => counts[a[1]] - counts[b[1]]).map(
    ([key, id]) => ({ key, requests: counts[id] }),
  );
  const blocks = [
    facts({
      Requests: `${formatNumber(requests)}, for ${countOf(ids.size, 'different key')}`,
      Cache: `up to ${countOf(max, 'key')}`,
      Hits: `${formatNumber(hits)} (${formatPercent(hits, requests)})`,
      Misses: misses,
      Evictions: evictions,
    }),
  ];
  const rows = mostRequested.map((entry) => [entry.requests, shorten(entry.key, 60)]);
  if (rows.length > 0) blocks.push(table(['Requests', 'Key'], rows));
  const warning =
    2 * withColumns > sampled
      ? 'the lines have columns, and each whole line was taken as a key; pick one with --column N'
      : undefined;
  return {
    result: { requests, hits, misses, evictions, keys: ids.size, mostRequested },
    blocks,
    warning,
  };
}

function checkLimit(count: number, limit: number, what: string): void {
  if (count > limit) throw new LineError(`over the limit of ${formatNumber(limit)} ${what}`);
}
