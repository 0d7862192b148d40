import { counting, seededRandom, shuffled } from '@sortkit/internal/testing';
import { expect, test } from 'vitest';
import { findComparatorFault, naturalOrder } from '../src/index.js';

const beats = { rock: 'scissors', scissors: 'paper', paper: 'rock' };

test.each([
  ['number', (a, b) => a > b, [1, 2], /compare\(1, 1\) returned false.*fromLess/],
  [
    'number',
    (a, b) => a.age - b.age,
    [{ age: 1 }, { name: 'x' }],
    /\{ name: "x" \}\) returned NaN/,
  ],
  ['number', async () => 0, [1], /cannot be async/],
  ['number', () => {}, [1], /no return statement/],
  ['reflexive', () => 1, [7], /7 comes after itself. Return 0/],
  [
    'antisymmetric',
    (a, b) => +(a > b),
    [1, 2],
    /1 equals 2, but compare\(2, 1\) says that 2 comes after 1/,
  ],
  ['transitive', (a, b) => (Math.abs(a - b) < 1 ? 0 : a - b), [0, 0.6, 1.2], /tolerance/],
  [
    'transitive',
    (a, b) => (a === b ? 0 : beats[a] === b ? -1 : 1),
    Object.keys(beats),
    /No order fits/,
  ],
])('finds that the rule "%s" is broken by %s', (rule, compare, samples, message) => {
  const fault = findComparatorFault(compare, samples);
  expect(fault.rule).toBe(rule);
  expect(fault.message).toMatch(message);
  expect(samples).toEqual(expect.arrayContaining(fault.items));
});

test('a changing result is reported before the rules that it also breaks', () => {
  let calls = 0;
  expect(findComparatorFault(() => (calls++ < 4 ? 1 : -1), [1, 2]).rule).toBe('stable');
});

test('a consistent order has no fault, and takes at most 2n² calls', () => {
  const compare = counting();
  expect(findComparatorFault(compare, new Set(shuffled(300)))).toBeUndefined();
  expect(compare.calls).toBeLessThanOrEqual(2 * 300 ** 2);
  expect(findComparatorFault(naturalOrder, [])).toBeUndefined();
});

test('agrees with a search of every triple, and reports samples that break the rule', () => {
  const random = seededRandom(1);
  const items = [0, 1, 2, 3, 4];
  const triples = items.flatMap((a) => items.flatMap((b) => items.map((c) => [a, b, c])));
  const outcomes = new Set();
  for (let run = 0; run < 500; run++) {
    const ranks = items.map(() => random(3));
    const table = ranks.map((a) => ranks.map((b) => Math.sign(a - b)));
    const [i, j] = shuffled(5, run);
    table[j][i] = -(table[i][j] = random(3) - 1);
    const compare = (a, b) => table[a][b];
    const breaks = ([a, b, c]) =>
      compare(a, b) <= 0 &&
      compare(b, c) <= 0 &&
      compare(a, c) !== Math.min(compare(a, b), compare(b, c));
    const fault = findComparatorFault(compare, items);
    expect(fault && breaks(fault.items)).toBe(triples.some(breaks) || undefined);
    outcomes.add(fault?.rule);
  }
  expect(outcomes).toEqual(new Set([undefined, 'transitive']));
});
