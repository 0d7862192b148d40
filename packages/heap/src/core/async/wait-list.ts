import { abortReason, AbortWatch, type Signal } from '@sortkit/internal';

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
  private first: Waiter<T> | undefined = undefined;
  private last: Waiter<T> | undefined = undefined;
  /** Made for the first waiter that has a signal. */
  private aborts: AbortWatch<Waiter<T>> | undefined = undefined;

  /** Lines a waiter up, and says whether it did. One that is aborted already is rejected. */
  join(waiter: Waiter<T>): boolean {
    if (waiter.signal) {
      if (waiter.signal.aborted) {
        waiter.reject(abortReason(waiter.signal));
        return false;
      }
      this.aborts ??= watchOf(this);
      this.aborts.add(waiter.signal, waiter);
    }
    waiter.previous = this.last;
    if (this.last) this.last.next = waiter;
    else this.first = waiter;
    this.last = waiter;
    this.size++;
    return true;
  }

  /** Calls `onTime` after `ms`, unless the waiter has left by then. */
  setAlarm(waiter: Waiter<T>, ms: number, onTime: () => void): void {
    const ring = ms > MAX_DELAY ? () => this.setAlarm(waiter, ms - MAX_DELAY, onTime) : onTime;
    waiter.timer = setTimeout(ring, Math.min(ms, MAX_DELAY));
  }

  /** The waiter whose turn it is. An abort may be news here: another listener can stop its event. */
  next(): Waiter<T> | undefined {
    for (let waiter; (waiter = this.first)?.signal?.aborted;) {
      this.leave(waiter);
      waiter.reject(abortReason(waiter.signal));
    }
    return this.first;
  }

  /** Takes that waiter out of the line. */
  shift(): Waiter<T> | undefined {
    const first = this.next();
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
    else this.last = previous;
    waiter.previous = waiter.next = undefined;
    this.size--;

    if (timer !== undefined) clearTimeout(timer);
    if (signal) this.aborts!.delete(signal, waiter);
    return true;
  }
}

/** Not a closure in `join`, which would keep the first waiter alive. */
function watchOf<T>(line: WaitingLine<T>): AbortWatch<Waiter<T>> {
  return new AbortWatch((waiter, reason) => {
    if (line.leave(waiter)) waiter.reject(reason);
  });
}
