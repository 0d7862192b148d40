import type { Grid, Point } from '../algorithms/grid.js';
import { formatNumber, quote } from '../report/format.js';
import { lengthField, wholeNumber } from './fields.js';
import { InputError, LineError } from './input-error.js';
import type { InputFile } from './input-file.js';
import { limits } from './limits.js';
import { readLines } from './read-lines.js';
import { findEndFault } from './read-maze.js';

export interface MazeCase {
  line: number;
  from: Point;
  to: Point;
  length: number;
  /** How far a right answer may be from `length`, which the file has rounded. */
  tolerance: number;
}

const FIELDS = 'bucket, map, width, height, start x, start y, goal x, goal y, length';

/** Reads a Moving AI `.scen` file, and checks each case against the maze. */
export async function readCases(file: InputFile, grid: Grid): Promise<MazeCase[]> {
  const cases: MazeCase[] = [];

  await readLines(file, (line, number) => {
    if (cases.length === 0 && /^version\s+1(\.0)?$/i.test(line)) return;
    if (cases.length === limits.cases) {
      throw new LineError(`over the limit of ${formatNumber(limits.cases)} cases`);
    }
    const fields = line.split(/\s+/);
    if (fields.length < 9) throw new LineError(`expected ${FIELDS}; found ${quote(line)}`);
    // Counted from the end, as the name of the map may hold spaces.
    const [width, height, ...ends] = fields
      .slice(-7, -1)
      .map((field) => wholeNumber(field, 'the size or coordinate', 0, limits.cells));
    if (width !== grid.width || height !== grid.height) {
      throw new LineError(
        `this case is for a map of ${width} by ${height}, but the maze is ${grid.width} by ${grid.height}`,
      );
    }
    const from: Point = [ends[0], ends[1]];
    const to: Point = [ends[2], ends[3]];
    const fault = findEndFault(grid, 'start', from) ?? findEndFault(grid, 'goal', to);
    if (fault) throw new LineError(fault);
    const length = lengthField(fields[fields.length - 1], 'the length');
    cases.push({ line: number, from, to, length, tolerance: /\.\d\d$/.test(line) ? 0.005 : 0.001 });
  });

  if (cases.length === 0) throw new InputError('the file has no cases', file.name);
  return cases;
}
