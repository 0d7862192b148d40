import { deepStrictEqual as same } from 'node:assert';
import { Readable } from 'node:stream';
import { counting, failingAt, PlannedFailure, seededRandom } from '@sortkit/internal/testing';
import { expect, test } from 'vitest';
import { mergeSortedAsync } from '../src/index.js';
import { byKey } from './helpers/patterns.js';

// Vitest fails the run for any rejection that goes unhandled.

const settle = () => new Promise(setImmediate);
const never = () => new Promise(() => {});

async function collect(items, count = Infinity, into = []) {
  for await (const item of items) if (into.push(item) >= count) break;
  return into;
}

/**
 * A source that counts the calls of `next()` and `return()`. If `wait` is given, the source is
 * async and awaits it before each result.
 */
function sourceOf(items, wait) {
  const source = { asked: 0, closed: 0, isOver: false };
  const next = (item = items[source.asked - 1]) => {
    source.isOver = item instanceof Error || source.asked > items.length;
    if (item instanceof Error) throw item;
    return { value: item, done: source.isOver };
  };
  source[wait ? Symbol.asyncIterator : Symbol.iterator] = () => ({
    next: () => (source.asked++, wait ? wait().then(() => next()) : next()),
    return: () => (source.closed++, {}),
  });
  return source;
}

test('matches a stable sort, through delays, failures and early exits', async () => {
  const endings = new Set();
  for (let seed = 1; seed <= 400; seed++) {
    const random = seededRandom(seed);
    const wait = async () => {
      for (let turns = random(4); turns > 0; turns--) await (random(5) ? undefined : settle());
    };
    const lists = Array.from({ length: random(7) }, (_, from) =>
      Array.from({ length: random(8) }, (_, i) => ({ key: random(6), from, i })).sort(byKey),
    );
    const sorted = lists.flat().sort(byKey);
    const sources = lists.map((items) => {
      const given = random(12) ? items : [...items.slice(0, random(5)), new PlannedFailure()];
      return sourceOf(given, random(4) ? wait : undefined);
    });
    const compare = failingAt(byKey);
    if (random(6) === 0) compare.arm(1 + random(20));
    const count = random(3) ? Infinity : 1 + random(10);

    const got = [];
    const error = await collect(mergeSortedAsync(sources, compare), count, got).then(
      () => undefined,
      (error) => error,
    );
    const closed = sources.map((source) => source.closed);
    const wereOpen = sources.map((source) => !source.isOver);
    for (let turn = 0; turn < 4; turn++) await settle();

    if (error) expect(error).toBeInstanceOf(PlannedFailure);
    same(got, sorted.slice(0, error ? got.length : count));
    for (const [from, source] of sources.entries()) {
      same(source.closed, closed[from]);
      // A source may have been closed while its first result, which ended it, was still pending.
      if (wereOpen[from] || source.asked > 1) same(source.closed, +wereOpen[from]);
      expect(source.asked).toBeLessThanOrEqual(got.filter((item) => item.from === from).length + 1);
    }
    endings.add(error ? 'failed' : got.length < sorted.length ? 'left' : 'ended');
  }
  expect(endings.size).toBe(3);
});

test('starts 1,000 sources together, reads one item ahead in each, and compares O(log k) times', async () => {
  const compare = counting();
  const lists = Array.from({ length: 1000 }, (_, i) =>
    [0, 1, 2].map((n) => n * 1000 + ((i * 7) % 1000)),
  );
  const sources = lists.map((items) => sourceOf(items, async () => {}));
  const asked = () => sources.reduce((sum, source) => sum + source.asked, 0);
  const merged = mergeSortedAsync(sources, compare);
  await settle();
  expect(asked()).toBe(0);
  const first = merged.next();
  expect([asked(), (await first).value, compare.calls]).toEqual([1000, 0, 999]);
  let given = 1;
  compare.calls = 0;
  for await (const item of merged) {
    same([item, asked() - given, compare.calls <= 10], [given++, 1000, true]);
    compare.calls = 0;
  }
  expect(given).toBe(3000);
});

