// Programs that worked on 0.2.0, and that a later check could have broken.
import { afterEach, describe, expect, it, vi } from 'vitest';
import { LruCache } from '../src/index.js';

afterEach(() => vi.useRealTimers());

function block(ms) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

describe('a load that is past loadTimeout by the clock, but ends before the timers have a turn', () => {
  it('resolves for all its callers if the loader itself blocked the thread', async () => {
    const cache = new LruCache({ max: 1, loadTimeout: 10 });
    const load = vi.fn(async () => (block(30), 'v'));
    const answers = await Promise.all([1, 2, 3].map(() => cache.fetch('a', load)));
    expect([answers, load.mock.calls.length, cache.get('a')]).toEqual([['v', 'v', 'v'], 1, 'v']);
  });

  it('resolves for all its callers if other work blocked the thread', async () => {
    const cache = new LruCache({ max: 1, loadTimeout: 10 });
    const load = vi.fn(async () => 'v');
    const first = cache.fetch('a', load);
    block(30);
    const answers = await Promise.all([first, cache.fetch('a', load)]);
    expect([answers, load.mock.calls.length]).toEqual([['v', 'v'], 1]);
  });

  it('is stored if it is a refresh, and hits get the old value meanwhile', async () => {
    const cache = new LruCache({ max: 1, refreshAfter: 0, loadTimeout: 10 }).set('a', 'old');
    const load = vi.fn(async () => (block(30), 'new'));
    const answers = await Promise.all([cache.fetch('a', load), cache.fetch('a', load)]);
    expect([answers, load.mock.calls.length, cache.get('a')]).toEqual([['old', 'old'], 1, 'new']);
  });
});

it.each([60_000, -60_000])('a load goes on if Date.now steps by %i', async (step) => {
  vi.useFakeTimers();
  const cache = new LruCache({ max: 1, loadTimeout: 1000 });
  const load = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 500, 'v')));
  const first = cache.fetch('a', load);
  vi.setSystemTime(Date.now() + step);
  const answers = Promise.all([first, cache.fetch('a', load)]);
  await vi.advanceTimersByTimeAsync(500);
  expect([await answers, load.mock.calls.length]).toEqual([['v', 'v'], 1]);
});

it('a late value is discarded even if it equals the old one, as a reused descriptor does', async () => {
  const closed = [];
  const close = (descriptor) => closed.push(descriptor);
  const cache = new LruCache({ max: 2, refreshAfter: 0, onRemove: close, onDiscard: close });
  let open;
  await cache.set('file', 3).fetch('file', () => new Promise((resolve) => (open = resolve)));
  cache.delete('file');
  open(3);
  await new Promise(setImmediate);
  expect(closed).toEqual([3, 3]);
});

it("a loader may give its context a 'previous' of its own", async () => {
  const load = (_, context) => ({ ...Object.assign(context, { previous: 'mine' }) }).previous;
  expect(await new LruCache(1).fetch('a', load)).toBe('mine');
});
