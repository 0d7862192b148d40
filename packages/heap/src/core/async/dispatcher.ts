import type { Engine } from '../engine/engine.js';
import { WaitList, type Waiter } from './wait-list.js';

/**
 * The state of an `AsyncPriorityQueue`: its items, the consumers that wait for an item, and the
 * producers that wait for room. It passes items to the consumers and room to the producers.
 */
export class Dispatcher<T> {
  readonly takers = new WaitList<T>();
  /**
   * Producers are admitted synchronously when room appears, so that a later `push` cannot overtake
   * them.
   */
  readonly producers = new WaitList<void>();
  isClosed = false;
  private isScheduled = false;

  /**
   * `where` is the method name that errors show if the comparator fails while a consumer is served.
   */
  constructor(
    readonly engine: Engine<T>,
    readonly capacity: number,
    private readonly where: string,
  ) {}

  push(where: string, item: T): void {
    this.engine.push(where, item);
    this.schedule();
  }

  pop(where: string): T | undefined {
    const item = this.engine.pop(where);
    if (item !== undefined) this.admitProducers();
    return item;
  }

  /** Lets waiting producers add their items, for as long as there is room. */
  admitProducers(): void {
    const { producers } = this;
    while (producers.size > 0 && this.engine.size < this.capacity) producers.shift()?.resolve();
  }

  /**
   * Adds a waiting consumer. Returns false, after rejecting it, if its signal is already aborted.
   */
  addTaker(waiter: Waiter<T>): boolean {
    const wasAdded = this.takers.add(waiter);
    this.schedule();
    return wasAdded;
  }

  close(): void {
    this.isClosed = true;
    for (let producer; (producer = this.producers.shift());) producer.giveUp();
    this.schedule();
  }

  private canServe(): boolean {
    return this.takers.size > 0 && (this.engine.size > 0 || this.isClosed);
  }

  /**
   * Serves the consumers in a microtask, so that a burst of pushes is ordered before any item is
   * taken.
   */
  private schedule(): void {
    if (!this.canServe() || this.isScheduled) return;
    this.isScheduled = true;
    void Promise.resolve().then(() => this.serve());
  }

  private serve(): void {
    this.isScheduled = false;
    while (this.canServe()) {
      // Remove the waiter before popping. Otherwise an abort from inside the comparator would
      // reject the waiter, and the popped item would be lost.
      const waiter = this.takers.shift();
      if (!waiter) return;
      try {
        if (this.engine.size === 0) waiter.giveUp();
        else waiter.resolve(this.pop(this.where)!);
      } catch (error) {
        waiter.reject(error);
      }
    }
  }
}
