import { abortReason, AbortWatch, type Signal } from '@sortkit/internal';

// Every runtime has timers, but the ECMAScript type definitions do not declare them.
declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** The longest delay that `setTimeout` supports. A longer one overflows and fires immediately. */
export const MAX_DELAY = 0x7fff_ffff;

/**
 * A pending call, such as a `take()`. Exactly one of its three callbacks is called, after the
 * waiter has been removed from its list.
 */
export interface Waiter<T> {
  resolve(item: T): void;
  reject(error: unknown): void;
  /** Called when the wait ends without a result, because the queue is closed or the time is up. */
  giveUp(): void;
  signal: Signal | undefined;
  timer?: unknown;
  previous?: Waiter<T>;
  next?: Waiter<T>;
}

/**
 * The pending calls of a queue, in first-in, first-out order. It is a doubly linked list, so a
 * waiter that is aborted or times out can be removed from any position in O(1).
 *
 *     first ⇄ waiter ⇄ waiter ⇄ last
 *
 * A waiter has a timer and an abort listener only while it is in the list.
 */
export class WaitList<T> {
  size = 0;
  private first: Waiter<T> | undefined = undefined;
  private last: Waiter<T> | undefined = undefined;
  /** Created when the first waiter with a signal is added. */
  private aborts: AbortWatch<Waiter<T>> | undefined = undefined;

  /**
   * Appends a waiter and returns true. If its signal is already aborted, rejects it and returns
   * false.
   */
  add(waiter: Waiter<T>): boolean {
    if (waiter.signal) {
      if (waiter.signal.aborted) {
        waiter.reject(abortReason(waiter.signal));
        return false;
      }
      this.aborts ??= createAbortWatch(this);
      this.aborts.add(waiter.signal, waiter);
    }
    waiter.previous = this.last;
    if (this.last) this.last.next = waiter;
    else this.first = waiter;
    this.last = waiter;
    this.size++;
    return true;
  }

  /** Calls `onTime` after `ms` milliseconds, unless the waiter has been removed by then. */
  setTimer(waiter: Waiter<T>, ms: number, onTime: () => void): void {
    const onTimer = ms > MAX_DELAY ? () => this.setTimer(waiter, ms - MAX_DELAY, onTime) : onTime;
    waiter.timer = setTimeout(onTimer, Math.min(ms, MAX_DELAY));
  }

  /**
   * Returns the first waiter that is not aborted, and rejects any aborted waiters before it. An
   * abort can have gone unnoticed, because another listener can stop the abort event from
   * propagating.
   */
  peek(): Waiter<T> | undefined {
    for (let waiter; (waiter = this.first)?.signal?.aborted;) {
      this.remove(waiter);
      waiter.reject(abortReason(waiter.signal));
    }
    return this.first;
  }

  /** Removes and returns the first waiter that is not aborted. */
  shift(): Waiter<T> | undefined {
    const first = this.peek();
    if (first) this.remove(first);
    return first;
  }

  /**
   * Removes a waiter with its timer and abort listener. Returns whether it was still in the list.
   */
  remove(waiter: Waiter<T>): boolean {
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

/**
 * This is a separate function because a closure created in `add` would keep the first waiter alive.
 */
function createAbortWatch<T>(list: WaitList<T>): AbortWatch<Waiter<T>> {
  return new AbortWatch((waiter, reason) => {
    if (list.remove(waiter)) waiter.reject(reason);
  });
}
