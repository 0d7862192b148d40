import { findComparatorFault } from '@sortkit/compare';
import { PriorityQueue } from '@sortkit/heap';
import { Grid, type Point } from '../../algorithms/grid.js';
import { searchMaze, type Step } from '../../algorithms/maze-search.js';

type Input = { start: Point };
type Result = { alwaysOne?: string; counter: Point[]; stable: Point[] };

export const input: Input = { start: [35, 1] };
const VISITS = 7;

/** The first cells that a search visits, from the top right corner of an open field. */
function firstVisits([x, y]: Point, queue: PriorityQueue<Step>): Point[] {
  const row = (at: number): string => (at < y ? '#' : '.').repeat(x + 1);
  const grid = Grid.of(Array.from({ length: y + VISITS }, (_, at) => row(at)));
  const farCorner = grid.cellAt(0, grid.height - 1);
  const visits: Point[] = [];
  searchMaze(grid, grid.cellAt(x, y), farCorner, queue, (cell) => visits.push(grid.pointOf(cell)));
  return visits.slice(0, VISITS);
}

export function run({ start }: Input): Result {
  return {
    // "The newcomer always goes last" sounds like a queue, but it is not an order.
    alwaysOne: findComparatorFault(() => 1, [start])?.rule,
    counter: firstVisits(start, new PriorityQueue<Step>((a, b) => a.arrival - b.arrival)),
    stable: firstVisits(start, new PriorityQueue<Step>({ compare: () => 0, stable: true })),
  };
}
