import { expect, it } from 'vitest';
import { LruCache } from '../src/index.js';
// A dump that every later release must open. Never regenerate it.
import idleDump from './fixtures/dump-1-idle.json';
import { createTestCache } from './helpers/caches.js';

const options = { max: 9, idleTtl: 300, ttlOf: (_, key) => (key === 'token' ? 1000 : undefined) };

/** The time at which a key that is read every 100 ms is first missed, up to 2,000. */
function endOf({ cache, clock }, key, from) {
  for (clock.time = from; clock.time < 2000 && cache.get(key);) clock.time += 100;
  return clock.time;
}

it('hits extend an entry up to its ttl, but has and peek do not', () => {
  const subject = createTestCache(options);
  subject.cache.set('token', 1).set('idle', 2);
  subject.clock.time = 299;
  expect([subject.cache.has('idle'), subject.cache.remainingTtl('idle')]).toEqual([true, 1]);
  expect([endOf(subject, 'token', 200), subject.cache.has('idle')]).toEqual([1000, false]);
});

it('a dump keeps both deadlines', () => {
  const { cache, clock } = createTestCache(options);
  cache.set('token', 1).set('plain', 2);
  for (clock.time of [250, 500]) for (const key of ['token', 'plain']) cache.get(key);
  expect(cache.dump()).toEqual(idleDump);

  for (const [key, from, end] of [
    ['token', 700, 1000],
    ['plain', 700, 2000],
    ['plain', 800, 800],
  ]) {
    const after = createTestCache(options);
    after.clock.time = 600;
    after.cache.restore(idleDump);
    expect(endOf(after, key, from)).toBe(end);
  }
});

it('a dump from or into a cache without idleTtl extends no lifetime', () => {
  const without = createTestCache({ max: 9 });
  without.clock.time = 500;
  const dump = without.cache.restore(idleDump).set('lasting', 3).dump();
  const subject = createTestCache(options);
  subject.clock.time = 500;
  expect(subject.cache.restore(dump).remainingTtl('lasting')).toBe(300);
  expect([endOf(without, 'token', 500), endOf(subject, 'token', 500)]).toEqual([800, 800]);
});

it('a damaged latestAt is rejected', () => {
  for (const latestAt of ['1000', NaN, 799]) {
    const entries = [{ ...idleDump.entries[0], latestAt }];
    expect(() => new LruCache(9).restore({ ...idleDump, entries })).toThrow(/damaged/);
  }
});

it('is rejected with sliding, or out of range', () => {
  expect(() => new LruCache({ max: 1, idleTtl: 5, sliding: true })).toThrow(/sliding or idleTtl/);
  for (const name of ['idleTtl', 'retryAfter'])
    expect(() => new LruCache({ max: 1, [name]: 0 })).toThrow(RangeError);
});
