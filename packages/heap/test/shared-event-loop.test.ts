import { afterEach, describe, expect, test, vi } from 'vitest';
import { SharedPriorityQueue } from '../src/index.js';

const { setTimeout } = globalThis;

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** A bound on the rounds, so that a loop that starves the timer fails instead of hanging. */
const ENDLESS = 3_000_000;

// A second attachment plays the part of another thread that keeps the queue ready.
const loops = {
  async consume(queue, other, goesOn) {
    other.push(1, 0);
    for await (const value of queue.consume()) {
      other.push(value, 0);
      if (!goesOn()) break;
    }
  },
  async take(queue, other, goesOn) {
    other.push(1, 0);
    while (goesOn()) other.push(await queue.take(), 0);
  },
  async takeWithin(queue, other, goesOn) {
    other.push(1, 0);
    while (goesOn()) other.push(await queue.takeWithin(1000), 0);
  },
  async put(queue, other, goesOn) {
    while (goesOn()) await queue.put(1, 0).then(() => other.pop());
  },
};

describe.each([
  ['real timers', () => {}],
  ['fake timers', () => vi.useFakeTimers()],
  ['no MessageChannel', () => vi.stubGlobal('MessageChannel', undefined)],
])('with %s', (_, prepare) => {
  test.each(Object.keys(loops))('a loop over %s yields to the event loop', async (name) => {
    const queue = new SharedPriorityQueue({ capacity: 2 });
    let [rounds, ticks] = [0, 0];
    const tick = () => ++ticks < 5 && setTimeout(tick, 1);
    setTimeout(tick, 1);
    prepare();
    const other = SharedPriorityQueue.attach(queue.share());
    await loops[name](queue, other, () => ticks < 5 && ++rounds < ENDLESS);
    expect(ticks).toBe(5);
  });
});

test('a take after a pause is still served in microtasks', async () => {
  const queue = new SharedPriorityQueue({ capacity: 1 });
  for (let round = 0; round < 3; round++) {
    queue.push(round, 0);
    const taken = vi.fn();
    void queue.take().then(taken);
    for (let step = 0; step < 9; step++) await undefined;
    expect(taken).toHaveBeenCalledWith(round);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
});
