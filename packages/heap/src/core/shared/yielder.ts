import { waitAsync } from './sleep.js';

// The ECMAScript types lack these.
declare const performance: { now(): number };
declare const MessageChannel: (new () => Record<'port1' | 'port2', Port>) | undefined;

interface Port {
  onmessage: () => void;
  postMessage(message: unknown): void;
  close(): void;
}

/** Milliseconds after which the event loop is asked for a turn. As many again, and it is awaited. */
const SLICE = 2;

/** A clock that reads the same this many times in a row is a test's, and tells nothing. */
const FROZEN = 256;

/**
 * Keeps one thread's awaiting from starving its event loop. While other threads keep the queue
 * ready, every take and put would end in a microtask, and no timer or event would ever run.
 */
export class Turns {
  #lastReading = 0;
  #sameReadings = 0;
  #sliceStart = 0;
  #turn: Promise<void> | undefined;

  /** A promise to wait for, if the event loop has gone too long without a turn. */
  overdue(): Promise<void> | undefined {
    const now = performance.now();
    this.#sameReadings = now === this.#lastReading ? this.#sameReadings + 1 : 0;
    this.#lastReading = now;
    if (Math.abs(now - this.#sliceStart) < SLICE && this.#sameReadings < FROZEN) return undefined;
    this.#sliceStart = now;
    const asked = this.#turn;
    this.#turn ??= nextTurn().then(() => (this.#turn = undefined));
    return asked;
  }
}

/** Settles in a task of the event loop. Not by a timer, which tests fake and browsers delay. */
function nextTurn(): Promise<unknown> {
  if (typeof MessageChannel === 'undefined') {
    // jsdom hides the channel, but not this.
    const word = new Int32Array(new SharedArrayBuffer(4));
    const wake = waitAsync(word, 0, 0);
    Atomics.notify(word, 0);
    return wake ?? Promise.resolve();
  }
  // A new channel each time: Node empties a port's queue before it runs any timer.
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}
