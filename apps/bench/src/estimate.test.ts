import { expect, test } from 'vitest';
import { compareTimes, geometricMean } from './estimate.js';

const slices = (...times) => times.map((elapsed) => ({ elapsed, paused: 0 }));

const against20 = (...rounds) => rounds.map((sortkit) => ({ sortkit, peer: slices(20) }));

test('a machine that is mostly busy does not move a ratio', () => {
  const rounds = against20(slices(15, 10), slices(15, 40), slices(10, 16), slices(10, 15));
  expect(compareTimes(rounds)).toMatchObject({ ratio: 2, low: 2, high: 2 });
});

test('a time that other rounds do not bear out widens the spread, on its own side', () => {
  const rounds = against20(slices(10, 10, 10), slices(16), slices(16), slices(17));
  expect(compareTimes(rounds)).toMatchObject({ ratio: 2, low: 1.25, high: 2 });
  const swapped = rounds.map(({ sortkit, peer }) => ({ sortkit: peer, peer: sortkit }));
  expect(compareTimes(swapped)).toMatchObject({ ratio: 0.5, low: 0.5, high: 0.8 });
});

test('a pause of the collector counts in full, however few slices it falls into', () => {
  const rounds = against20(slices(10, 10, 10), [{ elapsed: 50, paused: 40 }]);
  expect(compareTimes(rounds).ourTime).toBe(20);
});

test('an erratic job is judged by its median', () => {
  const rounds = against20(slices(1, 9), slices(11, 30));
  expect(compareTimes(rounds, true)).toMatchObject({ ratio: 2, low: 20 / 15.75, high: 20 / 7 });
});

test('the ratio is against the fastest peer, even one that dropped out', () => {
  const rounds = against20(slices(10), slices(10));
  Object.assign(rounds[0], { slow: slices(30), early: slices(15) });
  expect(compareTimes(rounds)).toMatchObject({ peer: 'early', ratio: 1.5, peerTime: 15 });
});

test('a win and a loss of one size cancel out in the mean', () => {
  expect(geometricMean([0.25, 4])).toBeCloseTo(1);
});
