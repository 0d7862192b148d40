import { checkOptions, readSignal, refuse, type Signal } from '@sortkit/internal';
import { QueueClosedError } from '../queue-closed-error.js';

/** Options of the methods that wait. */
export interface WaitOptions {
  /**
   * An `AbortSignal`, or `null` for none. Aborting moves no item, and rejects the wait with the
   * signal's `reason`, or an error named `AbortError` if it has none.
   */
  signal?: Signal | null | undefined;
}

export function signalOf(where: string, options: WaitOptions | undefined): Signal | undefined {
  checkOptions(where, options, ['signal']);
  return readSignal(where, options?.signal);
}

export function checkTime(where: string, ms: number): void {
  if (typeof ms !== 'number') refuse(where, 'ms', 'a number', ms);
  if (!(ms >= 0)) refuse(where, 'ms', '0 or more', ms, RangeError);
}

export function closedError(where: string): QueueClosedError {
  return new QueueClosedError(`${where}: the queue is closed; use a new one`);
}
