import { abortReason, AbortWatch } from '@sortkit/internal';
import type { LruLoader, Signal } from '../types.js';
import type { Settings } from './settings.js';

declare const AbortController: new () => { signal: Signal; abort(reason: unknown): void };
declare function setTimeout(callback: () => void, delay: number): Timer;
declare function clearTimeout(timer: Timer): void;

/** Where a timer keeps the process alive, these say whether it should. */
interface Timer {
  ref?(): void;
  unref?(): void;
}

/** A timer set for longer fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

interface Load<K, V> {
  key: K;
  controller: InstanceType<typeof AbortController>;
  callers: Set<Caller<K, V>>;
  timer?: Timer;
}

interface Caller<K, V> {
  load: Load<K, V>;
  signal: Signal | undefined;
  resolve(value: V): void;
  reject(error: unknown): void;
}

/** The loads in flight and the callers that wait for them. */
export class Loads<K, V> {
  /** The loads whose result is still to be stored. A superseded one only serves its callers. */
  readonly current = new Map<K, Load<K, V>>();
  readonly #watch = new AbortWatch<Caller<K, V>>((caller, reason) => this.#abort(caller, reason));
  readonly #settings: Settings<K, V>;
  readonly #staleOrThrow: (key: K, error: unknown) => V;

  /** `staleOrThrow` answers for a load that has failed. */
  constructor(settings: Settings<K, V>, staleOrThrow: (key: K, error: unknown) => V) {
    this.#settings = settings;
    this.#staleOrThrow = staleOrThrow;
  }

  /** Waits for the load of a key, which is started if there is none. */
  join(key: K, loader: LruLoader<K, V>, store: (value: V) => void, signal?: Signal): Promise<V> {
    return new Promise((resolve, reject) => {
      if (signal?.aborted) throw abortReason(signal);
      const running = this.current.get(key);
      const caller = { load: running ?? this.#open(key), signal, resolve, reject };
      // The loader may abort the signal at once, so the caller lines up first.
      caller.load.callers.add(caller);
      if (signal) this.#watch.add(signal, caller);
      // A refresh that gains a caller must keep the process alive like any other load.
      if (running) running.timer?.ref?.();
      else void this.#run(caller.load, loader, store);
    });
  }

  /** Starts a load that nobody waits for, unless the key has one. */
  refresh(key: K, loader: LruLoader<K, V>, store: (value: V) => void): void {
    if (!this.current.has(key)) void this.#run(this.#open(key), loader, store);
  }

  supersede(key: K): void {
    if (this.current.size) this.current.delete(key);
  }

  #open(key: K): Load<K, V> {
    const load: Load<K, V> = { key, controller: new AbortController(), callers: new Set() };
    this.current.set(key, load);
    return load;
  }

  /** Whether the load was still the current one of its key. */
  #close(load: Load<K, V>): boolean {
    if (load.timer) clearTimeout(load.timer);
    return this.current.get(load.key) === load && this.current.delete(load.key);
  }

  /** Never rejects: a failure goes to the callers, if there are any. */
  async #run(load: Load<K, V>, loader: LruLoader<K, V>, store: (value: V) => void): Promise<void> {
    try {
      if (this.#settings.loadTimeout < Infinity) this.#startTimer(load, this.#settings.loadTimeout);
      const value = await loader(load.key, { signal: load.controller.signal });
      if (this.#close(load)) store(value);
      this.#resolve(load, value);
    } catch (error) {
      this.#fail(load, error);
    }
  }

  #startTimer(load: Load<K, V>, left: number): void {
    load.timer = setTimeout(
      () => {
        if (left > LONGEST_DELAY) return this.#startTimer(load, left - LONGEST_DELAY);
        const error = this.#settings.timeoutError(this.#settings.loadTimeout);
        this.#fail(load, error);
        load.controller.abort(error);
      },
      Math.min(left, LONGEST_DELAY),
    );
    if (!load.callers.size) load.timer.unref?.();
  }

  #resolve(load: Load<K, V>, value: V): void {
    for (const caller of load.callers) this.#release(caller).resolve(value);
  }

  /** A load that is no longer current has no old value: it was superseded, or failed in storing. */
  #fail(load: Load<K, V>, error: unknown): void {
    try {
      if (!this.#close(load)) throw error;
      this.#resolve(load, this.#staleOrThrow(load.key, error));
    } catch (error) {
      for (const caller of load.callers) this.#release(caller).reject(error);
    }
  }

  #abort(caller: Caller<K, V>, reason: unknown): void {
    const { load } = caller;
    this.#release(caller).reject(reason);
    if (load.callers.size) return;
    this.#close(load);
    load.controller.abort(reason);
  }

  #release(caller: Caller<K, V>): Caller<K, V> {
    caller.load.callers.delete(caller);
    if (caller.signal) this.#watch.delete(caller.signal, caller);
    return caller;
  }
}
