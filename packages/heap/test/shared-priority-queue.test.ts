import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { expectDifferent, expectSame, seededRandom } from '@sortkit/internal/testing';
import { build } from 'esbuild';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { QueueClosedError, SharedPriorityQueue } from '../src/index.js';
import { checkInvariants } from './helpers/shared-memory.js';

afterEach(() => void vi.unstubAllGlobals());

function queueOf(entries, options = {}) {
  const queue = new SharedPriorityQueue({ capacity: 8, ...options });
  for (const [value, priority] of entries) queue.push(value, priority);
  return queue;
}

describe('against a sorted list', () => {
  const PRIORITIES = [-Infinity, -1.5, -0, 0, 1, 1, 2, 2 ** 53, Infinity];
  const kinds = {
    numbers: { valueOf: (n) => [n, -n / 3, NaN, -0, Infinity][n % 5] },
    'bytes and JSON': {
      maxValueBytes: 160,
      valueOf: (n) =>
        [new Uint8Array(n % 161).fill(n), { n, text: '😀é'.repeat(n % 20) }, null, n, ''][n % 5],
    },
  };

  test.each(Object.keys(kinds))('%s', async (kind) => {
    const { maxValueBytes, valueOf } = kinds[kind];
    for (let seed = 1; seed <= 24; seed++) {
      const random = seededRandom(seed);
      const capacity = [1, 2, 3, 17, 40, 64][seed % 6];
      const first = new SharedPriorityQueue({ capacity, maxValueBytes });
      const views = [first, SharedPriorityQueue.attach(structuredClone(first.share()))];
      const model = [];
      let isClosed = false;

      for (let step = 0; step < 400; step++) {
        const queue = views[random(2)];
        const value = valueOf(random(1000));
        const priority = seed % 4 ? PRIORITIES[random(PRIORITIES.length)] : random(100);
        const hasRoom = !isClosed && model.length < capacity;
        const choice = random(100);
        // The queue fills and empties in turn.
        if (choice < (step % 200 < 130 ? 75 : 25)) {
          const way = random(3);
          if (way === 0) expect(queue.putSync(value, priority, 0)).toBe(hasRoom);
          else if (hasRoom) await (way === 1 ? queue.push : queue.put).call(queue, value, priority);
          else {
            const expectedError = isClosed ? QueueClosedError : RangeError;
            expect(() => queue.push(value, priority)).toThrow(expectedError);
          }
          const place = model.findLastIndex((entry) => entry[1] <= priority) + 1;
          if (hasRoom) model.splice(place, 0, [value, priority]);
        } else if (choice < 94) {
          const ways = [() => queue.pop(), () => queue.takeSync(0), () => queue.take()];
          const taken = await ways[random(model.length > 0 ? 3 : 2)]();
          expect(taken).toStrictEqual(model.shift()?.[0]);
        } else if (choice < 97) {
          const max = random(5);
          expect(queue.drain(max)).toStrictEqual(model.splice(0, max).map(([item]) => item));
        } else if (choice < 99) {
          expect(queue.reclaim(queue.share())).toBe(false);
        } else if (step > 350) {
          queue.close();
          isClosed = true;
        } else {
          queue.clear();
          model.length = 0;
        }
        checkInvariants(queue);
        const seen = views[random(2)];
        expect([seen.size, seen.isEmpty(), seen.closed, seen.peek(), seen.peekPriority()]).toEqual([
          model.length,
          model.length === 0,
          isClosed,
          model[0]?.[0],
          model[0]?.[1],
        ]);
        if (step % 10 === 0) expect(seen.toArray()).toStrictEqual(model);
      }
      expect(first.drain()).toStrictEqual(model.map(([item]) => item));
    }
  });
});

