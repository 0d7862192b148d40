import type { Grid, Point } from '../algorithms/grid.js';
import { searchMaze, type Strategy } from '../algorithms/maze-search.js';
import { InputError } from '../files/input-error.js';
import type { InputFile, Progress } from '../files/input-file.js';
import { readCases, type MazeCase } from '../files/read-cases.js';
import { findEndFault, readMaze } from '../files/read-maze.js';
import { facts, note, table, type Block, type Report } from '../report/blocks.js';
import { countOf, formatNumber } from '../report/format.js';
import { describeSearch } from './maze.js';

interface Mismatch {
  line: number;
  from: Point;
  to: Point;
  stated: number;
  length: number | null;
  /** Why the case could not be run, if it could not. */
  fault?: string;
}

const MAX_SHOWN_MISMATCHES = 10;

/** Solves every case of a `.scen` file, and compares each length with the one it states. */
export async function mazeCases(
  file: InputFile,
  caseFile: InputFile,
  strategy: Strategy,
  progress: Progress,
): Promise<Report> {
  const { grid } = await readMaze(file);
  const cases = await readCases(caseFile);
  // When no case is for this maze, the mistake is in the choice of files.
  if (cases.every((mazeCase) => findSizeFault(grid, mazeCase))) {
    throw new InputError(findSizeFault(grid, cases[0])!, caseFile.name, cases[0].line);
  }

  const mismatches: Mismatch[] = [];
  let expanded = 0;
  for (const [index, mazeCase] of cases.entries()) {
    const { line, from, to, length: stated, tolerance } = mazeCase;
    const fault =
      findSizeFault(grid, mazeCase) ??
      findEndFault(grid, 'start', from) ??
      findEndFault(grid, 'goal', to);
    if (fault) {
      mismatches.push({ line, from, to, stated, length: null, fault });
      continue;
    }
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
  const summary = facts({
    ...describeSearch(grid, strategy),
    Matched: `${formatNumber(matched)} of ${countOf(cases.length, 'case')}`,
    Expanded: `${countOf(expanded, 'cell')} in all`,
  });
  return {
    result: { strategy, cases: cases.length, matched, expanded, mismatches },
    blocks: [summary, ...listMismatches(mismatches)],
  };
}

function findSizeFault({ width, height }: Grid, { size }: MazeCase): string | undefined {
  if (!size || (size[0] === width && size[1] === height)) return undefined;
  return `this case is for a map of ${size.join(' by ')}, but the maze is ${width} by ${height}`;
}

function listMismatches(mismatches: Mismatch[]): Block[] {
  if (mismatches.length === 0) return [];
  const shown = mismatches.slice(0, MAX_SHOWN_MISMATCHES);
  const rows = shown.map(({ line, from, to, stated, length }) => [
    line,
    `${from}`,
    `${to}`,
    stated,
    length ?? 'none',
  ]);
  const blocks = [table(['Line', 'From', 'To', 'Stated', 'Found'], rows)];
  for (const { line, fault } of shown) {
    if (fault) blocks.push(note(`Line ${formatNumber(line)}: ${fault}.`));
  }
  if (shown.length < mismatches.length) blocks.push(note('--json lists every mismatch.'));
  return blocks;
}
