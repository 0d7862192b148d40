import { Grid, GROUND, WALL } from '../../algorithms/grid.js';

export type Tool = 'wall' | 'erase' | 'start' | 'goal';

const LETTERS = { start: 'S', goal: 'G', wall: '#', open: '.' };

/** A maze with a start and a goal, which are always on two different open cells. */
export class Board {
  readonly grid: Grid;
  start: number;
  goal: number;

  /** Takes rows in which `S` marks the start and `G` marks the goal. */
  constructor(rows: string[]) {
    this.grid = Grid.of(rows);
    this.start = rows.join('').indexOf('S');
    this.goal = rows.join('').indexOf('G');
  }

  kindOf(cell: number): 'start' | 'goal' | 'wall' | 'open' {
    if (cell === this.start) return 'start';
    if (cell === this.goal) return 'goal';
    return this.grid.terrain[cell] === WALL ? 'wall' : 'open';
  }

  /** Uses a tool on a cell, or returns the reason why it cannot. */
  apply(tool: Tool, cell: number): string | undefined {
    const kind = this.kindOf(cell);
    if (kind === tool) return undefined;
    if (kind === 'start' || kind === 'goal') return `The ${kind} is on that cell. Move it first.`;
    if (tool === 'wall' || tool === 'erase') {
      this.grid.terrain[cell] = tool === 'wall' ? WALL : GROUND;
    } else if (kind === 'wall') {
      return `The ${tool} cannot be inside a wall.`;
    } else {
      this[tool] = cell;
    }
    return undefined;
  }

  /** Returns the maze in the form that the constructor takes. */
  toRows(): string[] {
    const { width, height } = this.grid;
    const letters = [...this.grid.terrain.keys()]
      .map((cell) => LETTERS[this.kindOf(cell)])
      .join('');
    return Array.from({ length: height }, (_, y) => letters.slice(y * width, (y + 1) * width));
  }

  /** Returns a function that restores the current maze. */
  save(): () => void {
    const { start, goal } = this;
    const terrain = this.grid.terrain.slice();
    return () => {
      Object.assign(this, { start, goal });
      this.grid.terrain.set(terrain);
    };
  }

  /** Makes each cell except the start and the goal a wall, with the probability `density`. */
  scatter(density: number): void {
    for (const cell of this.grid.terrain.keys()) {
      this.apply(Math.random() < density ? 'wall' : 'erase', cell);
    }
  }
}
