import { type Comparable, comparing, naturalOrder } from '@sortkit/compare';
import { mergeSorted, mergeSortedAsync } from '@sortkit/sort';
import { finish, same, throws } from '../0.2.0/check.js';

type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type ItemOf<Merge> = Merge extends Iterable<infer T> | AsyncIterable<infer T> ? T : never;

/** `itemsOf(merge).are<T>(true)` compiles only if the items are exactly of type `T`. */
function itemsOf<Merge>(merge: Merge) {
  return { are: <Expected>(proof: Equal<ItemOf<Merge>, Expected>) => [merge, proof] };
}

type Timed = { t: number };
type Row = { t: number; name: string };

const pages: Row[][] = [[{ t: 2, name: 'b' }], [{ t: 1, name: 'a' }]];
const numbers: number[][] = [[1, 10], [2]];
// Without a comparator, what TypeScript infers from `number[][]` depends on which other files it has
// checked before. A type that only this file uses gives a repeatable result.
type Score = number & { unit?: 'points' };
const scores: Score[][] = numbers;
const byTime = (x: Timed, y: Timed) => x.t - y.t;
function* rows(): Generator<Row> {
  yield { t: 3, name: 'c' };
}

// An inline comparator gets its parameter types from the sources.
itemsOf(mergeSorted(pages, (x, y) => x.t - y.t)).are<Row>(true);
itemsOf(mergeSorted(numbers, (x, y) => x - y)).are<number>(true);
itemsOf(mergeSorted([rows(), rows()], (x, y) => x.t - y.t)).are<Row>(true);
itemsOf(mergeSorted(new Set(pages).values(), (x, y) => x.t - y.t)).are<Row>(true);
itemsOf(
  mergeSorted(
    pages,
    comparing((row) => row.t),
  ),
).are<Row>(true);
itemsOf(mergeSortedAsync(pages, (x, y) => x.t - y.t)).are<Row>(true);
itemsOf(mergeSortedAsync(numbers, (x, y) => x - y)).are<number>(true);
itemsOf(mergeSortedAsync([[Promise.resolve(1)]], (x, y) => x - y)).are<number>(true);
itemsOf(
  mergeSortedAsync(
    pages,
    comparing((row) => row.t),
  ),
).are<Row>(true);

// @ts-expect-error The parameters are not `any`.
mergeSorted(pages, (x, y) => x.missing - y.t);
// @ts-expect-error Objects have no natural order.
mergeSorted(pages);

// These calls compiled in 0.4.0, and have the same result type as they had there.
itemsOf(mergeSorted(scores)).are<Comparable | undefined>(true);
itemsOf(mergeSorted(scores, naturalOrder)).are<Comparable | undefined>(true);
itemsOf(mergeSorted<number>(numbers)).are<number>(true);
itemsOf(mergeSorted(pages, byTime)).are<Timed>(true);
itemsOf(mergeSorted(pages, (x: Timed, y) => x.t - y.t)).are<Timed>(true);
itemsOf(mergeSorted<Timed>(pages, (x, y) => x.t - y.t)).are<Timed>(true);
itemsOf(mergeSorted(pages, () => 0)).are<unknown>(true);
itemsOf(mergeSorted([new Set([1])], (x, y) => x - y)).are<number>(true);
itemsOf(mergeSortedAsync(scores)).are<Comparable | undefined>(true);
itemsOf(mergeSortedAsync<number>(numbers)).are<number>(true);
itemsOf(mergeSortedAsync(pages, byTime)).are<Timed>(true);
itemsOf(mergeSortedAsync(pages, () => 0)).are<unknown>(true);

// So do an item type that comes from the annotation of the result, and a wrapper.
export const ranked: Iterable<Timed & { rank?: number }> = mergeSorted(
  pages,
  (x, y) => (x.rank ?? x.t) - (y.rank ?? y.t),
);
export const wrapper: typeof mergeSorted = <T>(
  sources: Iterable<Iterable<T>>,
  compare?: (a: never, b: never) => number,
) => mergeSorted<T>(sources, compare as () => number);
same([...(mergeSorted<number>)(numbers)], [1, 2, 10]);
same(
  [...mergeSorted(pages, (x, y) => x.t - y.t)].map((row) => row.name),
  ['a', 'b'],
);

const broken = { [Symbol.iterator]: () => ({ next: () => 0 }) } as unknown as Iterable<number>;
throws(() => mergeSorted([broken]).next(), TypeError);

finish();
