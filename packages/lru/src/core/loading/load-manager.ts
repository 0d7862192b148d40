import { abortReason, AbortWatch } from '@sortkit/internal';
import type { Loader, LruFetchStatus, Signal } from '../../types.js';
import { setAlarm } from './timers.js';
import type { Engine, Loading } from '../engine.js';
import { Load, type OnStatus, type Owner, type Watch } from './load.js';
import { quietly } from '../quietly.js';
import { Store } from '../storage/store.js';

/** The arguments of a fetch or a refresh, checked. `onStatus` never throws. */
export interface Call<K, V> {
  loader: Loader<K, V>;
  ttl: number | undefined;
  signal: Signal | undefined;
  onStatus: OnStatus;
}

/** The loading side of a cache: which loads run, which keys are paused, and where results go. */
export class Loads<K, V> implements Loading<K, V> {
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

  testLoads(test: (value: V, key: K) => boolean): () => void {
    const loads = [...this.#running];
    for (const [key, earlier] of this.#overtaken)
      for (const load of earlier) loads.push([key, load]);
    const passed = loads.filter(([key, { previous }]) => previous && test(previous[0], key));
    return () => passed.forEach(([key, load]) => this.#supersede(key, load, Infinity));
  }

  fetch(key: K, call: Call<K, V>): V | Promise<V> {
    const engine = this.#engine;
    const { writtenAt } = engine;
    if (writtenAt || this.isPausing) engine.readClock(true);
    const slot = engine.use(key);
    const isDue =
      writtenAt &&
      engine.now - engine.writtenAt![slot] >=
        (engine.refreshAfters?.[slot] ?? engine.settings.refreshAfter!);
    return slot && !isDue ? this.#answer(slot, 'hit', call) : this.#load(key, slot, call);
  }

  refresh(key: K, call: Call<K, V>): Promise<V> {
    const { loader } = call;
    const held = this.#engine.findHeld(key);
    const earlier = this.#running.get(key);
    if (earlier) earlier.isOvertaken = true;
    if (earlier?.isRefresh) {
      this.#overtaken.set(key, (this.#overtaken.get(key) ?? new Set<Load<V>>()).add(earlier));
    } else {
      this.#supersede(key, earlier, Infinity);
    }
    const load = this.#create(key, held, call.ttl, true);
    const answer = load.join(this.#watch, call.signal, call.onStatus, false);
    void load.run((context) => loader(key, context));
    this.report();
    return answer;
  }

  #answer(slot: number, status: LruFetchStatus, { onStatus }: Call<K, V>): V {
    const value = this.#engine.index.valueAt(slot);
    onStatus?.(status);
    return value;
  }

  /** Answers a fetch that found no live entry, or one in `slot` that is due for a refresh. */
  #load(key: K, slot: number, call: Call<K, V>): V | Promise<V> {
    const engine = this.#engine;
    const { loader, signal, onStatus } = call;
    // The clock or `onRemove` may have aborted it.
    if (!slot && signal?.aborted) throw abortReason(signal);
    const pause = this.#pauses?.index.find(key);
    if (pause) {
      const error = this.#pauses!.index.valueAt(pause);
      const old = slot || engine.findStale(key);
      if (old) return this.#answer(old, slot ? 'due' : 'stale', call);
      onStatus?.('miss');
      throw error;
    }
    const running = this.#running.get(key);
    const again = async (next = call): Promise<V> => {
      const live = engine.findLive(key);
      return live && !slot ? this.#answer(live, 'hit', next) : this.#load(key, live, next);
    };
    if (slot && running?.isOverdue) {
      // A hit waits for the timers too, since its request may end with its answer.
      const value = this.#answer(slot, 'due', call);
      return new Promise<void>((resolve) => setAlarm(0, resolve, true)).then(() => {
        if (this.#running.get(key) === running) {
          running.lose();
          void quietly(() => again({ ...call, onStatus: undefined }));
        }
        return value;
      });
    }
    const load = running ?? this.#create(key, engine.index.find(key), call.ttl, false);
    // The loader may abort the signal or use the cache at once, so the answer comes first.
    const answer = slot
      ? engine.index.valueAt(slot)
      : load.join(this.#watch, signal, onStatus, true, running?.isOverdue ? again : undefined);
    if (!running) void load.run((context) => loader(key, context));
    if (slot) onStatus?.('due');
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

  #create(key: K, held: number, ttl: number | undefined, isRefresh: boolean): Load<V> {
    const engine = this.#engine;
    const { loadTimeout, retryAfter, onDiscard, onLoadError } = engine.settings;
    const previous: [V] | undefined = held ? [engine.index.valueAt(held)] : undefined;
    let isStored: boolean | undefined;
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
        return slot
          ? [engine.index.valueAt(slot), engine.isLive(slot) ? 'hit' : 'stale']
          : undefined;
      },
      // After the write, an error is that of `onRemove`.
      report: (error) => isStored ?? onLoadError?.(error, key),
      discard(value) {
        const slot = engine.index.find(key);
        // A load may give the very value that the cache holds, or one that `onRemove` has had.
        const isHeld = isStored || (slot && Object.is(engine.index.valueAt(slot), value));
        return isHeld || load.lent?.includes(value) || onDiscard?.(value, key);
      },
    };
    const load: Load<V> = new Load(++this.#started, isRefresh, previous, owner, loadTimeout);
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
