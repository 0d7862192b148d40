import type { Signal } from '../../types.js';
import { batchResultError } from '../../validation/errors.js';
import { startTimer } from './timers.js';

declare const AbortController: new () => { signal: Signal; abort(reason?: unknown): void };

export type LoadMany<K> = (keys: K[], context: { signal: Signal }) => unknown;

/** The context of one key's load. It is missing if the loader was called without a cache. */
export type KeyContext = { signal?: Signal } | undefined;

/** The value or error of each key. */
type Results<K> = Map<K, unknown>;

const enum Overdue {
  /** A batch that is this many milliseconds late has probably lost its timer. */
  Margin = 1000,
}

/**
 * The keys that will be loaded by one call of `loadMany`.
 *
 * A timer can be lost: a test may reset its fake timers, and on Cloudflare Workers a timer ends
 * with the request that set it. So the batch does not rely on one timer. Each synchronous run of
 * code that adds keys sets a timer of its own, and the first timer to fire sends the batch.
 */
export class Batch<K> {
  readonly #loadMany: LoadMany<K>;
  readonly #delay: number;
  readonly #maxSize: number;
  readonly #onSend: () => void;
  readonly #startedAt = Date.now();
  /** The distinct keys, in the order of first request, and how many loads share each key's value. */
  readonly #shares = new Map<K, number>();
  /** The context of every load. There may be several for one key, as when caches share a loader. */
  readonly #contexts: KeyContext[] = [];
  /** For each timer, a function that ends its wait early. */
  readonly #wakers: (() => void)[] = [];
  /** What the current synchronous run of code waits on. A microtask resets it. */
  #currentWait: Promise<Results<K>> | undefined;
  /** It exists once the batch has been sent. */
  #results: Promise<Results<K>> | undefined;

  /** `onSend` is called just before `loadMany`. No key may be added after that. */
  constructor(loadMany: LoadMany<K>, delay: number, maxSize: number, onSend: () => void) {
    this.#loadMany = loadMany;
    this.#delay = delay;
    this.#maxSize = maxSize;
    this.#onSend = onSend;
  }

  /** Adds a key, and returns a promise of its value. */
  add(key: K, context: KeyContext): Promise<unknown> {
    const shares = this.#shares;
    shares.set(key, (shares.get(key) ?? 0) + 1);
    this.#contexts.push(context);
    const wait = (this.#currentWait ??= this.#waitForResults());
    const isOverdue = Date.now() - this.#startedAt > this.#delay + Overdue.Margin;
    if (shares.size >= this.#maxSize || isOverdue) this.#send();
    return wait.then((results) => {
      const value = results.get(key);
      if (isError(value)) throw value;
      // A cache passes the value of an aborted load to `onDiscard`, which may close it. So an
      // aborted load gives up its share, unless it is the last load that could release the value.
      const others = shares.get(key)! - 1;
      if (others && context?.signal?.aborted) {
        shares.set(key, others);
        throw context.signal.reason;
      }
      return value;
    });
  }

  async #waitForResults(): Promise<Results<K>> {
    void Promise.resolve().then(() => (this.#currentWait = undefined));
    const cancelTimer = startTimer(this.#delay, () => this.#send(), true);
    await new Promise<void>((wake) => this.#wakers.push(wake));
    cancelTimer();
    return this.#results!;
  }

  #send(): void {
    if (this.#results) return;
    this.#onSend();
    this.#results = this.#load();
    for (const wake of this.#wakers) wake();
  }

  async #load(): Promise<Results<K>> {
    const loadMany = this.#loadMany;
    const keys = [...this.#shares.keys()];
    const contexts = this.#contexts;
    const cleanups: (() => void)[] = [];
    let signal: Signal | undefined;
    try {
      // `loadMany` gets a copy of the keys, which it may modify.
      const result = await loadMany([...keys], {
        get signal() {
          return (signal ??= signalOfAll(contexts, cleanups));
        },
        set signal(value) {
          signal = value;
        },
      });
      if (Array.isArray(result) ? result.length === keys.length : isMap(result as object))
        return new Map(
          keys.map((key, i) => [
            key,
            Array.isArray(result) ? result[i] : (result as Results<K>).get(key),
          ]),
        );
      throw batchResultError(result, keys.length);
    } finally {
      for (const cleanup of cleanups) cleanup();
    }
  }
}

/**
 * Returns a signal that aborts, with the last reason, once the signals of all contexts have
 * aborted. It adds to `cleanups` the functions that remove its listeners.
 */
function signalOfAll(contexts: KeyContext[], cleanups: (() => void)[]): Signal {
  const controller = new AbortController();
  const signals = new Set(contexts.map((context) => context?.signal));
  for (const signal of signals) {
    const onAbort = (): void => {
      signals.delete(signal);
      if (!signals.size) controller.abort(signal!.reason);
    };
    if (signal?.aborted) onAbort();
    else signal?.addEventListener('abort', onAbort);
    cleanups.push(() => signal?.removeEventListener('abort', onAbort));
  }
  return controller.signal;
}

/** Also accepts a `Map` from another realm, and other read-only maps such as a `TreeMap`. */
function isMap(value: Partial<ReadonlyMap<unknown, unknown>> | undefined): boolean {
  return typeof value?.get === 'function' && typeof value.size === 'number';
}

/** Also accepts an error from another realm, such as one of Node's own errors under Jest. */
function isError(value: unknown): boolean {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}
