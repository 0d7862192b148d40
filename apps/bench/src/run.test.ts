import { expect, test } from 'vitest';
import { run } from './run.js';
import { memoryCases, workloads } from './workloads/index.js';

const figures = (ourTime, peerTime) => {
  const ratio = peerTime / ourTime;
  return { peer: 'peer', ratio, low: ratio, high: ratio, ourTime, peerTime };
};

function planOf(changes) {
  const lines = [];
  const saved = { times: {}, bytes: {} };
  const plan = {
    workloads: [],
    memoryCases: [],
    sizes: [10_000, 200_000],
    isQuick: false,
    weigh: async () => ({ sortkit: 60, peer: 70 }),
    save: (change) => change(saved),
    print: (line) => lines.push(line),
    ...changes,
  };
  return { plan, saved, output: () => lines.join('\n').replace(/ +/g, ' ') };
}

test('a cell that fails loses only itself, and fails the run at the end', async () => {
  const { plan, saved, output } = planOf({
    workloads: [{ id: 'lru/a' }, { id: 'lru/b' }],
    memoryCases: memoryCases.filter(({ id }) => id === 'lru/memory'),
    async time({ id }, size) {
      if (id === 'lru/a' && size === 10_000) throw new Error('peer ended early');
      return figures(1, 2);
    },
  });
  saved.times['lru/a'] = { 10_000: figures(1, 9) };
  await expect(run(plan)).rejects.toThrow(
    /Not measured:\nlru\/a +10000 +FAILED: peer ended early$/,
  );
  expect(Object.keys(saved.times['lru/a'])).toEqual(['200000']);
  expect(Object.keys(saved.times['lru/b'])).toEqual(['10000', '200000']);
  expect(saved.bytes).toEqual({ 'lru/memory': { sortkit: 60, peer: 70 } });
  expect(output()).toContain('aim 50 MISSED');
});

test('each line has its aim, its mark and the growth from the size before', async () => {
  const times = { 100: [10, 9], 10_000: [20, 30], 200_000: [40, 60], 2e6: [120, 119.9] };
  const { plan, output } = planOf({
    workloads: [{ id: 'heap/a', bar: [1.5, 2], goesLarge: true }],
    sizes: [2e6, 100, 10_000, 200_000],
    time: async (_, size) => figures(...times[size]),
  });
  await run(plan);
  expect(output()).toContain(
    [
      'heap/a 100 0.90x (0.90-0.90) 0.9 met 10.0, peer 9.0',
      'heap/a 10000 1.50x (1.50-1.50) 1.5 met 2.00 / 3.33 20.0, peer 30.0',
      'heap/a 200000 1.50x (1.50-1.50) 2 MISSED 2.00 / 2.00 40.0, peer 60.0',
      'heap/a 2000000 1.00x (1.00-1.00) 1 MISSED 3.00 / 2.00 MISSED 120.0, peer 119.9',
    ].join('\n'),
  );
  expect(output()).toMatch(/heap 1.27x only 3 of \d+ cells\nBelow 1: 2 of 4\n heap\/a 100 0.90x/);
});

test('the means are marked against the goal, and leave out the fixed and the largest sizes', async () => {
  const { plan, output } = planOf({
    workloads,
    sizes: [10, 100, 1000, 10_000, 200_000, 2e6],
    time: async ({ id, size: fixed }, size) =>
      figures(
        1,
        fixed || size === 2e6 ? 50 : size !== 10 ? 1 : (id.startsWith('lru') ? 3 : 1.5) ** 5,
      ),
  });
  await run(plan);
  expect(output()).toContain(
    ' heap 1.50x MISSED\n tree 1.50x MISSED\n lru 3.00x met\n sort 1.50x MISSED\nBelow 1: 0 of',
  );
});
