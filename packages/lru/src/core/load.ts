import type { AbortWatch } from '@sortkit/internal';
import { timeoutError } from '../errors.js';
import type { Signal } from '../types.js';

declare const AbortController: new () => { signal: Signal; abort(reason: unknown): void };
declare function setTimeout(callback: () => void, delay: number): Timer;
declare function clearTimeout(timer: Timer | undefined): void;

/** Where a timer keeps the process alive, these say whether it should. */
interface Timer {
  ref?(): void;
  unref?(): void;
}

const enum Delay {
  /** A timer set for longer fires at once. */
  Longest = 0x7fff_ffff,
}

/** Settles one caller's promise. */
type Caller = (outcome: unknown, failed?: boolean) => void;

/** The loads of a cache share one, so that a signal gets a single listener. */
export type Watch = AbortWatch<(reason: unknown) => void>;

/** One load in flight, and the callers that wait for it. With none, it is a refresh. */
export class Load<V> {
  readonly #controller = new AbortController();
  readonly #callers = new Set<Caller>();
  readonly #retire: () => boolean;
  #timer: Timer | undefined;

  /** `retire` lets the key start anew, and says whether this load's result was still wanted. */
  constructor(retire: () => boolean) {
    this.#retire = retire;
  }

  join(watch: Watch, signal: Signal | undefined): Promise<V> {
    return new Promise((resolve, reject) => {
      const caller: Caller = (outcome, failed) => {
        this.#callers.delete(caller);
        if (signal) watch.delete(signal, abort);
        (failed ? reject : resolve)(outcome as V);
      };
      const abort = (reason: unknown): void => {
        caller(reason, true);
        if (this.#callers.size) return;
        this.#close();
        this.#controller.abort(reason);
      };
      if (signal) watch.add(signal, abort);
      this.#callers.add(caller);
      // A refresh that gains a caller must keep the process alive like any other load.
      this.#timer?.ref?.();
    });
  }

  /** Never rejects: a failure that `recover` throws again goes to the callers, if there are any. */
  async run(
    load: (context: { signal: Signal }) => V | PromiseLike<V>,
    keep: (value: V) => void,
    recover: (error: unknown) => V,
    timeout = Infinity,
  ): Promise<void> {
    const fail = (error: unknown): void => {
      try {
        // A load that is no longer wanted has no old value: it was superseded, or failed in storing.
        if (!this.#close()) throw error;
        this.#answer(recover(error));
      } catch (error) {
        this.#answer(error, true);
      }
    };
    const wait = (left: number): void => {
      this.#timer = setTimeout(
        () => {
          if (left > Delay.Longest) return wait(left - Delay.Longest);
          const error = timeoutError(timeout);
          fail(error);
          this.#controller.abort(error);
        },
        Math.min(left, Delay.Longest),
      );
      if (!this.#callers.size) this.#timer.unref?.();
    };
    try {
      if (timeout < Infinity) wait(timeout);
      const value = await load({ signal: this.#controller.signal });
      if (this.#close()) keep(value);
      this.#answer(value);
    } catch (error) {
      fail(error);
    }
  }

  #close(): boolean {
    clearTimeout(this.#timer);
    return this.#retire();
  }

  #answer(outcome: unknown, failed?: boolean): void {
    for (const caller of this.#callers) caller(outcome, failed);
  }
}
