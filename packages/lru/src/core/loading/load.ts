import { abortReason, type AbortWatch } from '@sortkit/internal';
import type { Loader, LruFetchStatus, Signal } from '../../types.js';
import { timeoutError } from '../../validation/errors.js';
import { type ContextState, createContext } from './context.js';
import { startCountdown, startTimer } from './timers.js';

/** The checked arguments of one call of `fetch` or `refresh`. */
export interface Call<K, V> {
  loader: Loader<K, V>;
  ttl: number | undefined;
  signal: Signal | undefined;
  /** Wrapped so that it never throws. */
  onStatus: ((status: LruFetchStatus) => void) | undefined;
}

/** What a load needs from its cache. `LoadManager` implements it. */
export interface LoadOwner<K, V> {
  /** Watches the callers' signals. All loads share it, so that each signal gets one listener. */
  readonly abortWatch: AbortWatch<Caller>;
  /** Stops tracking the load, so that the next fetch of its key starts a new one. */
  unregister(load: Load<K, V>): boolean;
  /** Stores the result and unregisters the load. Does nothing if the load was invalidated. */
  onValue(load: Load<K, V>, value: V): void;
  /** Unregisters a failed load and starts its backoff. Returns a cached value to use instead. */
  onFailure(load: Load<K, V>, error: unknown): Fallback<V> | undefined;
  /** Calls `onLoadError`. */
  onLoadError(load: Load<K, V>, error: unknown): unknown;
  /** Calls `onDiscard` for a result that no caller received, unless the cache has that value. */
  onDiscard(load: Load<K, V>, value: V): unknown;
}

/** A cached value that `fetch` returns instead of an error, under `staleIfError`. */
export type Fallback<V> = [value: V, status: LruFetchStatus];

/** How a load ended. Only a failure can have a fallback. */
type Outcome<V> = [valueOrError: unknown, failed?: boolean, fallback?: Fallback<V>];

/** A call of `fetch` or `refresh` that is waiting for a load. */
export interface Caller {
  readonly signal: Signal | undefined;
  /** Settles the caller's promise with the load's outcome. */
  settle(): void;
  /** Removes the caller from the load, and rejects its promise unless that is already settled. */
  abort(reason: unknown): void;
}

const enum Limit {
  /** How many aborted callers may leave a callback, of about 150 bytes, on a load's promise. */
  AbortedCallers = 1000,
}

/**
 * One running call of a loader, and the callers that wait for it. A load that has no callers is a
 * background refresh.
 *
 * A timer can be lost. On Cloudflare Workers, many HTTP requests share one cache, and when a
 * request ends, the runtime drops its timers and its I/O. A load that the request started then
 * neither finishes nor times out, and would block its key for ever. Two things prevent that. Every
 * caller sets a timeout timer of its own. And a fetch that finds a load past its timeout
 * (`isOverdue`) sets a timer of 0 ms: a timer that was only late fires before that one, so if the
 * load is still running afterwards, it is abandoned and replaced.
 */
export class Load<K, V> {
  /**
   * Whether a `refresh` of the key started after this load. Such a load starts no backoff when it
   * fails, but its callers may still fall back on the cached value.
   */
  hasLaterRefresh = false;
  /** Whether the cache stored the result. It is `undefined` until a write has been completed. */
  wasStored: boolean | undefined;
  readonly #owner: LoadOwner<K, V>;
  readonly #timeout: number;
  /** Exists only if the load has a timeout. */
  readonly #timeLeft: (() => number) | undefined;
  /**
   * The callers that have not left, by the order in which they joined. A caller leaves by aborting
   * or retrying. Being settled does not remove it.
   */
  readonly #callers = new Map<number, Caller>();
  #joinCount = 0;
  #cancelTimer: (() => void) | undefined;
  /**
   * The loader's result. It becomes the outcome unless the load has timed out or storing it throws.
   */
  #loaderResult: Outcome<V> | undefined;
  /** What the callers receive. It is set once, by whichever comes first: a result or a failure. */
  #outcome: Outcome<V> | undefined;
  /** `onLoadError` is called at most once for a load, and never after the load was aborted. */
  #mayReportError = true;
  #resolveFinished!: () => void;
  readonly #finished = new Promise<void>((resolve) => (this.#resolveFinished = resolve));

  constructor(
    owner: LoadOwner<K, V>,
    readonly key: K,
    readonly ttl: number | undefined,
    /** A load that starts later has a larger sequence number. */
    readonly sequence: number,
    readonly isRefresh: boolean,
    readonly state: ContextState<V>,
    timeout = Infinity,
  ) {
    this.#owner = owner;
    this.#timeout = timeout;
    this.#timeLeft = timeout < Infinity ? startCountdown(timeout) : undefined;
  }

