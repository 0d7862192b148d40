import type { Strategy } from '../algorithms/maze-search.js';

export const strategyNames: Record<Strategy, string> = {
  dfs: 'Depth-first',
  bfs: 'Breadth-first',
  dijkstra: 'Dijkstra',
  astar: 'A*',
  greedy: 'Greedy',
};
