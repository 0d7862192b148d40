import { IndexedPriorityQueue } from '@sortkit/heap';
import { dijkstra, type Frontier } from '../../algorithms/dijkstra.js';
import { Graph } from '../../algorithms/graph.js';

type Input = { source: string; arcs: [from: string, to: string, cost: number][] };

export const input: Input = {
  source: 'A',
  arcs: [
    ['A', 'B', 5],
    ['A', 'C', 2],
    ['B', 'D', 1],
    ['C', 'B', 1],
    ['C', 'D', 8],
  ],
};

export function run({ source, arcs }: Input): Record<string, number> {
  const names = [...new Set(arcs.flatMap(([from, to]) => [from, to]))];
  const node = (name: string): number => names.indexOf(name);
  const graph = Graph.of(arcs.map(([from, to, cost]) => [node(from), node(to), cost]));

  // `set` lowers the priority of a node that is already queued, so no entry ever goes stale.
  const queue = new IndexedPriorityQueue<number>();
  const frontier: Frontier = {
    push: (next, distance) => queue.set(next, distance),
    peekPriority: () => queue.peekPriority(),
    pop: () => queue.pop(),
  };
  const { distances } = dijkstra(graph, node(source), { frontier });
  return Object.fromEntries(names.map((name, at) => [name, distances[at]]));
}