  /**
   * Whether the timeout has passed although its timer has not fired. Either the thread was busy and
   * the timer is about to fire, or the timer was lost when its request ended.
   */
  get isOverdue(): boolean {
    return (this.#timeLeft?.() ?? 0) < 0;
  }

  /** Calls the loader and stores its result. Never rejects: a failure goes to the callers. */
  async run(loader: Loader<K, V>): Promise<void> {
    try {
      if (this.#timeLeft)
        this.#cancelTimer = startTimer(this.#timeout, () => this.#timeOut(), false);
      const value = await loader(this.key, createContext(this.state));
      this.#removeAbortedCallers();
      this.#loaderResult = [value];
      this.#owner.onValue(this, value);
      this.#finish(this.#loaderResult);
    } catch (error) {
      this.#fail(error);
    }
    // The callers receive the loader's result only if that very tuple became the outcome.
    const result = this.#loaderResult;
    const wasDelivered = this.#outcome === result && this.#callers.size;
    if (result && !wasDelivered)
      void ignoreErrors(() => this.#owner.onDiscard(this, result[0] as V));
  }

  /**
   * Adds a caller, and returns the promise that its `fetch` or `refresh` returns. Only `fetch`
   * accepts a cached value as a fallback.
   *
   * A caller that joins an overdue load passes `retry`. If the load turns out to have lost its
   * timer, the caller gets the result of `retry()`.
   */
  join(
    { signal, onStatus }: Call<K, V>,
    acceptsFallback: boolean,
    retry?: () => Promise<V>,
  ): Promise<V> {
    return new Promise((resolve, reject) => {
      const { abortWatch } = this.#owner;
      const id = this.#joinCount++;
      // This may run more than once, as when a timeout precedes the load's end. Only the first
      // counts.
      const settle = (outcome = this.#outcome!): void => {
        const [valueOrError, failed, cachedFallback] = outcome;
        const fallback = acceptsFallback && cachedFallback;
        cancelTimer?.();
        if (signal) abortWatch.delete(signal, caller);
        // Only the load's own outcome has a status, so an abort or a retry reports none here.
        if (outcome === this.#outcome) onStatus?.(fallback ? fallback[1] : 'miss');
        onStatus = undefined;
        if (fallback) resolve(fallback[0]);
        else (failed ? reject : resolve)(valueOrError as V);
      };
      const abort = (reason: unknown): void => {
        settle(this.#outcome ?? [reason, true]);
        this.#callers.delete(id);
        this.abortIfIdle(reason);
      };
      const onTimeout = (): void => {
        if (retry && !this.#outcome) {
          this.abandon();
          // The caller's promise follows the retry's promise, and the retry reports the status.
          settle([retry()]);
          // The caller is settled, so this rejects nothing. It only makes the caller leave this load.
          return abort(timeoutError(this.#timeout));
        }
        this.#timeOut();
        settle();
      };
      // If the load is overdue, no time is left, and this is the timer of 0 ms.
      const cancelTimer = this.#timeLeft && startTimer(this.#timeLeft(), onTimeout, true);
      const caller = { signal, settle, abort };
      if (signal) abortWatch.add(signal, caller);
      this.#callers.set(id, caller);
      if (!signal || !this.#hasManyAborts()) this.#settleOnFinish(id);
    });
  }

  /**
   * Aborts the loader's signal and unregisters the load, unless a caller is still waiting for it.
   */
  abortIfIdle(reason?: unknown): void {
    if (this.#callers.size || this.#loaderResult || this.#outcome) return;
    this.#mayReportError = false;
    this.#unregister();
    this.state.abort(reason);
  }

  /**
   * Reports a timeout for a load whose timer was lost. Its callers time out by their own timers.
   */
  abandon(): void {
    const error = timeoutError(this.#timeout);
    this.#unregister();
    this.#reportError(error);
    this.abortIfIdle(error);
  }

  /**
   * Makes a caller wait on the load's promise. Cloudflare Workers need that: it resumes the caller
   * in its own request, and a request that seems to wait for nothing is cancelled.
   *
   * A callback can never be removed from a promise. This one holds only the caller's id, so that an
   * aborted caller can be garbage collected.
   */
  #settleOnFinish(id: number): void {
    void this.#finished.then(() => this.#callers.get(id)?.settle());
  }

  /**
   * Whether so many callers have aborted that their callbacks would pile up on a load that never
   * ends. From then on, a caller that can abort adds no callback, and `#finish` settles it
   * directly.
   */
  #hasManyAborts(): boolean {
    return this.#joinCount - this.#callers.size > Limit.AbortedCallers;
  }

  /** Catches the aborts that were missed because another listener stopped the `abort` event. */
  #removeAbortedCallers(): void {
    for (const { signal, abort } of this.#callers.values())
      if (signal?.aborted) abort(abortReason(signal));
  }

  #timeOut(): void {
    if (this.#outcome) return;
    const error = timeoutError(this.#timeout);
    this.#fail(error);
    this.state.abort(error);
  }

  #fail(error: unknown): void {
    this.#removeAbortedCallers();
    try {
      this.#finish([error, true, this.#owner.onFailure(this, error)]);
    } catch (clockError) {
      this.#finish([clockError, true]);
    }
    this.#reportError(error);
  }

  #reportError(error: unknown): void {
    if (!this.#mayReportError) return;
    this.#mayReportError = false;
    void ignoreErrors(() => this.#owner.onLoadError(this, error));
  }

  #unregister(): void {
    this.#cancelTimer?.();
    this.#owner.unregister(this);
  }

  /** Records the outcome, unless there already is one, and wakes the callers. */
  #finish(outcome: Outcome<V>): void {
    this.#cancelTimer?.();
    this.#outcome ??= outcome;
    // Without callers the promise stays pending, because Cloudflare Workers log a warning when a
    // promise is settled after its request has ended.
    if (this.#callers.size) this.#resolveFinished();
    if (this.#hasManyAborts()) for (const caller of this.#callers.values()) caller.settle();
  }
}

/**
 * Calls a listener synchronously. No caller could receive its error or rejection, so both are
 * ignored.
 */
export async function ignoreErrors(listener: () => unknown): Promise<void> {
  try {
    await listener();
  } catch {
    // Ignored on purpose.
  }
}
