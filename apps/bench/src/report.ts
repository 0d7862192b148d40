// Writes the performance page's tables and the README's chart from the saved runs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { group, sort, union } from 'd3-array';
import { format } from 'prettier';
import { drawChart } from './chart.js';
import { run } from './checkout.js';
import { ROOT } from './kit.js';
import { geometricMean, type Ratio } from './race.js';
import { type Cell, cellName, loadRuns, type Run } from './results.js';
import { OURS, SIZES, tableOf, type Workload } from './workload.js';
import { workloads } from './workloads/index.js';

export const PAGE = 'docs/internals/performance.md';
const CHART = 'docs/images/benchmark.svg';

/** The chart's jobs: each package's minimal and full-featured classes, whether we win or not. */
const HEADLINES = {
  'heap/binary': 'BinaryHeap of objects',
  'heap/records': 'PriorityQueue of objects',
  'tree/plain': 'RedBlackMap of objects',
  'tree/records': 'TreeMap of objects',
  'tree/integers': 'TreeMap of integers',
  'lru/plain': 'LruMap of integers',
  'lru/integers': 'LruCache of integers',
  'sort/random': 'stableSort of objects',
  'sort/by-number': 'sortBy a number',
};
const HEADLINE_SIZES = [10, 1000, 100_000];

const count = (n: number): string => Math.round(n).toLocaleString('en');
const figure = (n: number): string => (n < 0.995 ? `_${n.toFixed(2)}_` : n.toFixed(n < 10 ? 2 : 0));
const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '-'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

function cellIn<C extends Cell = Ratio>({ cells, runtime }: Run, id: string, size: number): C {
  const name = cellName(id, size);
  if (!cells[name]) throw new Error(`Run with --save first. Missing: ${name} on ${runtime}`);
  return cells[name] as C;
}

function timeTable(jobs: Workload[], run: Run): string {
  const sizes = sort(union(jobs.flatMap((job) => job.sizes ?? SIZES)));
  const rows = jobs.map(({ id, title, sizes: own = SIZES }) => [
    title,
    ...sizes.map((size) => (own.includes(size) ? figure(cellIn(run, id, size).median) : '')),
    [...union(own.map((size) => cellIn(run, id, size).rival))].join(', '),
  ]);
  return table(['Job', ...sizes.map(count), 'Fastest peer'], rows);
}

function programTable(jobs: Workload[], run: Run): string {
  const rows = jobs.map(({ id, title, sizes }) => {
    const { rival, median } = cellIn(run, id, sizes![0]);
    return [title, rival, figure(median)];
  });
  return table(['Program', 'Its own library', 'Speed with sortkit'], rows);
}

function memoryTable(jobs: Workload[], run: Run): string {
  const rows = jobs.map(({ id, title, sizes, weighs }) => {
    const { [OURS]: ours, ...peers } = cellIn<Exclude<Cell, Ratio>>(run, id, sizes![0]).bytes;
    // A reading of an empty structure is good to a few hundred bytes.
    const show = (n: number): string =>
      weighs === 'items' ? n.toFixed(1) : n < 1000 ? 'under 1,000' : count(n);
    const others = Object.entries(peers).map(([name, n]) => `${name} ${show(n)}`);
    return [title, show(ours), others.join('; ')];
  });
  return table(['Structure', OURS, 'Peers'], rows);
}

/** Sorts the runs so that the newest version of Node comes first. */
function newestFirst(saved: Run[]): Run[] {
  const runs = sort(saved, ({ runtime }) => runtime).reverse();
  if (runs.length === 0 || runs.some(({ commit }) => commit !== runs[0].commit))
    throw new Error('Run with --save first, on one commit. apps/bench/results holds the runs.');
  return runs;
}

/** Returns the README's chart, which shows the newest version of Node. */
export function chartOf(saved: Run[]): string {
  const [main] = newestFirst(saved);
  return drawChart(
    Object.entries(HEADLINES).flatMap(([id, job]) =>
      HEADLINE_SIZES.map((size) => {
        const { median, rival } = cellIn(main, id, size);
        return { job, size: `${count(size)} items`, speed: median, rival };
      }),
    ),
  );
}

/**
 * Returns the page's generated sections by name. The tables show the newest version of Node, and
 * the summary shows the means of every run.
 */
export function sectionsOf(saved: Run[]): Record<string, string> {
  const runs = newestFirst(saved);
  const [main] = runs;
  const tables = group(workloads, tableOf);
  const means = [
    ...group(
      workloads.filter(({ sizes }) => !sizes),
      tableOf,
    ),
  ].map(([name, jobs]) => [
    name,
    ...runs.map((run) =>
      figure(geometricMean(jobs.flatMap(({ id }) => SIZES.map((n) => cellIn(run, id, n).median)))),
    ),
  ]);
  const special = { programs: programTable, memory: memoryTable } as Record<
    string,
    typeof timeTable
  >;
  return {
    ...Object.fromEntries(
      [...tables].map(([name, jobs]) => [name, (special[name] ?? timeTable)(jobs, main)]),
    ),
    summary: table(['Package', ...runs.map(({ runtime }) => runtime)], means),
    machine: `The tables were measured with ${main.runtime}, on this machine: ${main.machine}.`,
  };
}

/** Replaces the text between `<!-- name -->` and `<!-- /name -->`, and keeps the prose. */
export function fillSections(page: string, bodies: Record<string, string>): string {
  return Object.entries(bodies).reduce((text, [name, body]) => {
    const section = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- /${name} -->)`);
    if (!section.test(text)) throw new Error(`A page has no <!-- ${name} --> section.`);
    return text.replace(section, (_, open, close) => `${open}\n\n${body}\n\n${close}`);
  }, page);
}

export async function writeReport(): Promise<void> {
  const runs = loadRuns();
  const sections = sectionsOf(runs);
  const sizes = run('npx', [
    '--no',
    '--',
    'size-limit',
    '--config',
    'config/size-limit.js',
    '--json',
  ]);
  const rows = (JSON.parse(sizes) as { name: string; size: number }[]).map(({ name, size }) => [
    `\`${name}\``,
    (size / 1000).toFixed(1),
  ]);
  sections.sizes = table(['Import', 'kB'], rows);
  const text = fillSections(readFileSync(join(ROOT, PAGE), 'utf8'), sections);
  const options = { parser: 'markdown', embeddedLanguageFormatting: 'off' } as const;
  writeFileSync(join(ROOT, PAGE), await format(text, options));
  writeFileSync(join(ROOT, CHART), chartOf(runs));
}
