import { binarySearch, mergeSorted, mergeSortedAsync, nthElement, partition } from '@sortkit/sort';
import { smallest, sortBy, stableSort, type IndexRange, type Sortable } from '@sortkit/sort';
import { finish } from '../0.2.0/check.js';
import { inferred } from './check.js';

type Job = { due: number };
const byDue = (a: Readonly<Job>, b: Readonly<Job>, scale = 1) => (a.due - b.due) * scale;
const dueOf = (job: { due: number; note?: string }) => job.due;
const jobs: Job[] = [{ due: 2 }, { due: 1 }];

inferred(stableSort(jobs, byDue)).is<Job[]>();
inferred(sortBy(jobs, dueOf)).is<Job[]>();
inferred(smallest(jobs, 1, byDue)).is<Job[]>();
inferred(nthElement(jobs, 0, byDue)).is<Job>();
inferred(binarySearch(jobs, 2, (job, due) => job.due - due)).is<number>();
inferred(mergeSorted<Job>([jobs], byDue)).is<IteratorObject<Job, undefined>>();
inferred(mergeSorted<number>([[1], [2]])).is<IteratorObject<number, undefined>>();
inferred(mergeSortedAsync<Job>([jobs], byDue)).is<AsyncGenerator<Job, undefined>>();

type Order<T> = (a: Exclude<T, undefined>, b: Exclude<T, undefined>) => number;
export const wrappedPartition: typeof partition = <T>(
  array: Sortable<T>,
  test: (item: Exclude<T, undefined>) => unknown,
  range?: IndexRange,
) => partition(array, test, range);
export const wrappedSmallest: typeof smallest = <T>(
  items: Iterable<T>,
  k: number,
  compare?: Order<T>,
) => smallest(items, k, compare!);
export const wrappedMerge: typeof mergeSorted = <T>(
  sources: Iterable<Iterable<T>>,
  compare?: Order<T>,
) => mergeSorted<T>(sources, compare!);

export const merges = <T>(sources: T[][], compare: Order<T>) => ({
  now: mergeSorted<T>(sources, compare),
  later: mergeSortedAsync<T>(sources, compare),
});

finish();
