import type { Engine } from '../tiered/engine.js';
import { WaitingLine, type Waiter } from './wait-list.js';

/** All the state of an async queue: its items, and those who wait for an item or for room. */
export class HandOver<T> {
  readonly takers = new WaitingLine<T>();
  /** Let in as soon as there is room, so that no later push can get ahead of them. */
  readonly producers = new WaitingLine<void>();
  isClosed = false;
  private isScheduled = false;

  /** `where` names a hand-over in a comparator's faults. */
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
    if (item !== undefined) this.admit();
    return item;
  }

  /** Lets waiting producers into whatever room there is. */
  admit(): void {
    const { producers } = this;
    while (producers.size > 0 && this.engine.size < this.capacity) producers.shift()?.resolve();
  }

  /** Lines a taker up, unless it is aborted already. */
  join(waiter: Waiter<T>): boolean {
    const hasJoined = this.takers.join(waiter);
    this.schedule();
    return hasJoined;
  }

  close(): void {
    this.isClosed = true;
    for (let producer; (producer = this.producers.shift());) producer.giveUp();
    this.schedule();
  }

  private canServe(): boolean {
    return this.takers.size > 0 && (this.engine.size > 0 || this.isClosed);
  }

  /** In a microtask, so that a burst of pushes is ordered first. */
  private schedule(): void {
    if (!this.canServe() || this.isScheduled) return;
    this.isScheduled = true;
    void Promise.resolve().then(() => this.serve());
  }

  private serve(): void {
    this.isScheduled = false;
    while (this.canServe()) {
      // Leaving first keeps an abort from inside the comparator from swallowing the item.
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
