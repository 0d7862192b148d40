import { searchMaze, strategies, type Strategy } from '../../algorithms/maze-search.js';
import { strategyNames } from '../../report/strategy-names.js';
import { find, html } from '../dom.js';
import { Board, type Tool } from './board.js';
import { createEditor } from './editor.js';
import { mazePicture } from './picture.js';
import { loadMaze, saveMaze } from './storage.js';

// The pocket in the middle lures a greedy search in.
const OPENING = [
  '......#..........#.......',
  '......#..........#.......',
  '.............###.#..###..',
  '...............#.......#.',
  '..##....#####..#.......#.',
  '............#..#..###....',
  '..S.........#..#....#.G..',
  '............#..#....#....',
  '.....########..#....####.',
  '...............#.........',
  '..#............####......',
  '..#......#...............',
  '..#......#...........#...',
];
const RANDOM_DENSITY = 0.26;
const TAKES: Record<Strategy, string> = {
  dfs: 'newest first',
  bfs: 'oldest first',
  dijkstra: 'lowest cost first',
  astar: 'cost + estimate',
  greedy: 'lowest estimate first',
};
const WHY_BFS_IS_LONGER =
  'Breadth-first search counts moves, but a diagonal move is longer than a straight one.';

export function startMaze(): void {
  const saved = loadMaze();
  const board = new Board(saved?.rows ?? OPENING);
  const diagonals = find<HTMLInputElement>('#maze-diagonals');
  diagonals.checked = saved?.diagonals ?? false;
  const repaint = createEditor(find('#maze-editor'), board, {
    chosenTool: () => find<HTMLInputElement>('[name=tool]:checked').value as Tool,
    onEdit: update,
  });

  function update(problem?: string): void {
    board.grid.diagonals = diagonals.checked;
    saveMaze({ rows: board.toRows(), diagonals: diagonals.checked });
    repaint();
    const { length } = searchMaze(board.grid, board.start, board.goal, 'dijkstra');
    find('#maze-results').replaceChildren(
      ...strategies.map((name) => resultCard(board, name, length)),
    );
    find('#maze-error').textContent = problem ?? '';
    find('#maze-status').textContent =
      length === null
        ? 'No path: the goal is walled off from the start.'
        : `The shortest path has length ${round(length)}.`;
  }

  function scatter(density: number): void {
    board.scatter(density);
    update();
  }
  find('#maze-random').addEventListener('click', () => scatter(RANDOM_DENSITY));
  find('#maze-clear').addEventListener('click', () => scatter(0));
  diagonals.addEventListener('change', () => update());
  update();
}

function resultCard(board: Board, strategy: Strategy, shortest: number | null): HTMLElement {
  const visited: number[] = [];
  const { grid, start, goal } = board;
  const { length, expanded, path } = searchMaze(grid, start, goal, strategy, (cell) =>
    visited.push(cell),
  );
  const name = strategyNames[strategy];
  const excess = length === null || shortest === null ? undefined : round(length - shortest);
  const verdict = excess === undefined ? 'no path' : excess === 0 ? 'shortest' : `${excess} longer`;
  const figure = (label: string, value: string | number): HTMLElement =>
    html('div', {}, html('dt', {}, label), html('dd', {}, String(value)));
  return html(
    'figure',
    { 'data-strategy': strategy },
    html('figcaption', {}, html('b', {}, name), ' ', html('span', {}, TAKES[strategy])),
    mazePicture({ caption: `${name}: ${verdict}`, grid, start, goal, path }, visited),
    html(
      'dl',
      {},
      figure('Expanded', expanded),
      figure('Length', length === null ? '–' : round(length)),
    ),
    html('p', { class: excess === 0 ? 'verdict best' : 'verdict' }, verdict),
    ...(strategy === 'bfs' && excess ? [html('p', { class: 'reason' }, WHY_BFS_IS_LONGER)] : []),
  );
}

function round(length: number): number {
  return Math.round(length * 100) / 100;
}
