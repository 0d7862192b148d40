import { comparing, findComparatorFault, fromLess, naturalOrder, reversed } from '@sortkit/compare';
import type { Comparator } from '@sortkit/compare';
import { finish, same, throws } from './check.js';

same([10, 9, 1].sort(naturalOrder), [1, 9, 10]);
same(naturalOrder(Uint8Array.of(9), Uint8Array.of(10)), -1);
same([1, 3, 2].sort(reversed(fromLess((a: number, b: number) => a < b))), [3, 2, 1]);

const byAge: Comparator<{ age?: number }> = comparing({ key: (row) => row.age, descending: true });
same([{}, { age: 1 }, { age: 2 }].sort(byAge), [{ age: 2 }, { age: 1 }, {}]);
same(findComparatorFault((a, b) => (a < b ? -1 : 1), [1, 2])?.rule, 'reflexive');

// @ts-expect-error A plain object has no natural order.
throws(() => naturalOrder({}, {}), TypeError);

finish();
