import type { Grid, Point } from '../algorithms/grid.js';
import { searchMaze, type Strategy } from '../algorithms/maze-search.js';
import { InputError } from '../files/input-error.js';
import type { InputFile, Progress } from '../files/input-file.js';
import { readCases } from '../files/read-cases.js';
import { findEndFault, readMaze } from '../files/read-maze.js';
import { facts, note, table, type Block, type Report } from '../report/blocks.js';
import { strategyNames } from '../report/strategy-names.js';
import { countOf, formatNumber } from '../report/format.js';

export interface MazeOptions {
  from?: Point;
  to?: Point;
  strategy: Strategy;
}

const MAX_DRAWN_ROWS = 100;
const MAX_SHOWN_MISMATCHES = 10;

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

/** Solves every case of a `.scen` file, and compares each length with the one it states. */
export async function mazeCases(
  file: InputFile,
  caseFile: InputFile,
  strategy: Strategy,
  progress: Progress,
): Promise<Report> {
  const { grid } = await readMaze(file);
  const cases = await readCases(caseFile, grid);
  const mismatches = [];
  let expanded = 0;
  for (const [index, { line, from, to, length: stated, tolerance }] of cases.entries()) {
    const status = (): string => `Case ${formatNumber(index + 1)} of ${formatNumber(cases.length)}`;
    const { length } = searchMaze(grid, grid.cellAt(...from), grid.cellAt(...to), strategy, () => {
      expanded++;
      progress(status);
    });
    if (length === null || Math.abs(length - stated) > tolerance) {
      mismatches.push({ line, from, to, stated, length });
    }
  }

  const matched = cases.length - mismatches.length;
  const blocks = [
    facts({
      ...describeSearch(grid, strategy),
      Matched: `${formatNumber(matched)} of ${countOf(cases.length, 'case')}`,
      Expanded: `${countOf(expanded, 'cell')} in all`,
    }),
  ];
  if (mismatches.length > 0) {
    const rows = mismatches
      .slice(0, MAX_SHOWN_MISMATCHES)
      .map((miss) => [miss.line, `${miss.from}`, `${miss.to}`, miss.stated, miss.length ?? 'none']);
    blocks.push(table(['Line', 'From', 'To', 'Stated', 'Found'], rows));
    if (rows.length < mismatches.length) blocks.push(note('--json lists every mismatch.'));
  }
  return { result: { strategy, cases: cases.length, matched, expanded, mismatches }, blocks };
}

function describeSearch(grid: Grid, strategy: Strategy): Record<string, string> {
  return {
    Maze: `${grid.width} by ${grid.height}, moves in ${grid.diagonals ? 'eight' : 'four'} directions`,
    Strategy: strategyNames[strategy],
  };
}
