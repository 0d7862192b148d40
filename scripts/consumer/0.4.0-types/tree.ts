import { diffTrees, IntervalMap, mergeTrees, RedBlackMap, TreeMap, TreeSet } from '@sortkit/tree';
import type { RangeBounds, RedBlackNode, TreeChange, TreeCursor } from '@sortkit/tree';
import type { TreeMapCursor, TreeMapView, TreeOptions, TreeSetView } from '@sortkit/tree';
import { TreeSummary } from '@sortkit/tree';
import { finish } from '../0.2.0/check.js';
import { inferred } from './check.js';

const subtract = (a: number, b: number, scale = 1) => (a - b) * scale;
const lengthOf = (text: ArrayLike<string>) => text.length;
const pickLeft = <T>(left: T) => left;

const options: TreeOptions<number> = { compare: subtract, nodeSize: 8 };
const map = new TreeMap<number, string>(options);
const set = new TreeSet<number>(subtract);
const intervals = new IntervalMap<number, string>(options);
const minimal = new RedBlackMap<number, string>(subtract);

inferred(map.cursor()).is<TreeMapCursor<number, string>>();
inferred(set.cursor()).is<TreeCursor<number, number>>();
inferred(map.range({ gte: 1 })).is<TreeMapView<number, string>>();
inferred(set.reversed()).is<TreeSetView<number>>();
inferred(map.floor(1)).is<[number, string] | undefined>();
inferred(mergeTrees(map, map, pickLeft)).is<TreeMap<number, string>>();
inferred(diffTrees(map, map)).is<IteratorObject<TreeChange<number, string>, undefined>>();
inferred(intervals.clone()).is<IntervalMap<number, string>>();
inferred(intervals.overlapping(1, 2)).is<[number, number, string][]>();
inferred(minimal.findNode(1)).is<RedBlackNode<number, string> | undefined>();
inferred(new TreeSummary<number, string>(lengthOf).of(map)).is<number>();

export const wrappedRange: typeof map.range = (bounds?: RangeBounds<number>) => map.range(bounds);
export const wrappedSet: typeof map.set = (key: number, value: string) => map.set(key, value);
export const wrappedAdd: typeof intervals.add = (start: number, end: number, value: string) =>
  intervals.add(start, end, value);

export const methodsOf = <K, V>(tree: TreeMap<K, V>, booked: IntervalMap<K, V>) => ({
  get: tree.get.bind(tree),
  rangeBy: tree.rangeBy.bind(tree),
  view: tree.reversed(),
  cursor: tree.cursor(),
  overlapping: booked.overlapping.bind(booked),
});

finish();
