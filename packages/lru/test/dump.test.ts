import { describe, expect, it, vi } from 'vitest';
import { LruCache } from '../src/index.js';
// `JSON.stringify(cache.dump())` in version 1 of the format. Never regenerate it.
import stored from './fixtures/dump-1.json';
import { fill, manualLoader, flushPromises, createTestCache } from './helpers/caches.js';
import { runInProcess } from './helpers/process.js';

const throughJson = (cache) => JSON.parse(JSON.stringify(cache.dump()));
const lives = (cache) => [...cache].map(([key, value]) => [key, value, cache.remainingTtl(key)]);

describe('a stored dump of version 1', () => {
  const open = (later) => {
    const opened = createTestCache({ max: 9, sliding: true, refreshAfter: 30_000 });
    opened.clock.time = stored.time + later;
    opened.cache.restore(stored);
    return opened.cache;
  };

  it('restores every entry', () => {
    expect(lives(open(0))).toEqual([
      ['settings', { theme: 'dark', tags: ['é', null] }, Infinity],
      [7, undefined, 40_000],
      [undefined, null, 40_000],
      ['code', '4711', 4999.5],
      ['session', 'token', 60_000],
    ]);
    expect(throughJson(open(0))).toEqual(stored);
  });

  it('keeps expiring, sliding and refreshing its entries', async () => {
    const cache = open(10_000);
    const load = manualLoader();
    expect([cache.has('code'), cache.remainingTtl('session')]).toEqual([false, 50_000]);
    cache.set('new', 1);
    for (const key of ['new', 'session', 7]) await cache.fetch(key, load);
    expect(load.calls.map(({ key }) => key)).toEqual(['session', 7]);
    expect(cache.remainingTtl(7)).toBe(60_000);
  });
});

describe('dump', () => {
  it('is the same after JSON, and changes nothing', () => {
    const { cache, clock, removed } = createTestCache({
      max: 3,
      ttl: 10,
      sliding: true,
      refreshAfter: 1,
    });
    cache.set('gone', 0, { ttl: 1 }).set('a', 1).set('b', 2, { ttl: Infinity });
    clock.time = 1;
    expect(throughJson(cache)).toStrictEqual(cache.dump());
    expect([cache.dump().entries.length, cache.size, removed]).toEqual([2, 3, []]);
  });
});

