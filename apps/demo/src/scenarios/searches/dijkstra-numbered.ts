import { NumericPriorityQueue } from '@sortkit/heap';
import { dijkstra } from '../../algorithms/dijkstra.js';
import { Graph } from '../../algorithms/graph.js';

type Input = { source: number; arcs: [from: number, to: number, cost: number][] };

export const input: Input = {
  source: 0,
  arcs: [
    [0, 1, 4],
    [0, 2, 2],
    [1, 2, 5],
    [1, 3, 10],
    [2, 4, 3],
    [3, 5, 11],
    [4, 3, 4],
    [4, 5, 15],
  ],
};

export function run({ source, arcs }: Input): number[] {
  // A node may wait in this queue more than once; the search skips its stale entries.
  const frontier = new NumericPriorityQueue<number>();
  return [...dijkstra(Graph.of(arcs), source, { frontier }).distances];
}
