import { LruCache } from '@sortkit/lru';
import { LRUCache } from 'lru-cache';
import { expect } from 'vitest';
import { checkRows } from '../testing/rows.js';

// lru-cache takes a start at 0 for none.
let time = 1;
const now = () => time;
const theirs = (options) => new LRUCache({ max: 9, perf: { now }, ttlResolution: 0, ...options });
const ours = (options) => new LruCache({ max: 9, now, ...options });
const settle = () => new Promise(setImmediate);
const fail = () => Promise.reject(new Error('down'));

/** Sets a key in each cache, and gives what `read` finds after each of the `waits`. */
async function overTime(caches, waits, read = (cache) => cache.get('k')) {
  const found = caches.map((cache) => (cache.set('k', 1), []));
  for (const wait of waits) {
    time += wait;
    for (const [i, cache] of caches.entries()) found[i].push(await read(cache, i));
    await settle();
  }
  return found;
}

/** Returns the value and the status of one fetch from each cache, `wait` ms after a `set`. */
function fetchAfter(wait, there, here) {
  return overTime([there, here], [wait], async (cache, i) => {
    const status = {};
    const onStatus = (told) => (status.fetch = told);
    const value = await (i
      ? cache.fetch('k', async () => 2, { onStatus })
      : cache.fetch('k', { status }));
    return [value, status.fetch];
  });
}

