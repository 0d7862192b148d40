import { Model } from './model.js';

/** The contract of `fetch`. A caller is `{ expected }`, which is set once it should have settled. */
export class LoadingModel extends Model {
  /** The loads whose result will be stored, by key. */
  current = new Map();
  /** Time as timers see it, which need not be the cache's clock. */
  elapsed = 0;
  /** The loads that have neither settled, timed out nor lost their last caller. */
  running = new Set();

  /** `{ error, until }` by key, oldest first. */
  pauses = new Map();
  /** Each call that `onDiscard` is due. */
  discarded = [];

  supersede(key) {
    this.pauses.delete(key);
    this.orphan(key);
  }

  orphan(key) {
    const load = this.current.get(key);
    this.current.delete(key);
    if (load?.callers.size !== 0) return;
    this.close(load);
    load.abortedWith = 'AbortError';
  }

  loading() {
    return [...this.current.keys(), ...this.pauses.keys()];
  }

  trimPauses() {
    for (const [key, { until }] of this.pauses)
      if (until <= this.options.now()) this.pauses.delete(key);
    for (const key of this.pauses.keys())
      if (this.pauses.size > this.options.max) this.pauses.delete(key);
  }

  start(key, options) {
    const load = {
      key,
      options,
      callers: new Set(),
      due: this.elapsed + (this.options.loadTimeout ?? Infinity),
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
    const { now, refreshAfter = Infinity } = this.options;
    const entry = this.use(key);
    if (entry) caller.expected = entry.value;
    if (this.pauses.has(key)) {
      caller.kind = 'paused';
      caller.expected ??= this.stale(key)?.value ?? this.pauses.get(key).error;
      return undefined;
    }
    const isDue = !entry || now() - entry.written >= refreshAfter;
    const started = isDue && !this.current.has(key) ? this.start(key, options) : undefined;
    if (!entry) (caller.load = this.current.get(key)).callers.add(caller);
    return started;
  }

  refresh(key, caller, options) {
    if (this.current.has(key)) this.current.get(key).isOvertaken = true;
    this.orphan(key);
    caller.refusesStale = true;
    (caller.load = this.start(key, options)).callers.add(caller);
    return caller.load;
  }

  resolve(load, value) {
    const isStored = this.close(load) && this.keep(load.key, value, load.options);
    if (!isStored && load.callers.size === 0) this.discarded.push([value, load.key]);
    this.answer(load, value);
  }

  reject(load, error) {
    const { key } = load;
    const { now, retryAfter } = this.options;
    const isWanted = this.close(load);
    if (isWanted && retryAfter) {
      this.pauses.delete(key);
      this.pauses.set(key, { error, until: now() + retryAfter });
      this.trimPauses();
    }
    const old = (isWanted || load.isOvertaken) && this.stale(key);
    for (const caller of load.callers) {
      if (!old || caller.refusesStale) continue;
      Object.assign(caller, { kind: 'stale', expected: old.value });
      load.callers.delete(caller);
    }
    this.answer(load, error);
  }

  abort(caller, reason) {
    const { load } = caller;
    if (!load?.callers.delete(caller)) return;
    caller.expected = reason;
    if (load.callers.size) return;
    this.close(load);
    load.abortedWith = reason;
  }

  tick() {
    this.elapsed++;
    for (const load of this.running) {
      if (load.due > this.elapsed) continue;
      this.reject(load, 'TimeoutError');
      load.abortedWith = 'TimeoutError';
    }
  }

  close(load) {
    this.running.delete(load);
    return this.current.get(load.key) === load && this.current.delete(load.key);
  }

  answer(load, outcome) {
    for (const caller of load.callers) caller.expected = outcome;
    load.callers.clear();
  }
}
