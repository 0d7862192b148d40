// Type-checked by types.test.ts, and never run.
import { Temporal } from '@js-temporal/polyfill';
import { comparing, reverseOrder } from '@sortkit/compare';
import {
  diffTrees,
  IntervalMap,
  joinTrees,
  mergeTrees,
  type RangeBounds,
  type ReadonlyTreeMap,
  type ReadonlyTreeSet,
  type TreeCursor,
  TreeMap,
  type TreeMapView,
  TreeMultiMap,
  TreeMultiSet,
  TreeSet,
  type TreeSetView,
  TreeSummary,
  ValueSortedMap,
} from '@sortkit/tree';
import { inspectTree } from '@sortkit/tree/inspect';

type Point = { x: number };

const points = new TreeSet(
  [{ x: 1 }],
  comparing((point) => point.x),
);
const names = new TreeMap<Point, string>({ compare: (a, b) => a.x - b.x, nodeSize: 1 });

export const map: ReadonlyMap<Point, string> = names;
export const mapView: ReadonlyMap<Point, string> = names.reversed();
export const set: ReadonlySet<Point> = points;
export const setView: ReadonlySet<Point> = points.range({ gt: { x: 0 } });
export const view: TreeSetView<Point> = points.reversed();
export const copy: TreeSet<Point> = new TreeSet(view);
export const bag: TreeMultiSet<Point> = new TreeMultiSet(points, { nodeSize: 2 });
export const many: TreeMultiMap<Point, string> = new TreeMultiMap(names);
export const copied: string | undefined = new TreeMap(names).get({ x: 1 });
export const pairs: TreeMap<number, string> = new TreeMap([[1, 'a']], reverseOrder);
export const fromMap: TreeMap<string, Point> = new TreeMap(new Map<string, Point>());
export const inferred: TreeMap<string, number> = new TreeMap();
export const entry: [Point, string] | undefined = names.first();
export const either: TreeSet<number | bigint> = new TreeSet([1]).union(new Set([1n]));
export const native: Set<number> = new Set(new TreeSet([1]));
export const key: Point | undefined = inspectTree(names).root?.keys[0];
export const generic = <T extends number>(items: T[]): TreeSet<T> => new TreeSet(items);
export const page: [Point, string][] = names.reversed().slice(0, 10);
export const taken: Point | undefined = view.deleteAt(-1);
export const byX: TreeMap<number, Point[]> = TreeMap.groupBy(points, (point) => point.x);
export const byPoint: TreeMap<Point, string[]> = TreeMap.groupBy(
  ['a'],
  (_, x) => ({ x }),
  (a, b) => a.x - b.x,
);
export const bytes: TreeSet<Uint8Array> = new TreeSet<Uint8Array>().add(new Uint8Array(1));
export const days: TreeSet<Temporal.PlainDate> = new TreeSet([Temporal.Now.plainDateISO()]);

// @ts-expect-error A month and day has no order.
new TreeSet<Temporal.PlainMonthDay>();
// @ts-expect-error Points are no natural keys of groups.
TreeMap.groupBy(points, (point) => point);
// @ts-expect-error A point has no natural order.
new TreeSet<Point>();
// @ts-expect-error The same, inferred from the items.
new TreeMultiSet([{ x: 1 }]);
// @ts-expect-error The same, with options.
new TreeMap<Point, string>({ nodeSize: 1 });
// @ts-expect-error Null has no natural order.
new TreeMultiMap<number | null, string>();
// @ts-expect-error A set does not take the order of a map.
new TreeSet(names);
// @ts-expect-error A view cannot add.
view.add({ x: 2 });

// A lone `comparing` learns its item type from the class.
new TreeSet<string>(comparing((text) => text.length));
new TreeMultiSet<string>(comparing((text) => text.length));
new TreeMap<string, number>(comparing((text) => text.length));
new TreeMultiMap<string, number>(comparing((text) => text.length));

