import { Model } from './model.js';

/** The model test's `weigh`, `ttlOf` and `refreshAfterOf` throw for these values. */
export const isInvalid = (value) => value < 0;

const isSameKey = (a, b) => [a].includes(b);

/**
 * A model of `fetch` and `refresh`. A caller's `expected` is set once its promise should have
 * settled.
 */
export class LoadingModel extends Model {
  /** The latest load of each key, which fetches join. */
  current = new Map();
  /** Refreshes that were followed by a later refresh, oldest first. They may still be stored. */
  earlierRefreshes = [];
  /** The load whose result is being stored. */
  storing;
  /** Time as timers see it, which need not be the cache's clock. */
  elapsed = 0;
  /** How far the timers lag behind the clocks while the thread is blocked. */
  timerLag = 0;
  /** Hits on an overdue load, which wait for one turn of the timers, as `[caller, value]`. */
  delayedHits = [];
  /** The loads that have neither settled, timed out nor lost their last caller. */
  running = new Set();
  started = 0;

  /** `{ error, until }` by key, oldest first. */
  backoffs = new Map();
  /** Every expected call of `onDiscard`. */
  discarded = [];
  /** Every expected call of `onLoadError`. */
  errors = [];

  invalidate(key) {
    this.backoffs.delete(key);
    const before = this.storing?.number ?? Infinity;
    for (const load of [...this.earlierRefreshes, ...this.current.values()])
      if (isSameKey(load.key, key) && load.number < before) this.invalidateLoad(load);
  }

  invalidateLoad(load) {
    this.unregister(load);
    if (load.callers.size) return;
    this.close(load);
    load.abortedWith = 'AbortError';
  }

  deleteWhere(test, options) {
    for (const load of [...this.current.values(), ...this.earlierRefreshes])
      if (options?.includeLoads || (load.previous !== undefined && test(load.previous, load.key)))
        this.invalidateLoad(load);
    return super.deleteWhere(test);
  }

  loading() {
    return [
      ...this.current.keys(),
      ...this.earlierRefreshes.map(({ key }) => key),
      ...this.backoffs.keys(),
    ];
  }

  expireBackoffs() {
    for (const [key, { until }] of this.backoffs)
      if (until <= this.options.now()) this.backoffs.delete(key);
    for (const key of this.backoffs.keys())
      if (this.backoffs.size > this.options.max) this.backoffs.delete(key);
  }

  start(key, options) {
    const held = this.entry(key);
    const load = {
      key,
      previous: held && !this.isRemovable(held) ? held.value : undefined,
      options,
      number: this.started++,
      callers: new Set(),
      due: this.elapsed + this.timerLag + (this.options.loadTimeout ?? Infinity),
    };
    this.current.set(key, load);
    this.running.add(load);
    return load;
  }

  stale(key) {
    const old = this.options.staleIfError && this.entry(key);
    return old && !this.isRemovable(old) ? old : undefined;
  }

  /** Returns the load that this call starts, if any. */
  fetch(key, caller, options) {
    const entry = this.use(key);
    const isDue = !entry || this.options.now() - entry.written >= entry.refreshAfter;
    caller.status = !entry ? 'miss' : isDue ? 'due' : 'hit';
    if (entry) caller.expected = entry.value;
    if (this.backoffs.has(key)) {
      caller.kind = 'backoff';
      if (!entry && this.stale(key)) caller.status = 'stale';
      caller.expected ??= this.stale(key)?.value ?? this.backoffs.get(key).error;
      return undefined;
    }
    if (entry && isDue && this.current.get(key)?.due < this.elapsed + this.timerLag) {
      this.delayedHits.push([caller, entry.value]);
      Object.assign(caller, { kind: 'late', expected: undefined });
    }
    const started = isDue && !this.current.has(key) ? this.start(key, options) : undefined;
    if (!entry) (caller.load = this.current.get(key)).callers.add(caller);
    return started;
  }

  refresh(key, caller, options) {
    const earlier = this.current.get(key);
    if (earlier) earlier.hasLaterRefresh = true;
    if (earlier?.isRefresh) this.earlierRefreshes.push(earlier);
    else if (earlier) this.invalidateLoad(earlier);
    Object.assign(caller, { acceptsNoFallback: true, status: 'miss' });
    (caller.load = this.start(key, options)).callers.add(caller);
    return Object.assign(caller.load, { isRefresh: true });
  }

  resolve(load, value) {
    if (this.isRegistered(load) && isInvalid(value) && this.checksValues(load)) {
      this.discarded.push([value, load.key]);
      return this.reject(load, 'invalid');
    }
    this.storing = load;
    const isStored = this.close(load) && this.write(load.key, value, load.options);
    this.storing = undefined;
    const isOld = value === load.previous || value === this.entry(load.key)?.value;
    if (!isStored && !isOld && load.callers.size === 0) this.discarded.push([value, load.key]);
    this.answer(load, value);
  }

  isRegistered(load) {
    return this.current.get(load.key) === load || this.earlierRefreshes.includes(load);
  }

  /** Whether storing the load's result calls `weigh`, `ttlOf` or `refreshAfterOf`. */
  checksValues(load) {
    const { weigh, ttlOf, refreshAfterOf } = this.options;
    return weigh || refreshAfterOf || (ttlOf && !load.options?.ttl);
  }

  reject(load, error) {
    const { key } = load;
    const { now, retryAfter } = this.options;
    if (this.running.has(load)) this.errors.push([error, key]);
    const wasRegistered = this.close(load);
    if (wasRegistered && !load.hasLaterRefresh && retryAfter) {
      this.backoffs.delete(key);
      this.backoffs.set(key, { error, until: now() + retryAfter });
      this.expireBackoffs();
    }
    const old = (wasRegistered || load.hasLaterRefresh) && this.stale(key);
    for (const caller of load.callers) {
      if (!old || caller.acceptsNoFallback) continue;
      const status = old.deadline > now() ? 'hit' : 'stale';
      Object.assign(caller, { kind: 'stale', status, expected: old.value });
      load.callers.delete(caller);
    }
    this.answer(load, error);
  }

  abort(caller, reason) {
    const { load } = caller;
    if (!load?.callers.delete(caller)) return;
    Object.assign(caller, { expected: reason, status: undefined });
    if (load.callers.size) return;
    this.close(load);
    load.abortedWith = reason;
  }

  tick() {
    this.elapsed++;
    if (this.timerLag) this.timerLag--;
    if (!this.timerLag)
      for (const [caller, value] of this.delayedHits.splice(0)) caller.expected = value;
    for (const load of this.running) {
      if (load.due > this.elapsed) continue;
      this.reject(load, 'TimeoutError');
      load.abortedWith = 'TimeoutError';
    }
  }

  close(load) {
    this.running.delete(load);
    return this.unregister(load);
  }

  /** Returns whether the load's result was still meant to be stored. */
  unregister(load) {
    if (this.earlierRefreshes.includes(load))
      return !!this.earlierRefreshes.splice(this.earlierRefreshes.indexOf(load), 1);
    return this.current.get(load.key) === load && this.current.delete(load.key);
  }

  answer(load, outcome) {
    for (const caller of load.callers) caller.expected = outcome;
    load.callers.clear();
  }
}
