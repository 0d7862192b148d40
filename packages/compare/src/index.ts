export { chain } from './chain.js';
export { comparing } from './comparing.js';
export { findComparatorFault } from './find-comparator-fault.js';
export { fromLess } from './from-less.js';
export { naturalOrder, reverseOrder } from './natural-order.js';
export { nullsFirst, nullsLast } from './nulls.js';
export { reversed } from './reversed.js';
export type { ComparatorFault } from './find-comparator-fault.js';
export type { Comparable, Comparator, SortKey } from '@sortkit/internal';
