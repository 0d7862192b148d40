/**
 * The error for adding an item to a closed queue, or for taking an item from a queue that is closed
 * and empty. {@link AsyncPriorityQueue}, {@link DelayQueue} and {@link SharedPriorityQueue} use it.
 *
 * @example
 * ```ts
 * const queue = new AsyncPriorityQueue<number>();
 * queue.close();
 * try {
 *   await queue.take();
 * } catch (error) {
 *   console.log(error instanceof QueueClosedError); // → true
 * }
 * ```
 */
export class QueueClosedError extends Error {
  /**
   * Always `'QueueClosedError'`. Unlike `instanceof`, a test of the name also works when a program
   * has loaded two copies of this package.
   */
  override readonly name = 'QueueClosedError';
}
