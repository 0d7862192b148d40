import { Grid } from '../../algorithms/grid.js';
import {
  searchMaze,
  strategies,
  type MazeSolution,
  type Strategy,
} from '../../algorithms/maze-search.js';

type Result = { solvedBy: Strategy[]; steps: Partial<Record<Strategy, number | null>> };

export const input = [
  '...#....#.....#S',
  '#.....#.#.##....',
  '.....#.....##...',
  '...#....###.....',
  '....#.##.##...##',
  '..#....#..#...#.',
  '....#....##....#',
  '....#.....#...#.',
  'G....#.......#..',
];

export function solve(rows: string[], strategy: Strategy): MazeSolution {
  const cells = rows.join('');
  return searchMaze(Grid.of(rows), cells.indexOf('S'), cells.indexOf('G'), strategy);
}

export function run(rows: string[]): Result {
  const steps = (strategy: Strategy): number | null => solve(rows, strategy).length;
  return {
    solvedBy: strategies.filter((strategy) => steps(strategy) !== null),
    // Depth-first and greedy find a path too, but do not promise the shortest.
    steps: { bfs: steps('bfs'), dijkstra: steps('dijkstra'), astar: steps('astar') },
  };
}
