import assert from 'node:assert/strict';
import { LOCK, Memory, PROGRESS, USED } from '../../src/core/shared/memory.js';
import { SharedPriorityQueue } from '../../src/index.js';

/** Checks the invariants of a queue's buffer. No thread may be working on the queue. */
export function checkInvariants(queue) {
  const { words, order, keys, sequences, priorities, lastSequence } = new Memory(
    queue.share().buffer,
  );
  const { size } = queue;
  const used = words[USED];
  assert.equal(words[LOCK], 0, 'the lock is free');
  assert.equal(words[PROGRESS] & 1, 0, 'no call is unfinished');
  assert.ok(size <= used && used <= queue.capacity);
  const listed = [...order.subarray(0, used)];
  assert.deepEqual(
    listed.toSorted((a, b) => a - b),
    [...listed.keys()],
    'each used slot is listed once',
  );
  listed.forEach((slot, place) => {
    if (place >= size)
      return assert.equal(sequences[slot], 0, 'a free slot has no sequence number');
    assert.ok(sequences[slot] > 0 && sequences[slot] <= lastSequence[0]);
    assert.equal(keys[place], priorities[slot]);
    const parent = (place - 1) >> 1;
    const isAfterParent =
      keys[parent] === keys[place]
        ? sequences[order[parent]] < sequences[slot]
        : keys[parent] < keys[place];
    assert.ok(place === 0 || isAfterParent, 'heap order');
  });
}

/** Simulates a thread that died while holding the lock, and returns that thread's handle. */
export function dieHoldingLock(queue) {
  const handle = queue.share();
  new Memory(handle.buffer).words[LOCK] = handle.owner;
  return handle;
}

class Interruption extends Error {}

/**
 * Attaches to a queue, runs `action`, and interrupts it at write or wake-up number `step`. If
 * `isFatal`, none of its later writes has any effect, as when a thread is terminated. Returns
 * whether the action was interrupted.
 */
export function interrupt(handle, step: number, isFatal: boolean, action) {
  let steps = 0;
  const count = () => {
    if (isFatal ? steps++ >= step : steps++ === step) throw new Interruption();
  };
  const targets = new WeakMap();
  const watch = (array) => {
    const proxy = new Proxy(array, {
      get(_, key) {
        if (key === 'set') count();
        return typeof array[key] === 'function' ? array[key].bind(array) : array[key];
      },
      set(_, key, value) {
        count();
        return Reflect.set(array, key, value);
      },
    });
    targets.set(proxy, array);
    return proxy;
  };

  const { Int32Array, Float64Array, Uint8Array, Atomics } = globalThis;
  const watched = (View) =>
    new Proxy(View, {
      construct: (_, args) =>
        args[0] === handle.buffer ? watch(new View(...args)) : new View(...args),
    });
  const atomics = Object.getOwnPropertyNames(Atomics).map((name) => [
    name,
    (array, ...args) => {
      // A stack overflow happens deep inside a call, so it never hits the steps that finish the
      // call.
      const isEnding = ['exchange', 'and', 'notify'].includes(name);
      if (name !== 'load' && targets.has(array) && (isFatal || !isEnding)) count();
      return Atomics[name](targets.get(array) ?? array, ...args);
    },
  ]);
  Object.assign(globalThis, {
    Int32Array: watched(Int32Array),
    Float64Array: watched(Float64Array),
    Uint8Array: watched(Uint8Array),
    Atomics: Object.fromEntries(atomics),
  });
  try {
    action(SharedPriorityQueue.attach(handle));
    return false;
  } catch (error) {
    if (error instanceof Interruption) return true;
    throw error;
  } finally {
    Object.assign(globalThis, { Int32Array, Float64Array, Uint8Array, Atomics });
  }
}
