// The benchmark's own output: each figure beside what we aim for. None of it goes on the pages.
import { group, sort } from 'd3-array';
import { geometricMean, type Comparison } from './estimate.js';
import { count, shown } from './figures.js';
import { LARGEST_SIZE, SIZES } from './sizes.js';
import { OURS, sectionOf, type MemoryCase, type Workload } from './workload.js';

/** Each package's mean should be twice the fastest peer. */
const GOAL = 2;

export interface Cell extends Comparison {
  workload: Workload;
  size: number;
}

/** The least ratio aimed for: the workload's bar, else a draw, or nearly one for a few items. */
function aimFor({ bar, size: fixedSize }: Workload, size: number): number {
  if (fixedSize) return Number(bar ?? 1);
  if (size <= 1000) return 0.9;
  return (
    (Array.isArray(bar) ? bar : [bar, bar])[[10_000, 200_000, LARGEST_SIZE].indexOf(size)] ?? 1
  );
}

const mark = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');
const spread = ({ ratio, low, high }: Cell): string =>
  `${shown(ratio)}x (${shown(low)}-${shown(high)})`;

export function label(id: string, size: number): string {
  return `${id.padEnd(26)}${String(size).padStart(8)}`;
}

function columns(name: string, ratio: string, aim: string, growth: string, times: string): string {
  return `${name}  ${ratio.padEnd(22)}${aim.padEnd(13)}${growth.padEnd(21)}${times}`;
}

export const HEADING = [
  "A ratio is the fastest peer's time over ours. Growth is the time of an operation over that at",
  "the size before, ours / the peer's; at the largest size we aim to grow no faster.",
  columns(`${'job'.padEnd(30)}size`, 'ratio (spread)', 'aim', 'growth', 'ns per operation'),
].join('\n');

function growthOf(cell: Cell, before: Cell): string {
  const [ours, peers] = [cell.ourTime / before.ourTime, cell.peerTime / before.peerTime];
  const verdict = cell.size === LARGEST_SIZE ? ` ${mark(ours <= peers)}` : '';
  return `${ours.toFixed(2)} / ${peers.toFixed(2)}${verdict}`;
}

/** `before` is the same workload at the size before. */
export function timeLine(cell: Cell, before?: Cell): string {
  const { workload, size, ratio, ourTime, peer, peerTime } = cell;
  const aim = aimFor(workload, size);
  return columns(
    label(workload.id, size),
    spread(cell),
    `${aim} ${mark(ratio >= aim)}`,
    before ? growthOf(cell, before) : '',
    `${ourTime.toFixed(1)}, ${peer} ${peerTime.toFixed(1)}`,
  );
}

export function memoryLine({ id, bar }: MemoryCase, bytes: Record<string, number>): string {
  const figures = Object.entries(bytes).map(([name, n]) => `${name} ${n.toFixed(1)}`);
  const aim = bar ? `; aim ${bar} ${mark(bytes[OURS] <= bar)}` : '';
  return `${id.padEnd(26)}bytes: ${figures.join(', ')}${aim}`;
}

/** Each package's mean against the goal, and the losses. `all` tells a whole mean from a part. */
export function summaryLines(cells: Cell[], all: Workload[]): string[] {
  const counted = cells.filter(({ workload, size }) => !workload.size && SIZES.includes(size));
  const means = [...group(counted, ({ workload }) => sectionOf(workload))].map(([name, own]) => {
    const mean = geometricMean(own.map(({ ratio }) => ratio));
    const whole = all.filter((workload) => sectionOf(workload) === name).length * SIZES.length;
    const verdict =
      own.length < whole ? `only ${own.length} of ${whole} cells` : mark(mean >= GOAL);
    return `  ${name.padEnd(6)}${shown(mean)}x  ${verdict}`;
  });
  const losses = sort(
    cells.filter(({ ratio }) => ratio < 1),
    ({ ratio }) => ratio,
  );
  const sizes = `${count(SIZES[0])} to ${count(SIZES.at(-1)!)}`;
  return [
    ...(means.length > 0 ? [`Geometric means at ${sizes}, against a goal of ${GOAL}:`] : []),
    ...means,
    `Below 1: ${losses.length} of ${cells.length}`,
    ...losses.map((cell) => `  ${label(cell.workload.id, cell.size)}  ${spread(cell)}`),
  ];
}
