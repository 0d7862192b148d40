import { deepStrictEqual } from 'node:assert';
import { getEventListeners } from 'node:events';
import { seededRandom } from '@sortkit/internal/testing';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { LruCache } from '../src/index.js';
import { KEYS, flushPromises, manualLoader } from './helpers/caches.js';
import { isInvalid, LoadingModel } from './helpers/loading-model.js';

/** How far the timers lag behind the clocks, as they do after the thread was blocked. */
let timerLag = 0;

beforeEach(() => {
  vi.useFakeTimers({ now: 0, toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  const [{ now }, { setTimeout }] = [Date, globalThis];
  Date.now = () => now() + timerLag;
  vi.stubGlobal('performance', { now: Date.now });
  vi.stubGlobal('setTimeout', (ring, ms) => setTimeout(ring, ms + timerLag));
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

/** Fractions keep deadlines distinct, because equal deadlines may expire in either order. */
const fraction = (serial) => serial / 2 ** 24;
const nameOf = (outcome) => outcome?.name ?? outcome;

/** Wraps a callback so that it throws for an invalid value. */
const validating = (callback) => (value) => {
  if (isInvalid(value)) throw 'invalid';
  return callback(value);
};

/** Picks each option independently. `scale` is the rough size of the cache and of its TTLs. */
function drawOptions(random, scale, now) {
  const pick = (...choices) => choices[random(choices.length)];
  const weighs = !random(2);
  const ttlOf = (value) =>
    [undefined, Infinity, -(value % 2)][value % 11] ??
    (value % 11 ? 1 + (value % (4 * scale)) + fraction(value) : undefined);
  const options = {
    max: weighs && !random(3) ? undefined : pick(1, scale, scale, 2 * scale),
    maxWeight: weighs ? pick(10, 5 * scale, Infinity) : undefined,
    weigh: weighs ? (value) => value % 13 : undefined,
    ttl: pick(undefined, Infinity, 3 * scale, 6 * scale),
    ttlOf: pick(undefined, undefined, ttlOf),
    sliding: pick(undefined, false, true, true),
    idleTtl: pick(undefined, Infinity, 2 * scale, 4 * scale),
    retryAfter: pick(undefined, 3, 10 * scale, Infinity),
    refreshAfter: pick(undefined, undefined, 0, scale),
    refreshAfterOf: pick(undefined, undefined, (n) => [undefined, -1, Infinity, scale / 2][n % 4]),
    staleIfError: pick(undefined, 0, 4 * scale, Infinity),
    loadTimeout: pick(undefined, Infinity, 4, 20),
    now: pick(undefined, now),
  };
  for (const name of ['weigh', 'ttlOf', 'refreshAfterOf'])
    options[name] &&= validating(options[name]);
  if (options.sliding) options[pick('sliding', 'idleTtl')] = undefined;
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** One cache and its model, which are given the same random calls. */
class Trial {
  time = -50;
  step = 0;
  removed = [];
  discarded = [];
  errors = [];
  /** The values that loads returned, and the values that callers received. */
  loaded = [];
  given = new Set();
  load = manualLoader();
  /** The loads that the test has yet to settle. The cache may have given up on them. */
  pending = [];
  callers = [];
  controllers = [];
  dumps = [];
  outcomes = new Set();

  constructor(seed, scale) {
    const random = (this.random = seededRandom(seed));
    this.scale = scale;
    this.keys = Array.from({ length: 2 * scale }, () => KEYS[random(KEYS.length)]);
    this.options = drawOptions(random, scale, () => this.time);
    this.reports = random(3) > 0;
    // Per-entry TTLs start late or never, so that a cache with entries leaves its fast path.
    this.ownTtlsFrom = [0, 5 * scale, Infinity][random(3)];
    const onRemove = this.reports ? (...call) => this.removed.push(call) : undefined;
    this.cache = new LruCache({
      ...this.options,
      onRemove,
      onDiscard: (...call) => this.discarded.push(call),
      onLoadError: (error, key) => this.errors.push([nameOf(error), key]),
    });
    this.model = new LoadingModel(this.options);
  }

  tick() {
    const { random, scale } = this;
    this.step++;
    this.time += (random(200) ? random(3) : random(4 * scale) - 2 * scale) + 2 ** -13;
    for (let left = timerLag; left >= 0; left--) {
      if (timerLag) timerLag--;
      vi.advanceTimersByTime(1);
      // The cache reads its clock at every check, so a backoff that has ended cannot return.
      this.model.expireBackoffs();
      this.model.tick();
    }
  }

  /** The clocks move on, and the event loop takes no turn. */
  block() {
    const ms = 1 + this.random(5);
    this.step++;
    this.time += ms + 2 ** -13;
    this.model.timerLag = timerLag += ms;
    this.model.expireBackoffs();
  }

  key() {
    return this.keys[this.random(this.keys.length)];
  }

  entryOptions() {
    const { random, step } = this;
    if (step < this.ownTtlsFrom || random(2)) return undefined;
    return { ttl: random(5) ? 1 + random(6 * this.scale) + fraction(step) : Infinity };
  }

  call(method, ...args) {
    const result = this.cache[method](...args);
    deepStrictEqual(result === this.cache ? undefined : result, this.model[method](...args));
    return result;
  }

  /**
   * In one of every three spans of 400 steps, deletes replace writes, so the storage shrinks and
   * grows.
   */
  callAtRandom() {
    const { random, step, scale, dumps } = this;
    const key = this.key();
    const roll = random(1000);
    if (roll < 2) return this.call('clear');
    if (roll < 6) return this.call('resize', { max: 1 + random(2 * scale) });
    if (roll < 10 && this.options.weigh) {
      return this.call('resize', { maxWeight: 1 + random(9 * scale) });
    }
    if (roll < 18) return this.call('purgeExpired');
    if (roll < 28) return this.call('toJSON');
    if (roll < 36) return dumps.push(this.call('dump'));
    if (roll < 44 && dumps.length) return this.call('restore', dumps.pop());
    if (roll < 54) {
      const targets = Array.from({ length: scale / 2 }, () => this.key());
      return this.call('deleteKeysWhere', (key) => targets.includes(key));
    }
    if (roll < 74) {
      const options = [undefined, { includeLoads: true }, { includeLoads: false }][roll % 3];
      return this.call('deleteWhere', (value) => value % 5 === roll % 5, options);
    }
    if (roll < 400) {
      return this.call(['get', 'get', 'peek', 'has', 'remainingTtl', 'delete'][random(6)], key);
    }
    if (step % 1200 > 800) return this.call('delete', key);
    if (roll < 500) return this.call('getOrInsertComputed', key, () => step, this.entryOptions());
    const value = roll < 530 ? (this.model.entry(key)?.value ?? step) : step;
    return this.call('set', key, value, this.entryOptions());
  }

  fetch(method) {
    const { random, controllers } = this;
    const key = this.key();
    const options = this.entryOptions();
    if (!random(3)) controllers.push(new AbortController());
    const signal = random(3) ? controllers.at(-1)?.signal : [null, undefined][random(2)];
    const caller = { signal, statuses: [] };
    const onStatus = (status) => caller.statuses.push(caller.actual ?? status);
    const note = (outcome) => (caller.actual = nameOf(outcome));
    this.cache[method](key, this.load, { ...options, signal, onStatus }).then(note, note);
    this.callers.push(caller);
    if (signal?.aborted) return void (caller.expected = 'aborted');
    const started = this.model[method](key, caller, options);
    if (started) this.pending.push(Object.assign(started, { call: this.load.calls.pop() }));
  }

  /** Some loads are never picked in time, and so hang. */
  settleLoad() {
    const [load] = this.pending.splice(this.random(this.pending.length), 1);
    const fresh = load && this.model.checksValues(load) && !this.random(5) ? -this.step : this.step;
    const value = this.random(4) ? fresh : (load?.previous ?? fresh);
    const [end, outcome] = this.random(2) ? ['resolve', value] : ['reject', 'failed'];
    if (load && outcome === fresh) this.loaded.push(outcome);
    load?.call[end](outcome);
    if (load) this.model[end](load, outcome);
  }

  abort(controller) {
    controller?.abort('aborted');
    for (const caller of this.callers) {
      if (caller.signal?.aborted) this.model.abort(caller, 'aborted');
    }
  }

  check() {
    const { cache, model } = this;
    deepStrictEqual(
      [cache.size, cache.weight, cache.stats, cache.max, cache.maxWeight],
      [model.entries.length, model.weight, model.stats, model.options.max, model.options.maxWeight],
    );
    this.call('dump');
    model.expireBackoffs();
    deepStrictEqual(this.discarded, model.discarded);
    if (this.reports) {
      deepStrictEqual(
        [this.removed.length, this.removed.at(-1)],
        [model.removed.length, model.removed.at(-1)],
      );
    }
  }

  checkLoads() {
    deepStrictEqual(this.load.calls, []);
    for (const load of this.pending) {
      deepStrictEqual(nameOf(load.call.signal.reason), load.abortedWith);
      deepStrictEqual(load.call.previous, load.previous);
    }
    deepStrictEqual(this.errors.splice(0), this.model.errors.splice(0));
    this.callers = this.callers.filter(({ actual, expected, kind, statuses, status }) => {
      deepStrictEqual(actual, expected);
      if (expected !== undefined) deepStrictEqual(statuses, status ? [status] : []);
      this.outcomes.add(statuses[0]);
      this.given.add(actual);
      this.outcomes.add(kind ?? (typeof actual === 'number' ? 'value' : actual));
      return expected === undefined;
    });
    const timed = [...this.model.running].filter(({ due }) => due < Infinity);
    // A load has a timer, and so has each of its callers.
    deepStrictEqual(
      vi.getTimerCount(),
      timed.reduce((sum, load) => sum + 1 + load.callers.size, this.model.delayedHits.length),
    );
    for (const { signal } of this.controllers.slice(-4)) {
      const isWatched = this.callers.some((caller) => caller.signal === signal && caller.load);
      deepStrictEqual(getEventListeners(signal, 'abort').length, Number(isWatched));
    }
  }

  /** Each value that was stored has reached `onRemove` exactly once, and no loaded value is lost. */
  finish() {
    this.call('clear');
    vi.clearAllTimers();
    timerLag = 0;
    if (!this.reports) return;
    deepStrictEqual(this.removed, this.model.removed);
    deepStrictEqual(this.removed.map(([value]) => value).sort(), this.model.stored.sort());
    for (const value of this.loaded) {
      const isIn = (calls) => calls.some((call) => call[0] === value);
      deepStrictEqual(isIn(this.discarded), !isIn(this.removed) && !this.given.has(value));
    }
  }
}

it.each([
  { scale: 4, trials: 150, steps: 200 },
  { scale: 60, trials: 24, steps: 1500 },
])('follows the model under any options, at a scale of $scale', ({ scale, trials, steps }) => {
  const reasons = new Set();
  for (let seed = 1; seed <= trials; seed++) {
    const trial = new Trial(seed, scale);
    while (trial.step < steps) {
      trial.tick();
      trial.callAtRandom();
      trial.check();
    }
    trial.finish();
    for (const [, , reason] of trial.removed) reasons.add(reason);
  }
  expect(reasons).toEqual(new Set(['evicted', 'expired', 'replaced', 'deleted', 'cleared']));
});

it('follows the model while loads settle, fail, hang and are aborted in random order', async () => {
  const outcomes = new Set();
  for (let seed = 1; seed <= 150; seed++) {
    const trial = new Trial(seed, 4);
    while (trial.step < 300) {
      if (seed % 2 || trial.random(2)) trial.tick();
      else trial.block();
      const roll = trial.random(100);
      if (roll < 45) trial.fetch(roll < (seed % 3 ? 7 : 30) ? 'refresh' : 'fetch');
      else if (roll < 72) trial.settleLoad();
      else if (roll < 78) trial.abort(trial.controllers.at(-1 - trial.random(4)));
      else trial.callAtRandom();
      await flushPromises();
      trial.check();
      trial.checkLoads();
    }
    trial.finish();
    if (trial.discarded.length) outcomes.add('discarded');
    for (const outcome of trial.outcomes) outcomes.add(outcome);
  }
  outcomes.delete(undefined);
  expect(outcomes).toEqual(
    new Set(
      'value hit due miss stale late backoff discarded failed invalid aborted TimeoutError'.split(
        ' ',
      ),
    ),
  );
});
