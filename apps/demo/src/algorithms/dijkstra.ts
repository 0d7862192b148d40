import { NumericPriorityQueue } from '@sortkit/heap';
import type { Graph } from './graph.js';

/** The nodes that wait to be visited, nearest first. */
export interface Frontier {
  push(node: number, distance: number): void;
  peekPriority(): number | undefined;
  pop(): number | undefined;
}

export interface ShortestPaths {
  /** By node; `Infinity` where there is no path. */
  distances: Float64Array;
  /** By node, the one before it on a shortest path. */
  previous: Int32Array;
}

interface Options {
  frontier?: Frontier;
  onVisit?: (node: number) => void;
}

/** Shortest paths from `source` to every node. No cost may be negative. */
export function dijkstra(graph: Graph, source: number, options: Options = {}): ShortestPaths {
  const { frontier = new NumericPriorityQueue<number>(), onVisit } = options;
  const distances = new Float64Array(graph.nodeCount).fill(Infinity);
  const previous = new Int32Array(graph.nodeCount);
  distances[source] = 0;
  frontier.push(source, 0);

  for (;;) {
    const distance = frontier.peekPriority();
    const node = frontier.pop();
    if (node === undefined || distance === undefined) return { distances, previous };
    // A stale entry: the node was queued again, nearer, and has had its turn.
    if (distance > distances[node]) continue;
    onVisit?.(node);
    graph.forEachArc(node, (next, cost) => {
      if (distance + cost >= distances[next]) return;
      distances[next] = distance + cost;
      previous[next] = node;
      frontier.push(next, distance + cost);
    });
  }
}
