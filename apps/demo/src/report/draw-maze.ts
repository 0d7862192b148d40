import { GROUND, WALL, type Grid } from '../algorithms/grid.js';
import type { Strategy } from '../algorithms/maze-search.js';

export const strategyNames: Record<Strategy, string> = {
  dfs: 'Depth-first',
  bfs: 'Breadth-first',
  dijkstra: 'Dijkstra',
  astar: 'A*',
  greedy: 'Greedy',
};

/** The rows of a `MazeDrawing`. */
export function drawMaze(grid: Grid, start: number, goal: number, path: number[]): string[] {
  const marks = Array.from(grid.terrain, (kind): string =>
    kind === WALL ? '#' : kind === GROUND ? '.' : '~',
  );
  for (const cell of path) marks[cell] = '*';
  marks[goal] = 'G';
  marks[start] = 'S';
  return Array.from({ length: grid.height }, (_, y) =>
    marks.slice(y * grid.width, (y + 1) * grid.width).join(''),
  );
}
