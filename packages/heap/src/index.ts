export { AsyncPriorityQueue } from './async-priority-queue.js';
export { BinaryHeap } from './binary-heap.js';
export { DelayQueue } from './delay-queue.js';
export { IndexedPriorityQueue } from './indexed-priority-queue.js';
export { MinMaxPriorityQueue } from './min-max-priority-queue.js';
export { NumericPriorityQueue } from './numeric-priority-queue.js';
export { PriorityQueue } from './priority-queue.js';
export { QueueClosedError } from './queue-closed-error.js';
export { SharedPriorityQueue } from './shared-priority-queue.js';
export type { AsyncQueueOptions } from './async-priority-queue.js';
export type { DelayQueueOptions } from './delay-queue.js';
export type { MinMaxOptions } from './min-max-priority-queue.js';
export type { NumericQueueOptions } from './numeric-priority-queue.js';
export type {
  QueueOptions,
  SharedQueueHandle,
  SharedQueueOptions,
  WaitOptions,
} from './options.js';
