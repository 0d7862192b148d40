/** A column and a row, both from 0. */
export type Point = [x: number, y: number];

export const WALL = 0;
export const GROUND = 1;
export const WATER = 2;

const STRAIGHT: Point[] = [
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, 0],
];
const WITH_DIAGONALS: Point[] = [...STRAIGHT, [-1, -1], [-1, 1], [1, -1], [1, 1]];

/** A rectangle of cells, numbered row by row. */
export class Grid {
  readonly terrain: Uint8Array;
  readonly width: number;
  readonly height: number;
  /** Whether moves go in eight directions rather than four. */
  diagonals: boolean;

  constructor(terrain: Uint8Array, width: number, diagonals = false) {
    this.terrain = terrain;
    this.width = width;
    this.height = terrain.length / width;
    this.diagonals = diagonals;
  }

  /** From rows of equal length, in which `#` is a wall and all else is open. */
  static of(rows: string[]): Grid {
    const terrain = Uint8Array.from(rows.join(''), (mark) => (mark === '#' ? WALL : GROUND));
    return new Grid(terrain, rows[0].length);
  }

  contains(x: number, y: number): boolean {
    return x >= 0 && x < this.width && y >= 0 && y < this.height;
  }

  cellAt(x: number, y: number): number {
    return y * this.width + x;
  }

  pointOf(cell: number): Point {
    return [cell % this.width, Math.floor(cell / this.width)];
  }

  /** Tries left, up, down, right, then the diagonals. A move keeps to one kind of terrain. */
  forEachMove(cell: number, visit: (next: number, cost: number) => void): void {
    const { terrain, width } = this;
    const [x, y] = this.pointOf(cell);
    const kind = terrain[cell];
    for (const [dx, dy] of this.diagonals ? WITH_DIAGONALS : STRAIGHT) {
      const next = cell + dy * width + dx;
      if (!this.contains(x + dx, y + dy) || terrain[next] !== kind) continue;
      if (dx === 0 || dy === 0) visit(next, 1);
      // A diagonal may not cut a corner.
      else if (terrain[cell + dx] === kind && terrain[next - dx] === kind) visit(next, Math.SQRT2);
    }
  }

  /** The length of the shortest path if there were no walls. */
  estimate(from: number, to: number): number {
    const { width } = this;
    const dx = Math.abs((from % width) - (to % width));
    const dy = Math.abs(Math.floor(from / width) - Math.floor(to / width));
    return this.diagonals ? Math.abs(dx - dy) + Math.SQRT2 * Math.min(dx, dy) : dx + dy;
  }
}