const slots = new TreeMap<[room: string, hour: number], string>();
slots.range({ prefix: ['hall'] });
slots.range({ prefix: ['hall', 9] });
new TreeSet<readonly number[]>().range({ prefix: [1] });
new TreeSet<'ab' | 'ac'>().range({ prefix: 'a' });
// @ts-expect-error A room is a string.
slots.range({ prefix: [9] });
// @ts-expect-error A number has no prefix.
pairs.range({ prefix: 1 });

const triples = new TreeMap<[string, number, number], 1>();
triples.range({ gte: ['a', 1], lt: ['b'] });
new ValueSortedMap<string, [number, string]>().range({ gte: [1] });
// @ts-expect-error The second element is a number.
triples.range({ gte: ['a', 'b'] });
export class Logged<K, V> extends TreeMap<K, V> {
  override cursor(): TreeCursor<K, V> {
    return super.cursor();
  }
  override range(bounds?: RangeBounds<K>): TreeMapView<K, V> {
    return super.range(bounds);
  }
}

export const found: Point | undefined = points.rangeBy((point) => point.x - 7).first();
export const level: [Point, string[]][] = [...many.reversed().groups()];
export const atCursor: string | undefined = names.cursor().value;
for (const step of diffTrees(names, names.clone())) {
  if (step.change !== 'removed') step.after.toUpperCase();
}
// @ts-expect-error A map and a set have no diff.
diffTrees(names, points);

export const scores: ReadonlyMap<string, number> = new ValueSortedMap([['a', 1]]);
export const top: ReadonlyMap<Point, number> = new ValueSortedMap<Point, number>().reversed();
export const rows: ValueSortedMap<string, Point> = new ValueSortedMap(
  [['a', { x: 1 }]],
  comparing((row) => row.x),
);
new ValueSortedMap<string, Point>(comparing((row) => row.x));
new ValueSortedMap(rows).range({ gte: { x: 1 } });
// @ts-expect-error A point has no natural order.
new ValueSortedMap<string, Point>();

export const readers: ReadonlyTreeMap<Point, string>[] = [names, names.reversed()];
export const setReaders: ReadonlyTreeSet<Point>[] = [points, view];
export const asMap: ReadonlyMap<Point, string> = readers[0].range({ gt: { x: 1 } });
export const asSet: ReadonlySet<Point> = setReaders[0].reversed();
export const writable: TreeMap<Point, string> = readers[0].clone();
// @ts-expect-error It only reads.
readers[0].popFirst();
// @ts-expect-error So do its views.
readers[0].reversed().clear();
// @ts-expect-error A cursor can delete.
setReaders[0].cursor();

export const isSet: boolean = many.reversed().cursor().clone().setValue('a');
// @ts-expect-error A set has no values.
points.cursor().setValue({ x: 1 });

const letters = new TreeSummary<Point, string>((name) => name.length);
export const totals: number[] = [names, many.reversed(), readers[0]].map((of) => letters.of(of));
export const at: Point | undefined = letters.find(names, (total) => total > 3)?.key;
export const text: string = new TreeSummary({
  measure: (point: Point) => `${point.x}`,
  combine: (a, b) => a + b,
  empty: '',
}).of(points);
// @ts-expect-error The short form adds up numbers.
new TreeSummary<Point, string, string>((name: string) => name);
// @ts-expect-error These values are no names.
letters.of(points);
// @ts-expect-error It is no tree.
letters.of(new Map<Point, string>());

export const spans: [Date, Date, number][] = new IntervalMap<Date, number>().containing(new Date());
export const inferredSpans: IntervalMap<number, string> = new IntervalMap([[1, 2, 'a']]);
new IntervalMap<Point, string>(comparing((point) => point.x));
// @ts-expect-error A point has no natural order.
new IntervalMap<Point, string>();

export const merged: TreeMap<Point, string> = mergeTrees(names, names, (a, b) => a + b);
export const joined: [number, string, Point[]][] = [...joinTrees(pairs, byX)];
// @ts-expect-error A view is no whole map.
mergeTrees(names, names.reversed());
