import { expect, test } from 'vitest';
import { compareTimes, geometricMean, timeOf } from './estimate.js';

const slices = (...times) => times.map((elapsed) => ({ elapsed, paused: 0 }));

test('neither a machine that is mostly busy nor one lucky slice moves a time', () => {
  expect(timeOf('a', [{ a: slices(15, 10, 15, 15) }, { a: slices(7, 15, 10, 40) }])).toBe(10);
});

test('a pause of the collector counts in full, however few slices it falls into', () => {
  const a = [...slices(10, 10, 10, 10, 10, 10, 10), { elapsed: 90, paused: 80 }];
  expect(timeOf('a', [{ a }])).toBe(20);
});

test('an erratic job is judged by its median', () => {
  expect(timeOf('a', [{ a: slices(1, 2, 3, 4, 9) }], true)).toBe(3);
});

test('the ratio is against the fastest peer, and the spread spans the halves of the heats', () => {
  const round = (ours) => ({ sortkit: slices(ours), slow: slices(30), fast: slices(20) });
  const heats = [[10, 10, 40, 40].map(round), [10, 10, 8, 10].map(round)];
  expect(compareTimes(heats)).toEqual({
    peer: 'fast',
    ratio: 2,
    low: 0.5,
    high: 2.5,
    ourTime: 10,
    peerTime: 20,
  });
});

test('a win and a loss of one size cancel out in the mean', () => {
  expect(geometricMean([0.25, 4])).toBeCloseTo(1);
});
