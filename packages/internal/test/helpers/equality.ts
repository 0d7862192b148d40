import assert from 'node:assert';
import { inspect } from 'node:util';
import { configureStore } from '@reduxjs/toolkit';
import { expect as chaiExpect } from 'chai';
import { expect as jestExpect } from 'expect';
import isEqual from 'fast-deep-equal';
import { expect } from 'vitest';

/** The deep equality assertions that users write. Those with `iterates` also compare iteration order. */
const assertions = [
  { name: 'node:assert', run: (a, b) => assert.deepStrictEqual(a, b) },
  { name: 'loose node:assert', run: (a, b) => assert.deepEqual(a, b) },
  {
    name: 'fast-deep-equal',
    run: (a, b) => assert.ok(isEqual(a, b)),
    hasNoDiff: true,
    needsNoCycles: true,
  },
  { name: 'chai', run: (a, b) => chaiExpect(a).to.deep.equal(b) },
  { name: 'Vitest toEqual', run: (a, b) => expect(a).toEqual(b), iterates: true },
  { name: 'Vitest toStrictEqual', run: (a, b) => expect(a).toStrictEqual(b), iterates: true },
  { name: 'Jest toEqual', run: (a, b) => jestExpect(a).toEqual(b), iterates: true },
  { name: 'Jest toStrictEqual', run: (a, b) => jestExpect(a).toStrictEqual(b), iterates: true },
];

/** Every library finds the two equal. Without `sameIteration`, libraries that iterate are skipped. */
export function expectSame(a, b, { sameIteration = true, hasCycles = false } = {}) {
  for (const { name, run, iterates, needsNoCycles } of assertions) {
    if (hasCycles && needsNoCycles) continue;
    if (sameIteration || !iterates) expect(() => run(a, b), name).not.toThrow();
  }
}

/** Every library fails with an assertion of its own, whose message matches `shows` if given. */
export function expectDifferent(a, b, shows?: RegExp) {
  for (const { name, run, hasNoDiff } of assertions) {
    let failure;
    try {
      run(a, b);
    } catch (error) {
      failure = error;
    }
    expect(failure?.name === 'AssertionError' || !!failure?.matcherResult, name).toBe(true);
    if (shows && !hasNoDiff) expect(failure.message, name).toMatch(shows);
  }
}

/** Freezes all that `keysOf` reaches, as state libraries and test helpers do. */
function deepFreeze(value, keysOf) {
  if (Object(value) !== value || Object.isFrozen(value)) return;
  Object.freeze(value);
  for (const key of keysOf(value)) deepFreeze(value[key], keysOf);
}

/**
 * Checks that a collection survives what programs do to any object. `make(n)` returns a collection of the numbers
 * below `n`, and `add(collection, n)` adds a number.
 */
export function expectOrdinaryObject(make, add) {
  expect(() => structuredClone(make(2))).toThrow(/could not be cloned/);
  const uses = [
    (collection) => deepFreeze({ collection }, Object.keys),
    (collection) => JSON.stringify({ ...collection }),
    (collection) =>
      configureStore({
        reducer: () => ({ collection }),
        middleware: (defaults) => defaults({ serializableCheck: false }),
      }).dispatch({ type: 'any' }),
    (collection) => inspect({ ...collection }, { depth: 9, showHidden: true, showProxy: true }),
  ];
  for (const use of uses) {
    const collection = make(2);
    use(collection);
    add(collection, 2);
    expectSame(collection, make(3));
    expectDifferent(collection, make(2));
  }
  // A failure elsewhere prints a collection that was never compared.
  const printed = inspect(make(500), { customInspect: false, depth: 99, getters: true });
  expect(printed.length).toBeLessThan(200);
}
