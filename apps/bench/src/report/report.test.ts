import { expect, test } from 'vitest';
import { LARGEST_SIZE, SIZES } from '../sizes.js';
import { sizesFor } from '../workload.js';
import { memoryCases, workloads } from '../workloads/index.js';
import { bundleTable } from './bundles.js';
import { checkRuns } from './check-runs.js';
import { fillSections, pagesFor } from './write-report.js';

function runOn(runtime, ratio, isWhole) {
  const cells = (sizes) => Object.fromEntries(sizes.map((n) => [n, { peer: 'peer', ratio }]));
  const jobs = workloads.filter(({ size }) => isWhole || !size);
  return {
    runtime,
    machine: 'a machine',
    commit: 'aaa',
    times: Object.fromEntries(
      jobs.map((job) => [job.id, cells(sizesFor(job, isWhole ? [...SIZES, LARGEST_SIZE] : SIZES))]),
    ),
    bytes: Object.fromEntries(isWhole ? memoryCases.map(({ id }) => [id, { sortkit: 8 }]) : []),
  };
}

const saved = () => ({
  bun: runOn('Bun 1.3.0', 3, false),
  node20: runOn('Node 20.1.0', 1.15, false),
  node24: runOn('Node 24.1.0', 0.986, true),
});

test('the whole run gives the tables, and the others their means', () => {
  const pages = pagesFor(checkRuns(saved()), 'the bundles');
  const page = pages['docs/performance.md'];
  expect(page.summary).toContain('| Package | Node 24.1.0 | Node 20.1.0 | Bun 1.3.0 |');
  expect(page.summary).toContain('| tree | 0.99 | 1.15 | 3.00 |');
  expect(page.machine).toMatch(/from Node 24.1.0, on a machine.*Node 20.1.0 and Bun 1.3.0/);
  expect(page.tree).toContain(
    '| `forEach` | _0.99_ | _0.99_ | _0.99_ | _0.99_ | _0.99_ |  | peer |',
  );
  expect(page.programs).toMatch(/\| glob, .* \| peer \| _0.99_ \|/);
  expect(page.sizes).toBe('the bundles');
  expect(pages['README.md'].speed).toContain(
    '| Call | 10 items | 100 | 1,000 | 10,000 | 200,000 |',
  );
  expect(pages['README.md'].speed).toContain('| `TreeMap` of tuples | _0.99_ | _0.99_ |');
  expect(JSON.stringify(pages)).not.toMatch(/\b(aim|missed|growth)\b/i);
});

test.each([
  [({ bun }) => (bun.commit = 'bbb'), /not of one commit.*bun \(bbb\), node20 \(aaa\)/],
  [(runs) => Object.values(runs).forEach((run) => delete run.commit), /bun \(unknown\)/],
  [({ bun }) => delete bun.times['lru/ttl'][10_000], /Missing: lru\/ttl at 10000 on Bun 1.3.0$/],
  [
    ({ node24 }) => delete node24.times['tree/set-get'][2e6],
    /Missing: tree\/set-get at 2000000 on/,
  ],
  [({ node24 }) => delete node24.times['heap/threads'], /Missing: heap\/threads at 100000 on/],
  [({ node24 }) => delete node24.bytes['lru/memory'], /Missing: lru\/memory on Node 24/],
  [
    (runs) => delete runs.node24,
    /Missing: programs\/near-1-queue at 2000 on Node 20.*and \d+ more$/,
  ],
  [(runs) => Object.keys(runs).forEach((name) => delete runs[name]), /Nothing is saved/],
])('the report refuses spoilt runs: %#', (spoil, message) => {
  const runs = saved();
  spoil(runs);
  expect(() => checkRuns(runs)).toThrow(message);
});

test('bundles are shown in kilobytes, and a missing build is an error', () => {
  expect(bundleTable([{ name: 'TreeMap', size: 7040 }])).toContain('| `TreeMap` | 7.0 kB |');
  expect(() => bundleTable([{ name: 'TreeMap', size: 0 }])).toThrow(/Build the packages/);
});

test('the report replaces its sections and keeps the prose', () => {
  expect(fillSections('a <!-- x -->old<!-- /x --> b', { x: '$1' }, 'a.md')).toBe(
    'a <!-- x -->\n\n$1\n\n<!-- /x --> b',
  );
  expect(() => fillSections('a', { x: '' }, 'a.md')).toThrow('a.md has no <!-- x --> section.');
});

test('a plain loop that differs by over a fifth gives the figure, on both pages', () => {
  const run = runOn('Node 24.1.0', 2, true);
  const row = run.times['sort/by-number'];
  row[10] = { ...row[10], plainRatio: 1.7 };
  row[100] = { ...row[100], plainRatio: 1.596 };
  const pages = pagesFor([run], '');
  for (const text of [pages['README.md'].speed, pages['docs/performance.md'].sort]) {
    expect(text).toContain('| 2.00 | 1.60† | 2.00 |');
  }
});