checkRows('docs/guides/migrating.md', 'lru-cache', [
  () => {
    const caches = [
      theirs({ maxSize: 5, sizeCalculation: (n) => n }),
      ours({ maxWeight: 5, weigh: (n) => n }),
    ];
    for (const cache of caches) cache.set('a', 3).set('b', 2).set('c', 1);
    return [caches[0].calculatedSize, caches[1].weight];
  },
  () => overTime([theirs({ ttl: 0 }), ours({ ttl: Infinity })], [1e9]),
  async () => {
    const [there, here] = await overTime([theirs({ ttl: 10 }), ours({ ttl: 10 })], [9, 1, 1]);
    expect([there[1], here[1]]).toEqual([1, undefined]);
    return [there, [1, 1, here[2]]];
  },
  async () => {
    const waits = [8, 8, 8, 11];
    const limited = await overTime([ours({ ttl: 20, idleTtl: 10 })], waits);
    expect(limited).toEqual([[1, 1, undefined, undefined]]);
    return overTime(
      [theirs({ ttl: 10, updateAgeOnGet: true }), ours({ ttl: 10, sliding: true })],
      waits,
    );
  },
  () => {
    expect(() => ours({ ttlAutopurge: true })).toThrow(/purgeExpired/);
    const purge = (cache, i) => (i ? cache.purgeExpired() : cache.purgeStale(), cache.size);
    return overTime([theirs({ ttl: 10 }), ours({ ttl: 10 })], [5, 6], purge);
  },
  () => {
    const caches = [theirs({ ttl: 10, perf: { now } }), ours({ ttl: 10, now })];
    expect([caches[0].getRemainingTTL('x'), caches[1].remainingTtl('x')]).toEqual([0, undefined]);
    return overTime(caches, [3], (cache, i) =>
      i ? cache.remainingTtl('k') : cache.getRemainingTTL('k'),
    );
  },
  () =>
    [
      [theirs, 'dispose', 'disposeAfter'],
      [ours, 'onRemove', 'onRemove'],
    ].map(([make, ...names]) =>
      names.map((name) => {
        const gone = [];
        make({ max: 1, [name]: (value, key) => gone.push(key + value) })
          .set('a', 1)
          .set('a', 2)
          .set('b', 3);
        return gone;
      }),
    ),
  async () => {
    const [there, here] = [theirs({ fetchMethod: () => 2 }).set('k', 1), ours().set('k', 1)];
    return [
      [
        await there.fetch('k'),
        await there.fetch('new'),
        await there.fetch('k', { forceRefresh: true }),
      ],
      [
        await here.fetch('k', () => 2),
        await here.fetch('new', () => 2),
        await here.refresh('k', () => 2),
      ],
    ];
  },
  async () => {
    const there = theirs({ ttl: 10, fetchMethod: (_, staleValue = 0) => staleValue + 1 });
    const caches = [there, ours({ ttl: 10, staleIfError: 99 }), ours({ ttl: 10 })];
    const load = (_, { previous = 0 }) => previous + 1;
    const found = await overTime(caches, [11, 11], (cache, i) => cache.fetch('k', i ? load : {}));
    expect(found.slice(1)).toEqual([
      [2, 3],
      [1, 1],
    ]);
    return found;
  },
  () => {
    let error;
    const there = theirs({ ttl: 10, fetchMethod: fail, allowStaleOnFetchRejection: true });
    const here = ours({ ttl: 10, staleIfError: 99, onLoadError: (e) => (error = e) });
    return overTime([there, here], [5, 6], async (cache, i) => {
      const status = {};
      const onStatus = (told) => (status.fetch = told);
      await (i ? cache.fetch('k', fail, { onStatus }) : cache.fetch('k', { status }));
      return [status.fetch, (i ? error : status.fetchError)?.message];
    });
  },
  async () => {
    const there = theirs({ ttl: 10, allowStale: true, fetchMethod: async () => 2 });
    const [[old], [due]] = await fetchAfter(11, there, ours({ ttl: 99, refreshAfter: 10 }));
    expect([old[1], due[1]]).toEqual(['stale', 'due']);
    return [old[0], due[0]];
  },
  async () => {
    const there = theirs({ ttl: 10, fetchMethod: async () => 2 });
    const [[loaded], [missed]] = await fetchAfter(11, there, ours({ ttl: 10, staleIfError: 99 }));
    expect([loaded[1], missed[1]]).toEqual(['stale', 'miss']);
    return [loaded[0], missed[0]];
  },
  async () => {
    const load = async () => 2;
    const [there, here, status] = [theirs({ fetchMethod: load }), ours(), {}];
    const onStatus = (told) => (status.ours = told);
    const found = await Promise.all([
      Promise.all([there.fetch('k'), there.fetch('k', { status })]),
      Promise.all([here.fetch('k', load), here.fetch('k', load, { onStatus })]),
    ]);
    expect([status.fetch, status.ours]).toEqual(['inflight', 'miss']);
    return found;
  },
  async () => {
    let loads = 0;
    const load = () => ({ n: ++loads >> 1, fresh: 10, bytes: 7 });
    const there = theirs({
      ttl: 1,
      maxSize: 99,
      fetchMethod: (_, __, { options }, page = load()) => {
        Object.assign(options, { ttl: page.fresh, size: page.bytes, allowStale: true });
        return page;
      },
    });
    const here = ours({
      maxWeight: 99,
      weigh: (page) => page.bytes,
      ttlOf: (page) => 2 * page.fresh,
      refreshAfterOf: (page) => page.fresh,
    });
    const found = [[], []];
    for (const wait of [0, 9, 2, 0]) {
      time += wait;
      found[0].push([(await there.fetch('k', { allowStale: true })).n, there.calculatedSize]);
      found[1].push([(await here.fetch('k', load)).n - 1, here.weight]);
      await settle();
    }
    expect(loads).toBe(4);
    return found;
  },
  () => {
    const there = theirs({ ttl: 10, allowStale: true, fetchMethod: async () => 2 });
    const caches = [there, ours({ ttl: 99, refreshAfter: 10 })];
    return overTime(caches, [5, 6, 0], (cache, i) => cache.fetch('k', i ? async () => 2 : {}));
  },
  async () => {
    const there = theirs({ ttl: 10, allowStaleOnFetchRejection: true, fetchMethod: fail });
    const caches = [there, ours({ ttl: 10, staleIfError: 99 })];
    const found = await overTime(caches, [11, 50], (cache, i) => cache.fetch('k', i ? fail : {}));
    time += 99;
    await expect(caches[1].fetch('k', fail)).rejects.toThrow('down');
    return found;
  },
  async () => {
    const [there, here] = [theirs({ fetchMethod: () => undefined }), ours()];
    for (const cache of [there, here]) cache.set('a', 1).set('a', undefined);
    await Promise.all([there.fetch('b'), here.fetch('b', () => undefined)]);
    return [
      [there.size, 2],
      [0, here.size],
    ];
  },
  async () => {
    const load = () => settle().then(() => 'loaded');
    const found = [[], []];
    for (const write of [(c) => c.set('k', 1), (c) => c.delete('k'), (c) => c.clear()]) {
      for (const [i, cache] of [theirs({ fetchMethod: load }), ours()].entries()) {
        const answer = cache.fetch('k', i ? load : {}).catch(() => 'rejected');
        write(cache);
        expect(await answer).toBe(i ? 'loaded' : 'rejected');
        found[i].push(cache.get('k'));
      }
    }
    return found;
  },
  () => {
    const [there, here] = [
      theirs({ ttl: 10, noUpdateTTL: true }).set('k', 1),
      ours({ ttl: 10 }).set('k', 1),
    ];
    time += 4;
    return [there.set('k', 2).getRemainingTTL('k') + 4, here.set('k', 2).remainingTtl('k')];
  },
  () => {
    const [there, here] = [theirs({ memoMethod: (key) => key + 1 }), ours()];
    return [
      [there.memo(1), there.get(1)],
      [here.getOrInsertComputed(1, (key) => key + 1), here.get(1)],
    ];
  },
  () => {
    const [there, here] = [theirs(), ours()].map((cache) =>
      cache.set('a', 1).set('b', 2).set('c', 3),
    );
    there.pop();
    here.delete(here.keys().next().value);
    return [[...there.keys()].reverse(), [...here.keys()]];
  },
  () => {
    const [dump, copy] = [theirs().set('a', 1).dump(), theirs()];
    copy.load(dump);
    expect(() => ours().restore(dump)).toThrow(/damaged/);
    return [[...copy.entries()], [...ours().restore(ours().set('a', 1).dump())]];
  },
]);
