import { describe, expect, test } from 'vitest';
import { AsyncPriorityQueue, SharedPriorityQueue } from '../src/index.js';

/** A signal whose abort event reaches no later listener. */
function muted() {
  const controller = new AbortController();
  controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
  return controller;
}

describe.each([AsyncPriorityQueue, SharedPriorityQueue])(
  'a $name that missed an abort',
  (Class) => {
    test('delivers no item to that consumer', async () => {
      const queue = new Class({ capacity: 1 });
      const controller = muted();
      const taken = queue.take({ signal: controller.signal });
      controller.abort('gone');
      queue.push(7, 0);
      await expect(taken).rejects.toBe('gone');
      expect(queue.pop()).toBe(7);
    });

    test("adds no item of that producer's", async () => {
      const queue = new Class({ capacity: 1 });
      const controller = muted();
      const options = { signal: controller.signal };
      queue.push(1, 0);
      const put = Class === AsyncPriorityQueue ? queue.put(2, options) : queue.put(2, 0, options);
      controller.abort('gone');
      queue.pop();
      await expect(put).rejects.toBe('gone');
      expect(queue.size).toBe(0);
    });
  },
);
