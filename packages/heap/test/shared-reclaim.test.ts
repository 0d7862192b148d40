import { setImmediate as turn, setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { seededRandom } from '@sortkit/internal/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { LOCK, PROGRESS } from '../src/core/shared/memory.js';
import { SharedPriorityQueue } from '../src/index.js';
import { checkInvariants, interrupt, dieHoldingLock } from './helpers/shared-memory.js';
import { startThread } from './helpers/threads.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

/** Makes every sleep end immediately, as if it had timed out, and tracks the total time slept. */
function skipSleeps() {
  let total = 0;
  vi.spyOn(Atomics, 'wait').mockImplementation((words, index, value, ms) => {
    total += ms;
    return 'timed-out';
  });
  return () => total;
}

describe('real threads', () => {
  const COUNT = 2000;

  async function startChurning() {
    const queue = new SharedPriorityQueue({ capacity: COUNT, maxValueBytes: 160 });
    for (let id = 0; id < COUNT; id++) queue.push({ id, priority: 0, text: '' }, 0);
    const rounds = new Int32Array(new SharedArrayBuffer(4));
    const thread = startThread(queue, 'churn', { rounds });
    while (Atomics.load(rounds, 0) < 100) await pause(1);
    return { queue, ...thread };
  }

  function expectAllButOne(queue) {
    checkInvariants(queue);
    const jobs = queue.drain();
    const priorities = jobs.map(({ priority }) => priority);
    expect(jobs.length).toBeGreaterThanOrEqual(COUNT - 1);
    expect(new Set(jobs.map(({ id }) => id)).size).toBe(jobs.length);
    expect(priorities).toEqual(priorities.toSorted((a, b) => a - b));
    expect(jobs.filter(({ priority, text }) => text.length !== priority % 90)).toEqual([]);
  }

  test('after a busy worker is terminated, the rest come out once each, in order', async () => {
    const random = seededRandom(1);
    let heldLock = 0;
    for (let round = 0; round < 25 || (heldLock === 0 && round < 200); round++) {
      const { queue, worker, handle } = await startChurning();
      await pause(random(8));
      await worker.terminate();
      if (queue.reclaim(handle)) heldLock++;
      expectAllButOne(queue);
    }
    expect(heldLock).toBeGreaterThan(0);
  });

  test.each(['takeSync', 'take'])('a dead sleeper in %s takes no wake-up along', async (job) => {
    const queue = new SharedPriorityQueue({ capacity: 1 });
    const first = startThread(queue, job);
    await first.asleep;
    const second = startThread(queue, job);
    await second.asleep;
    // The first waiter dies at about the moment when it is woken.
    const ended = first.worker.terminate();
    queue.push(7, 0);
    await ended;
    queue.reclaim(first.handle);
    queue.putSync(7, 0, 0);
    expect(await second.result).toBe(7);
  });

  test('reclaim lets a worker go on that was waiting for the lock', async () => {
    const queue = new SharedPriorityQueue({ capacity: 1 });
    queue.push(7, 0);
    const dead = dieHoldingLock(queue);
    const { result } = startThread(queue, 'takeSync');
    const words = new Int32Array(dead.buffer);
    while (Atomics.load(words, LOCK) > 0) await pause(1);
    expect(queue.reclaim(dead)).toBe(true);
    expect(await result).toBe(7);
  });
});

describe('a call that is interrupted at any write', () => {
  const long = 'x'.repeat(100);

  /**
   * Returns a queue with ties and a deep heap. `pops` items are removed, to leave some free slots.
   */
  function filled(pops) {
    const queue = new SharedPriorityQueue({ capacity: 20, maxValueBytes: 110 });
    // Slots that were cleared keep their old sequence numbers.
    for (let n = 0; n < 20; n++) queue.push('stale', n);
    queue.clear();
    for (let n = 0; n < 18; n++) queue.push(n, (n * 5) % 7);
    queue.drain(pops);
    return queue;
  }

  /** Each row has the pops beforehand, the call, and a function that lists the allowed outcomes. */
  const calls = {
    'push to a fresh slot': [0, (q) => q.push('new', -1), (all) => [all, [['new', -1], ...all]]],
    'push to a used slot': [2, (q) => q.push(long, -1), (all) => [all, [[long, -1], ...all]]],
    pop: [2, (q) => q.pop(), (all) => [all, all.slice(1)]],
    drain: [0, (q) => q.drain(2), (all) => [all, all.slice(1), all.slice(2)]],
    clear: [2, (q) => q.clear(), (all) => [all, []]],
    peek: [2, (q) => q.peek(), (all) => [all]],
  };

  describe.each(['death', 'an exception'])('by %s', (cause) => {
    test.each(Object.keys(calls))('%s', (name) => {
      skipSleeps();
      const [pops, call, outcomes] = calls[name];
      const allowed = outcomes(filled(pops).toArray());
      const seen = new Set();
      for (let step = 0, wasInterrupted = true; wasInterrupted; step++) {
        const queue = filled(pops);
        const handle = queue.share();
        wasInterrupted = interrupt(handle, step, cause === 'death', call);
        if (cause === 'death') queue.reclaim(handle);
        const left = queue.toArray();
        checkInvariants(queue);
        expect(allowed).toContainEqual(left);
        seen.add(allowed.findIndex((entries) => isDeepStrictEqual(entries, left)));
        // Every slot is still there to be used.
        const more = Array(20 - left.length).fill('more');
        for (const value of more) queue.push(value, 9);
        expect(queue.drain()).toEqual([...left.map(([value]) => value), ...more]);
      }
      expect(seen.size).toBe(allowed.length);
    });
  });

  test('reclaim itself', () => {
    skipSleeps();
    const expected = filled(2).toArray().slice(1);
    let step = 0;
    for (let wasInterrupted = true; wasInterrupted; step++) {
      const queue = filled(2);
      const [first, second] = [queue.share(), queue.share()];
      interrupt(first, 6, true, (q) => q.pop());
      wasInterrupted = interrupt(second, step, true, (q) => q.reclaim(first));
      queue.reclaim(first);
      queue.reclaim(second);
      checkInvariants(queue);
      expect(queue.toArray()).toEqual(expected);
    }
    expect(step).toBeGreaterThan(30);
  });

  describe.each(['reclaim', 'a second of sleep'])('leaves no waiter behind after %s', (remedy) => {
    test.each([
      ['push', [], (q) => q.takeWithin(Infinity), (q) => q.push(1, 0)],
      ['close', [], (q) => q.takeWithin(Infinity), (q) => q.close()],
      ['pop', [1], (q) => q.put(2, 0), (q) => q.pop()],
    ])('%s', async (_, items, wait, call) => {
      skipSleeps();
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      let rescues = 0;
      for (let step = 0, wasInterrupted = true; wasInterrupted; step++) {
        const queue = new SharedPriorityQueue({ capacity: 1 });
        for (const item of items) queue.push(item, 0);
        const handle = queue.share();
        const waiting = wait(SharedPriorityQueue.attach(queue.share())).catch(() => {});
        await turn();
        wasInterrupted = interrupt(handle, step, true, call);
        const holdsLock = new Int32Array(handle.buffer)[LOCK] !== 0;
        if (remedy === 'reclaim' || holdsLock) queue.reclaim(handle);
        if (queue.size !== items.length || queue.closed) {
          if (remedy !== 'reclaim') vi.advanceTimersByTime(1000);
          if (wasInterrupted && !holdsLock) rescues++;
        } else {
          queue.close();
        }
        await waiting;
      }
      expect(rescues).toBeGreaterThan(0);
    });
  });
});

describe('while a dead thread holds the lock', () => {
  function stuck() {
    const queue = new SharedPriorityQueue({ capacity: 3 });
    queue.push(7, 0);
    return [queue, dieHoldingLock(queue)];
  }

  test.each([
    ['push', 1, 1],
    ['putSync', 1, 1],
    ['pop'],
    ['takeSync'],
    ['peek'],
    ['peekPriority'],
    ['drain'],
    ['clear'],
    ['toArray'],
  ])('%s throws after ten seconds, and names reclaim', (method, ...args) => {
    const [queue, dead] = stuck();
    vi.useFakeTimers();
    const slept = skipSleeps();
    expect(() => queue[method](...args)).toThrow(/stuck for ten seconds.* call reclaim/);
    expect(slept()).toBe(10_000);
    expect([queue.reclaim(dead), queue.reclaim(dead), queue.drain()]).toEqual([true, false, [7]]);
  });

  test('a shorter time-out still holds, and close and size need no lock', () => {
    const [queue] = stuck();
    vi.useFakeTimers();
    const slept = skipSleeps();
    expect([queue.takeSync(200), queue.putSync(1, 1, 300), slept()]).toEqual([
      undefined,
      false,
      500,
    ]);
    queue.close();
    expect([queue.size, queue.closed]).toEqual([1, true]);
  });

  describe.each([
    ['holds an item', 1],
    ['is empty', 0],
    ['is full', 3],
  ])('short waits add up to ten seconds, in a queue that %s', (_, size) => {
    function stuckAt() {
      const queue = new SharedPriorityQueue({ capacity: 3 });
      for (let n = 0; n < size; n++) queue.push(7, 0);
      vi.useFakeTimers();
      return [queue, dieHoldingLock(queue)];
    }

    test.each([
      ['takeSync', [4000], undefined],
      ['putSync', [1, 1, 4000], false],
    ])('%s', (method, args, timedOut) => {
      const [queue, dead] = stuckAt();
      const slept = skipSleeps();
      expect([queue[method](...args), queue[method](...args)]).toEqual([timedOut, timedOut]);
      expect(() => queue[method](...args)).toThrow(/call reclaim/);
      expect(slept()).toBe(10_000);
      queue.reclaim(dead);
      expect(queue.takeSync(100)).toBe(size > 0 ? 7 : undefined);
    });

    test('takeWithin', async () => {
      const [queue] = stuckAt();
      const outcomes = [];
      for (let round = 0; round < 3; round++) {
        outcomes.push(queue.takeWithin(4000).catch((error) => error.message));
        await vi.advanceTimersByTimeAsync(4100);
      }
      const stuck = expect.stringContaining('call reclaim');
      expect(await Promise.all(outcomes)).toEqual([undefined, undefined, stuck]);
    });
  });

  test('take and put leave the thread free to reclaim', async () => {
    const [queue, dead] = stuck();
    const slept = skipSleeps();
    const waits = Promise.all([queue.take(), queue.put(8, 1)]);
    expect([await queue.takeWithin(20), slept()]).toEqual([undefined, 0]);
    queue.reclaim(dead);
    expect([await waits, queue.drain()]).toEqual([[7, undefined], [8]]);
  });

  test('takeWithin does not miss an item for a lock that comes free just too late', async () => {
    const [queue, holder] = stuck();
    vi.useFakeTimers();
    const taken = queue.takeWithin(0);
    await vi.advanceTimersByTimeAsync(10);
    new Int32Array(holder.buffer)[LOCK] = 0;
    await vi.advanceTimersByTimeAsync(100);
    expect([await taken, vi.getTimerCount()]).toEqual([7, 0]);
  });

  test('close keeps the puts that had room, and only met a busy lock', async () => {
    const [queue, holder] = stuck();
    const puts = Promise.allSettled([8, 9, 10].map((value) => queue.put(value, 1)));
    new Int32Array(holder.buffer)[LOCK] = 0;
    queue.close();
    expect((await puts).map(({ status }) => status)).toEqual([
      'fulfilled',
      'fulfilled',
      'rejected',
    ]);
    expect(queue.drain()).toEqual([7, 8, 9]);
  });

  test('take and put reject after ten seconds', async () => {
    const [queue] = stuck();
    vi.useFakeTimers();
    const errors = [];
    for (const wait of [queue.take(), queue.put(8, 1)]) wait.catch((e) => errors.push(e.message));
    await vi.advanceTimersByTimeAsync(9900);
    expect(errors).toEqual([]);
    await vi.advanceTimersByTimeAsync(200);
    expect(errors).toEqual([
      expect.stringMatching(/take: .* call reclaim/),
      expect.stringMatching(/put: .* call reclaim/),
    ]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('reclaiming another handle does not free it', () => {
    const [queue, dead] = stuck();
    expect([queue.reclaim(queue.share()), queue.reclaim(dead)]).toEqual([false, true]);
  });
});

test('reclaim leaves the lock to a thread that turns out to be alive', () => {
  const queue = new SharedPriorityQueue({ capacity: 3 });
  const handle = dieHoldingLock(queue);
  const words = new Int32Array(handle.buffer);
  // While reclaim waits, the holder finishes one call and starts another.
  vi.spyOn(Atomics, 'wait').mockImplementation(() => ((words[PROGRESS] += 2), 'timed-out'));
  expect([queue.reclaim(handle), words[LOCK]]).toEqual([false, handle.owner]);
});

describe('a holder that makes progress is not taken for dead', () => {
  test('by a call that blocks', () => {
    const queue = new SharedPriorityQueue({ capacity: 1 });
    const words = new Int32Array(dieHoldingLock(queue).buffer);
    let slept = 0;
    vi.spyOn(Atomics, 'wait').mockImplementation((_, index, value, ms) => {
      words[PROGRESS] += 2;
      if ((slept += ms) > 30_000) words[LOCK] = 0;
      return 'timed-out';
    });
    queue.push(7, 0);
    expect(queue.drain()).toEqual([7]);
  });

  test('by a put', async () => {
    vi.useFakeTimers();
    const queue = new SharedPriorityQueue({ capacity: 1 });
    const words = new Int32Array(dieHoldingLock(queue).buffer);
    const put = queue.put(7, 0);
    for (let round = 0; round < 4; round++, words[PROGRESS] += 2) {
      await vi.advanceTimersByTimeAsync(6000);
    }
    words[LOCK] = 0;
    await vi.advanceTimersByTimeAsync(16);
    await put;
    expect(queue.drain()).toEqual([7]);
  });

  test.each(['drain', 'toArray'])('and %s shows progress with each item', (method) => {
    const queue = new SharedPriorityQueue({ capacity: 100 });
    for (let n = 0; n < 100; n++) queue.push(n, n);
    const words = new Int32Array(queue.share().buffer);
    const before = words[PROGRESS];
    queue[method]();
    expect(words[PROGRESS] - before).toBeGreaterThan(200);
  });
});

test.each(['takeSync', 'putSync'])('the wait of %s for the lock counts in full', (method) => {
  const queue = new SharedPriorityQueue({ capacity: 1 });
  if (method === 'takeSync') queue.push(1, 1);
  const { buffer } = dieHoldingLock(queue);
  const words = new Int32Array(buffer);
  let time = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => time);
  vi.spyOn(Atomics, 'wait').mockImplementation((_, __, ___, ms) => {
    time += ms;
    if (time >= 2500 && words[LOCK] !== 0) {
      // The holder finishes its call, which leaves nothing for the waiting call.
      words[LOCK] = 0;
      const other = SharedPriorityQueue.attach(queue.share());
      if (method === 'takeSync') other.pop();
      else other.push(1, 1);
    }
    return 'timed-out';
  });
  expect(method === 'takeSync' ? queue.takeSync(6000) : queue.putSync(2, 2, 6000)).toBeFalsy();
  expect(time).toBeCloseTo(6000);
});
