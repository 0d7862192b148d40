import type { Point } from '../algorithms/grid.js';
import { formatNumber, quote } from '../report/format.js';
import { lengthField, wholeNumber } from './fields.js';
import { InputError, LineError } from './input-error.js';
import type { InputFile } from './input-file.js';
import { limits } from './limits.js';
import { readLines } from './read-lines.js';

export interface MazeCase {
  line: number;
  /** The size of the map that the case is for. Version 0 does not state it. */
  size?: [width: number, height: number];
  from: Point;
  to: Point;
  length: number;
  /** How far a right answer may be from `length`, which the file has rounded. */
  tolerance: number;
}

const ENDS = ['start x', 'start y', 'goal x', 'goal y'];
/** By version, the fields between the name of the map and the length. */
const NUMBERS = [ENDS, ['width', 'height', ...ENDS]];

/** Allows for files that were computed with a rounded root of 2. */
const LEAST_TOLERANCE = 0.001;
/** What C++ prints by default, and so what most of these files keep. */
const SIGNIFICANT_DIGITS = 6;

/** Reads a Moving AI `.scen` file of version 0 or 1. */
export async function readCases(file: InputFile): Promise<MazeCase[]> {
  const cases: MazeCase[] = [];
  let version: number | undefined;

  await readLines(file, (line, number) => {
    const fields = line.split(/\s+/);
    if (cases.length === 0 && /^version$/i.test(fields[0])) {
      version = readVersion(line);
      return;
    }
    if (cases.length === limits.cases) {
      throw new LineError(`over the limit of ${formatNumber(limits.cases)} cases`);
    }
    // Fields are counted from the end, as the name of the map may hold spaces. Before the start
    // comes a height in version 1, and that name in version 0.
    version ??= fields.length > 7 && /^[+-]?\d+$/.test(fields.at(-6)!) ? 1 : 0;
    const names = NUMBERS[version];
    if (fields.length < names.length + 3) {
      throw new LineError(
        `expected bucket, map, ${names.join(', ')}, length; found ${quote(line)}`,
      );
    }
    const numbers = fields
      .slice(-1 - names.length, -1)
      .map((field, at) => wholeNumber(field, `the ${names[at]}`, 0, limits.cells));
    const [fromX, fromY, toX, toY] = numbers.slice(-ENDS.length);
    const stated = fields.at(-1)!;
    cases.push({
      line: number,
      size: version === 1 ? [numbers[0], numbers[1]] : undefined,
      from: [fromX, fromY],
      to: [toX, toY],
      length: lengthField(stated, 'the length'),
      tolerance: toleranceOf(stated),
    });
  });

  if (cases.length === 0) throw new InputError('the file has no cases', file.name);
  return cases;
}

function readVersion(line: string): number {
  const match = /^version\s+([01])(\.0+)?$/i.exec(line);
  if (!match) throw new LineError(`expected "version 0" or "version 1", found ${quote(line)}`);
  return Number(match[1]);
}

/** The most that rounding can have moved a length that is written like this. */
function toleranceOf(stated: string): number {
  const digits = stated.replace(/e.*|\D/gi, '').replace(/^0+/, '').length;
  // Trailing zeros are dropped, so 1005.8 stands for 1005.80.
  const lastPlace = 10 ** (Math.floor(Math.log10(Number(stated))) + 1 - SIGNIFICANT_DIGITS);
  return Math.max(
    LEAST_TOLERANCE,
    digits <= SIGNIFICANT_DIGITS ? lastPlace / 2 : 0,
    /\.\d\d$/.test(stated) ? 0.005 : 0,
  );
}