test('takes Node streams, web streams and promises, and closes the streams after a break', async () => {
  let isCancelled = false;
  const node = Readable.from([1, 4, 7, 10]);
  const web = new ReadableStream({
    start: (controller) => [2, 5, 8].forEach((n) => controller.enqueue(n)),
    cancel: () => void (isCancelled = true),
  });
  const merged = mergeSortedAsync(new Set([node, web, [3, Promise.resolve(6)]]));
  expect(await collect(merged, 6)).toEqual([1, 2, 3, 4, 5, 6]);
  expect([node.destroyed, isCancelled, web.locked]).toEqual([true, true, false]);
});

test("rejects with a source's error while another source is still pending", async () => {
  const silent = { closed: 0, [Symbol.asyncIterator]: () => silent, next: never };
  silent.return = () => (silent.closed++, never());
  const [failing, ready] = [sourceOf([new PlannedFailure()], settle), sourceOf([1])];
  const late = sourceOf([new RangeError()], () => settle().then(settle));
  await expect(collect(mergeSortedAsync([silent, failing, ready, late]))).rejects.toThrow(
    PlannedFailure,
  );
  await settle().then(settle);
  expect([silent, failing, ready, late].map(({ closed }) => closed)).toEqual([1, 0, 1, 1]);
});

test('a synchronous source whose item rejects is closed', async () => {
  const source = sourceOf([1, { then: (_, reject) => reject(new PlannedFailure()) }]);
  await expect(collect(mergeSortedAsync([source]))).rejects.toThrow(PlannedFailure);
  expect(source.closed).toBe(1);
});

test('return ends a next that waits for a silent source', async () => {
  const source = sourceOf([1], never);
  const merged = mergeSortedAsync([source]);
  const steps = await Promise.all([merged.next(), merged.return()]);
  expect([steps.map(({ done }) => done), source.closed]).toEqual([[true, true], 1]);
});

test('throws an error from closing, unless the merge has already failed', async () => {
  const failsToClose = () => ({
    [Symbol.asyncIterator]: () => ({
      next: async () => ({ value: 1 }),
      return: async () => null.fail,
    }),
  });
  const other = sourceOf([2], settle);
  await expect(collect(mergeSortedAsync([failsToClose(), other]), 1)).rejects.toThrow(/null/);
  await expect(collect(mergeSortedAsync([failsToClose(), ['text']]))).rejects.toThrow(
    /cannot compare/,
  );
  expect(other.closed).toBe(1);
});

test('undefined goes last, and an empty list of sources yields nothing', async () => {
  expect(await collect(mergeSortedAsync([[1, undefined], [2]]))).toStrictEqual([1, 2, undefined]);
  expect(await collect(mergeSortedAsync([]))).toEqual([]);
});

test('checks its arguments at the call', () => {
  expect(() => mergeSortedAsync([1, 2])).toThrow(/each source must be iterable or async iterable/);
  expect(() => mergeSortedAsync([Promise.resolve([1])])).toThrow(/each source must be/);
  expect(() => mergeSortedAsync(Readable.from([[1]]))).toThrow(/sources must be/);
  expect(() => mergeSortedAsync([[1]], [2])).toThrow(/compare must be a function/);
});

test('streams that stay silent are closed when another source fails', async () => {
  let cancels = 0;
  const node = new Readable({ objectMode: true, read() {} });
  const web = new ReadableStream({ cancel: () => void cancels++ });
  const failing = new ReadableStream({ pull: (stream) => stream.error(new Error('down')) });
  await expect(mergeSortedAsync([node, web, failing]).next()).rejects.toThrow('down');
  expect([node.destroyed, cancels, web.locked, failing.locked]).toEqual([true, 1, false, false]);
});

test('a merge that is ended with an error while it waits closes its sources', async () => {
  const sources = [1, 2].map((n) =>
    new Readable({ objectMode: true, read() {} }).on('close', () => closed.push(n)),
  );
  const closed = [];
  sources.forEach((source, n) => source.push(n));
  const stream = Readable.from(mergeSortedAsync(sources));
  await new Promise((resolve) => stream.once('data', resolve));
  await new Promise(setImmediate);
  const error = await new Promise((resolve) =>
    stream.on('error', resolve).destroy(new Error('gone')),
  );
  await new Promise(setImmediate);
  expect([error.message, closed.sort()]).toEqual(['gone', [1, 2]]);
});