describe('values', () => {
  test('come out as copies', () => {
    const bytes = Buffer.from([9, 1, 2, 9]).subarray(1, 3);
    const job = { tags: ['a'] };
    const queue = queueOf(
      [bytes, job, Uint8Array.of(7, 7)].map((value) => [value, 0]),
      { maxValueBytes: 20 },
    );
    bytes.fill(0);
    job.tags.push('b');
    queue.peek().fill(0);
    const taken = [queue.pop(), queue.pop(), queue.pop()];
    expect(taken).toStrictEqual([Uint8Array.of(1, 2), { tags: ['a'] }, Uint8Array.of(7, 7)]);
    expect(taken[0].buffer).toStrictEqual(Uint8Array.of(1, 2).buffer);
  });

  test.each([
    ['a lone surrogate', '\ud800', '\ud800'],
    ['a byte order mark', '\ufeffa', '\ufeffa'],
    ['false', false, false],
    ['a date', new Date(0), '1970-01-01T00:00:00.000Z'],
    ['what JSON leaves out', { a: undefined, b: NaN }, { b: null }],
    ['a map with toJSON', Object.assign(new Map(), { toJSON: () => [1] }), [1]],
    ['bytes of another realm', runInNewContext('Uint8Array.of(1)'), Uint8Array.of(1)],
  ])('%s', (_, value, expected) => {
    expect(queueOf([[value, 0]], { maxValueBytes: 30 }).pop()).toStrictEqual(expected);
  });

  test.each([
    [new Error('x')],
    [new DOMException('x')],
    [Object.assign(new Error('x'), { [Symbol.toStringTag]: 'Failure', code: 1 })],
    [new Response('x')],
    [new WeakRef({})],
    [/x/],
    [new URLSearchParams('a=1')],
    [[1].values()],
  ])('rejects %o, which JSON writes as {}', (value) => {
    expect(() => queueOf([[value, 0]], { maxValueBytes: 30 })).toThrow(/JSON would lose/);
  });

  test.each(['TextEncoder', 'TextDecoder'])('say what to provide where %s is missing', (name) => {
    vi.stubGlobal(name, undefined);
    onTestFinished(() => vi.unstubAllGlobals());
    expect(() => queueOf([], { maxValueBytes: 9 })).toThrow(/TextDecoder; in jsdom, assign those/);
    expect(queueOf([[1, 0]]).pop()).toBe(1);
  });

  test('may fill maxValueBytes exactly, counted in UTF-8', () => {
    const queue = queueOf([['😀', 0]], { maxValueBytes: 6 });
    queue.push(new Uint8Array(6), 1);
    expect(() => queue.push('a😀', 0)).toThrow('takes 7 bytes, and maxValueBytes is 6');
    expect(queue.drain()).toStrictEqual(['😀', new Uint8Array(6)]);
  });

  test('are encoded outside the lock, so toJSON may use the queue', () => {
    const queue = queueOf([['first', 0]], { maxValueBytes: 30 });
    queue.push({ toJSON: () => (queue.push('inner', 1), `after ${queue.pop()}`) }, 2);
    expect(queue.drain()).toEqual(['inner', 'after first']);
  });
});

describe('bad input leaves the queue unchanged and the lock free', () => {
  const cycle = {};
  cycle.self = cycle;
  const throwing = {
    toJSON() {
      throw new URIError('mine');
    },
  };

  test.each([
    ['a NaN priority', 20, 1, NaN, TypeError, /priority must be a number other than NaN/],
    ['no priority', undefined, 1, undefined, TypeError, /priority must be/],
    ['a priority in text', undefined, 1, '1', TypeError, /priority must be/],
    ['text among numbers', undefined, '1', 0, TypeError, /maxValueBytes, got "1"/],
    ['a bigint among numbers', undefined, 1n, 0, TypeError, /must be a number/],
    ['long text', 20, 'x'.repeat(19), 0, RangeError, /21 bytes, and maxValueBytes is 20/],
    ['long bytes', 20, new Uint8Array(21), 0, RangeError, /21 bytes/],
    ['undefined', 20, undefined, 0, TypeError, /undefined means "empty"/],
    ['a function', 20, () => {}, 0, TypeError, /JSON can represent, got a function/],
    ['a symbol', 20, Symbol('s'), 0, TypeError, /JSON can represent/],
    ['NaN', 20, NaN, 0, TypeError, /JSON can represent, got NaN/],
    ['a bigint', 20, { n: 1n }, 0, TypeError, /JSON cannot represent.*BigInt/],
    ['a cycle', 20, cycle, 0, TypeError, /JSON cannot represent.*circular/],
    ['a map', 20, new Map([[1, 2]]), 0, TypeError, /lose the contents of this Map/],
    ['floats', 20, new Float64Array(1), 0, TypeError, /this Float64Array/],
    ['a buffer', 20, new ArrayBuffer(1), 0, TypeError, /this ArrayBuffer/],
    ['a promise', 20, Promise.resolve(1), 0, TypeError, /this Promise/],
    ['a toJSON that throws', 20, throwing, 0, URIError, /^mine$/],
  ])('%s', async (_, maxValueBytes, value, priority, Kind, message) => {
    const queue = queueOf([[5, 1]], { maxValueBytes });
    for (const method of ['push', 'putSync']) {
      expect(() => queue[method](value, priority)).toThrow(Kind);
      expect(() => queue[method](value, priority)).toThrow(message);
    }
    await expect(queue.put(value, priority)).rejects.toThrow(message);
    checkInvariants(queue);
    expect(queue.toArray()).toEqual([[5, 1]]);
  });

  test('a full queue, and a closed one', () => {
    const queue = queueOf([[5, 1]], { capacity: 1 });
    expect(() => queue.push(1, 0)).toThrow(/push: the queue is full .* with put/);
    queue.close();
    expect(() => queue.push(1, 0)).toThrow(QueueClosedError);
    expect(queue.putSync(1, 0)).toBe(false);
    checkInvariants(queue);
    expect([queue.takeSync(), queue.takeSync()]).toEqual([5, undefined]);
  });

  test.each([-1, NaN, '5', null])('a time or a count of %s', async (bad) => {
    const queue = queueOf([[5, 1]]);
    expect(() => queue.takeSync(bad)).toThrow(/takeSync: ms must be/);
    expect(() => queue.putSync(1, 0, bad)).toThrow(/putSync: ms must be/);
    expect(() => queue.drain(bad)).toThrow(/drain: max must be/);
    await expect(queue.takeWithin(bad)).rejects.toThrow(/takeWithin: ms must be/);
    expect(queue.toArray()).toEqual([[5, 1]]);
  });

  test.each([{ signal: {} }, { timeout: 1 }, 5])('the options %j', async (options) => {
    const queue = queueOf([[5, 1]]);
    await expect(queue.take(options)).rejects.toThrow(TypeError);
    await expect(queue.takeWithin(1, options)).rejects.toThrow(TypeError);
    await expect(queue.put(1, 0, options)).rejects.toThrow(TypeError);
    expect(() => queue.consume(options)).toThrow(TypeError);
    expect(queue.toArray()).toEqual([[5, 1]]);
  });
});

