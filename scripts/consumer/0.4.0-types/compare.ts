import { chain, comparing, findComparatorFault, fromLess, naturalOrder } from '@sortkit/compare';
import { nullsFirst, nullsLast, reversed } from '@sortkit/compare';
import type { Comparator, ComparatorFault, SortKey } from '@sortkit/compare';
import { finish } from '../0.2.0/check.js';
import { inferred } from './check.js';

type Job = { due: number };
const dueOf = (job: { due: number; note?: string }, fallback = 0) => job.due ?? fallback;
const isEarlier = (a: Readonly<Job>, b: Readonly<Job>) => a.due < b.due;

const byDue = comparing<Job>(dueOf);
inferred(byDue).is<Comparator<Job>>();
inferred(fromLess(isEarlier)).is<Comparator<Job>>();
inferred(chain(byDue, reversed(byDue))).is<Comparator<Job>>();
inferred(nullsFirst(byDue)).is<Comparator<Job | null | undefined>>();
inferred(findComparatorFault(byDue, [{ due: 1 }])).is<ComparatorFault<Job> | undefined>();

export const wrappedComparing: typeof comparing = <T>(...keys: SortKey<T>[]) => comparing(...keys);
export const wrappedReversed: typeof reversed = <T>(compare: Comparator<T>) => reversed(compare);

export const orders = <T>(compare: Comparator<T>) => ({
  last: nullsLast(compare),
  natural: naturalOrder,
  check: findComparatorFault.bind(null),
});

finish();
