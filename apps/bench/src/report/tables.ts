import {
  aimFor,
  BAR_SIZES,
  geometricMean,
  SIZES,
  type Comparison,
  type Results,
} from '../results.js';
import { OURS } from '../workload.js';
import { memoryCases, workloads } from '../workloads/index.js';

const count = (n: number): string => Math.round(n).toLocaleString('en');
/** Rounded down, so that a near miss never reads as its aim. */
export const shown = (ratio: number): string => (Math.floor(ratio * 100) / 100).toFixed(2);
const flagged = (text: string, isMiss: boolean): string => (isMiss ? `**${text} ▼**` : text);

function table(rows: string[][]): string {
  const [head, ...body] = rows;
  return [head, head.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function ratioCell({ ratio, low, high }: Comparison, aim: number): string {
  return `${flagged(shown(ratio), ratio < aim)} (${low.toFixed(1)}–${high.toFixed(1)})`;
}

export function summaryTable(runs: Results[]): string {
  const packages = [...new Set(workloads.map(({ id }) => id.split('/')[0]))];
  const cells = (name: string, { times }: Results): string[] => {
    const own = workloads.filter(({ id }) => id.startsWith(name));
    const ratios = (sizes: number[]): number[] =>
      own.flatMap(({ id }) => sizes.map((size) => times[id][size].ratio));
    return [
      geometricMean(ratios(BAR_SIZES)).toFixed(2),
      geometricMean(ratios(SIZES)).toFixed(2),
      `${ratios(SIZES).filter((ratio) => ratio < 1).length} of ${ratios(SIZES).length}`,
    ];
  };
  return table([
    ['Package', 'Node', 'At 10,000 and 200,000', 'At all sizes', 'Losses'],
    ...packages.flatMap((name) => runs.map((run) => [name, run.node, ...cells(name, run)])),
  ]);
}

export function timeTable({ times }: Results): string {
  const rows = workloads.map(({ id, bar }) => {
    const [middle, large] = SIZES.slice(-2).map((size) => times[id][size]);
    const [ours, theirs] = [large.ourTime / middle.ourTime, large.peerTime / middle.peerTime];
    return [
      `\`${id}\``,
      ...SIZES.map((size) => ratioCell(times[id][size], aimFor(bar, size))),
      `${flagged(ours.toFixed(2), ours > theirs)} / ${theirs.toFixed(2)}`,
      [...new Set(SIZES.map((size) => times[id][size].peer))].join(', '),
    ];
  });
  return table([['Workload', ...SIZES.map(count), 'Growth', 'Fastest peers'], ...rows]);
}

export function workloadTable(): string {
  return table([
    ['Workload', 'Job', 'Aim', 'Peers'],
    ...workloads.map(({ id, title, bar = 1, contenders }) => [
      `\`${id}\``,
      title,
      String(bar),
      Object.keys(contenders)
        .filter((name) => name !== OURS)
        .join(', '),
    ]),
  ]);
}

export function memoryTable(runs: Results[]): string {
  const rows = memoryCases.flatMap(({ id, title, bar = Infinity, isEmpty }) =>
    runs.map(({ node, bytes }) => {
      const { [OURS]: ours, ...peers } = bytes[id];
      // A reading of an empty structure is good to a few hundred bytes.
      const show = (n: number): string =>
        !isEmpty ? n.toFixed(1) : n < 1000 ? 'under 1,000' : count(n);
      const isMiss = ours > Math.min(bar, ...Object.values(peers));
      const others = Object.entries(peers).map(([name, n]) => `${name} ${show(n)}`);
      return [title, node, flagged(show(ours), isMiss), others.join('; ')];
    }),
  );
  return table([['Structure', 'Node', OURS, 'Peers'], ...rows]);
}