describe('the constructor', () => {
  test.each([
    [undefined, TypeError, /options must be { capacity, maxValueBytes }/],
    [8, TypeError, /options must be/],
    [[[1, 2]], TypeError, /options must be/],
    [{}, TypeError, /capacity must be a number/],
    [{ capacity: 1, compare: () => 0 }, TypeError, /unknown option "compare"/],
    [{ capacity: 0 }, RangeError, /capacity must be an integer of 1 or more/],
    [{ capacity: 1.5 }, RangeError, /capacity must be an integer/],
    [{ capacity: 2 ** 22 + 1 }, RangeError, /capacity must be at most 2 \*\* 22/],
    [{ capacity: Infinity }, RangeError, /capacity must be at most/],
    [{ capacity: 1, maxValueBytes: 0 }, RangeError, /maxValueBytes must be an integer/],
    [{ capacity: 1, maxValueBytes: null }, TypeError, /maxValueBytes must be a number/],
    [{ capacity: 1025, maxValueBytes: 2 ** 20 }, RangeError, /at most 2 \*\* 30/],
  ])('rejects %j', (options, Kind, message) => {
    expect(() => new SharedPriorityQueue(options)).toThrow(Kind);
    expect(() => new SharedPriorityQueue(options)).toThrow(message);
  });

  test('takes both limits at once', () => {
    const queue = queueOf([['a', 1]], { capacity: 2 ** 22, maxValueBytes: 256 });
    expect([queue.capacity, queue.pop()]).toEqual([2 ** 22, 'a']);
  });

  test('names the two headers where there is no shared memory', () => {
    vi.stubGlobal('SharedArrayBuffer', undefined);
    expect(() => queueOf([])).toThrow(/Opener-Policy: same-origin.*Embedder-Policy: require-corp/);
  });
});

describe('handles', () => {
  const queue = queueOf([[5, 1]]);
  const handle = queue.share();

  test.each([
    ['nothing', undefined],
    ['null', null],
    ['the queue', queue],
    ['a spread of the queue', { ...queue }],
    ['the buffer', handle.buffer],
    ['a handle that went through JSON', JSON.parse(JSON.stringify(handle))],
    ['an empty buffer', { ...handle, buffer: new SharedArrayBuffer(0) }],
    ['another buffer', { ...handle, buffer: new SharedArrayBuffer(handle.buffer.byteLength) }],
    ['a buffer cut short', { ...handle, buffer: handle.buffer.slice(0, 100) }],
    ['an unshared copy', { ...handle, buffer: new Uint8Array(handle.buffer).slice().buffer }],
    ['no owner', { buffer: handle.buffer }],
    ['the owner 0', { ...handle, owner: 0 }],
  ])('%s is rejected', (_, foreign) => {
    expect(() => SharedPriorityQueue.attach(foreign)).toThrow(
      /attach: handle must be the result of share/,
    );
    expect(() => queue.reclaim(foreign)).toThrow(/reclaim: handle must be the result of share/);
    checkInvariants(queue);
  });

  test('another layout version is rejected', () => {
    const later = queueOf([]).share();
    new Int32Array(later.buffer)[1]++;
    expect(() => SharedPriorityQueue.attach(later)).toThrow(/layout version 2, and this .* 1/);
  });

  test("reclaim rejects another queue's handle, and accepts a copy of its own", () => {
    expect(() => queue.reclaim(queueOf([]).share())).toThrow(/belongs to another queue/);
    expect(queue.reclaim(structuredClone(handle))).toBe(false);
  });

  test('each is new, from whichever thread', () => {
    const owners = [queue, SharedPriorityQueue.attach(handle), queue].map((q) => q.share().owner);
    expect(new Set([handle.owner, ...owners]).size).toBe(4);
  });
});

