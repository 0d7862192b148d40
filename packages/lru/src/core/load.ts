import type { AbortWatch } from '@sortkit/internal';
import { timeoutError } from '../errors.js';
import type { Signal } from '../types.js';
import { setAlarm } from './alarm.js';

declare const AbortController: new () => { signal: Signal; abort(reason: unknown): void };

/** The loads of a cache share one, so that a signal gets a single listener. */
export type Watch = AbortWatch<(reason: unknown) => void>;

/**
 * One load in flight, and the callers that wait for it. With none, it is a refresh.
 *
 * On Cloudflare Workers each caller may be another request, whose timers end with it. So each has
 * a timer of its own, and chains on to the load's promise, or the runtime would take it for hung.
 */
export class Load<V> {
  readonly #controller = new AbortController();
  readonly #retire: () => boolean;
  readonly #recover: (error: unknown) => V;
  readonly #timeout: number;
  readonly #due: number;
  #callers = 0;
  #cancelAlarm: (() => void) | undefined;
  #outcome: [result: unknown, failed?: boolean] | undefined;
  #announce!: () => void;
  readonly #ended = new Promise<void>((resolve) => (this.#announce = resolve));

  /**
   * `retire` lets the key start anew, and says whether this load's result was still wanted.
   * `recover` answers a failure, or throws it again.
   */
  constructor(retire: () => boolean, recover: (error: unknown) => V, timeout = Infinity) {
    this.#retire = retire;
    this.#recover = recover;
    this.#timeout = timeout;
    this.#due = timeout < Infinity ? Date.now() + timeout : Infinity;
  }

  /** Ends a load that has outlived its timer. */
  endIfOverdue(): void {
    if (this.#timeLeft() < 0) this.#timeOut();
  }

  join(watch: Watch, signal: Signal | undefined): Promise<V> {
    return new Promise((resolve, reject) => {
      const answer = ([result, failed] = this.#outcome!): void => {
        cancelAlarm();
        if (signal) watch.delete(signal, abort);
        (failed ? reject : resolve)(result as V);
      };
      const abort = (reason: unknown): void => {
        answer(this.#outcome ?? [reason, true]);
        if (--this.#callers || this.#outcome) return;
        this.#close();
        this.#abort(reason);
      };
      const cancelAlarm = setAlarm(this.#timeLeft(), () => (this.#timeOut(), answer()), true);
      if (signal) watch.add(signal, abort);
      this.#callers++;
      void this.#ended.then(() => answer());
    });
  }

  /** Never rejects: a failure goes to the callers, if there are any. */
  async run(
    load: (context: { signal: Signal }) => V | PromiseLike<V>,
    keep: (value: V) => void,
  ): Promise<void> {
    try {
      this.#cancelAlarm = setAlarm(this.#timeout, () => this.#timeOut(), false);
      const value = await load({ signal: this.#controller.signal });
      if (this.#close()) keep(value);
      this.#end(value);
    } catch (error) {
      this.#fail(error);
    }
  }

  #timeLeft(): number {
    return Math.min(this.#due < Infinity ? this.#due - Date.now() : Infinity, this.#timeout);
  }

  #timeOut(): void {
    if (this.#outcome) return;
    const error = timeoutError(this.#timeout);
    this.#fail(error);
    this.#abort(error);
  }

  #fail(error: unknown): void {
    try {
      // A load that is no longer wanted has no old value: it was superseded, or failed in storing.
      if (!this.#close()) throw error;
      this.#end(this.#recover(error));
    } catch (error) {
      this.#end(error, true);
    }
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
    return this.#retire();
  }

  #end(result: unknown, failed?: boolean): void {
    this.#outcome ??= [result, failed];
    // Workers log a warning when the promise of a request that has ended is settled.
    if (this.#callers) this.#announce();
  }
}
