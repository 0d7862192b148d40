import { Grid, GROUND, WALL, WATER, type Point } from '../algorithms/grid.js';
import { countOf, formatNumber, quote } from '../report/format.js';
import { wholeNumber } from './fields.js';
import { InputError, LineError } from './input-error.js';
import type { InputFile } from './input-file.js';
import { limits } from './limits.js';
import { readLines } from './read-lines.js';

export interface Maze {
  grid: Grid;
  /** Where a plain grid has its `S` and its `G`. */
  marks: { S?: Point; G?: Point };
  /** The line of the file on which each row stands. */
  rowLines: number[];
}

type Legend = Record<string, number | undefined>;
const PLAIN: Legend = { '#': WALL, '.': GROUND, S: GROUND, G: GROUND };
const MOVING_AI: Legend = {
  '.': GROUND,
  G: GROUND,
  S: GROUND,
  '@': WALL,
  O: WALL,
  T: WALL,
  W: WATER,
};

/** The header of a Moving AI map. It is complete once it has the line of its `map`. */
interface Header {
  width?: number;
  height?: number;
  mapLine?: number;
}

/** Reads a Moving AI map, which opens with `type`, or else a plain grid. */
export async function readMaze(file: InputFile): Promise<Maze> {
  // Pages of this buffer that are never written take no memory.
  const terrain = new Uint8Array(limits.cells);
  const marks: Maze['marks'] = {};
  const rowLines: number[] = [];
  let header: Header | undefined;
  let width = 0;

  function addRow(row: string): void {
    const y = rowLines.length;
    const legend = header ? MOVING_AI : PLAIN;
    width ||= header?.width ?? row.length;
    if (y === header?.height) throw new LineError(`one row too many: the height is ${y}`);
    checkSize(width, y + 1);
    for (let x = 0; x < row.length; x++) {
      const mark = row[x];
      const kind = legend[mark];
      if (kind === undefined) {
        const found = quote(String.fromCodePoint(row.codePointAt(x)!));
        const known = Object.keys(legend).join(' ');
        throw new LineError(`unknown cell ${found} at ${x},${y}; a cell is one of ${known}`);
      }
      terrain[y * width + x] = kind;
      if (header || (mark !== 'S' && mark !== 'G')) continue;
      if (marks[mark]) throw new LineError(`a second ${mark}; the first is at ${marks[mark]}`);
      marks[mark] = [x, y];
    }
    if (row.length !== width) {
      throw new LineError(`this row has ${countOf(row.length, 'cell')}, but the width is ${width}`);
    }
  }

  await readLines(file, (line, number) => {
    if (!header && rowLines.length === 0 && /^type\b/i.test(line)) {
      if (!/^type\s+octile$/i.test(line)) {
        throw new LineError(`expected "type octile", found ${quote(line)}`);
      }
      header = {};
    } else if (header && !header.mapLine) {
      readHeaderLine(header, line, number);
    } else {
      // Rows copied from a spreadsheet have tabs between their cells.
      addRow(line.replaceAll('\t', ''));
      rowLines.push(number);
    }
  });

  if (header?.height && header.mapLine && rowLines.length < header.height) {
    const cause = `the height is ${header.height}, but the file ends after ${countOf(rowLines.length, 'row')}`;
    throw new InputError(cause, file.name, rowLines.at(-1) ?? header.mapLine);
  }
  if (rowLines.length === 0)
    throw new InputError('the file has no rows, so it holds no maze', file.name);
  const grid = new Grid(terrain.slice(0, width * rowLines.length), width, header !== undefined);
  return { grid, marks, rowLines };
}

function readHeaderLine(header: Header, line: string, number: number): void {
  const [name, ...values] = line.toLowerCase().split(/\s+/);
  if ((name === 'width' || name === 'height') && values.length === 1 && !header[name]) {
    header[name] = wholeNumber(values[0], `the ${name}`, 1, limits.cells);
    checkSize(header.width ?? 1, header.height ?? 1);
  } else if (name === 'map' && values.length === 0 && header.width && header.height) {
    header.mapLine = number;
  } else {
    const next = !header.height ? 'height <rows>' : !header.width ? 'width <columns>' : 'map';
    throw new LineError(`expected "${next}", found ${quote(line)}`);
  }
}

function checkSize(width: number, height: number): void {
  if (width * height <= limits.cells) return;
  throw new LineError(
    `${width} by ${height} is over the limit of ${formatNumber(limits.cells)} cells`,
  );
}

/** Why a path cannot begin or end at this point, if it cannot. */
export function findEndFault(grid: Grid, end: string, [x, y]: Point): string | undefined {
  if (!grid.contains(x, y)) {
    return `the ${end} ${x},${y} is outside the maze, which runs from 0,0 to ${grid.width - 1},${grid.height - 1}`;
  }
  if (grid.terrain[grid.cellAt(x, y)] === WALL) return `the ${end} ${x},${y} is inside a wall`;
  return undefined;
}
