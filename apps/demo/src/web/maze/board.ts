import { Grid, GROUND, WALL } from '../../algorithms/grid.js';

export type Tool = 'wall' | 'erase' | 'start' | 'goal';

/** A maze with its two ends, which are always open and apart. */
export class Board {
  readonly grid: Grid;
  start: number;
  goal: number;

  /** From rows in which `S` and `G` mark the ends. */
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

  /** Uses a tool on a cell, or gives the reason why it cannot. */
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

  /** Gives a function that brings the present maze back. */
  save(): () => void {
    const { start, goal } = this;
    const terrain = this.grid.terrain.slice();
    return () => {
      Object.assign(this, { start, goal });
      this.grid.terrain.set(terrain);
    };
  }

  /** Makes each cell but the ends a wall, with this probability. */
  scatter(density: number): void {
    for (const cell of this.grid.terrain.keys()) {
      this.apply(Math.random() < density ? 'wall' : 'erase', cell);
    }
  }
}
