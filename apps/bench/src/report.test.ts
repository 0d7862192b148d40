import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fillSections, sectionsOf } from './report.js';
import { cellName } from './results.js';
import { SIZES } from './workload.js';
import { workloads } from './workloads/index.js';

function runOn(runtime, median, commit = 'a') {
  const cell = { rival: 'peer', median, bytes: { sortkit: 8, peer: 9 } };
  const names = workloads.flatMap(({ id, sizes = SIZES }) => sizes.map((n) => cellName(id, n)));
  return { runtime, commit, cells: Object.fromEntries(names.map((name) => [name, cell])) };
}

test('the newest Node fills the sections of each page, and the others give their means', () => {
  const pages = sectionsOf([runOn('Bun 1', 3), runOn('Node 24', 0.9), runOn('Node 20', 1.5)]);
  const [readme, performance] = ['README.md', 'docs/performance.md'].map((path) =>
    fillSections(readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8'), pages[path]),
  );
  expect(performance).toContain('| tree | _0.90_ | 1.50 | 3.00 |');
  expect(performance).toContain('| `TreeMap` of integers | 8.0 | peer 9.0 |');
  expect(readme).toContain('| `RedBlackMap` of records | _0.90_ peer |');
});

test('the report refuses mixed commits, a missing cell and a missing section', () => {
  const run = runOn('Node 24', 1);
  expect(() => sectionsOf([run, runOn('Bun 1', 1, 'b')])).toThrow(/on one commit/);
  delete run.cells['lru/ttl at 100'];
  expect(() => sectionsOf([run])).toThrow('Missing: lru/ttl at 100 on Node 24');
  expect(() => fillSections('', { x: '' })).toThrow('no <!-- x --> section');
});
