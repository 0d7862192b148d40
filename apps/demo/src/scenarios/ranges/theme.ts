import { facts, table } from '../../report/blocks.js';
import { scenario, type Theme } from '../scenario.js';
import * as bookings from './bookings.js';
import * as freeTime from './free-time.js';
import * as mergingRanges from './merging-ranges.js';
import * as scrollAnchor from './scroll-anchor.js';
import * as sweepLine from './sweep-line.js';
import * as virtualList from './virtual-list.js';

const showRange = ([start, end]: [number, number]): string => `${start} to ${end}`;

export const ranges: Theme = {
  title: 'Sweeps, offsets and ranges',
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
      lesson: 'A WeightedList finds the row at an offset, while the heights change.',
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
      id: 'scroll-anchor',
      title: 'Inserting rows while scrolled',
      lesson: 'Scroll to the new offset of the top row, and the same rows stay on the screen.',
      code: scrollAnchor,
      show: (steps, { inserts }) => [
        table(
          ['Step', 'Scrolled to', 'On the screen'],
          steps.map(({ top, visible }, i) => [
            i === 0 ? 'at first' : `insert ${inserts[i - 1].name} at ${inserts[i - 1].index}`,
            top,
            visible,
          ]),
        ),
      ],
    }),
    scenario({
      id: 'bookings',
      title: 'Booking rooms',
      lesson: 'A RangeMap for each room finds a conflict without scanning the other bookings.',
      code: bookings,
      show: ({ given, running }, { requests, at }) => [
        table(
          ['Request', 'From', 'Until', 'Room'],
          requests.map((request, i) => [...request, given[i]]),
        ),
        facts({ [`Running at ${at}`]: running }),
      ],
    }),
    scenario({
      id: 'free-time',
      title: 'Free time in a calendar',
      lesson:
        'An IntervalMap keeps events that overlap, and a RangeSet finds the gaps between them.',
      code: freeTime,
      show: ({ running, free }, { events, at }) => [
        table(['From', 'Until', 'Event'], events),
        facts({ [`Running at ${at}`]: running, Free: free.map(showRange) }),
      ],
    }),
    scenario({
      id: 'merging-ranges',
      title: 'The parts of a download',
      lesson: 'A RangeSet merges the ranges that overlap or touch, and lists what is missing.',
      code: mergingRanges,
      show: ({ steps, missing }, { parts }) => [
        table(
          ['Part', 'Received so far'],
          parts.map((part, i) => [showRange(part), steps[i].map(showRange)]),
        ),
        facts({ Missing: missing.map(showRange) }),
      ],
    }),
  ],
};
