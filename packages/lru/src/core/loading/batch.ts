import type { Signal } from '../../types.js';
import { batchResultError } from '../../validation/errors.js';
import { startTimer } from './timers.js';

declare const AbortController: new () => { signal: Signal; abort(reason?: unknown): void };

export type LoadMany<K> = (keys: K[], context: { signal: Signal }) => unknown;

/** The context of one key's load. It is missing if the loader was called without a cache. */
export type KeyContext = { signal?: Signal } | undefined;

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
  /** The position of each distinct key, in the order of first request. */
  readonly #positions = new Map<K, number>();
  /** The context of every load. There may be several for one key, as when caches share a loader. */
  readonly #contexts: KeyContext[] = [];
  /** For each timer, a function that ends its wait early. */
  readonly #wakers: (() => void)[] = [];
  /** What the current synchronous run of code waits on. A microtask resets it. */
  #currentWait: Promise<unknown[]> | undefined;
  /** The value or error of each key, by position. It exists once the batch has been sent. */
  #results: Promise<unknown[]> | undefined;

  /** `onSend` is called just before `loadMany`. No key may be added after that. */
  constructor(loadMany: LoadMany<K>, delay: number, maxSize: number, onSend: () => void) {
    this.#loadMany = loadMany;
    this.#delay = delay;
    this.#maxSize = maxSize;
    this.#onSend = onSend;
  }

  /** Adds a key, and returns a promise of its value. */
  add(key: K, context: KeyContext): Promise<unknown> {
    const positions = this.#positions;
    const position = positions.get(key) ?? positions.size;
    positions.set(key, position);
    this.#contexts.push(context);
    const wait = (this.#currentWait ??= this.#waitForResults());
    const isOverdue = Date.now() - this.#startedAt > this.#delay + Overdue.Margin;
    if (positions.size >= this.#maxSize || isOverdue) this.#send();
    return wait.then((results) => {
      if (isError(results[position])) throw results[position];
      return results[position];
    });
  }

  async #waitForResults(): Promise<unknown[]> {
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

  async #load(): Promise<unknown[]> {
    const loadMany = this.#loadMany;
    const keys = [...this.#positions.keys()];
    const contexts = this.#contexts;
    let signal: Signal | undefined;
    const cleanups: (() => void)[] = [];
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
      if (Array.isArray(result) && result.length === keys.length) return [...result];
      if (isMap(result)) return keys.map((key) => result.get(key));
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
function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  const map = value as ReadonlyMap<unknown, unknown> | undefined;
  return typeof map?.get === 'function' && typeof map.size === 'number';
}

/** Also accepts an error from another realm, such as one of Node's own errors under Jest. */
function isError(value: unknown): boolean {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}
