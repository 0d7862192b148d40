import {
  diffTrees,
  TreeMap,
  TreeMultiMap,
  TreeSet,
  ValueSortedMap,
  type TreeChange,
  type TreeCursor,
} from '@sortkit/tree';
import { finish, same } from '../0.2.0/check.js';

const slots = new TreeMap<[string, number], string>({ nodeSize: undefined });
slots.set(['hall', 9], 'choir').set(['hall', 11], 'dance').set(['loft', 9], 'chess');
same(slots.range({ prefix: ['hall'], lt: undefined }).size, 2);
same(slots.rangeBy(([room]) => (room < 'loft' ? -1 : 0)).first()?.[1], 'chess');

const saved = slots.clone();
const cursor: TreeCursor<[string, number], string> = slots.cursor();
same(
  [cursor.seek(['hall', 10]), cursor.index, cursor.delete(), cursor.value],
  [true, 1, true, 'chess'],
);
same(
  [cursor.clone().next(), cursor.previous(), cursor.moveTo(-1), cursor.valid],
  [false, true, true, true],
);
const changes: TreeChange<[string, number], string>[] = Array.from(diffTrees(saved, slots));
same(
  changes.map(({ change, before }) => [change, before]),
  [['removed', 'dance']],
);

const rows = new TreeSet([{ id: 1, done: false }], (a, b) => a.id - b.id);
same(rows.replace({ id: 1, done: true })?.done, false);
same(rows.get({ id: 1, done: false })?.done, true);
same(
  Array.from(
    new TreeMultiMap([
      [1, 'a'],
      [1, 'b'],
    ]).groups(),
  ),
  [[1, ['a', 'b']]],
);

const scores = new ValueSortedMap([
  ['red', 3],
  ['blue', 1],
]).set('green', 2);
const readable: ReadonlyMap<string, number> = scores.range({ gt: 1 }).reversed();
same(Array.from(readable.keys()), ['red', 'green']);
same([scores.rank('red'), scores.popFirst()], [2, ['blue', 1]]);

finish();
