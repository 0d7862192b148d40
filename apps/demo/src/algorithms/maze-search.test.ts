import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Grid, GROUND, WALL } from './grid.js';
import { searchMaze, strategies } from './maze-search.js';

const WIDTH = 7;
const CELLS = 5 * WIDTH;

/** The cost of one move by the rules, or Infinity. */
function moveCost(terrain, diagonals, from, to) {
  const dx = (to % WIDTH) - (from % WIDTH);
  const dy = Math.floor(to / WIDTH) - Math.floor(from / WIDTH);
  const adjacent = Math.max(Math.abs(dx), Math.abs(dy)) === 1 && (diagonals || dx * dy === 0);
  const open = [to, from + dx, to - dx].every((cell) => terrain[cell] === GROUND);
  return adjacent && open ? Math.hypot(dx, dy) : Infinity;
}

function shortest(start, goal, cost) {
  const best = Array(CELLS).fill(Infinity).with(start, 0);
  for (let round = 0; round < CELLS; round++) {
    for (const a of best.keys()) {
      for (const b of best.keys()) best[b] = Math.min(best[b], best[a] + cost(a, b));
    }
  }
  return best[goal];
}

test('every strategy finds a legal path if there is one, and keeps its own promise', () => {
  const terrains = fc.array(fc.constantFrom(GROUND, GROUND, GROUND, WALL), {
    minLength: CELLS,
    maxLength: CELLS,
  });
  const cell = fc.nat(CELLS - 1);
  const property = fc.property(
    terrains,
    fc.boolean(),
    cell,
    cell,
    (cells, diagonals, start, goal) => {
      const terrain = Uint8Array.from(cells).with(start, GROUND).with(goal, GROUND);
      const cost = (a, b) => moveCost(terrain, diagonals, a, b);
      const best = shortest(start, goal, cost);
      const fewestMoves = shortest(start, goal, (a, b) => (cost(a, b) < Infinity ? 1 : Infinity));
      for (const strategy of strategies) {
        const seen = new Set();
        const grid = new Grid(terrain, WIDTH, diagonals);
        const { length, path, expanded } = searchMaze(grid, start, goal, strategy, (c) =>
          seen.add(c),
        );
        expect(expanded).toBe(seen.size);
        if (best === Infinity) {
          expect({ length, path }).toEqual({ length: null, path: [] });
          continue;
        }
        expect([path[0], path.at(-1)]).toEqual([start, goal]);
        expect(path.slice(1).reduce((sum, to, at) => sum + cost(path[at], to), 0)).toBeCloseTo(
          length,
        );
        if (strategy === 'bfs') expect(path.length - 1).toBe(fewestMoves);
        if (strategy === 'dijkstra' || strategy === 'astar') expect(length).toBeCloseTo(best);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('A* crosses an open field without a look to the side', () => {
  const grid = Grid.of(Array(30).fill('.'.repeat(30)));
  expect(searchMaze(grid, 0, 899, 'astar')).toMatchObject({ length: 58, expanded: 59 });
});
