import { group, sort, union } from 'd3-array';
import { geometricMean, type Comparison } from '../estimate.js';
import { count, shown } from '../figures.js';
import type { Results } from '../results.js';
import { SIZES } from '../sizes.js';
import { OURS, sectionOf, type Workload } from '../workload.js';
import { memoryCases, workloads } from '../workloads/index.js';

export const sections = group(workloads, sectionOf);

export function table(rows: string[][]): string {
  const [head, ...body] = rows;
  return [head, head.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** A plain loop that differs by more than this factor shows better what a user would see. */
const AGREEMENT = 1.2;

function isDisputed({ ratio, plainRatio = ratio }: Comparison): boolean {
  return Math.max(ratio / plainRatio, plainRatio / ratio) > AGREEMENT;
}

function ratioOf(cell: Comparison): number {
  return isDisputed(cell) ? cell.plainRatio! : cell.ratio;
}

function ratioCell(cell: Comparison): string {
  const text = shown(ratioOf(cell));
  return (Number(text) < 1 ? `_${text}_` : text) + (isDisputed(cell) ? '†' : '');
}

export function summaryTable(runs: Results[]): string {
  const packages = [...sections].filter(([, [{ size }]]) => !size);
  const mean = (own: Workload[], { times }: Results): string =>
    shown(geometricMean(own.flatMap(({ id }) => SIZES.map((size) => ratioOf(times[id][size])))));
  return table([
    ['Package', ...runs.map(({ runtime }) => runtime)],
    ...packages.map(([name, own]) => [name, ...runs.map((run) => mean(own, run))]),
  ]);
}

/** The sizes at which any of the workloads was measured. */
function sizesIn(own: Workload[], { times }: Results): number[] {
  return sort(union(own.flatMap(({ id }) => Object.keys(times[id] ?? {}).map(Number))));
}

export function timeTable(own: Workload[], results: Results): string {
  const { times } = results;
  const sizes = sizesIn(own, results);
  return table([
    ['Job', ...sizes.map(count), 'Fastest peer'],
    ...own.map(({ id, title }) => [
      title,
      ...sizes.map((size) => (times[id][size] ? ratioCell(times[id][size]) : '')),
      [...union(Object.values(times[id]).map(({ peer }) => peer))].join(', '),
    ]),
  ]);
}

export function programTable({ times }: Results): string {
  return table([
    ['Program', 'Its own library', 'Speed with sortkit'],
    ...sections.get('programs')!.map(({ id, title, size }) => {
      const cell = times[id][size!];
      return [title, cell.peer, ratioCell(cell)];
    }),
  ]);
}

/** The README's rows: the calls that most people write, whether we win them or not. */
export const COMMON_CALLS = {
  'heap/records': '`PriorityQueue` of records',
  'heap/binary': '`BinaryHeap` of records',
  'heap/comparing': '`PriorityQueue` under `comparing`',
  'heap/stable': '`PriorityQueue` with `stable`',
  'tree/set-get': '`TreeMap` of integers',
  'tree/comparing': '`TreeMap` of records under `comparing`',
  'tree/tuples': '`TreeMap` of tuples',
  'lru/strings': '`LruCache` with string keys',
  'sort/by-number': '`sortBy` a number',
  'sort/random': '`stableSort` with a hand-written comparator',
};

export function speedTable({ times }: Results): string {
  return table([
    ['Call', ...SIZES.map((size, i) => count(size) + (i === 0 ? ' items' : ''))],
    ...Object.entries(COMMON_CALLS).map(([id, call]) => [
      call,
      ...SIZES.map((size) => ratioCell(times[id][size])),
    ]),
  ]);
}

export function peerList(): string {
  const peersOf = (own: Workload[]): string[] =>
    [...union(own.flatMap(({ contenders }) => Object.keys(contenders)))].filter((n) => n !== OURS);
  return [...sections].map(([name, own]) => `- ${name}: ${peersOf(own).join(', ')}`).join('\n');
}

export function memoryTable({ bytes }: Results): string {
  const rows = memoryCases.map(({ id, title, isEmpty }) => {
    const { [OURS]: ours, ...peers } = bytes[id];
    // A reading of an empty structure is good to a few hundred bytes.
    const show = (n: number): string =>
      !isEmpty ? n.toFixed(1) : n < 1000 ? 'under 1,000' : count(n);
    const others = Object.entries(peers).map(([name, n]) => `${name} ${show(n)}`);
    return [title, show(ours), others.join('; ')];
  });
  return table([['Structure', OURS, 'Peers'], ...rows]);
}
