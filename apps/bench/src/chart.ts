// Draws the README's chart: a bar for each job and size, to the right of 1 if sortkit is faster.
import * as Plot from '@observablehq/plot';
import { max, min, union } from 'd3-array';
import { parseHTML } from 'linkedom';

export interface Bar {
  job: string;
  size: string;
  /** The fastest peer's time divided by ours. */
  speed: number;
  rival: string;
}

const [FASTER, SLOWER, INK] = ['#1f6feb', '#d9730d', '#1f2328'];
const BAR_HEIGHT = 16;

/** Returns the chart as the text of an SVG file. */
export function drawChart(bars: Bar[]): string {
  const jobs = [...union(bars.map(({ job }) => job))];
  const sizes = [...union(bars.map(({ size }) => size))];
  const speeds = [1, ...bars.map(({ speed }) => speed)];
  const [slowest, fastest] = [min(speeds)! / 1.1, max(speeds)!];
  const row = { fy: 'job', y: 'size' };
  const chart = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 680,
    height: 70 + jobs.length * (sizes.length + 1) * BAR_HEIGHT,
    marginTop: 50,
    marginLeft: 230,
    marginRight: 150,
    // An image does not inherit the page's colours, so it has its own for light and dark pages.
    style: { background: 'white', color: INK, fontSize: '12px' },
    x: {
      type: 'log',
      base: 2,
      domain: [slowest, fastest],
      axis: 'top',
      grid: true,
      ticks: [0.125, 0.25, 0.5, 1, 2, 4, 8, 16].filter(
        (tick) => tick >= slowest && tick <= fastest,
      ),
      tickFormat: (speed: number) => `${speed}×`,
      label: 'Speed relative to the fastest peer (above 1×, sortkit is faster)',
      labelAnchor: 'center',
      labelArrow: false,
      labelOffset: 42,
    },
    y: { domain: sizes, label: null, tickSize: 0 },
    fy: { domain: jobs, padding: 0.25 },
    marks: [
      Plot.axisFy({ anchor: 'left', label: null, dx: -100, lineWidth: 7.5, fontWeight: 'bold' }),
      Plot.barX(bars, {
        ...row,
        x1: 1,
        x2: 'speed',
        fill: ({ speed }: Bar) => (speed < 1 ? SLOWER : FASTER),
      }),
      Plot.ruleX([1]),
      Plot.text(bars, {
        ...row,
        x: ({ speed }: Bar) => Math.max(speed, 1),
        text: ({ speed, rival }: Bar) => `${speed.toFixed(2)}× ${rival}`,
        textAnchor: 'start',
        dx: 5,
      }),
    ],
  });
  chart.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return `${chart.outerHTML}\n`;
}