describe('as a collection', () => {
  const entries = [
    [30, 3],
    [10, 1],
    [11, 1],
  ];

  test('iterates a snapshot, which restores the queue', () => {
    const queue = queueOf(entries);
    const stored = JSON.stringify(queue);
    const iterator = queue[Symbol.iterator]();
    queue.clear();
    expect(stored).toBe('[[10,1],[11,1],[30,3]]');
    expect(JSON.stringify([...iterator])).toBe(stored);
    expect(queueOf(JSON.parse(stored)).drain()).toEqual([10, 11, 30]);
  });

  test('prints its contents', () => {
    const queue = queueOf(entries);
    expect(inspect(queue)).toBe('SharedPriorityQueue(3) { 10 => 1, 11 => 1, 30 => 3 }');
    expect(inspect(queue, { colors: true })).not.toContain('\n');
    const hook = queue[inspect.custom];
    expect(hook.call(queue, 2, {})).toContain('10 => 1');
    expect(hook.call(new Proxy(queue, {}), 2, {}, inspect)).toContain('SharedPriorityQueue');
  });

  test('is deeply equal by contents', () => {
    const used = queueOf([[0, 0], entries[1], entries[2], entries[0]], { capacity: 4 });
    used.pop();
    expectSame(queueOf(entries), used);
    expectSame(used, SharedPriorityQueue.attach(used.share()));
    expectDifferent(used, queueOf(entries.slice(1)));
    expectDifferent(used, queueOf(entries.toReversed()));
    expectDifferent(queueOf([[1, 1]]), queueOf([[1, 2]]));
    expect(used.size).toBe(3);
  });

  test('adds nothing to the bundle of another queue', async () => {
    const bundle = async (contents, library) => {
      const serve = (builder) => {
        builder.onResolve({ filter: /^library$/ }, ({ path }) => ({ path, namespace: 'built' }));
        builder.onLoad({ filter: /./, namespace: 'built' }, () => ({ contents: library }));
      };
      const { outputFiles } = await build({
        stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
        tsconfig: fileURLToPath(new URL('../../../tsconfig.base.json', import.meta.url)),
        plugins: [{ name: 'library', setup: serve }],
        bundle: true,
        format: 'esm',
        // Removes the comments, some of which mention the shared queue.
        minifyWhitespace: true,
        write: false,
      });
      return outputFiles[0].text;
    };
    // The build is a single file, so a bundler cannot simply omit unused modules.
    const library = await bundle("export * from '../src/index.js';");
    const traces =
      /Atomics|Shared(ArrayBuffer|PriorityQueue|Heap)|TextEncoder|Yielder|Stopwatch|\bWaiters\b/;
    for (const name of Object.keys(await import('../src/index.js'))) {
      const code = await bundle(`export { ${name} } from 'library';`, library);
      expect(traces.test(code), name).toBe(name === 'SharedPriorityQueue');
    }
  });
});

test('a text fits even where encodeInto stops short of its end', () => {
  const queue = new SharedPriorityQueue({ capacity: 1, maxValueBytes: 516 });
  const { encodeInto } = TextEncoder.prototype;
  const spy = vi.spyOn(TextEncoder.prototype, 'encodeInto');
  spy.mockImplementation(function (text, bytes) {
    return encodeInto.call(this, text, bytes.subarray(0, -1));
  });
  onTestFinished(() => spy.mockRestore());
  queue.push('ж'.repeat(257), 0);
  expect(queue.pop()).toBe('ж'.repeat(257));
  expect(() => queue.push('ж'.repeat(258), 0)).toThrow('takes 518 bytes');
});
