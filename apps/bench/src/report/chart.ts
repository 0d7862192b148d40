import { scaleLog } from 'd3-scale';
import type { Results } from '../results.js';
import { workloads } from '../workloads/index.js';
import { shown } from './tables.js';

const SIZE = 200_000;
const WIDTH = 760;
const TOP = 76;
const ROW = 24;
const FILLS = { win: ['#1d4ed8', '#7fb0f5'], loss: ['#c2410c', '#f5b183'] };

/** Bars that grow right from 1x for a win and left for a loss, one for each version of Node. */
export function chart(runs: Results[]): string {
  const ratios = runs.flatMap(({ times }) => workloads.map(({ id }) => times[id][SIZE].ratio));
  const [least, most] = [Math.min(0.5, ...ratios) / 1.25, Math.max(4, ...ratios) * 1.4];
  const x = scaleLog([least, most], [150, WIDTH - 16]);
  const bottom = TOP + workloads.length * ROW;
  const thickness = (ROW - 6) / runs.length;
  const text = (left: number, y: number, content: string, style = ''): string =>
    `<text x="${left.toFixed(1)}" y="${y}" ${style}>${content}</text>`;

  const grid = [0.25, 0.5, 1, 2, 4, 8, 16, 32]
    .filter((tick) => tick > least && tick < most)
    .flatMap((tick) => [
      `<path d="M${x(tick).toFixed(1)} ${TOP - 6}V${bottom}" stroke="${tick === 1 ? '#111' : '#ddd'}"/>`,
      text(x(tick), TOP - 12, `${tick}x`, 'text-anchor="middle"'),
    ]);
  const bars = workloads.flatMap(({ id }, row) => [
    text(16, TOP + row * ROW + 13, id),
    ...runs.flatMap(({ times }, run) => {
      const { ratio } = times[id][SIZE];
      const y = TOP + row * ROW + run * thickness;
      const fill = FILLS[ratio < 1 ? 'loss' : 'win'][run % 2];
      const anchor = ratio < 1 ? 'end' : 'start';
      return [
        `<path d="M${x(1).toFixed(1)} ${y}H${x(ratio).toFixed(1)}v${thickness}H${x(1).toFixed(1)}z" fill="${fill}"/>`,
        text(
          x(ratio) + (ratio < 1 ? -4 : 4),
          y + 8,
          shown(ratio),
          `font-size="9" text-anchor="${anchor}"`,
        ),
      ];
    }),
  ]);
  const versions = runs.map(({ node }) => `Node ${parseInt(node)}`).join(', then ');
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" font-family="sans-serif" font-size="12" fill="#111">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      16,
      24,
      `The fastest peer's time over ours, at ${SIZE.toLocaleString('en')} items`,
      'font-size="15" font-weight="bold"',
    ),
    text(
      16,
      42,
      `Right of 1x sortkit leads; left of it, sortkit loses. Bars from the top: ${versions}.`,
    ),
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
