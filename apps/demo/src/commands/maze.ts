import type { Grid, Point } from '../algorithms/grid.js';
import { searchMaze, type Strategy } from '../algorithms/maze-search.js';
import { InputError } from '../files/input-error.js';
import type { InputFile, Progress } from '../files/input-file.js';
import { findEndFault, readMaze } from '../files/read-maze.js';
import { facts, note, type Block, type Report } from '../report/blocks.js';
import { strategyNames } from '../report/strategy-names.js';
import { countOf, formatNumber } from '../report/format.js';

export interface MazeOptions {
  from?: Point;
  to?: Point;
  strategy: Strategy;
}

const MAX_DRAWN_ROWS = 100;

/** One path through a maze, drawn if the maze is at most `columns` wide. */
export async function maze(
  file: InputFile,
  { from, to, strategy }: MazeOptions,
  columns: number,
  progress: Progress,
): Promise<Report> {
  const { grid, marks, rowLines } = await readMaze(file);

  function cellOf(end: string, point: Point | undefined, option: string, mark: string): number {
    if (!point) {
      const other = grid.diagonals ? 'use --cases' : `mark a cell with ${mark}`;
      throw new InputError(`no ${end}: give ${option} x,y or ${other}`, file.name);
    }
    const fault = findEndFault(grid, end, point);
    if (fault) throw new InputError(fault, file.name, rowLines[point[1]]);
    return grid.cellAt(...point);
  }
  const start = cellOf('start', from ?? marks.S, '--from', 'S');
  const goal = cellOf('goal', to ?? marks.G, '--to', 'G');

  let done = 0;
  const status = (): string => `Searching: ${formatNumber(done)} cells expanded`;
  const { length, expanded, path } = searchMaze(grid, start, goal, strategy, () => {
    done++;
    progress(status);
  });

  const caption = `From ${grid.pointOf(start)} to ${grid.pointOf(goal)}`;
  const drawing: Block =
    grid.width <= columns && grid.height <= MAX_DRAWN_ROWS
      ? { kind: 'mazes', mazes: [{ caption, grid, start, goal, path }] }
      : note(`${caption}. The maze is too large to draw; --json lists the path.`);
  return {
    result: { strategy, length, expanded, path: path.map((cell) => grid.pointOf(cell)) },
    blocks: [
      facts({
        ...describeSearch(grid, strategy),
        Length: length ?? 'the goal cannot be reached',
        Expanded: countOf(expanded, 'cell'),
      }),
      drawing,
    ],
  };
}

/** The facts that open the report of any search. */
export function describeSearch(grid: Grid, strategy: Strategy): Record<string, string> {
  return {
    Maze: `${grid.width} by ${grid.height}, moves in ${grid.diagonals ? 'eight' : 'four'} directions`,
    Strategy: strategyNames[strategy],
  };
}
