import { Model } from './model.js';

const isSameKey = (a, b) => [a].includes(b);

/** The contract of `fetch`. A caller is `{ expected }`, which is set once it should have settled. */
export class LoadingModel extends Model {
  /** The latest load of each key, which fetches join. */
  current = new Map();
  /** Refreshes that a later one overtook, oldest first. They may still be stored. */
  overtaken = [];
  /** The load whose result is being stored. */
  storing;
  /** Time as timers see it, which need not be the cache's clock. */
  elapsed = 0;
  /** How far the clocks are ahead of the timers, while the thread is blocked. */
  ahead = 0;
  /** Hits that wait for the timers' turn, each as `[caller, value]`. */
  lateHits = [];
  /** The loads that have neither settled, timed out nor lost their last caller. */
  running = new Set();
  started = 0;

  /** `{ error, until }` by key, oldest first. */
  pauses = new Map();
  /** Each call that `onDiscard` is due. */
  discarded = [];
  /** Each call that `onLoadError` is due. */
  errors = [];

  supersede(key) {
    this.pauses.delete(key);
    const before = this.storing?.number ?? Infinity;
    for (const load of [...this.overtaken, ...this.current.values()])
      if (isSameKey(load.key, key) && load.number < before) this.orphan(load);
  }

  orphan(load) {
    this.retire(load);
    if (load.callers.size) return;
    this.close(load);
    load.abortedWith = 'AbortError';
  }

  deleteWhere(test) {
    for (const load of [...this.current.values(), ...this.overtaken])
      if (load.previous !== undefined && test(load.previous, load.key)) this.orphan(load);
    return super.deleteWhere(test);
  }

  loading() {
    return [...this.current.keys(), ...this.overtaken.map(({ key }) => key), ...this.pauses.keys()];
  }

  trimPauses() {
    for (const [key, { until }] of this.pauses)
      if (until <= this.options.now()) this.pauses.delete(key);
    for (const key of this.pauses.keys())
      if (this.pauses.size > this.options.max) this.pauses.delete(key);
  }

  start(key, options) {
    const held = this.entry(key);
    const load = {
      key,
      previous: held && !this.isUseless(held) ? held.value : undefined,
      options,
      number: this.started++,
      callers: new Set(),
      due: this.elapsed + this.ahead + (this.options.loadTimeout ?? Infinity),
    };
    this.current.set(key, load);
    this.running.add(load);
    return load;
  }

  stale(key) {
    const old = this.options.staleIfError && this.entry(key);
    return old && !this.isUseless(old) ? old : undefined;
  }

  /** Gives the load that this call starts, if any. */
  fetch(key, caller, options) {
    const entry = this.use(key);
    const isDue = !entry || this.options.now() - entry.written >= entry.refreshAfter;
    caller.status = !entry ? 'miss' : isDue ? 'due' : 'hit';
    if (entry) caller.expected = entry.value;
    if (this.pauses.has(key)) {
      caller.kind = 'paused';
      if (!entry && this.stale(key)) caller.status = 'stale';
      caller.expected ??= this.stale(key)?.value ?? this.pauses.get(key).error;
      return undefined;
    }
    if (entry && isDue && this.current.get(key)?.due < this.elapsed + this.ahead) {
      this.lateHits.push([caller, entry.value]);
      Object.assign(caller, { kind: 'late', expected: undefined });
    }
    const started = isDue && !this.current.has(key) ? this.start(key, options) : undefined;
    if (!entry) (caller.load = this.current.get(key)).callers.add(caller);
    return started;
  }

  refresh(key, caller, options) {
    const earlier = this.current.get(key);
    if (earlier) earlier.isOvertaken = true;
    if (earlier?.isRefresh) this.overtaken.push(earlier);
    else if (earlier) this.orphan(earlier);
    Object.assign(caller, { refusesStale: true, status: 'miss' });
    (caller.load = this.start(key, options)).callers.add(caller);
    return Object.assign(caller.load, { isRefresh: true });
  }

  resolve(load, value) {
    this.storing = load;
    const isStored = this.close(load) && this.keep(load.key, value, load.options);
    this.storing = undefined;
    const isOld = value === load.previous || value === this.entry(load.key)?.value;
    if (!isStored && !isOld && load.callers.size === 0) this.discarded.push([value, load.key]);
    this.answer(load, value);
  }

  reject(load, error) {
    const { key } = load;
    const { now, retryAfter } = this.options;
    if (this.running.has(load)) this.errors.push([error, key]);
    const isWanted = this.close(load);
    if (isWanted && !load.isOvertaken && retryAfter) {
      this.pauses.delete(key);
      this.pauses.set(key, { error, until: now() + retryAfter });
      this.trimPauses();
    }
    const old = (isWanted || load.isOvertaken) && this.stale(key);
    for (const caller of load.callers) {
      if (!old || caller.refusesStale) continue;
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
    if (this.ahead) this.ahead--;
    if (!this.ahead) for (const [caller, value] of this.lateHits.splice(0)) caller.expected = value;
    for (const load of this.running) {
      if (load.due > this.elapsed) continue;
      this.reject(load, 'TimeoutError');
      load.abortedWith = 'TimeoutError';
    }
  }

  close(load) {
    this.running.delete(load);
    return this.retire(load);
  }

  /** Says whether the load's result was still to be stored. */
  retire(load) {
    if (this.overtaken.includes(load))
      return !!this.overtaken.splice(this.overtaken.indexOf(load), 1);
    return this.current.get(load.key) === load && this.current.delete(load.key);
  }

  answer(load, outcome) {
    for (const caller of load.callers) caller.expected = outcome;
    load.callers.clear();
  }
}
