import type { Point } from '../../algorithms/grid.js';
import { html } from '../dom.js';
import type { Board, Tool } from './board.js';

interface Options {
  chosenTool(): Tool;
  /** Called after each use of a tool, with the reason if the edit was not possible. */
  onEdit(problem: string | undefined): void;
}

const MOVES: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
};
const LETTERS: Record<string, string | undefined> = { start: 'S', goal: 'G' };

/** Fills `root` with cells to draw on, by pointer or keyboard. Returns a function that repaints them. */
export function createEditor(root: HTMLElement, board: Board, options: Options): () => void {
  const { grid } = board;
  const cells = Array.from(grid.terrain, () => html('div', { role: 'gridcell', tabindex: -1 }));
  for (let y = 0; y < grid.height; y++) {
    root.append(html('div', { role: 'row' }, ...cells.slice(y * grid.width, (y + 1) * grid.width)));
  }

  // One cell is a tab stop, so that Tab crosses the whole grid in one step.
  let cursor = board.start;
  cells[cursor].tabIndex = 0;
  root.addEventListener('focusin', ({ target }) => {
    cells[cursor].tabIndex = -1;
    cursor = cells.indexOf(target as HTMLDivElement);
    cells[cursor].tabIndex = 0;
  });

  function cellNear(x: number, y: number): number {
    const clamp = (at: number, size: number): number =>
      Math.max(0, Math.min(size - 1, Math.floor(at)));
    return grid.cellAt(clamp(x, grid.width), clamp(y, grid.height));
  }

  function toolFor(cell: number): Tool {
    const tool = options.chosenTool();
    return tool === 'wall' && board.kindOf(cell) === 'wall' ? 'erase' : tool;
  }

  root.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const move = MOVES[event.key];
    const key = event.key.toUpperCase();
    const [x, y] = grid.pointOf(cursor);
    if (move) cells[cellNear(x + move[0], y + move[1])].focus();
    else if (key === ' ' || key === 'ENTER') options.onEdit(board.apply(toolFor(cursor), cursor));
    else if (key === 'S') options.onEdit(board.apply('start', cursor));
    else if (key === 'G') options.onEdit(board.apply('goal', cursor));
    else return;
    event.preventDefault();
  });

  function cellUnder({ clientX, clientY }: PointerEvent): number {
    const { left, top, width, height } = root.getBoundingClientRect();
    return cellNear(
      ((clientX - left) / width) * grid.width,
      ((clientY - top) / height) * grid.height,
    );
  }

  let stroke: { tool: Tool; last: number; undo(): void } | undefined;

  /** Undoes the stroke, because the finger that began it turned out to be part of a pinch. */
  function takeBack(): void {
    stroke?.undo();
    stroke = undefined;
    options.onEdit(undefined);
  }

  root.addEventListener('pointercancel', takeBack);
  root.addEventListener('pointerdown', (event) => {
    if (!event.isPrimary) return takeBack();
    if (event.button !== 0) return;
    const cell = cellUnder(event);
    const kind = board.kindOf(cell);
    // The start and the goal can be dragged with any tool.
    const tool = kind === 'start' || kind === 'goal' ? kind : toolFor(cell);
    stroke = { tool, last: cell, undo: board.save() };
    root.setPointerCapture(event.pointerId);
    options.onEdit(board.apply(stroke.tool, cell));
  });
  root.addEventListener('pointermove', (event) => {
    const cell = stroke && cellUnder(event);
    if (!stroke || cell === undefined || cell === stroke.last) return;
    // A quick stroke skips cells, which would leave gaps in a wall.
    const [fromX, fromY] = grid.pointOf(stroke.last);
    const [toX, toY] = grid.pointOf(cell);
    const steps = Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY));
    for (let step = 1; step <= steps; step++) {
      const between = (from: number, to: number): number =>
        Math.round(from + ((to - from) * step) / steps);
      board.apply(stroke.tool, grid.cellAt(between(fromX, toX), between(fromY, toY)));
    }
    stroke.last = cell;
    options.onEdit(undefined);
  });
  root.addEventListener('lostpointercapture', () => (stroke = undefined));

  return () => {
    for (const [cell, element] of cells.entries()) {
      const kind = board.kindOf(cell);
      if (element.className === kind) continue;
      element.className = kind;
      element.textContent = LETTERS[kind] ?? '';
      element.setAttribute('aria-label', `${grid.pointOf(cell)} ${kind}`);
    }
  };
}
