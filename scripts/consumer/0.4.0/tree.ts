import { comparing } from '@sortkit/compare';
import {
  IntervalMap,
  joinTrees,
  mergeTrees,
  type RangeBounds,
  type ReadonlyTreeMap,
  type ReadonlyTreeSet,
  RedBlackMap,
  type RedBlackNode,
  type TreeCursor,
  TreeMap,
  type TreeMapCursor,
  type TreeMapView,
  TreeSet,
  TreeSummary,
  ValueSortedMap,
} from '@sortkit/tree';
import { finish, same } from '../0.2.0/check.js';

const triples = new TreeMap<[string, number, number], number>().set(['a', 1, 5], 1);
same([triples.range({ gte: ['a', 1] }).size, triples.range({ lte: ['a', 1] }).size], [1, 0]);
export const wider: TreeMap<[string, number, number], unknown> = triples;

class Slots<K, V> extends TreeMap<K, V> {
  span = 60;
  view(): number {
    return this.span;
  }
  override cursor(): TreeCursor<K, V> {
    return super.cursor();
  }
  override range(bounds?: RangeBounds<K>): TreeMapView<K, V> {
    return super.range(bounds);
  }
}
const slots = new Slots<number, string>((a, b) => a - b).set(1, 'a');
same([slots.range({ gte: 1 }).size, slots.view()], [1, 60]);

type Happening = { time: number; user?: { name: string } };
const log = new TreeSet<Happening>(
  [1, 5, 9].map((time) => ({ time, user: { name: 'u' } })),
  comparing(
    (event) => event.time,
    (event) => event.user!.name,
  ),
);
log.range({ lt: { time: 7 } }).clear();
same(log.size, 1);

const line = new RedBlackMap([[10, 'a']], (a, b) => a - b);
const node: RedBlackNode<number, string> = line.addNode(30, 'c');
node.value = 'C';
same(
  [node.previous?.key, line.floor(40), line.deleteNode(node), line.size],
  [10, [30, 'C'], true, 1],
);
// @ts-expect-error A plain class has no natural order.
export const unordered = () => new RedBlackMap<number, string>();

const stock = new TreeMap<string, number>().set('bag', 4).set('pen', 9);
const reader: ReadonlyTreeMap<string, number> = stock.reversed();
const count = new TreeSummary<string, number>((amount) => amount);
const cursor: TreeMapCursor<string, number> = stock.cursor();
same([count.of(reader), cursor.setValue(1), count.of(stock)], [13, true, 10]);
same(
  count.find(reader, (total) => total > 9),
  { key: 'bag', value: 1, index: 1, before: 9 },
);

const more = new TreeMap([['pen', 1]]);
same(mergeTrees(stock, more, (a, b) => a + b).get('pen'), 10);
same(Array.from(joinTrees(stock, more)), [['pen', 9, 1]]);
const odd: ReadonlyTreeSet<number> = new TreeSet([1, 3]);
same(new TreeSet([2]).union(odd), [1, 2, 3]);

const day = new IntervalMap([[9, 12, 'talk']]).add(12, 13, 'lunch');
same([day.containing(12), day.overlaps(13, 14)], [[[12, 13, 'lunch']], false]);

const board = new ValueSortedMap(stock).clone();
board.rangeBy((amount) => amount - 9).clear();
same([board.deleteAt(0), board.size], [['bag', 1], 0]);

finish();
