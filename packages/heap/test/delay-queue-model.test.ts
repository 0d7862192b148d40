import { getEventListeners } from 'node:events';
import { seededRandom } from '@sortkit/internal/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { DelayQueue, QueueClosedError } from '../src/index.js';

afterEach(() => void vi.unstubAllGlobals());

/** The reference model: entries in the order of scheduling, and consumers in the order of waiting. */
class Model {
  entries = new Map();
  waiters = [];
  outcomes = {};
  isClosed = false;

  first() {
    return [...this.entries].sort((a, b) => a[1] - b[1])[0] ?? [];
  }

  drain(now, max) {
    const items = [];
    while (items.length < max && this.first()[1] <= now) {
      items.push(this.first()[0]);
      this.entries.delete(items.at(-1));
    }
    return items;
  }

  settle(id, outcome) {
    if (!this.waiters.includes(id)) return;
    this.waiters.splice(this.waiters.indexOf(id), 1);
    this.outcomes[id] = outcome;
  }

  serve(now) {
    for (const id of [...this.waiters]) {
      const [item] = this.drain(now, 1);
      if (item !== undefined) this.settle(id, item);
      else if (this.isClosed && this.entries.size === 0) this.settle(id, 'ended');
    }
  }
}

/** Replaces the timers with ones that fire only when the test says so, whatever their delay. */
function manualTimers() {
  const timers = new Set();
  vi.stubGlobal('setTimeout', (callback, delay) => {
    const timer = { delay, fire: () => (timers.delete(timer), callback()) };
    timers.add(timer);
    return timer;
  });
  vi.stubGlobal('clearTimeout', (timer) => timers.delete(timer));
  return timers;
}

async function flushMicrotasks() {
  for (let i = 0; i < 6; i++) await undefined;
}

test('it agrees with a model, under a clock that jumps and timers that are early or late', async () => {
  const seen = { item: 0, aborted: 0, ended: 0, earlyTimers: 0, lateTimers: 0 };
  for (let seed = 0; seed < 100; seed++) {
    const random = seededRandom(seed);
    const timers = manualTimers();
    let now = 1000;
    const queue = new DelayQueue({ now: () => now });
    const model = new Model();
    const outcomes = {};
    const waits = [];
    // Whether the queue has had a reason to read the clock since the time last changed.
    let knowsTime = true;

    const wait = (start) => {
      const id = waits.length;
      // Some consumers share a signal, which may have been aborted already.
      const controller = random(4)
        ? new AbortController()
        : (waits.at(-1)?.controller ?? new AbortController());
      const { promise, iterator } = start({ signal: controller.signal });
      waits.push({ id, controller, iterator });
      promise.then(
        (item) => (outcomes[id] = item),
        (error) => (outcomes[id] = error instanceof QueueClosedError ? 'ended' : error),
      );
      model.waiters.push(id);
      if (controller.signal.aborted) model.settle(id, 'aborted');
      knowsTime = true;
    };
    const recentWait = () => waits.at(-1 - random(3));
    const anyItem = () => [random(6), `job ${random(6)}`][random(2)];
    const set = () => {
      const [item, dueAt] = [anyItem(), now - (now % 10) + 10 * (random(8) - 1)];
      if (model.isClosed) return expect(() => queue.set(item, dueAt)).toThrow(QueueClosedError);
      queue.set(item, random(2) ? dueAt : new Date(dueAt));
      model.entries.delete(item);
      model.entries.set(item, dueAt);
      knowsTime = true;
    };
    const actions = [
      set,
      set,
      set,
      (item = anyItem()) => {
        const wasQueued = model.entries.delete(item);
        expect(queue.delete(item)).toBe(wasQueued);
        knowsTime ||= wasQueued;
      },
      (max = random(4)) => {
        if (max === 3) expect(queue.pop()).toBe(model.drain(now, 1)[0]);
        else expect(queue.drain(max)).toEqual(model.drain(now, max));
        knowsTime = true;
      },
      () => wait((options) => ({ promise: queue.take(options) })),
      () =>
        wait((options, iterator = queue.consume(options)) => ({
          iterator,
          promise: iterator.next().then(({ done, value }) => (done ? 'ended' : value)),
        })),
      (chosen = recentWait()) => {
        chosen?.controller.abort('aborted');
        for (const { id, controller } of waits) {
          if (controller.signal.aborted) model.settle(id, 'aborted');
        }
      },
      (chosen = recentWait()) => {
        if (chosen?.iterator?.return()) model.settle(chosen.id, 'ended');
      },
      () => {
        const roll = random(30);
        if (roll === 0) queue.close();
        else if (roll < 3) queue.clear();
        else return;
        if (roll === 0) model.isClosed = true;
        else model.entries.clear();
        knowsTime = true;
      },
    ];

    for (let step = 0; step < 80; step++) {
      if (random(2)) {
        now += random(60) - 20;
        knowsTime = false;
      }
      const [timer] = timers;
      if (timer && random(2)) {
        const lateness = now - model.first()[1];
        if (lateness !== 0) seen[lateness < 0 ? 'earlyTimers' : 'lateTimers']++;
        timer.fire();
        model.serve(now);
        knowsTime = true;
      }
      // A synchronous burst, so that aborts also land between a change and its delivery.
      for (let count = random(4); count > 0; count--) actions[random(actions.length)]();
      await flushMicrotasks();
      if (knowsTime) model.serve(now);

      expect([outcomes, queue.toArray(), queue.peek(), queue.nextDueAt, queue.closed]).toEqual([
        model.outcomes,
        [...model.entries],
        model.first()[0],
        model.first()[1],
        model.isClosed,
      ]);
      const needsTimer = model.waiters.length > 0 && model.entries.size > 0;
      expect(timers.size).toBe(+needsTimer);
      if (needsTimer && knowsTime) expect([...timers][0].delay).toBe(model.first()[1] - now);
    }

    queue.close();
    queue.clear();
    await flushMicrotasks();
    expect([Object.keys(outcomes).length, timers.size]).toEqual([waits.length, 0]);
    expect(
      waits.flatMap(({ controller }) => getEventListeners(controller.signal, 'abort')),
    ).toEqual([]);
    for (const outcome of Object.values(outcomes)) seen[outcome in seen ? outcome : 'item']++;
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});
