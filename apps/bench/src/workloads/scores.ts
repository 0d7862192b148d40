// A leaderboard: players found by id, and listed by score. Ties go by id.
import { below, generate, type Item } from '../inputs.js';
import { kit, peer, rename } from '../kit.js';
import { type Input, type Libraries, mix, rowsOf } from '../workload.js';

type Board = { set(id: number, score: number): unknown; rank(id: number): number | undefined };

const byScore = (a: Item, b: Item): number => a.key - b.key || a.id - b.id;

class MapAndTree implements Board {
  rows = new Map<number, Item>();
  tree = new peer(undefined, byScore);

  set(id: number, key: number): void {
    let row = this.rows.get(id);
    if (row) this.tree.delete(row);
    else this.rows.set(id, (row = { key, id }));
    row.key = key;
    this.tree.set(row, undefined);
  }

  /** sorted-btree has no ranks. This one only checks the answer. */
  rank = (id: number): number => this.tree.keysArray().indexOf(this.rows.get(id));
}

rename('tlhunter-sorted-set', peer, { set: 'add' });

const withRanks: Libraries<() => Board> = {
  sortkit: () => new kit.ValueSortedMap<number, number>(),
  'tlhunter-sorted-set': () => new peer(),
};
const boards = { ...withRanks, 'sorted-btree and Map': () => new MapAndTree() };

/** Scores, ids and later scores. From 1, as tlhunter-sorted-set gives no rank for the id 0. */
const season: Input<number[][]> = (size, random) =>
  [1e6, size, 1e6].map((limit) => generate(size, () => 1 + below(limit, random)));

function play(board: Board, [scores, ids, later]: number[][]): Board {
  for (let i = 0; i < scores.length; i++) board.set(i + 1, scores[i]);
  for (let i = 0; i < ids.length; i++) board.set(ids[i], later[i]);
  return board;
}

function rankAll(create: () => Board, input: number[][]): () => number {
  const board = play(create(), input);
  return () => input[1].reduce((sum, id) => mix(sum, board.rank(id)!), 0);
}

const change = rowsOf(
  'tree',
  (create: () => Board, input: number[][]) => () => play(create(), input),
  {
    checksum: (board) => board.rank(1)!,
  },
);

export const scoreJobs = [
  change('scores-change', '`ValueSortedMap`: filling, then changing scores', boards, season),
  rowsOf('tree', rankAll)('scores-rank', '`ValueSortedMap`: `rank`', withRanks, season),
];
