import { expect, onTestFinished, test, vi } from 'vitest';
import { measureQuickly, measureTime } from './measure.js';

/** Contenders whose time is `times[name]`, or that function of the request and the round. */
function fakes(times, checksumOf = () => 0) {
  const log = [];
  const running = new Set();
  const start = (_, name) => {
    let round = 0;
    running.add(name);
    return {
      async ask(request) {
        log.push({ name, ...request });
        const time = times[name];
        const elapsed = time instanceof Function ? time({ ...request, round: round++ }) : time;
        return { slices: [{ elapsed, paused: 0 }], checksum: checksumOf(name) };
      },
      stop: () => running.delete(name),
    };
  };
  const workload = { id: 'job', contenders: times };
  const measure = (size, settings) =>
    measureTime(workload, size, { rounds: 6, start, ...settings });
  const asked = (name) => log.filter((entry) => entry.name === name);
  return { log, running, start, workload, measure, asked };
}

test('contenders take turns to go first, on the same inputs, which are new in every round', async () => {
  const { log, asked, measure } = fakes({ sortkit: 1, peer: 2 });
  await measure(100);
  expect(log.slice(0, 4).map(({ name }) => name)).toEqual(['peer', 'sortkit', 'sortkit', 'peer']);
  const requests = (name) => asked(name).map(({ size, inputs, seed }) => [size, inputs, seed]);
  expect(requests('sortkit')).toEqual(requests('peer'));
  expect(new Set(asked('peer').map(({ seed }) => seed)).size).toBe(asked('peer').length);
  expect(log.at(-1)).toMatchObject({ size: 100, inputs: 2000 });
});

test('the warm-up is not counted, and reaches the size that is timed', async () => {
  const { measure, asked } = fakes({ sortkit: ({ round }) => (round < 4 ? 1 : 10), peer: 20 });
  expect(await measure(200_000)).toMatchObject({ ratio: 2, low: 2 / 1.05, high: 2.1 });
  expect(asked('sortkit')[3].size).toBe(200_000);
});

test('a peer drops out the sooner the slower it is, and we never do', async () => {
  const times = { sortkit: 900, hopeless: 50, far: 21, behind: 14, near: 11, best: 10 };
  const { measure, asked, running } = fakes(times);
  expect(await measure(10_000)).toMatchObject({ peer: 'best', ourTime: 900 });
  const rounds = Object.keys(times).map((name) => asked(name).length);
  expect(rounds).toEqual([10, 3, 5, 9, 10, 10]);
  expect(running.size).toBe(0);
});

test('a peer that is slow to warm up still sets the bar', async () => {
  const late = ({ round }) => [90, 90, 35, 20, 15][round] ?? 5;
  const { measure } = fakes({ sortkit: 5, a: 10, b: 10, late });
  expect(await measure(10_000)).toMatchObject({ peer: 'late', ratio: 1 });
});

test('at the largest size the runner-up gets its chance', async () => {
  const second = ({ size }) => (size > 1e6 ? 5 : 50);
  const { measure, asked } = fakes({ sortkit: 5, first: 10, second, third: 60 });
  expect(await measure(2e6)).toMatchObject({ peer: 'second', ratio: 1 });
  expect(asked('third').some(({ size }) => size === 2e6)).toBe(false);
});

test('a cell goes on while it is unsteady, but not for ever', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const roundsFor = async (timeIn) => {
    const sortkit = ({ round }) => (vi.advanceTimersByTime(250), timeIn(round - 4));
    const { measure, asked } = fakes({ sortkit, peer: 20 });
    await measure(100, { rounds: undefined });
    return asked('sortkit').length - 4;
  };
  expect(await roundsFor(() => 10)).toBe(6);
  expect(await roundsFor((round) => (round % 4 === 0 ? 10 : 15))).toBe(9);
  expect(await roundsFor((round) => (round === 0 ? 10 : 15))).toBe(14);
});

test('a checksum that differs fails the cell and stops every process', async () => {
  const { measure, workload, start, running } = fakes({ sortkit: 1, peer: 1 }, (n) => n.length);
  await expect(measure(100)).rejects.toThrow(/checksums differ/);
  await expect(measureQuickly(workload, 100, { start })).rejects.toThrow(/checksums differ/);
  expect(running.size).toBe(0);
});

test('a smoke run asks each contender once', async () => {
  const { workload, start, log } = fakes({ sortkit: 1, a: 1, slow: 99 });
  await measureQuickly(workload, 1000, { start });
  expect(log.map(({ inputs }) => inputs)).toEqual([1, 1, 1]);
});
