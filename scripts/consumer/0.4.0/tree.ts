import { comparing } from '@sortkit/compare';
import {
  type RangeBounds,
  RedBlackMap,
  type RedBlackNode,
  TreeMap,
  type TreeMapView,
  TreeSet,
} from '@sortkit/tree';
import { finish, same } from '../0.2.0/check.js';

const triples = new TreeMap<[string, number, number], number>().set(['a', 1, 5], 1);
same([triples.range({ gte: ['a', 1] }).size, triples.range({ lte: ['a', 1] }).size], [1, 0]);
export const wider: TreeMap<[string | number, number, number], unknown> = triples;

class Slots<K, V> extends TreeMap<K, V> {
  span = 60;
  view(): number {
    return this.span;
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

finish();
