import { checkOptions, isThenable, readSignal, refuse, type Signal } from '@sortkit/internal';
import type { WaitOptions } from '../options.js';
import { QueueClosedError } from '../queue-closed-error.js';
import { checkItem } from './queue-arguments.js';

export function readWaitSignal(
  where: string,
  options: WaitOptions | undefined,
): Signal | undefined {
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

export function closedAndEmptyError(where: string): QueueClosedError {
  return new QueueClosedError(`${where}: the queue is closed and empty; stop taking`);
}

/** Throws unless a promise can be resolved with `item` itself. */
export function checkAsyncItem(where: string, item: unknown): void {
  checkItem(where, item);
  if (isThenable(item)) {
    throw new TypeError(
      `${where}: a promise or other thenable cannot be queued; wrap it in an object`,
    );
  }
}
