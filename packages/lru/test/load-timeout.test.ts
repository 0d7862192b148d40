import { getEventListeners } from 'node:events';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { LruCache } from '../src/index.js';
import { runInProcess } from './helpers/process.js';
import { manualLoader } from './helpers/caches.js';

const outcomeOf = (promise) => promise.catch((error) => error.name);

describe('loadTimeout', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  it('rejects all callers, aborts the load and drops its late result', async () => {
    const cache = new LruCache({ max: 1, loadTimeout: 100 });
    const load = manualLoader();
    const first = cache.fetch('a', load).catch((error) => error);
    await vi.advanceTimersByTimeAsync(99);
    const second = cache.fetch('a', load).catch((error) => error);
    const [{ signal, resolve }] = load.calls;
    expect(signal.aborted).toBe(false);
    await vi.advanceTimersByTimeAsync(1);
    expect(signal.reason).toMatchObject({
      name: 'TimeoutError',
      message: expect.stringContaining('loadTimeout, 100 ms'),
    });
    expect(await first).toBe(signal.reason);
    expect(await second).toBe(signal.reason);
    resolve('late');
    await vi.advanceTimersByTimeAsync(0);
    expect(cache.has('a')).toBe(false);
  });

  it('gives later callers a fresh load when one never settles, and leaves no timer or listener', async () => {
    const cache = new LruCache({ max: 1, loadTimeout: 50 });
    const load = vi.fn(async () => 'fresh').mockReturnValueOnce(new Promise(() => {}));
    const { signal } = new AbortController();
    const outcomes = [];
    for (let i = 0; i < 40; i++) {
      outcomes.push(outcomeOf(cache.fetch('a', load, { signal })));
      await vi.advanceTimersByTimeAsync(10);
    }
    expect(await Promise.all(outcomes)).toEqual([
      ...Array(5).fill('TimeoutError'),
      ...Array(35).fill('fresh'),
    ]);
    expect(load).toHaveBeenCalledTimes(2);
    expect([vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []]);
  });

  it('ends a refresh that hangs, so that the next can start', async () => {
    const cache = new LruCache({ max: 1, refreshAfter: 0, loadTimeout: 50 }).set('a', 'old');
    const load = manualLoader();
    for (let i = 0; i < 3; i++) {
      expect(await cache.fetch('a', load)).toBe('old');
      await vi.advanceTimersByTimeAsync(25);
    }
    expect(load.calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  });

  it("starts anew for a fetch from the load's own abort listener", async () => {
    const cache = new LruCache({ max: 1, loadTimeout: 1 });
    const load = manualLoader();
    void outcomeOf(cache.fetch('a', load));
    load.calls[0].signal.addEventListener('abort', () => cache.fetch('a', () => 'again'));
    await vi.advanceTimersByTimeAsync(1);
    expect(cache.get('a')).toBe('again');
  });

  it('may be longer than one timer can wait', async () => {
    const load = manualLoader();
    const outcome = outcomeOf(new LruCache({ max: 1, loadTimeout: 2 ** 32 }).fetch('a', load));
    await vi.advanceTimersByTimeAsync(2 ** 32 - 1);
    expect(load.calls[0].signal.aborted).toBe(false);
    await vi.advanceTimersByTimeAsync(1);
    expect(await outcome).toBe('TimeoutError');
  });

  describe('of a refresh whose timer was lost with its request', () => {
    function withLostRefresh(ttl = 1500) {
      const options = { max: 1, ttl, refreshAfter: 100, loadTimeout: 1000 };
      const cache = new LruCache(options).set('a', 'old');
      vi.advanceTimersByTime(900);
      const timers = vi.spyOn(globalThis, 'setTimeout');
      void cache.fetch('a', manualLoader());
      clearTimeout(timers.mock.results[0].value);
      timers.mockRestore();
      return cache;
    }

    it('lets a later fetch load anew', async () => {
      const cache = withLostRefresh();
      vi.advanceTimersByTime(1001);
      const load = vi.fn(() => 'new');
      const answers = Promise.all([cache.fetch('a', load), cache.fetch('a', load)]);
      await vi.advanceTimersByTimeAsync(0);
      expect([await answers, load.mock.calls.length]).toEqual([['new', 'new'], 1]);
    });

    it('lets a later hit refresh anew', async () => {
      const cache = withLostRefresh(Infinity);
      vi.advanceTimersByTime(1001);
      const load = vi.fn(() => 'new');
      const answers = Promise.all([cache.fetch('a', load), cache.fetch('a', load)]);
      await vi.advanceTimersByTimeAsync(0);
      expect([await answers, cache.get('a')]).toEqual([['old', 'old'], 'new']);
      expect(load).toHaveBeenCalledOnce();
    });

    it('still ends the wait of a caller who joined in time', async () => {
      const cache = withLostRefresh();
      vi.advanceTimersByTime(700);
      const outcome = outcomeOf(cache.fetch('a', () => 'unused'));
      await vi.advanceTimersByTimeAsync(300);
      expect([await outcome, await cache.fetch('a', () => 'new')]).toEqual(['TimeoutError', 'new']);
    });
  });

  it('refreshes under a setTimeout that returns undefined', async () => {
    vi.spyOn(globalThis, 'setTimeout').mockReturnValue(undefined);
    const cache = new LruCache({ max: 1, refreshAfter: 0, loadTimeout: 50 }).set('a', 'old');
    expect(await cache.fetch('a', () => 'new')).toBe('old');
    vi.restoreAllMocks();
    expect(cache.get('a')).toBe('new');
  });

  it('leaves no timer after a load that throws at once', async () => {
    const cache = new LruCache({ max: 1, loadTimeout: 50 });
    expect(await outcomeOf(cache.fetch('a', () => JSON.parse('{')))).toBe('SyntaxError');
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('a process with a load that hangs', () => {
  const start = (loadTimeout) => `
    let time = 0;
    const cache = new LruCache({ max: 1, ttl: 9, refreshAfter: 0, loadTimeout: ${loadTimeout}, now: () => time });
    const fetchOne = () => cache.fetch('a', () => new Promise(() => {})).catch((error) => error.name);`;

  it('exits if the load is a background refresh', async () => {
    const script = `${start(1e9)} cache.set('a', 'old'); console.log(await fetchOne());`;
    expect(await runInProcess(script)).toBe('old');
  });

  it.each([
    ['a load', ''],
    ['a refresh', "cache.set('a', 'old'); await fetchOne(); time = 9;"],
  ])('stays alive to reject a caller who waits for %s', async (_, before) => {
    const script = `${start(50)} ${before} console.log(await fetchOne());`;
    expect(await runInProcess(script)).toBe('TimeoutError');
  });
});
