import { TreeMap, TreeMultiMap, TreeMultiSet, TreeSet } from '@sortkit/tree';
import { inspectTree, verifyTree } from '@sortkit/tree/inspect';
import { finish, same, throws } from './check.js';

type Point = { x: number };

const squares = new TreeMap<number, number>();
for (let key = 999; key >= 0; key--) squares.set(key, key * key);
same([squares.floor(2.5), squares.rank(500)], [[2, 4], 500]);
same([...squares.range({ gte: 10, lt: 13 }).reversed().keys()], [12, 11, 10]);
same(new TreeMultiSet([2, 1, 2]).count(2), 2);
same(new TreeMultiMap<string, number>().add('a', 1).add('a', 2).get('a'), [1, 2]);

same([squares.clone().deleteAt(-1), squares.reversed().slice(-1)], [[999, 998_001], [[0, 0]]]);
same(TreeMap.groupBy([3, 1, 2], (n) => n % 2).get(1), [3, 1]);

// The second entry point must know the classes of the first.
verifyTree(squares);
same(inspectTree(squares).size, 1000);

const map: ReadonlyMap<number, number> = squares;
const set: ReadonlySet<number> = new TreeSet([3, 1]).union(new Set([2]));
same([map.get(3), [...set]], [9, [1, 2, 3]]);

// @ts-expect-error A point has no natural order, so the comparator is missing.
throws(() => new TreeSet<Point>().add({ x: 1 }), TypeError);
// @ts-expect-error The same goes for the keys of a map.
throws(() => new TreeMap<Point, number>().set({ x: 1 }, 1), TypeError);

const least = <T extends number>(items: T[]): T | undefined => new TreeSet(items).first();
same(least([2, 1]), 1);

// Each of these needs the constructor's overloads in their order.
const points: Point[] = [{ x: 2 }, { x: 1 }];
same(new TreeMap(points.map((point) => [point.x, point])).get(1)?.x, 1);
const byX = new TreeSet<Point>((a, b) => a.x - b.x).add({ x: 1 });
same(new TreeMultiSet(byX).first()?.x, 1);
same(new TreeSet<number>((a, b) => b - a).add(1).add(2).first(), 2);

finish();
