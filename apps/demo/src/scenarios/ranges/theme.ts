import { facts, table } from '../../report/blocks.js';
import { scenario, type Theme } from '../scenario.js';
import * as bookings from './bookings.js';
import * as sweepLine from './sweep-line.js';
import * as virtualList from './virtual-list.js';

export const ranges: Theme = {
  title: 'Sweeps, sums and intervals',
  scenarios: [
    scenario({
      id: 'sweep-line',
      title: 'A sweep line',
      lesson: 'Only neighbours on the line can cross first, and a held node knows its neighbours.',
      code: sweepLine,
      show: ({ lines, crossing }, wires) => [
        table(
          ['Wire', 'From', 'To'],
          wires.map(([name, x1, y1, x2, y2]) => [name, `${x1}, ${y1}`, `${x2}, ${y2}`]),
        ),
        table(
          ['At x', 'On the line, lowest first'],
          lines.map(({ x, wires }) => [x, wires]),
        ),
        facts({ 'These two cross': crossing }),
      ],
    }),
    scenario({
      id: 'virtual-list',
      title: 'A virtual list',
      lesson: 'A summary of the heights finds the row at an offset, while the heights change.',
      code: virtualList,
      show: ({ before, after }, { rows, height, measured, top }) => [
        facts({
          Rows: rows,
          'Assumed height': height,
          'Scrolled to': top,
          'Then measured': measured.map(([row, pixels]) => `row ${row}: ${pixels}`),
        }),
        facts({
          'On the screen at first': before.visible.map(([row]) => row),
          'After measuring': after.visible.map(([row]) => row),
          'The list grew by': after.total - before.total,
        }),
      ],
    }),
    scenario({
      id: 'bookings',
      title: 'Booking rooms',
      lesson: 'An IntervalMap finds what overlaps a span, without a look at the other bookings.',
      code: bookings,
      show: ({ given, running }, { requests, at }) => [
        table(
          ['Request', 'From', 'Until', 'Room'],
          requests.map((request, i) => [...request, given[i]]),
        ),
        facts({ [`Running at ${at}`]: running }),
      ],
    }),
  ],
};
