import { execFileSync } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { isCollected } from '@sortkit/internal/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { DelayQueue, QueueClosedError } from '../src/index.js';
import { bundle } from './helpers/threads.js';

const queueOf = (times, options?) => new DelayQueue(Object.entries(times), options);

/** Returns an object whose `value` or `error` is set when the promise settles. */
function watch(promise) {
  const outcome = {};
  promise.then(
    (value) => (outcome.value = value),
    (error) => (outcome.error = error),
  );
  return outcome;
}

describe('under fake timers', () => {
  beforeEach(() => void vi.useFakeTimers({ now: 0 }));
  afterEach(() => void vi.useRealTimers());

  test('an item can be seen at any time, but removed only when it is due', () => {
    const queue = queueOf({ b: 20, a: 10, c: 20, d: 21 });
    vi.setSystemTime(9);
    expect([queue.peek(), queue.nextDueAt, queue.pop(), queue.drain()]).toEqual([
      'a',
      10,
      undefined,
      [],
    ]);
    vi.setSystemTime(20);
    expect([queue.drain(0), queue.drain(1), queue.drain()]).toEqual([[], ['a'], ['b', 'c']]);
    expect(queue.toArray()).toEqual([['d', 21]]);
  });

  test('rescheduling replaces a timer that was lost, even if the delay is the same', async () => {
    const queue = queueOf({ a: 100 });
    const taken = watch(queue.take());
    vi.clearAllTimers();
    vi.setSystemTime(500);
    queue.set('a', 600);
    await vi.advanceTimersByTimeAsync(100);
    expect(taken).toEqual({ value: 'a' });
  });

  test('ties leave in the order in which they were last scheduled, also after JSON', () => {
    const queue = queueOf({ a: 0, b: 0, c: 0 }).set('a', 0);
    expect(new DelayQueue(JSON.parse(JSON.stringify(queue))).drain()).toEqual(['b', 'c', 'a']);
    expect(queue.drain()).toEqual(['b', 'c', 'a']);
    expect(new DelayQueue([...'aba'].map((item) => [item, 0])).drain()).toEqual(['b', 'a']);
  });

  test('items are compared as Map keys are, and may be falsy', async () => {
    const items = [NaN, 0, '', null, false, '0'];
    const queue = new DelayQueue([...items, ...items].map((item) => [item, 0]));
    expect([queue.size, queue.has(-0), queue.has({})]).toEqual([6, true, false]);
    expect(await Promise.all(items.map(() => queue.take()))).toEqual(items);
  });

  test('a date is read once, and may come from another realm', () => {
    const date = new Date(5);
    const queue = queueOf({ a: date, b: runInNewContext('new Date(7)') });
    date.setTime(99);
    expect([queue.get('a'), queue.get('b')]).toEqual([5, 7]);
    expect(inspect(queue)).toBe("DelayQueue(2) { 'a' => 5, 'b' => 7 }");
  });

  test('a burst of changes is complete before a consumer is served', async () => {
    const queue = new DelayQueue();
    const taken = queue.take();
    queue.set('late', -1).set('cancelled', -3).set('early', -2).delete('cancelled');
    expect(await taken).toBe('early');
  });

  test('pop and drain go ahead of a waiting consumer', async () => {
    const queue = new DelayQueue();
    const taken = watch(queue.take());
    queue.set('a', 0).set('b', 0).set('c', 5);
    expect([queue.pop(), queue.drain()]).toEqual(['a', ['b']]);
    await vi.advanceTimersByTimeAsync(5);
    expect(taken).toEqual({ value: 'c' });
  });

  test('the timer is set synchronously, so synchronous fake timers can run it', async () => {
    const taken = queueOf({ a: 5000 }).take();
    vi.runAllTimers();
    expect([await taken, Date.now()]).toEqual(['a', 5000]);
  });

  test('a burst of later items does not replace the timer', () => {
    const queue = queueOf({ first: 10 });
    void queue.take();
    const spy = vi.spyOn(globalThis, 'setTimeout');
    for (let n = 0; n < 100; n++) queue.set(n, 20 + n);
    expect(spy).not.toHaveBeenCalled();
    spy.mockRestore();
  });

  test.each([0.25, 2 ** 31 - 1, 2 ** 31, 2 ** 33 + 0.5])(
    'a delay of %d ms is neither cut short nor polled',
    async (dueAt) => {
      const taken = watch(queueOf({ a: dueAt }).take());
      let timers = 0;
      for (; !taken.value && timers < 10; timers++) await vi.advanceTimersToNextTimerAsync();
      expect([Date.now(), timers]).toEqual([Math.ceil(dueAt), Math.ceil(dueAt / (2 ** 31 - 1))]);
    },
  );

  test('after the clock jumps forward, the next change corrects the timer', async () => {
    const queue = queueOf({ a: 10_000 });
    const taken = watch(queue.take());
    vi.setSystemTime(9990);
    queue.set('b', 20_000);
    await vi.advanceTimersByTimeAsync(10);
    expect(taken).toEqual({ value: 'a' });
  });

  test('after close, set throws and the remaining items are delivered on time', async () => {
    const queue = queueOf({ a: 10, b: 20 });
    const takes = [1, 2, 3].map(() => watch(queue.take()));
    queue.close();
    queue.close();
    for (const item of ['a', 'new']) expect(() => queue.set(item, 0)).toThrow(QueueClosedError);
    await vi.advanceTimersByTimeAsync(19);
    expect([queue.closed, takes]).toEqual([true, [{ value: 'a' }, {}, {}]]);
    await vi.advanceTimersByTimeAsync(1);
    expect(takes.slice(1)).toEqual([{ value: 'b' }, { error: expect.any(QueueClosedError) }]);
  });

  test('leaving a loop loses no item, and leaves no timer or listener', async () => {
    const queue = queueOf({ a: 0, b: 0, c: 10 });
    const { signal } = new AbortController();
    for await (const item of queue.consume({ signal })) if (item === 'a') break;
    expect(queue.pop()).toBe('b');
    const iterator = queue.consume({ signal });
    const pending = iterator.next();
    await iterator.return();
    expect(await pending).toEqual({ done: true, value: undefined });
    expect([queue.size, vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([
      1,
      0,
      [],
    ]);
  });

  test('a consumer whose abort event was stopped takes no item', async () => {
    const queue = queueOf({ a: 10 });
    const controller = new AbortController();
    controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
    const taken = watch(queue.take({ signal: controller.signal }));
    controller.abort('gone');
    await vi.advanceTimersByTimeAsync(10);
    expect([taken, queue.pop()]).toEqual([{ error: 'gone' }, 'a']);
  });

  describe('the clock', () => {
    test("may be a method of the options' class", () => {
      class Clock {
        #time = 7;
        now() {
          return this.#time;
        }
      }
      expect(queueOf({ a: 7, b: 8 }, new Clock()).drain()).toEqual(['a']);
    });

    test.each([
      ['throws', () => expect.fail('planned'), /planned/],
      ['returns NaN', () => NaN, /now\(\) must be a finite number, got NaN/],
      ['returns a date', () => new Date(), /now\(\) must be a finite number/],
      ['deletes an item', (queue) => queue.delete('a'), /own callback/],
      ['pops', (queue) => queue.pop(), /own callback/],
      ['closes the queue', (queue) => queue.close(), /own callback/],
    ])('fails the call and loses nothing if it %s', async (_, fault, message) => {
      let isBroken = false;
      const queue = queueOf({ a: 10 }, { now: () => (isBroken ? fault(queue) : Date.now()) });
      const waiting = [watch(queue.take()), watch(queue.consume().next())];
      isBroken = true;
      await vi.advanceTimersByTimeAsync(10);
      for (const { error } of waiting) expect(error.message).toMatch(message);
      await expect(queue.take()).rejects.toThrow(message);
      expect(() => queue.pop()).toThrow(message);
      expect(() => queue.drain()).toThrow(message);
      isBroken = false;
      expect([vi.getTimerCount(), await queue.take()]).toEqual([0, 'a']);
    });

    test.each([1, 2, 3])('may abort the consumer at its reading number %i', async (reading) => {
      const controller = new AbortController();
      const now = () => (--reading || controller.abort('gone'), Date.now());
      const queue = queueOf({ a: 10 }, { now });
      const taken = watch(queue.take({ signal: controller.signal }));
      queue.set('a', 0);
      await vi.advanceTimersByTimeAsync(0);
      expect([taken, vi.getTimerCount(), queue.size]).toEqual([{ error: 'gone' }, 0, 1]);
    });
  });
});

describe('bad input', () => {
  test.each([
    [undefined, 1, TypeError, /undefined means "empty"/],
    [Promise.resolve(), 1, TypeError, /thenable/],
    [{ then() {} }, 1, TypeError, /thenable/],
    ['a', undefined, TypeError, /dueAt must be a finite number/],
    ['a', null, TypeError, /got null/],
    ['a', '2040-01-01', TypeError, /got "2040-01-01"/],
    ['a', 1n, TypeError, /got 1n/],
    ['a', NaN, RangeError, /got NaN/],
    ['a', Infinity, RangeError, /got Infinity/],
    ['a', -Infinity, RangeError, /got -Infinity/],
    ['a', new Date(NaN), RangeError, /valid Date/],
  ])('set(%o, %o) throws and changes nothing', (item, dueAt, Kind, message) => {
    const queue = queueOf({ a: 5, b: 5 });
    expect(() => queue.set(item, dueAt)).toThrow(Kind);
    expect(() => queue.set(item, dueAt)).toThrow(message);
    expect(() => new DelayQueue([[item, dueAt]])).toThrow(Kind);
    expect(queue.drain()).toEqual(['a', 'b']);
  });

  test.each([
    [[{ clock: Date.now }], /unknown option "clock"/],
    [[{ now: 5 }], /now must be a function/],
    [[{ now: null }], /now must be a function/],
    [[Date.now], /options must be \{ now \}/],
    [[['ab']], /\[item, dueAt\] pair/],
    [[5, {}], /entries must be iterable/],
  ])('the constructor rejects %o', (args, message) => {
    expect(() => new DelayQueue(...args)).toThrow(message);
  });

  test('a bad count or signal takes nothing', async () => {
    const queue = queueOf({ a: 0 });
    for (const max of [-1, 0.5, NaN]) expect(() => queue.drain(max)).toThrow(RangeError);
    await expect(queue.take({ signal: {} })).rejects.toThrow(/AbortSignal/);
    expect(() => queue.consume({ timeout: 5 })).toThrow(/unknown option "timeout"/);
    expect(queue.size).toBe(1);
  });
});

describe('under real timers', () => {
  test.each([
    ['Date.now', undefined],
    ['performance.now', () => performance.now()],
  ])('two consumers get each item once, in order and never early, by %s', async (_, now) => {
    const clock = now ?? Date.now;
    const start = clock();
    const times = Array.from({ length: 40 }, (_, n) => start + n * 1.3);
    const queue = new DelayQueue(times.map((time) => [time, time]).reverse(), { now });
    queue.close();
    const taken = [];
    const work = async () => {
      for await (const time of queue.consume()) taken.push(clock() >= time ? time : 'early');
    };
    await Promise.all([work(), work()]);
    expect(taken).toEqual(times);
  });

  test('AbortSignal.timeout ends a wait, and rescheduling shortens one', async () => {
    const queue = queueOf({ a: Date.now() + 2 ** 32 });
    await expect(queue.take({ signal: AbortSignal.timeout(10) })).rejects.toThrow(/timeout/);
    setTimeout(() => queue.set('a', Date.now() + 5), 5);
    expect(await queue.take()).toBe('a');
  });

  test('a queue that was created earlier uses fake timers that are installed later', async () => {
    const queue = queueOf({ a: 5000 });
    vi.useFakeTimers({ now: 0 });
    try {
      expect(queue.pop()).toBe(undefined);
      const taken = queue.take();
      vi.advanceTimersByTime(5000);
      expect(await taken).toBe('a');
    } finally {
      vi.useRealTimers();
    }
  });

  test('the timer does not keep a cancelled item alive', async () => {
    const queue = queueOf({ other: Date.now() + 60_000 });
    queue.set({}, queue.nextDueAt - 0.5);
    const iterator = queue.consume();
    void iterator.next();
    const ref = new WeakRef(queue.peek());
    queue.delete(ref.deref());
    expect(await isCollected(ref)).toBe(true);
    await iterator.return();
  });

  describe('a process lives while a consumer waits, and then exits', () => {
    const input = bundle('delay-process.ts');

    test.each([
      ['idle', '1'],
      ['served', 'soon'],
      ['aborted', 'AbortError'],
      ['returned', 'true'],
      ['cancelled', 'QueueClosedError'],
    ])('%s', (name, printed) => {
      const options = { input, encoding: 'utf8', timeout: 30_000 };
      expect(execFileSync(process.execPath, ['-', name], options).trim()).toBe(printed);
    });
  });
});
