import { Model } from './model.js';

/** The contract of `fetch`. A caller is `{ expected }`, which is set once it should have settled. */
export class LoadingModel extends Model {
  /** The loads whose result will be stored, by key. */
  current = new Map();
  /** Time as timers see it, which need not be the cache's clock. */
  elapsed = 0;
  /** The loads that have neither settled, timed out nor lost their last caller. */
  running = new Set();

  supersede(key) {
    this.current.delete(key);
  }

  loading() {
    return [...this.current.keys()];
  }

  /** Gives the load that this call starts, if any. */
  fetch(key, caller, options) {
    const { now, refreshAfter = Infinity, loadTimeout = Infinity } = this.options;
    const entry = this.use(key);
    if (entry) caller.expected = entry.value;
    let started;
    if ((!entry || now() - entry.written >= refreshAfter) && !this.current.has(key)) {
      started = { key, options, callers: new Set(), due: this.elapsed + loadTimeout };
      this.current.set(key, started);
      this.running.add(started);
    }
    if (!entry) (caller.load = this.current.get(key)).callers.add(caller);
    return started;
  }

  resolve(load, value) {
    if (this.close(load)) this.set(load.key, value, load.options);
    this.answer(load, value);
  }

  reject(load, error) {
    const old = this.close(load) && this.options.staleIfError && this.entry(load.key);
    const serves = old && !this.isUseless(old);
    for (const caller of load.callers) caller.stale = serves;
    this.answer(load, serves ? old.value : error);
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
