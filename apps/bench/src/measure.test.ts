import { expect, test } from 'vitest';
import { measureTime } from './measure.js';
import { fillSections } from './report/write-report.js';
import { compareTimes, geometricMean } from './results.js';

const workload = { id: 'job', contenders: { sortkit: null, peer: null } };

function fakes(checksumOf) {
  const log = [];
  const start = (_, name) => ({
    ask: async ({ seed }) => (
      log.push(`${name} ${seed}`),
      { value: seed, checksum: checksumOf(name) }
    ),
    stop: () => log.push(`${name} stopped`),
  });
  return { log, start };
}

test('contenders take turns to go first, on the same seeds, and the warm-up is not counted', async () => {
  const { log, start } = fakes(() => 1);
  expect(await measureTime(workload, 100, 2, false, start)).toEqual({
    sortkit: [12, 13],
    peer: [12, 13],
  });
  expect(log.slice(0, 4)).toEqual(['sortkit 1', 'peer 1', 'peer 2', 'sortkit 2']);
});

test('the largest size is left to us and the two fastest peers', async () => {
  const contenders = { 'very slow': null, sortkit: null, slower: null, ok: null };
  const start = (_, name) => ({
    ask: async () => ({ value: name.length, checksum: 0 }),
    stop() {},
  });
  expect(await measureTime({ contenders }, 2e6, 1, false, start)).toEqual({
    sortkit: [7],
    ok: [2],
    slower: [6],
  });
});

test('at other sizes, only a peer that is far behind sits out', async () => {
  const times = { sortkit: 90, a: 10, b: 11, near: 19, far: 21 };
  const start = (_, name) => ({
    ask: async () => ({ value: times[name], checksum: 0 }),
    stop() {},
  });
  const timed = await measureTime({ contenders: times }, 1e4, 1, false, start);
  expect(Object.keys(timed)).toEqual(['sortkit', 'a', 'b', 'near']);
});

test('a checksum that differs fails the run and stops every process', async () => {
  const { log, start } = fakes((name) => name.length);
  await expect(measureTime(workload, 100, 1, true, start)).rejects.toThrow(/checksums differ/);
  expect(log.slice(-2)).toEqual(['sortkit stopped', 'peer stopped']);
});

test('the ratio is against the fastest peer, round by round', () => {
  const times = { sortkit: [1, 2, 4], slow: [1, 90, 90], fast: [3, 4, 2] };
  expect(compareTimes(times)).toEqual({
    peer: 'fast',
    ratio: 2,
    low: 0.5,
    high: 3,
    ourTime: 2,
    peerTime: 3,
  });
  expect(geometricMean([0.5, 8])).toBeCloseTo(2);
});

test('the report replaces its sections and keeps the prose', () => {
  expect(fillSections('a <!-- x -->old<!-- /x --> b', { x: '$1' })).toBe(
    'a <!-- x -->\n\n$1\n\n<!-- /x --> b',
  );
  expect(() => fillSections('a', { x: '' })).toThrow(/no <!-- x --> section/);
});
