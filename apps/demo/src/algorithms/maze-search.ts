import type { Comparator } from '@sortkit/compare';
import { PriorityQueue } from '@sortkit/heap';
import type { Grid } from './grid.js';
import { traceBack } from './trace-back.js';

/** An entry of the queue: a cell, and how the search came to it. */
export interface Step {
  cell: number;
  from: number;
  /** The length of the path so far. */
  cost: number;
  /** A lower bound on what is left of it. */
  estimate: number;
  /** How many steps were queued before this one. */
  arrival: number;
}

/** The five strategies differ in nothing but the order of the queue. */
const orders = {
  dfs: (a, b) => b.arrival - a.arrival,
  bfs: (a, b) => a.arrival - b.arrival,
  dijkstra: (a, b) => a.cost - b.cost || a.arrival - b.arrival,
  astar: (a, b) =>
    a.cost + a.estimate - (b.cost + b.estimate) || a.estimate - b.estimate || a.arrival - b.arrival,
  greedy: (a, b) => a.estimate - b.estimate || a.arrival - b.arrival,
} satisfies Record<string, Comparator<Step>>;

export type Strategy = keyof typeof orders;
export const strategies = Object.keys(orders) as Strategy[];

export interface MazeSolution {
  /** `null` if the goal cannot be reached. */
  length: number | null;
  /** How many cells were taken from the queue, the start and the goal among them. */
  expanded: number;
  /** The cells from start to goal; none if there is no path. */
  path: number[];
}

const QUEUED = 1;
const EXPANDED = 2;

/** Searches in the order of a strategy, or in that of an empty queue of your own. */
export function searchMaze(
  grid: Grid,
  start: number,
  goal: number,
  order: Strategy | PriorityQueue<Step>,
  onExpand?: (cell: number) => void,
): MazeSolution {
  const state = new Uint8Array(grid.terrain.length);
  const cheapest = new Float64Array(grid.terrain.length);
  const previous = new Int32Array(grid.terrain.length);
  const queue = typeof order === 'string' ? new PriorityQueue<Step>(orders[order]) : order;
  let arrivals = 0;
  let expanded = 0;

  function offer(cell: number, from: number, cost: number): void {
    if (state[cell] === EXPANDED || (state[cell] === QUEUED && cost >= cheapest[cell])) return;
    state[cell] = QUEUED;
    cheapest[cell] = cost;
    queue.push({ cell, from, cost, estimate: grid.estimate(cell, goal), arrival: arrivals++ });
  }

  offer(start, start, 0);
  for (let step = queue.pop(); step; step = queue.pop()) {
    const { cell, from, cost } = step;
    if (state[cell] === EXPANDED) continue;
    state[cell] = EXPANDED;
    previous[cell] = from;
    expanded++;
    onExpand?.(cell);
    if (cell === goal) return { length: cost, expanded, path: traceBack(previous, start, goal) };
    grid.forEachMove(cell, (next, length) => offer(next, cell, cost + length));
  }
  return { length: null, expanded, path: [] };
}
