import { WALL } from '../../algorithms/grid.js';
import type { MazeDrawing } from '../../report/blocks.js';
import { svg } from '../dom.js';

/** A small map of a maze, with a path and the cells that its search expanded. */
export function mazePicture(maze: MazeDrawing, expanded: number[] = []): SVGElement {
  const { caption, grid, start, goal, path } = maze;
  const squares = (cells: number[]): string =>
    cells.map((cell) => `M${grid.pointOf(cell)}h1v1h-1z`).join('');
  const centre = (cell: number): number[] => grid.pointOf(cell).map((at) => at + 0.5);
  const walls = [...grid.terrain.keys()].filter((cell) => grid.terrain[cell] === WALL);
  const [cx, cy] = centre(start);
  const [x, y] = grid.pointOf(goal);
  return svg(
    'svg',
    {
      class: 'maze-picture',
      viewBox: `0 0 ${grid.width} ${grid.height}`,
      role: 'img',
      'aria-label': caption,
    },
    svg('path', { class: 'expanded', d: squares(expanded) }),
    svg('path', { class: 'wall', d: squares(walls) }),
    svg('polyline', { class: 'path', points: path.map(centre).join(' ') }),
    svg('circle', { class: 'start', cx, cy, r: 0.52 }),
    svg('rect', { class: 'goal', x, y, width: 1, height: 1, rx: 0.15 }),
  );
}
