import { abortReason, AbortWatch } from '@sortkit/internal';
import type { LruLoader, Signal } from '../types.js';
import type { Engine, Loading } from './engine.js';
import { Load, type Watch } from './load.js';
import { Store } from './store.js';

/** The loading side of a cache: which loads run, which keys are paused, and where results go. */
export class Loads<K, V> implements Loading<K> {
  readonly #engine: Engine<K, V>;
  /** The loads whose result is still to be stored. A superseded one only serves its callers. */
  readonly #running = new Map<K, Load<V>>();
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
    return [...this.#running.keys(), ...(pauses?.slots().map((slot) => pauses.keyAt(slot)) ?? [])];
  }

  forget(key: K): void {
    const slot = this.#pauses?.find(key);
    if (slot) this.#pauses!.remove(slot, 'deleted');
    if (!this.#pauses?.size) this.#pauses = undefined;
    this.#supersede(key);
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
    this.#running.get(key)?.endIfOverdue();
    if (engine.writtenAt || this.isPausing) engine.readClock(true);
    const slot = engine.use(key);
    const isDue =
      engine.writtenAt && engine.now - engine.writtenAt[slot] >= engine.settings.refreshAfter!;
    if (slot && !isDue) return engine.valueAt(slot);
    // The clock or `onRemove` may have aborted it.
    if (!slot && signal?.aborted) throw abortReason(signal);
    const pause = this.#pauses?.find(key);
    if (pause) {
      const error = this.#pauses!.valueAt(pause);
      const old = slot || engine.findStale(key);
      if (old) return engine.valueAt(old);
      throw error;
    }
    const running = this.#running.get(key);
    const load = running ?? this.#create(key, ttl);
    // The loader may abort the signal or use the cache at once, so the answer comes first.
    const answer = slot ? engine.valueAt(slot) : load.join(this.#watch, signal, true);
    if (!running) void load.run((context) => loader(key, context));
    return answer;
  }

  refresh(key: K, loader: LruLoader<K, V>, ttl?: number, signal?: Signal): Promise<V> {
    const overtaken = this.#running.get(key);
    if (overtaken) overtaken.isOvertaken = true;
    this.#supersede(key);
    const load = this.#create(key, ttl);
    const answer = load.join(this.#watch, signal, false);
    void load.run((context) => loader(key, context));
    this.report();
    return answer;
  }

  #supersede(key: K): void {
    const load = this.#running.get(key);
    if (!load) return;
    this.#running.delete(key);
    this.#superseded.push(load);
  }

  #create(key: K, ttl: number | undefined): Load<V> {
    const engine = this.#engine;
    const { loadTimeout, retryAfter, onDiscard } = engine.settings;
    let isStored = false;
    const load: Load<V> = new Load(
      {
        retire: () => this.#running.get(key) === load && this.#running.delete(key),
        keep(value) {
          isStored = engine.keep(key, value, ttl);
          engine.report();
        },
        fail: (error, isWanted) => {
          if (!isWanted && !load.isOvertaken) return undefined;
          if (isWanted && retryAfter) this.#pause(key, error, retryAfter);
          const slot = engine.findStale(key);
          return slot ? [engine.valueAt(slot)] : undefined;
        },
        discard(value) {
          const slot = engine.find(key);
          // A load may give the very value that the cache holds.
          if (!isStored && !(slot && Object.is(engine.valueAt(slot), value)))
            onDiscard?.(value, key);
        },
      },
      loadTimeout,
    );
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
