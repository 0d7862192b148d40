import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { chartOf, fillSections, PAGE, sectionsOf } from './report.js';
import { cellName } from './results.js';
import { SIZES } from './workload.js';
import { workloads } from './workloads/index.js';

function runOn(runtime, median, commit = 'a') {
  const cell = { rival: 'peer', median, bytes: { sortkit: 8, peer: 9 } };
  const names = workloads.flatMap(({ id, sizes = SIZES }) => sizes.map((n) => cellName(id, n)));
  return { runtime, commit, cells: Object.fromEntries(names.map((name) => [name, cell])) };
}

test('the newest Node fills the tables, and the other runs add their means', () => {
  const sections = sectionsOf([runOn('Bun 1', 3), runOn('Node 24', 0.9), runOn('Node 20', 1.5)]);
  const page = readFileSync(new URL(`../../../${PAGE}`, import.meta.url), 'utf8');
  const performance = fillSections(page, sections);
  expect(performance).toContain('| tree | _0.90_ | 1.50 | 3.00 |');
  expect(performance).toContain('| `TreeMap` of integers | 8.0 | peer 9.0 |');
});

test('the chart labels wins and losses, and draws them in different colours', () => {
  const run = runOn('Node 24', 0.5);
  run.cells['sort/random at 1000'] = { rival: 'timsort', median: 2.5 };
  const chart = chartOf([runOn('Bun 1', 3), run]);
  expect(chart.match(/0\.50× peer/g)).toHaveLength(26);
  expect(chart).toContain('2.50× timsort');
  expect(new Set(chart.match(/(?<=<rect [^>]*fill=")#\w+/g)).size).toBe(2);
});

test('the report rejects mixed commits, a missing cell and a missing section', () => {
  const run = runOn('Node 24', 1);
  expect(() => sectionsOf([run, runOn('Bun 1', 1, 'b')])).toThrow(/on one commit/);
  delete run.cells['lru/ttl at 100'];
  expect(() => sectionsOf([run])).toThrow('Missing: lru/ttl at 100 on Node 24');
  expect(() => fillSections('', { x: '' })).toThrow('no <!-- x --> section');
});
