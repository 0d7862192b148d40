import { AbortWatch, type Signal } from '@sortkit/internal';

// Every runtime has timers, but the ECMAScript types do not.
declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** A longer delay overflows, and the timer fires at once. */
const MAX_DELAY = 0x7fff_ffff;

export type { Signal };

/** Someone who waits. Exactly one of the callbacks is called, after they have left the line. */
export interface Waiter<T> {
  resolve(item: T): void;
  reject(error: unknown): void;
  /** The queue is closed and empty, or the time is up. */
  giveUp(): void;
  signal: Signal | undefined;
  timer?: unknown;
  previous?: Waiter<T>;
  next?: Waiter<T>;
}

/** Waiters in the order they came. One who leaves, from anywhere in O(1), leaves nothing behind. */
export class WaitingLine<T> {
  size = 0;
  first: Waiter<T> | undefined;
  #last: Waiter<T> | undefined;
  readonly #aborts = new AbortWatch<Waiter<T>>((waiter, reason) => {
    if (this.leave(waiter)) waiter.reject(reason);
  });

  join(waiter: Waiter<T>): void {
    if (waiter.signal) this.#aborts.add(waiter.signal, waiter);
    waiter.previous = this.#last;
    if (this.#last) this.#last.next = waiter;
    else this.first = waiter;
    this.#last = waiter;
    this.size++;
  }

  /** Calls `onTime` after `ms`, unless the waiter has left by then. */
  setAlarm(waiter: Waiter<T>, ms: number, onTime: () => void): void {
    const ring = ms > MAX_DELAY ? () => this.setAlarm(waiter, ms - MAX_DELAY, onTime) : onTime;
    waiter.timer = setTimeout(ring, Math.min(ms, MAX_DELAY));
  }

  /** Takes the first waiter out of the line. */
  shift(): Waiter<T> | undefined {
    const { first } = this;
    if (first) this.leave(first);
    return first;
  }

  /** Says whether the waiter was still in the line. */
  leave(waiter: Waiter<T>): boolean {
    const { previous, next, signal, timer } = waiter;
    if (!previous && this.first !== waiter) return false;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    waiter.previous = waiter.next = undefined;
    this.size--;

    if (timer !== undefined) clearTimeout(timer);
    if (signal) this.#aborts.delete(signal, waiter);
    return true;
  }
}