describe('restore', () => {
  it('behaves like set: it replaces entries and loads, calls weigh, and respects the bounds', async () => {
    const { cache, removed } = createTestCache({ maxWeight: 5, weigh: (value) => value });
    const fetched = cache
      .set(0, 0.5)
      .set('own', 1)
      .fetch(3, async () => 0);
    const dump = throughJson(fill(new LruCache(9), 4).set('heavy', 6));
    expect(cache.restore(dump)).toBe(cache);
    await fetched;
    await flushPromises();
    expect([[...cache], cache.weight]).toEqual([
      [
        [2, 2],
        [3, 3],
      ],
      5,
    ]);
    expect(removed).toEqual([
      [0.5, 0, 'replaced'],
      [1, 'own', 'evicted'],
      [0, 0, 'evicted'],
      [1, 1, 'evicted'],
    ]);
  });

  it("keeps the deadlines, whatever the cache's own rules", () => {
    const { cache: source } = createTestCache({ max: 3 });
    source.set('a', 1, { ttl: 5 }).set('b', 2, { ttl: 50 }).set('c', 3);
    const ttlOf = vi.fn();
    for (const options of [{}, { ttl: 7, ttlOf, staleIfError: 99 }]) {
      let time = 5;
      const cache = new LruCache({ max: 3, now: () => time, ...options }).restore(source.dump());
      expect([cache.size, ...lives(cache)]).toEqual([2, ['b', 2, 45], ['c', 3, Infinity]]);
      time = 49;
      expect(cache.set('b', 4).remainingTtl('b')).toBe(options.ttl ?? Infinity);
    }
    expect(ttlOf.mock.calls).toEqual([[4, 'b']]);
  });

  it('uses the remaining time as a missing ttl, and the time of the dump as a missing writtenAt', async () => {
    const source = createTestCache({ max: 1, ttl: 50 });
    source.cache.set('a', 1);
    source.clock.time = 20;
    const { cache, clock } = createTestCache({ max: 1, sliding: true, refreshAfter: 10 });
    const load = manualLoader();
    clock.time = 29;
    await cache.restore(throughJson(source.cache)).fetch('a', load);
    expect([cache.remainingTtl('a'), load.calls.length]).toEqual([30, 0]);
    clock.time = 30;
    await cache.fetch('a', load);
    expect(load.calls).toHaveLength(1);
  });

  const withLast = (fields) => ({
    ...stored,
    entries: [...stored.entries, fields && { ...stored.entries.at(-1), ...fields }],
  });

  it.each(
    [
      [undefined, TypeError, 'the object that dump() returned'],
      [null, TypeError, 'the object that dump() returned'],
      [JSON.stringify(stored), TypeError, 'the object that dump() returned'],
      [[['a', 1]], TypeError, 'the object that dump() returned'],
      [{ ...stored, version: 2 }, RangeError, 'version must be 1, got 2'],
      [{ ...stored, version: '1' }, TypeError, 'version must be 1'],
      [{ ...stored, time: null }, TypeError, 'damaged at time'],
      [{ ...stored, entries: {} }, TypeError, 'damaged at entries'],
      [{ ...stored, entries: new Array(2 ** 32 - 1) }, TypeError, 'damaged at entries[0]'],
      ...[
        null,
        { expiresAt: undefined },
        { expiresAt: '5' },
        { expiresAt: NaN },
        { expiresAt: null },
        { ttl: 0 },
        { ttl: undefined },
        { writtenAt: Infinity },
      ].map((fields) => [withLast(fields), TypeError, 'damaged at entries[5]']),
      [withLast({ value: 'unweighable' }), RangeError, 'the result of weigh'],
    ].map(([dump, Kind, message]) => ({ dump, Kind, message })),
  )('rejects dump %# and changes nothing', ({ dump, Kind, message }) => {
    const weigh = (value) => (value === 'unweighable' ? -1 : 1);
    const { cache, removed } = createTestCache({ maxWeight: 1, weigh });
    cache.set('a', 1);
    expect(() => cache.restore(dump)).toThrow(Kind);
    expect(() => cache.restore(dump)).toThrow(message);
    expect([[...cache], removed]).toEqual([[['a', 1]], []]);
  });
});

describe('a restart in another process', () => {
  const HOUR = 3_600_000;
  const dumpOf = (cache) => JSON.stringify(cache.dump());
  const reopen = async (json, now) =>
    JSON.parse(
      await runInProcess(`
        const cache = new LruCache({ max: 9, ttl: ${9 * HOUR}, now: ${now} }).restore(${json});
        const lives = [...cache.keys()].map((key) => [key, String(cache.remainingTtl(key))]);
        console.log(JSON.stringify(Object.fromEntries(lives)));`),
    );

  it('counts the time between the processes, with the default clock', async () => {
    const start = Date.now();
    const cache = new LruCache({ max: 9, ttl: HOUR });
    cache.set('hour', 1).set('endless', 2, { ttl: Infinity }).set('brief', 3, { ttl: 100 });
    const json = dumpOf(cache);
    await new Promise((resolve) => setTimeout(resolve, 110));
    const left = await reopen(json, 'undefined');
    expect(left).toEqual({ hour: expect.any(String), endless: 'Infinity' });
    expect(Number(left.hour)).toBeLessThan(HOUR - 100);
    expect(Number(left.hour)).toBeGreaterThanOrEqual(HOUR - (Date.now() - start));
  });

  it('extends no lifetime if the clock restarts', async () => {
    const cache = new LruCache({ max: 9, ttl: HOUR, now: () => 500 * HOUR + performance.now() });
    const { hour } = await reopen(dumpOf(cache.set('hour', 1)), '() => performance.now()');
    expect(Number(hour)).toBeLessThanOrEqual(HOUR);
    expect(Number(hour)).toBeGreaterThan(HOUR / 2);
  });
});
