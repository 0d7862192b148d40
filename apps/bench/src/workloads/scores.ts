// A leaderboard: players found by id, and listed by score. Ties go by id.
import { createRequire } from 'node:module';
import { ValueSortedMap } from '@sortkit/tree';
import type btree from 'sorted-btree';
import { below, generate, type Random } from '../inputs.js';
import { each, keep, mix, OURS, workload, type Workload } from '../workload.js';
import { BTree } from './tree-adapters.js';

const PAGE = 20;

interface Board<State = unknown> {
  create(): State;
  set(board: State, id: number, score: number): unknown;
  rank?(board: State, id: number): number;
  /** The ids of a page that starts at this player. */
  page(board: State, id: number): number;
}

const ours: Board<ValueSortedMap<number, number>> = {
  create: () => new ValueSortedMap<number, number>(),
  set: (board, id, score) => board.set(id, score),
  rank: (board, id) => board.rank(id)!,
  page(board, id) {
    const rank = board.rank(id)!;
    return board.slice(rank, rank + PAGE).reduce((sum, entry) => mix(sum, entry[0]), 0);
  },
};

interface Row {
  id: number;
  score: number;
}

const byScore = (a: Row, b: Row): number => a.score - b.score || a.id - b.id;

/** sorted-btree has no ranks. */
const mapAndTree: Board<{ rows: Map<number, Row>; tree: btree<Row, undefined> }> = {
  create: () => ({ rows: new Map(), tree: new BTree(undefined, byScore) }),
  set({ rows, tree }, id, score) {
    let row = rows.get(id);
    if (row) tree.delete(row);
    else rows.set(id, (row = { id, score }));
    row.score = score;
    tree.set(row, undefined);
  },
  page({ rows, tree }, id) {
    let sum = 0;
    tree.forRange(rows.get(id)!, tree.maxKey()!, true, (row, _, count) => {
      sum = mix(sum, row.id);
      return count === PAGE - 1 ? { break: true } : undefined;
    });
    return sum;
  },
};

interface SortedSet {
  add(id: number, score: number): unknown;
  rank(id: number): number;
  range(start: number, stop: number): number[];
}

// It has no types.
const SortedSet = createRequire(import.meta.url)('tlhunter-sorted-set') as new () => SortedSet;

const skipList: Board<SortedSet> = {
  create: () => new SortedSet(),
  set: (board, id, score) => board.add(id, score),
  rank: (board, id) => board.rank(id),
  page(board, id) {
    const rank = board.rank(id);
    return board.range(rank, rank + PAGE - 1).reduce(mix, 0);
  },
};

const withRanks: Record<string, Board> = { [OURS]: ours, 'tlhunter-sorted-set': skipList };
const boards: Record<string, Board> = { ...withRanks, 'Map and sorted-btree': mapAndTree };

interface Season {
  scores: number[];
  ids: number[];
  later: number[];
}

function input(size: number, random: Random): Season {
  // From 1, as tlhunter-sorted-set gives no rank for the id 0.
  const drawn = (limit: number): number[] => generate(size, () => 1 + below(limit, random));
  return { scores: drawn(1e6), ids: drawn(size), later: drawn(1e6) };
}

function filled(adapter: Board, scores: number[]): unknown {
  const board = keep(adapter.create());
  for (let i = 0; i < scores.length; i++) adapter.set(board, i + 1, scores[i]);
  return board;
}

function reading(
  from: Record<string, Board>,
  job: 'rank' | 'page',
): Workload<Season, number>['contenders'] {
  return each(from, (adapter) => ({ scores, ids }: Season) => {
    const board = filled(adapter, scores);
    return () => ids.reduce((sum, id) => mix(sum, adapter[job]!(board, id)), 0);
  });
}

export const scoreWorkloads: Workload[] = [
  workload({
    id: 'tree/scores-change',
    title: '`ValueSortedMap`: filling, then changing scores',
    bar: 1,
    operations: (size) => 2 * size,
    input,
    contenders: each(boards, (adapter) => ({ scores, ids, later }: Season) => () => {
      const board = filled(adapter, scores);
      for (let i = 0; i < ids.length; i++) adapter.set(board, ids[i], later[i]);
      return () => adapter.page(board, ids[0]);
    }),
    checksum: (read: () => number) => read(),
  }),
  workload({
    id: 'tree/scores-rank',
    title: '`ValueSortedMap`: `rank`',
    bar: 1,
    input,
    contenders: reading(withRanks, 'rank'),
    checksum: Number,
  }),
  workload({
    id: 'tree/scores-page',
    title: `\`ValueSortedMap\`: a page of ${PAGE} from a given key`,
    bar: 1,
    input,
    contenders: reading(boards, 'page'),
    checksum: Number,
  }),
];
