import { group, sort, union } from 'd3-array';
import { BAR_SIZES, geometricMean, type Comparison, type Results } from '../results.js';
import { OURS, type Workload } from '../workload.js';
import { memoryCases, workloads } from '../workloads/index.js';

const count = (n: number): string => Math.round(n).toLocaleString('en');
/** Rounded down, so that a narrow loss never reads as a draw. */
const shown = (ratio: number): string => (Math.floor(ratio * 100) / 100).toFixed(2);

/** The workloads by their section of the page. Those of a fixed size stand apart. */
export const sections = group(workloads, ({ id, size }) => (size ? 'threads' : id.split('/')[0]));

function table(rows: string[][]): string {
  const [head, ...body] = rows;
  return [head, head.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function ratioCell(result: Comparison | undefined): string {
  if (!result) return '';
  return result.ratio < 1 ? `_${shown(result.ratio)}_` : shown(result.ratio);
}

export function summaryTable(runs: Results[]): string {
  const packages = [...sections].filter(([name]) => name !== 'threads');
  const mean = (own: Workload[], { times }: Results): string =>
    shown(geometricMean(own.flatMap(({ id }) => BAR_SIZES.map((size) => times[id][size].ratio))));
  return table([
    ['Package', ...runs.map(({ node }) => `Node ${node}`)],
    ...packages.map(([name, own]) => [name, ...runs.map((run) => mean(own, run))]),
  ]);
}

/** A column for each size at which any of the workloads was measured. */
export function timeTable(own: Workload[], { times }: Results): string {
  const sizes = sort(union(own.flatMap(({ id }) => Object.keys(times[id]).map(Number))));
  return table([
    ['Job', ...sizes.map(count), 'Fastest peer'],
    ...own.map(({ id, title }) => [
      title,
      ...sizes.map((size) => ratioCell(times[id][size])),
      [...union(Object.values(times[id]).map(({ peer }) => peer))].join(', '),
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
