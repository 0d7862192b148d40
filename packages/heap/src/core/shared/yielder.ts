import { waitAsync } from './sleep.js';

// The ECMAScript type definitions do not declare these globals.
declare const performance: { now(): number };
declare const MessageChannel: (new () => Record<'port1' | 'port2', Port>) | undefined;

interface Port {
  onmessage: () => void;
  postMessage(message: unknown): void;
  close(): void;
}

/** The time slice in milliseconds. Schedule a yield after 2 ms, and await it after 4 ms. */
const TIME_SLICE = 2;

/**
 * If the clock returns the same time this many times in a row, assume that a test has frozen it.
 */
const FROZEN_READINGS = 256;

/**
 * Keeps a loop of awaited calls from starving its thread's event loop. While other threads keep the
 * queue ready, every `take` and `put` would finish in a microtask, so no timer or event would ever
 * run.
 */
export class Yielder {
  #lastReading = 0;
  #sameReadings = 0;
  #sliceStart = 0;
  #pendingYield: Promise<void> | undefined;

  /** Returns a promise that the caller must await, if the event loop has not run for too long. */
  yieldIfDue(): Promise<void> | undefined {
    const now = performance.now();
    this.#sameReadings = now === this.#lastReading ? this.#sameReadings + 1 : 0;
    this.#lastReading = now;
    if (Math.abs(now - this.#sliceStart) < TIME_SLICE && this.#sameReadings < FROZEN_READINGS)
      return undefined;
    this.#sliceStart = now;
    const scheduled = this.#pendingYield;
    this.#pendingYield ??= nextTask().then(() => (this.#pendingYield = undefined));
    return scheduled;
  }
}

/**
 * Resolves in a later task of the event loop. It avoids timers, which tests fake and browsers
 * delay.
 */
function nextTask(): Promise<unknown> {
  if (typeof MessageChannel === 'undefined') {
    // jsdom hides `MessageChannel`, but `Atomics.waitAsync` also resolves in a task.
    const word = new Int32Array(new SharedArrayBuffer(4));
    const wake = waitAsync(word, 0, 0);
    Atomics.notify(word, 0);
    return wake ?? Promise.resolve();
  }
  // Use a new channel each time, because Node handles all of a port's messages before it runs a
  // timer.
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}
