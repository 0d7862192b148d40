import { getEventListeners } from 'node:events';
import { runInNewContext } from 'node:vm';
import { isCollected, seededRandom } from '@sortkit/internal/testing';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { batchLoader, LruCache } from '../src/index.js';
import { runInProcess } from './helpers/process.js';

// Vitest fails the run if any rejection goes unhandled.

const advance = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
const outcomeOf = (promise) => promise.catch((error) => error);
const upperCase = (keys) => keys.map((key) => key.toUpperCase());

/** Creates a batch loader whose `batches` the test resolves or rejects. */
function manualBatches(options) {
  const batches = [];
  const loadMany = (keys, context) =>
    new Promise((resolve, reject) => batches.push({ keys, context, resolve, reject }));
  return { load: batchLoader(loadMany, options), batches };
}

/** Fetches the keys from a new cache, and returns the value or error of each. */
async function outcomesOf(loadMany, keys, cache = new LruCache(9)) {
  const load = batchLoader(loadMany);
  const outcomes = Promise.all(keys.map((key) => outcomeOf(cache.fetch(key, load))));
  await advance();
  return outcomes;
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe('batching', () => {
  it('loads the keys that 50 concurrent callers miss with one call', async () => {
    const cache = new LruCache(99).set('k0', 'cached');
    const loadMany = vi.fn(upperCase);
    const load = batchLoader(loadMany);
    const callers = Array.from({ length: 50 }, async (_, i) => {
      for (let ticks = 0; ticks < i; ticks++) await null;
      return cache.fetch(`k${i % 4}`, load);
    });
    for (let ticks = 0; ticks < 60; ticks++) await null;
    await advance();
    expect((await Promise.all(callers)).slice(0, 4)).toEqual(['cached', 'K1', 'K2', 'K3']);
    expect(loadMany.mock.calls.map(([keys]) => keys)).toEqual([['k1', 'k2', 'k3']]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('waits for delay after the first key, however late the others come', async () => {
    const { load, batches } = manualBatches({ delay: 10 });
    void load('a');
    await advance(9);
    void load('b');
    expect(batches).toEqual([]);
    await advance(1);
    expect([batches[0].keys, vi.getTimerCount()]).toEqual([['a', 'b'], 0]);
  });

  it('sends a batch as soon as it has maxSize distinct keys', async () => {
    const { load, batches } = manualBatches({ maxSize: 2, delay: 10 });
    for (const key of 'aabcde') void load(key);
    expect(batches.map(({ keys }) => keys.join(''))).toEqual(['ab', 'cd']);
    await advance(10);
    expect(batches.map(({ keys }) => keys.join(''))).toEqual(['ab', 'cd', 'e']);
  });

  it('compares keys as a Map does', async () => {
    const { load, batches } = manualBatches();
    const object = {};
    for (const key of [NaN, NaN, -0, 0, '0', undefined, object, object, {}]) void load(key);
    await advance();
    expect(batches[0].keys).toEqual([NaN, 0, '0', undefined, {}, {}]);
  });

  it('puts a key that loadMany itself requests into the next batch', async () => {
    const load = batchLoader((keys) => (keys[0] ? load(keys[0] - 1).then((n) => [n + 1]) : [0]), {
      maxSize: 1,
    });
    expect(await load(3)).toBe(3);
  });

  it('supports a delay that is longer than one timer can wait', async () => {
    const { load, batches } = manualBatches({ delay: 2 ** 32 });
    void load('a');
    await advance(2 ** 32 - 1);
    expect(batches).toHaveLength(0);
    await advance(1);
    expect(batches).toHaveLength(1);
  });

  it('loads a key once for two caches, and stores it in both', async () => {
    const loadMany = vi.fn(upperCase);
    const load = batchLoader(loadMany);
    const caches = [new LruCache(9), new LruCache(9)];
    for (const cache of caches) void cache.fetch('a', load);
    await advance();
    expect(caches.map((cache) => cache.get('a'))).toEqual(['A', 'A']);
    expect(loadMany.mock.calls.map(([keys]) => keys)).toEqual([['a']]);
  });
});

describe('the result of loadMany', () => {
  it('may be a Map in any order, whose missing keys are cached as undefined', async () => {
    const cache = new LruCache(9);
    const rows = new Map(Object.entries({ c: 3, unrequested: 0, a: 1 }));
    expect(await outcomesOf(() => rows, [...'abc'], cache)).toEqual([1, undefined, 3]);
    expect([...cache.keys()]).toEqual(['a', 'b', 'c']);
  });

  it('fails only the keys whose value is an Error, and caches the others', async () => {
    const errors = [new RangeError('no'), new DOMException('no'), runInNewContext('new Error()')];
    const values = [...errors, { name: 'not', message: 'an error' }];
    for (const result of [values, new Map(values.entries())]) {
      const cache = new LruCache(9);
      const outcomes = await outcomesOf(async () => result, [0, 1, 2, 3], cache);
      outcomes.forEach((outcome, i) => expect(outcome).toBe(values[i]));
      expect([...cache.keys()]).toEqual([3]);
    }
  });

  it('may be a Map from another realm', async () => {
    expect(await outcomesOf(() => runInNewContext('new Map([[1, 2]])'), [1])).toEqual([2]);
  });

  it('is matched to the keys even if loadMany empties its array', async () => {
    expect(await outcomesOf((keys) => upperCase(keys.splice(0)), [...'ab'])).toEqual(['A', 'B']);
  });

  it.each([new Error('down'), 'text', undefined])(
    'fails every key with a thrown %s',
    async (error) => {
      const fail = () => {
        throw error;
      };
      for (const loadMany of [fail, async () => fail()]) {
        const cache = new LruCache(9);
        for (const outcome of await outcomesOf(loadMany, [1, 2], cache))
          expect(outcome).toBe(error);
        expect(cache.size).toBe(0);
      }
    },
  );

  it.each([
    [[1], 'an array of length 1'],
    [[1, 2, 3], 'an array of length 3'],
    [undefined, 'undefined'],
    [null, 'null'],
    ['ab', '"ab"'],
    [{ a: 1, b: 2 }, 'an object'],
    [new Set([1, 2]), 'an instance of Set'],
  ])('fails every key with a TypeError if it is %o', async (result, described) => {
    for (const outcome of await outcomesOf(() => result, ['a', 'b'])) {
      expect(outcome).toBeInstanceOf(TypeError);
      expect(outcome.message).toBe(
        `batchLoader: loadMany must return a Map, or an array of length 2 with a value for each key, got ${described}`,
      );
    }
  });
});

describe("a batch's signal", () => {
  function startAbortable(load, keys) {
    return keys.map((key) => {
      const controller = new AbortController();
      const { signal } = controller;
      const outcome = outcomeOf(new LruCache(1).fetch(key, load, { signal }));
      return { outcome, abort: (reason) => controller.abort(reason) };
    });
  }

  it.each(['before', 'after'])('aborts with the last load, if first read %s that', async (when) => {
    const { load, batches } = manualBatches();
    const callers = startAbortable(load, ['a', 'a', 'b']);
    callers[0].abort(0);
    await advance();
    callers[2].abort(2);
    if (when === 'before') expect(batches[0].context.signal.aborted).toBe(false);
    callers[1].abort(1);
    expect(batches[0].context.signal.aborted).toBe(true);
    if (when === 'before') expect(batches[0].context.signal.reason).toBe(1);
    batches[0].reject(new Error('aborted'));
    expect(await Promise.all(callers.map(({ outcome }) => outcome))).toEqual([0, 1, 2]);
  });

  it('does not abort while a key is still wanted', async () => {
    const { load, batches } = manualBatches();
    const [aborted] = startAbortable(load, ['a']);
    const direct = load('b');
    aborted.abort('gone');
    await advance();
    expect(batches[0].context.signal.aborted).toBe(false);
    batches[0].resolve(['A', 'B']);
    expect([await aborted.outcome, await direct]).toEqual(['gone', 'B']);
  });

  it('is not created, nor are the signals of its loads, unless loadMany reads it', async () => {
    vi.stubGlobal('AbortController', undefined);
    expect(await outcomesOf(upperCase, ['a'])).toEqual(['A']);
  });

  it('can be spread and assigned', async () => {
    const loadMany = (_, context) => [{ ...context }, Object.assign(context, { signal: 1 }).signal];
    const [copy, assigned] = await outcomesOf(loadMany, [1, 2]);
    expect([Object.keys(copy), copy.signal.aborted, assigned]).toEqual([['signal'], false, 1]);
  });

  it('leaves no listener on a signal that outlives the batch', async () => {
    const { signal } = new AbortController();
    const listeners = () => getEventListeners(signal, 'abort').length;
    const load = batchLoader((keys, context) => keys.map(() => context.signal && listeners()));
    const counts = Promise.all([1, 2].map((key) => load(key, { signal })));
    await advance();
    expect([await counts, listeners()]).toEqual([[1, 1], 0]);
  });
});

describe("with the cache's options", () => {
  it('times each key out, aborts the batch, and discards its late values', async () => {
    const onDiscard = vi.fn();
    const cache = new LruCache({ max: 9, loadTimeout: 50, onDiscard });
    const { load, batches } = manualBatches({ delay: 10 });
    const first = outcomeOf(cache.fetch('a', load));
    await advance(5);
    const second = outcomeOf(cache.fetch('b', load));
    await advance(45);
    expect([(await first).name, batches[0].context.signal.aborted]).toEqual([
      'TimeoutError',
      false,
    ]);
    await advance(5);
    expect(batches[0].context.signal.reason).toBe(await second);
    batches[0].resolve(['A', 'B']);
    await advance();
    expect([cache.size, onDiscard.mock.calls.map(([value]) => value)]).toEqual([0, ['A', 'B']]);
  });

  it('serves stale values and starts a backoff for just the keys that failed', async () => {
    const cache = new LruCache({ max: 9, ttl: 10, staleIfError: 99, retryAfter: 50 });
    cache.set('a', 'old a').set('b', 'old b');
    await advance(10);
    const error = new Error('down');
    const loadMany = vi.fn(() => [error, 'new b', error]);
    for (let round = 0; round < 2; round++)
      expect(await outcomesOf(loadMany, [...'abc'], cache)).toEqual(['old a', 'new b', error]);
    expect(loadMany).toHaveBeenCalledOnce();
  });

  it('batches background refreshes, explicit refreshes and misses together', async () => {
    const cache = new LruCache({ max: 9, refreshAfter: 0 }).set('a', 'old').set('b', 'old');
    const loadMany = vi.fn(upperCase);
    const load = batchLoader(loadMany);
    const calls = [cache.fetch('a', load), cache.refresh('b', load), cache.refresh('b', load)];
    calls.push(cache.fetch('c', load));
    await advance();
    expect(await Promise.all(calls)).toEqual(['old', 'B', 'B', 'C']);
    expect([cache.peek('a'), loadMany.mock.calls.length]).toEqual(['A', 1]);
  });

  it('reports a failed background batch for each key, and keeps the old values', async () => {
    const onLoadError = vi.fn();
    const cache = new LruCache({ max: 9, refreshAfter: 0, onLoadError }).set(1, 'a').set(2, 'b');
    expect(await outcomesOf(() => Promise.reject('down'), [1, 2], cache)).toEqual(['a', 'b']);
    expect(onLoadError.mock.calls.map(String)).toEqual(['down,1', 'down,2']);
  });
});

describe('a batch whose timer was lost', () => {
  async function withLostTimer() {
    const load = batchLoader(upperCase, { delay: 5 });
    const first = load('a');
    await advance();
    vi.clearAllTimers();
    return { load, first };
  }

  it('is sent immediately by a key that finds it long overdue', async () => {
    const { load, first } = await withLostTimer();
    vi.setSystemTime(Date.now() + 2000);
    expect(await Promise.all([first, load('b')])).toEqual(['A', 'B']);
  });

  it("is sent by the next key's timer, even if the clock has gone back", async () => {
    const { load, first } = await withLostTimer();
    vi.setSystemTime(Date.now() + 1e9);
    vi.useRealTimers();
    expect(await Promise.all([first, load('b')])).toEqual(['A', 'B']);
  });
});

describe('bad arguments', () => {
  it.each([
    [{ delay: -1 }, RangeError, 'delay must be a finite number, 0 or more, got -1'],
    [{ delay: NaN }, RangeError, 'delay must'],
    [{ delay: Infinity }, RangeError, 'delay must'],
    [{ delay: '5' }, TypeError, 'delay must'],
    [{ maxSize: 0 }, RangeError, 'maxSize must be an integer above 0, got 0'],
    [{ maxSize: 1.5 }, RangeError, 'maxSize must'],
    [{ maxSize: null }, TypeError, 'maxSize must'],
    [{ maxBatchSize: 5 }, TypeError, 'unknown option "maxBatchSize"; use delay, maxSize'],
    [5, TypeError, 'options must be { delay, maxSize }'],
  ])('throws for the options %j', (options, Kind, message) => {
    expect(() => batchLoader(upperCase, options)).toThrow(Kind);
    expect(() => batchLoader(upperCase, options)).toThrow(`batchLoader: ${message}`);
  });

  it('throws if loadMany is not a function', () => {
    expect(() => batchLoader({ delay: 1 })).toThrow('batchLoader: loadMany must be a function');
  });
});

it('settles every caller correctly while batches succeed, fail, hang and are aborted', async () => {
  const kinds = new Set();
  for (let seed = 1; seed <= 40; seed++) {
    const random = seededRandom(seed);
    const [delay, maxSize] = [random(4), [1, 3, Infinity][random(3)]];
    const { load, batches } = manualBatches({ delay, maxSize });
    // The model: the keys of the open batch, its deadline, and the batches that were sent.
    const [open, sent] = [new Set(), []];
    let deadline;
    const send = () => (sent.push([...open]), open.clear());
    const modelled = (key, context) => {
      if (!open.size) deadline = Date.now() + delay;
      if (open.add(key).size === maxSize) send();
      return load(key, context);
    };
    const caches = [1, 2].map(() => new LruCache({ max: 3, loadTimeout: 20 }));
    const [callers, controllers] = [[], []];
    for (let step = 0; step < 150; step++) {
      const [roll, key] = [random(10), random(8)];
      const batch = batches.at(-1 - random(3));
      if (roll < 5) {
        const { signal } = controllers[controllers.push(new AbortController()) - 1];
        const call = caches[random(2)][roll ? 'fetch' : 'refresh'](key, modelled, { signal });
        callers.push([
          key,
          call.catch((error) => error.message.replace(/.*loadTimeout.*/, 'timeout')),
        ]);
      } else if (roll < 6) controllers.at(-1 - random(3))?.abort(new Error('aborted'));
      else if (roll < 7)
        batch?.resolve(batch.keys.map((n) => (n ? `value ${n}` : new Error('error 0'))));
      else if (roll < 8 && !random(3)) batch?.reject(new Error('down'));
      else {
        await advance(1);
        if (open.size && Date.now() >= deadline) send();
      }
      expect(batches.map(({ keys }) => keys)).toEqual(sent);
    }
    await advance(20);
    expect(vi.getTimerCount()).toBe(0);
    for (const [key, outcome] of callers) {
      expect([key ? `value ${key}` : 'error 0', 'down', 'aborted', 'timeout']).toContain(
        await outcome,
      );
      kinds.add((await outcome).split(' ')[0]);
    }
  }
  expect(kinds).toEqual(new Set(['value', 'error', 'down', 'aborted', 'timeout']));
});

describe('on real timers', () => {
  beforeEach(() => vi.useRealTimers());

  it('keeps no key or value after the batch is done', async () => {
    const load = batchLoader((keys) => keys);
    const ref = new WeakRef(await load({}));
    expect(await isCollected(ref)).toBe(true);
    expect(await load(1)).toBe(1);
  });

  it('keeps the process alive until the batch is sent, and no longer', async () => {
    const script = `
      import { batchLoader } from '../../src/index.ts';
      const cache = new LruCache(9);
      const full = batchLoader((keys) => keys, { delay: 1e9, maxSize: 1 });
      const timed = batchLoader((keys) => keys, { delay: 20 });
      console.log(await cache.fetch(1, full), await cache.fetch(2, timed));`;
    expect(await runInProcess(script)).toBe('1 2');
  });
});
