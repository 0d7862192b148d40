import { deepStrictEqual } from 'node:assert';
import { expect as chaiExpect } from 'chai';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { LruCache } from '../src/index.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

/** Starts a refresh that never ends. Its context has not been touched yet. */
function startLoad() {
  const controller = new AbortController();
  let context;
  const load = (_, given) => ((context = given), new Promise(() => {}));
  const cache = new LruCache(1).set('k', 'old');
  cache.refresh('k', load, { signal: controller.signal }).catch(() => {});
  return { context, abort: (reason) => controller.abort(reason) };
}

/** Wraps every plain object that is read, as reactive frameworks do. */
const deepProxy = (object) =>
  new Proxy(object, {
    get(target, key, receiver) {
      const value = Reflect.get(target, key, receiver);
      return Object.prototype.toString.call(value) === '[object Object]' ? deepProxy(value) : value;
    },
  });

/** Copies the properties that have string names, as the package merge-descriptors does. */
function copyByNames(object) {
  const copy = {};
  for (const name of Object.getOwnPropertyNames(object))
    Object.defineProperty(copy, name, Object.getOwnPropertyDescriptor(object, name));
  return copy;
}

/** Leaves signals alone, because Node cannot abort a frozen signal. */
function deepFreeze(object) {
  if (Object(object) !== object || object instanceof AbortSignal) return object;
  Object.freeze(object);
  for (const key of Reflect.ownKeys(object)) deepFreeze(object[key]);
  return object;
}

const strictProxy = (object) =>
  new Proxy(object, {
    get(target, key, receiver) {
      if (key !== 'signal' && key !== 'previous') throw new Error(`unknown key ${String(key)}`);
      return Reflect.get(target, key, receiver);
    },
  });

const forwardingProxy = (object) =>
  new Proxy({}, { get: (_, key, receiver) => Reflect.get(object, key, receiver) });

describe("a loader's signal", () => {
  it('is created only when it is read, and then only once', async () => {
    const created = vi.fn();
    vi.stubGlobal(
      'AbortController',
      class extends AbortController {
        counted = created();
      },
    );
    const cache = new LruCache({ max: 9, loadTimeout: 60_000 });
    await cache.fetch('a', (_, { previous }) => previous);
    expect(created).not.toHaveBeenCalled();
    expect(await cache.fetch('b', (_, context) => context.signal === context.signal)).toBe(true);
    expect(created).toHaveBeenCalledOnce();
  });

  it("has the caller's reason if it is first read after the abort", () => {
    const { context, abort } = startLoad();
    abort('gone');
    expect([context.signal.aborted, context.signal.reason]).toEqual([true, 'gone']);
  });

  it("has the caller's TimeoutError if it is first read after loadTimeout", async () => {
    vi.useFakeTimers();
    const load = vi.fn(() => new Promise(() => {}));
    const failed = new LruCache({ max: 1, loadTimeout: 5 }).fetch('k', load).catch((e) => e);
    await vi.advanceTimersByTimeAsync(5);
    expect(load.mock.calls[0][1].signal.reason).toBe(await failed);
  });

  it('has an AbortError if it is first read after a write cancelled a background load', async () => {
    const cache = new LruCache({ max: 1, refreshAfter: 0 }).set('k', 'old');
    const load = vi.fn(() => new Promise(() => {}));
    await cache.fetch('k', load);
    cache.set('k', 'new');
    expect(load.mock.calls[0][1].signal.reason.name).toBe('AbortError');
  });

  it('is not aborted if it is first read after the load succeeded', async () => {
    const context = await new LruCache(1).fetch('k', (_, context) => context);
    expect(context.signal.aborted).toBe(false);
  });
});

describe("a loader's context", () => {
  it.each([
    ['a spread', (context) => ({ ...context }), undefined],
    ['Object.assign', (context) => Object.assign({}, context), undefined],
    ['Object.freeze', Object.freeze, 'old'],
    ['Object.seal', Object.seal, 'old'],
    ['Object.create', (context) => Object.create(context), 'old'],
    ['a Proxy', (context) => new Proxy(context, {}), 'old'],
    ['a Proxy of the frozen object', (context) => new Proxy(Object.freeze(context), {}), 'old'],
    ['a deep Proxy', deepProxy, 'old'],
    ['a Proxy that rejects unknown keys', strictProxy, 'old'],
    ['such a Proxy of an heir', (context) => strictProxy(Object.create(context)), 'old'],
    ['a Proxy with another target', forwardingProxy, 'old'],
    ['deep freezing', deepFreeze, 'old'],
    ['a copy of its named descriptors', copyByNames, 'old'],
    [
      'a copy of its descriptors',
      (context) => Object.create(null, Object.getOwnPropertyDescriptors(context)),
      'old',
    ],
  ])('provides a working signal through %s', (_, wrap, previous) => {
    const { context, abort } = startLoad();
    const wrapped = wrap(context);
    const { signal } = wrapped;
    expect(signal).toBe(context.signal);
    expect([signal.aborted, wrapped.previous]).toEqual([false, previous]);
    abort('gone');
    expect(signal.reason).toBe('gone');
  });

  it('has a hidden previous on a miss, which an assignment makes enumerable', async () => {
    const context = await new LruCache(1).fetch('k', (_, context) => context);
    expect(['previous' in context, context.previous]).toEqual([true, undefined]);
    expect(Object.keys(context)).toEqual(['signal']);
    context.previous = 'mine';
    expect({ ...context }.previous).toBe('mine');
  });

  it('is a plain object that is deeply equal to { signal }', () => {
    const { context } = startLoad();
    expect(Object.getPrototypeOf(context)).toBe(Object.prototype);
    expect(Object.keys(context)).toEqual(['signal']);
    expect(Reflect.ownKeys({ ...context })).toEqual(['signal']);
    const expected = { signal: context.signal };
    deepStrictEqual(context, expected);
    expect(context).toStrictEqual(expected);
    chaiExpect(context).to.deep.equal(expected);
  });

  it.each([
    ['the object', (context) => context],
    ['a Proxy', (context) => new Proxy(context, {})],
    ['the sealed object', Object.seal],
  ])('accepts assignments to %s', (_, wrap) => {
    const { context } = startLoad();
    for (const signal of ['first', undefined]) {
      wrap(context).signal = signal;
      expect([context.signal, context.previous]).toEqual([signal, 'old']);
    }
    wrap(context).previous = 'mine';
    expect(context.previous).toBe('mine');
  });

  it('is not changed by an assignment to an object that inherits from it', () => {
    const { context } = startLoad();
    const child = Object.assign(Object.create(context), { signal: 'mine' });
    expect({ ...child }).toEqual({ signal: 'mine' });
    expect(context.signal).toBeInstanceOf(AbortSignal);
  });

  it('rejects an assignment when it is frozen', () => {
    const context = Object.freeze(startLoad().context);
    expect(() => (context.signal = 'mine')).toThrow(TypeError);
    expect([Object.isFrozen(context), context.signal.aborted]).toEqual([true, false]);
  });

  it('lets properties be added and deleted, without affecting other loads', () => {
    const [{ context }, other] = [startLoad(), startLoad()];
    context.method = 'GET';
    delete context.signal;
    expect({ ...context }).toStrictEqual({ method: 'GET' });
    expect(Object.keys(other.context)).toEqual(['signal']);
  });
});
