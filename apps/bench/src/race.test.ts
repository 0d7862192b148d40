import { expect, test } from 'vitest';
import { geometricMean, race, ratiosOf, start } from './race.js';

const STAGES = [{ size: 10, warmUps: 1, rounds: 2, ms: 0 }];

/** Contenders that answer with the number of their round, and log what happens to them. */
function fakes(checksums) {
  const log = [];
  const starter = (name, checksum) => () => {
    let cost = -2;
    return {
      ask: async () => (++cost >= 0 && log.push(name), { cost, checksum }),
      stop: () => log.push('.'),
    };
  };
  const pairs = Object.entries(checksums).map(([name, sum]) => [name, starter(name, sum)]);
  return { starters: Object.fromEntries(pairs), log };
}

test('contenders take turns in new processes, and the warm-up does not count', async () => {
  const { starters, log } = fakes({ a: 7, b: 7 });
  expect(await race(starters, STAGES, 2)).toEqual([{ a: [1, 2, 1, 2], b: [1, 2, 1, 2] }]);
  expect(log.join('')).toBe('ababab..bababa..');
});

test('answers that differ fail the cell, and stop every process', async () => {
  const { starters, log } = fakes({ a: 7, b: 8 });
  await expect(race(starters, STAGES, 2)).rejects.toThrow(
    'the answers differ at 10: {"a":7,"b":8}',
  );
  expect(log.join('')).toBe('ab..');
});

test('a process that dies fails the cell', async () => {
  const contender = start({ library: 'peer' }, ['--eval=process.exit(3)'], import.meta.url);
  await expect(contender.ask()).rejects.toThrow('peer ended early (3)');
});

test("a ratio is the median of the rounds' own, so a machine that drifts does not move it", () => {
  const rivals = { slow: [9, 18, 27, 36, 45], fast: [2, 4, 6, 12, 5] };
  expect(ratiosOf([1, 2, 3, 4, 5], rivals)[0]).toEqual({
    rival: 'fast',
    low: 2,
    median: 2,
    high: 2,
  });
  expect(geometricMean([0.25, 4])).toBeCloseTo(1);
});
