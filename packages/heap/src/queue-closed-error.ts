/** Thrown by a push or a put to a closed queue, and by a take once it is also empty. */
export class QueueClosedError extends Error {
  override readonly name = 'QueueClosedError';
}
