import { IndexedHeap } from '../indexed/indexed-heap.js';
import { ObservedWaitList } from './observed-wait-list.js';
import { MAX_DELAY, type Waiter } from './wait-list.js';

// Every runtime has timers, but the ECMAScript type definitions do not declare them.
declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/**
 * The state of a `DelayQueue`: a stable indexed heap whose keys are due times, the consumers that
 * wait for an item, and one timer.
 *
 * The timer is set only while a consumer waits and the earliest item is not yet due. It only
 * triggers another reading of the clock, and the clock alone decides whether an item is due. So an
 * early timer, a clock that jumps back, and a delay above `MAX_DELAY` all just set the timer again.
 *
 * Each `where` parameter is the name of the public method, for error messages.
 */
export class Schedule<T> {
  readonly heap = new IndexedHeap<T, number>((a, b) => a - b, true);
  readonly takers = new ObservedWaitList<T>(() => this.setTimer(undefined));
  isClosed = false;
  private isDeliveryQueued = false;
  private timer: unknown = undefined;
  /** The delay that `timer` was set with, or `undefined` if there is no timer. */
  private timerDelay: number | undefined = undefined;
  /** The due time that `timer` was set for. */
  private timerDueAt: number | undefined = undefined;

  /** `takeName` is the method name that errors show if the clock fails while a consumer waits. */
  constructor(
    private readonly clock: (where: string) => number,
    private readonly takeName: string,
  ) {}

  /** Runs an action that changes the items, the consumers or `isClosed`, and updates the timer. */
  change(where: string, action: () => void): void {
    this.heap.run(where, action);
    if (!this.isDeliveryQueued) this.update(false);
  }

  /** Schedules an item. Unlike in a stable indexed queue, an unchanged time is also a new insertion. */
  set(where: string, item: T, dueAt: number): void {
    const { heap } = this;
    const node = heap.nodes.get(item);
    this.change(where, () => {
      if (node) heap.update(node, dueAt, heap.nextSequence++);
      else heap.set(undefined, item, dueAt);
    });
  }

  /** Removes and returns up to `max` items that are due. It reads the clock at most once. */
  drain(where: string, max: number): T[] {
    const { heap } = this;
    const items: T[] = [];
    this.change(where, () => {
      if (heap.entries.length === 0) return;
      const now = this.clock(where);
      while (items.length < max && heap.entries.length > 0 && heap.entries[0].key <= now) {
        items.push(this.removeTop());
      }
    });
    return items;
  }

  addTaker(where: string, waiter: Waiter<T>): void {
    this.change(where, () => this.takers.add(waiter));
  }

  private removeTop(): T {
    const node = this.heap.entries[0];
    this.heap.remove(node);
    return node.item;
  }

  /**
   * Serves the consumers that need not wait any longer, and sets the timer for the others. Unless
   * `canDeliver` is true, serving is left to a microtask, so that a burst of changes is complete
   * before any item is taken.
   */
  private update(canDeliver: boolean): void {
    const { heap, takers, takeName } = this;
    while (takers.size > 0) {
      const top = heap.entries[0];
      if (top === undefined && !this.isClosed) return this.setTimer(undefined);
      let delay = 0;
      try {
        if (top !== undefined) delay = top.key - heap.run(takeName, () => this.clock(takeName));
      } catch (error) {
        takers.shift()?.reject(error);
        continue;
      }
      // The clock is user code, and may have aborted the last consumer.
      if (takers.size === 0) return;
      if (delay > 0) return this.setTimer(Math.min(Math.ceil(delay), MAX_DELAY), top.key);
      if (!canDeliver) return this.queueDelivery();
      // If every consumer turns out to be aborted, `?.` also skips the removal of the item.
      if (top !== undefined) takers.shift()?.resolve(this.removeTop());
      else takers.shift()?.giveUp();
    }
  }

  private queueDelivery(): void {
    this.setTimer(undefined);
    this.isDeliveryQueued = true;
    void Promise.resolve().then(() => {
      this.isDeliveryQueued = false;
      this.update(true);
    });
  }

  /**
   * Makes sure that the timer fires within `delay` milliseconds, or clears it if `delay` is
   * `undefined`. A timer that was set with the same delay and due time is kept, because it cannot
   * fire later than a new one would. This saves replacing the timer for each change in a burst. Any
   * other timer is replaced, in case it has been lost, as happens when fake timers are reset.
   */
  private setTimer(delay: number | undefined, dueAt?: number): void {
    if (delay === this.timerDelay && dueAt === this.timerDueAt) return;
    this.timerDueAt = dueAt;
    if (this.timerDelay !== undefined) clearTimeout(this.timer);
    this.timer = this.timerDelay = undefined;
    if (delay === undefined) return;
    this.timer = setTimeout(() => {
      this.timer = this.timerDelay = undefined;
      this.update(true);
    }, delay);
    this.timerDelay = delay;
  }
}
