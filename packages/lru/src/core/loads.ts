import type { LruLoader, Signal } from '../types.js';

declare const AbortController: new () => { signal: Signal; abort(reason: unknown): void };

interface Load<K, V> {
  key: K;
  controller: InstanceType<typeof AbortController>;
  callers: Set<Caller<K, V>>;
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
  #current = new Map<K, Load<K, V>>();
  /** One listener serves all callers that share a signal: runtimes warn about many. */
  #watched = new Map<Signal, { callers: Set<Caller<K, V>>; listener: () => void }>();

  /** Waits for the load of a key, which is started if there is none. */
  join(key: K, loader: LruLoader<K, V>, store: (value: V) => void, signal?: Signal): Promise<V> {
    return new Promise((resolve, reject) => {
      if (signal?.aborted) throw signal.reason;
      const running = this.#current.get(key);
      const caller = { load: running ?? this.#open(key), signal, resolve, reject };
      // The loader may abort the signal at once, so the caller lines up first.
      caller.load.callers.add(caller);
      if (signal) this.#watch(signal, caller);
      if (!running) void this.#run(caller.load, loader, store);
    });
  }

  /** Starts a load that nobody waits for, unless the key has one. */
  refresh(key: K, loader: LruLoader<K, V>, store: (value: V) => void): void {
    if (!this.#current.has(key)) void this.#run(this.#open(key), loader, store);
  }

  supersede(key: K): void {
    if (this.#current.size) this.#current.delete(key);
  }

  supersedeAll(): void {
    this.#current.clear();
  }

  #open(key: K): Load<K, V> {
    const load: Load<K, V> = { key, controller: new AbortController(), callers: new Set() };
    this.#current.set(key, load);
    return load;
  }

  /** Whether the load was still the current one of its key. */
  #close(load: Load<K, V>): boolean {
    return this.#current.get(load.key) === load && this.#current.delete(load.key);
  }

  /** Never rejects: a failure goes to the callers, if there are any. */
  async #run(load: Load<K, V>, loader: LruLoader<K, V>, store: (value: V) => void): Promise<void> {
    try {
      const value = await loader(load.key, { signal: load.controller.signal });
      if (this.#close(load)) store(value);
      for (const caller of load.callers) this.#release(caller).resolve(value);
    } catch (error) {
      this.#close(load);
      for (const caller of load.callers) this.#release(caller).reject(error);
    }
  }

  #watch(signal: Signal, caller: Caller<K, V>): void {
    let watch = this.#watched.get(signal);
    if (!watch) {
      const callers = new Set<Caller<K, V>>();
      watch = { callers, listener: () => this.#abort(callers, signal.reason) };
      this.#watched.set(signal, watch);
      signal.addEventListener('abort', watch.listener);
    }
    watch.callers.add(caller);
  }

  #abort(callers: Set<Caller<K, V>>, reason: unknown): void {
    for (const caller of callers) {
      const { load } = caller;
      this.#release(caller).reject(reason);
      if (!load.callers.size) {
        this.#close(load);
        load.controller.abort(reason);
      }
    }
  }

  #release(caller: Caller<K, V>): Caller<K, V> {
    const { load, signal } = caller;
    load.callers.delete(caller);
    if (signal) {
      const { callers, listener } = this.#watched.get(signal)!;
      callers.delete(caller);
      if (!callers.size) {
        this.#watched.delete(signal);
        signal.removeEventListener('abort', listener);
      }
    }
    return caller;
  }
}
