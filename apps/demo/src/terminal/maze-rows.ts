import { GROUND, WALL } from '../algorithms/grid.js';
import type { MazeDrawing } from '../report/blocks.js';

/** A maze as text: `#` wall, `~` water, `.` open, `*` path, `S` start, `G` goal. */
export function mazeRows({ grid, start, goal, path }: MazeDrawing): string[] {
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
