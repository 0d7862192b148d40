import { NumericPriorityQueue } from '@sortkit/heap';

/** Stands for tinyqueue in geokdbush, whose items are ordered by `dist`. */
export default class<T extends { dist: number }> {
  private readonly queue = new NumericPriorityQueue<T>();

  push(item: T): void {
    this.queue.push(item, item.dist);
  }

  pop(): T | undefined {
    return this.queue.pop();
  }
}
