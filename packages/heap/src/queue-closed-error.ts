/** Thrown by a push to a closed `AsyncPriorityQueue`, and by a take once it is also empty. */
export class QueueClosedError extends Error {
  override readonly name = 'QueueClosedError';
}
