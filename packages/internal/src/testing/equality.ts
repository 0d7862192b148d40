import assert from 'node:assert';
import { expect as chaiExpect } from 'chai';
import { expect as jestExpect } from 'expect';
import { expect } from 'vitest';

/** The deep equality assertions that users write. Those marked compare iteration order too. */
const assertions = [
  { name: 'node:assert', run: (a, b) => assert.deepStrictEqual(a, b) },
  { name: 'chai', run: (a, b) => chaiExpect(a).to.deep.equal(b) },
  { name: 'Vitest toEqual', run: (a, b) => expect(a).toEqual(b), iterates: true },
  { name: 'Vitest toStrictEqual', run: (a, b) => expect(a).toStrictEqual(b), iterates: true },
  { name: 'Jest toEqual', run: (a, b) => jestExpect(a).toEqual(b), iterates: true },
  { name: 'Jest toStrictEqual', run: (a, b) => jestExpect(a).toStrictEqual(b), iterates: true },
];

/** Every library finds the two equal. Without `sameIteration`, those that iterate are not asked. */
export function expectSame(a, b, { sameIteration = true } = {}) {
  for (const { name, run, iterates } of assertions) {
    if (sameIteration || !iterates) expect(() => run(a, b), name).not.toThrow();
  }
}

/** Every library fails with an assertion of its own, whose message matches `shows` if given. */
export function expectDifferent(a, b, shows?: RegExp) {
  for (const { name, run } of assertions) {
    let failure;
    try {
      run(a, b);
    } catch (error) {
      failure = error;
    }
    expect(failure?.name === 'AssertionError' || !!failure?.matcherResult, name).toBe(true);
    if (shows) expect(failure.message, name).toMatch(shows);
  }
}
