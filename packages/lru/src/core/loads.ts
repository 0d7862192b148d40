import { abortReason, AbortWatch } from '@sortkit/internal';
import type { LruLoader, Signal } from '../types.js';
import { setAlarm } from './alarm.js';
import type { Engine, Loading } from './engine.js';
import { Load, type Owner, type Watch } from './load.js';
import { Store } from './store.js';

/** The loading side of a cache: which loads run, which keys are paused, and where results go. */
export class Loads<K, V> implements Loading<K> {
  readonly #engine: Engine<K, V>;
  /** The latest load of each key, which fetches join. A superseded one only serves its callers. */
  readonly #running = new Map<K, Load<V>>();
  /** Earlier refreshes, oldest first, which are still stored if they end before any later load. */
  readonly #overtaken = new Map<K, Set<Load<V>>>();
  #started = 0;
  /** Those superseded by the change in progress. */
  #superseded: Load<V>[] = [];
  /** The error of each paused key, which expires when the pause ends. It is there only while one is. */
  #pauses: Store<K, unknown> | undefined;
  readonly #watch: Watch = new AbortWatch(callWith);

  constructor(engine: Engine<K, V>) {
    this.#engine = engine;
    engine.plain = false;
  }

  get isPausing(): boolean {
    return !!this.#pauses;
  }

  keys(): K[] {
    const pauses = this.#pauses;
    const paused = pauses?.slots().map((slot) => pauses.index.keyAt(slot)) ?? [];
    return [...this.#running.keys(), ...this.#overtaken.keys(), ...paused];
  }

  forget(key: K, by: number = Infinity): void {
    const slot = this.#pauses?.index.find(key);
    if (slot) this.#pauses!.remove(slot, 'deleted');
    if (!this.#pauses?.size) this.#pauses = undefined;
    this.#supersede(key, this.#running.get(key), by);
    if (!this.#overtaken.size) return;
    for (const load of this.#overtaken.get(key) ?? []) if (!this.#supersede(key, load, by)) break;
  }

  report(): void {
    if (this.#superseded.length)
      for (const load of this.#superseded.splice(0)) load.endIfUnwanted();
  }

  endPauses(now: number): void {
    while (this.#pauses?.removeExpired(now));
    if (this.#pauses?.size) this.#pauses.resize({ max: this.#engine.max });
    else this.#pauses = undefined;
  }

  fetch(key: K, loader: LruLoader<K, V>, ttl?: number, signal?: Signal): V | Promise<V> {
    const engine = this.#engine;
    if (engine.writtenAt || this.isPausing) engine.readClock(true);
    const slot = engine.use(key);
    const isDue =
      engine.writtenAt && engine.now - engine.writtenAt[slot] >= engine.settings.refreshAfter!;
    return slot && !isDue ? engine.index.valueAt(slot) : this.#load(key, slot, loader, ttl, signal);
  }

  refresh(key: K, loader: LruLoader<K, V>, ttl?: number, signal?: Signal): Promise<V> {
    const earlier = this.#running.get(key);
    if (earlier) earlier.isOvertaken = true;
    if (earlier?.isRefresh) {
      this.#overtaken.set(key, (this.#overtaken.get(key) ?? new Set<Load<V>>()).add(earlier));
    } else {
      this.#supersede(key, earlier, Infinity);
    }
    const load = this.#create(key, ttl, true);
    const answer = load.join(this.#watch, signal, false);
    void load.run((context) => loader(key, context));
    this.report();
    return answer;
  }

  /** Answers a fetch that found no live entry, or one in `slot` that is due for a refresh. */
  #load(
    key: K,
    slot: number,
    loader: LruLoader<K, V>,
    ttl?: number,
    signal?: Signal,
  ): V | Promise<V> {
    const engine = this.#engine;
    // The clock or `onRemove` may have aborted it.
    if (!slot && signal?.aborted) throw abortReason(signal);
    const pause = this.#pauses?.index.find(key);
    if (pause) {
      const error = this.#pauses!.index.valueAt(pause);
      const old = slot || engine.findStale(key);
      if (old) return engine.index.valueAt(old);
      throw error;
    }
    const running = this.#running.get(key);
    if (running?.isOverdue) {
      const again = async (): Promise<V> => {
        const live = engine.findLive(key);
        return live && !slot
          ? engine.index.valueAt(live)
          : this.#load(key, live, loader, ttl, signal);
      };
      if (!slot) return running.join(this.#watch, signal, true, again);
      // A hit waits for the timers too, since its request may end with its answer.
      const value = engine.index.valueAt(slot);
      return new Promise<void>((resolve) => setAlarm(0, resolve, true)).then(() => {
        if (this.#running.get(key) === running) {
          this.#supersede(key, running, Infinity);
          this.report();
          again().catch(() => {});
        }
        return value;
      });
    }
    const load = running ?? this.#create(key, ttl, false);
    // The loader may abort the signal or use the cache at once, so the answer comes first.
    const answer = slot ? engine.index.valueAt(slot) : load.join(this.#watch, signal, true);
    if (!running) void load.run((context) => loader(key, context));
    return answer;
  }

  /** Keeps a load that started before number `by` from being stored, and says whether it is one. */
  #supersede(key: K, load: Load<V> | undefined, by: number): boolean {
    if (!load || load.number >= by) return false;
    this.#superseded.push(load);
    return this.#retire(key, load);
  }

  /** Says whether the load's result was still to be stored. */
  #retire(key: K, load: Load<V>): boolean {
    if (this.#running.get(key) === load) return this.#running.delete(key);
    const overtaken = this.#overtaken.get(key);
    if (!overtaken?.delete(load)) return false;
    if (!overtaken.size) this.#overtaken.delete(key);
    return true;
  }

  #create(key: K, ttl: number | undefined, isRefresh: boolean): Load<V> {
    const engine = this.#engine;
    const { loadTimeout, retryAfter, onDiscard } = engine.settings;
    let isStored = false;
    const owner: Owner<V> = {
      retire: () => this.#retire(key, load),
      keep(value) {
        isStored = engine.keep(key, value, ttl, load.number);
        engine.report();
      },
      fail: (error, isWanted) => {
        if (!isWanted && !load.isOvertaken) return undefined;
        if (!load.isOvertaken && retryAfter) this.#pause(key, error, retryAfter);
        const slot = engine.findStale(key);
        return slot ? [engine.index.valueAt(slot)] : undefined;
      },
      discard(value) {
        const slot = engine.index.find(key);
        // A load may give the very value that the cache holds.
        const isHeld = isStored || (slot && Object.is(engine.index.valueAt(slot), value));
        return isHeld || onDiscard?.(value, key);
      },
    };
    const load: Load<V> = new Load(++this.#started, isRefresh, owner, loadTimeout);
    this.#running.set(key, load);
    return load;
  }

  #pause(key: K, error: unknown, ms: number): void {
    const engine = this.#engine;
    engine.readClock(true);
    const pauses = (this.#pauses ??= new Store({}));
    pauses.now = engine.now;
    pauses.max = engine.max;
    pauses.write(key, error, 0, ms);
  }
}

/** Not a closure, which would keep the first key alive. */
function callWith(abort: (reason: unknown) => void, reason: unknown): void {
  abort(reason);
}
