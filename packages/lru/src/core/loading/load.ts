import { abortReason, type AbortWatch } from '@sortkit/internal';
import { timeoutError } from '../../validation/errors.js';
import type { LruFetchStatus, LruLoadContext, Signal } from '../../types.js';
import { setAlarm, startStopwatch } from './timers.js';
import { quietly } from '../quietly.js';

declare const AbortController: new () => { signal: Signal; abort(reason?: unknown): void };

/** The loads of a cache share one, so that a signal gets a single listener. */
export type Watch = AbortWatch<(reason: unknown) => void>;

/** What a load asks of its cache. */
export interface Owner<V> {
  /** Lets the key start anew, and says whether this load's result was still wanted. */
  retire(): boolean;
  keep(value: V): void;
  /** Hears of a failure, and gives the old value if that may answer. */
  fail(error: unknown, isWanted: boolean): Fallback<V> | undefined;
  /** Hears of the first failure, unless the load was aborted. */
  report(error: unknown): unknown;
  /** Hears of a value that no caller got. */
  discard(value: V): unknown;
}

export type OnStatus = ((status: LruFetchStatus) => void) | undefined;

type Fallback<V> = [value: V, status: LruFetchStatus];

type Outcome<V> = [result: unknown, failed?: boolean, stale?: Fallback<V>];

interface Caller {
  readonly signal: Signal | undefined;
  readonly leave: (reason: unknown) => void;
}

/**
 * One load in flight, and the callers that wait for it. With none, it runs in the background.
 *
 * On Cloudflare Workers each caller may be another request, whose timers end with it. So each has
 * a timer of its own, and chains on to the load's promise, or the runtime would take it for hung.
 */
export class Load<V> {
  /** Whether a `refresh` came after it. Unlike a write, that leaves the old value to answer with. */
  isOvertaken = false;
  /** `previous`, once the loader has read it. Until then, an equal result is a value of its own. */
  lent: [V] | undefined;
  readonly #controller = new AbortController();
  readonly #owner: Owner<V>;
  readonly #timeout: number;
  readonly #elapsed: (() => number) | undefined;
  readonly #callers = new Set<Caller>();
  #cancelAlarm: (() => void) | undefined;
  #outcome: Outcome<V> | undefined;
  /** Whether it was aborted, or its failure is reported. */
  #isDone = false;
  #announce!: () => void;
  readonly #ended = new Promise<void>((resolve) => (this.#announce = resolve));

  /** Loads are numbered in the order of their start. */
  constructor(
    readonly number: number,
    readonly isRefresh: boolean,
    /** What the cache held for its key at its start. */
    readonly previous: [V] | undefined,
    owner: Owner<V>,
    timeout = Infinity,
  ) {
    this.#owner = owner;
    this.#timeout = timeout;
    this.#elapsed = timeout < Infinity ? startStopwatch() : undefined;
  }

  /** Whether its timer is late. The thread may only be busy, or the timer lost with its request. */
  get isOverdue(): boolean {
    return this.#timeLeft() < 0;
  }

  /** Ends a superseded load, unless somebody waits for it. */
  endIfUnwanted(reason?: unknown): void {
    if (this.#callers.size || this.#outcome) return;
    this.#isDone = true;
    this.#close();
    this.#abort(reason);
  }

  /** Gives up a load that has outlived its timer. */
  lose(): void {
    const error = timeoutError(this.#timeout);
    this.#close();
    this.#report(error);
    this.endIfUnwanted(error);
  }

  /**
   * A caller who comes to an overdue load gives `ifLost`. If the load's own timer has still not rung
   * when the caller's does, it never will: the load is given up, and that function answers.
   */
  join(
    watch: Watch,
    signal: Signal | undefined,
    onStatus: OnStatus,
    takesStale: boolean,
    ifLost?: () => Promise<V>,
  ): Promise<V> {
    return new Promise((resolve, reject) => {
      const answer = (outcome = this.#outcome!): void => {
        const [result, failed, stale] = outcome;
        cancelAlarm();
        if (signal) watch.delete(signal, leave);
        if (outcome === this.#outcome) onStatus?.(stale && takesStale ? stale[1] : 'miss');
        onStatus = undefined;
        if (stale && takesStale) resolve(stale[0]);
        else (failed ? reject : resolve)(result as V);
      };
      const leave = (reason: unknown): void => {
        answer(this.#outcome ?? [reason, true]);
        this.#callers.delete(caller);
        this.endIfUnwanted(reason);
      };
      const ring = (): void => {
        if (ifLost && !this.#outcome) {
          this.lose();
          answer([ifLost()]);
          return leave(timeoutError(this.#timeout));
        }
        this.#timeOut();
        answer();
      };
      const cancelAlarm = setAlarm(this.#timeLeft(), ring, true);
      const caller = { signal, leave };
      if (signal) watch.add(signal, leave);
      this.#callers.add(caller);
      void this.#ended.then(() => answer());
    });
  }

  /** Never rejects: a failure goes to the callers, if there are any. */
  async run(load: (context: LruLoadContext<V>) => V | PromiseLike<V>): Promise<void> {
    let loaded: Outcome<V> | undefined;
    try {
      this.#cancelAlarm = setAlarm(this.#timeout, () => this.#timeOut(), false);
      loaded = [await load(this.#context())];
      this.#noticeAborts();
      if (this.#close()) this.#owner.keep(loaded[0] as V);
      this.#end(loaded);
    } catch (error) {
      this.#fail(error);
    }
    if (loaded && !(this.#outcome === loaded && this.#callers.size))
      void quietly(() => this.#owner.discard(loaded[0] as V));
  }

  /** Programs pass it on as options, so `previous` is not enumerable, unless they set their own. */
  #context(): LruLoadContext<V> {
    const context: LruLoadContext<V> = Object.defineProperty(
      { signal: this.#controller.signal },
      'previous',
      {
        configurable: true,
        get: () => (this.lent = this.previous)?.[0],
        set: (value) =>
          Object.defineProperty(context, 'previous', { value, enumerable: true, writable: true }),
      },
    );
    return context;
  }

  #timeLeft(): number {
    return this.#timeout - (this.#elapsed?.() ?? 0);
  }

  /** Another listener of a signal can stop its event. */
  #noticeAborts(): void {
    for (const { signal, leave } of this.#callers) if (signal?.aborted) leave(abortReason(signal));
  }

  #timeOut(): void {
    if (this.#outcome) return;
    const error = timeoutError(this.#timeout);
    this.#fail(error);
    this.#abort(error);
  }

  #fail(error: unknown): void {
    this.#noticeAborts();
    try {
      this.#end([error, true, this.#owner.fail(error, this.#close())]);
    } catch (error) {
      this.#end([error, true]);
    }
    this.#report(error);
  }

  #report(error: unknown): void {
    if (this.#isDone) return;
    this.#isDone = true;
    void quietly(() => this.#owner.report(error));
  }

  #abort(reason: unknown): void {
    try {
      this.#controller.abort(reason);
    } catch {
      // Cloudflare Workers let only the request that made a controller use it.
    }
  }

  #close(): boolean {
    this.#cancelAlarm?.();
    return this.#owner.retire();
  }

  #end(outcome: Outcome<V>): void {
    this.#outcome ??= outcome;
    // Workers log a warning when the promise of a request that has ended is settled.
    if (this.#callers.size) this.#announce();
  }
}
