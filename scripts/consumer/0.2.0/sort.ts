import { comparing } from '@sortkit/compare';
import {
  binarySearch,
  largest,
  lowerBound,
  mergeSorted,
  nthElement,
  smallest,
  sortBy,
  stableSort,
  upperBound,
} from '@sortkit/sort';
import { finish, same } from './check.js';

// Long enough to leave the paths for short arrays.
const ascending = Array.from({ length: 10_000 }, (_, index) => index);
const shuffled = ascending.map((index) => (index * 7919) % ascending.length);

same(stableSort([...shuffled]), ascending);
same(
  stableSort([...shuffled], (a, b) => a - b),
  ascending,
);
same(
  sortBy(shuffled, (value) => value / 3),
  ascending,
);
same(nthElement(Float64Array.from(shuffled), 5000), 5000);
same(smallest(new Set(shuffled), 3), [0, 1, 2]);
same(binarySearch(ascending, 42), 42);
same([...mergeSorted([[1, 3], [2]])], [1, 2, 3]);

let reads = 0;
const users = stableSort(
  shuffled.map((id) => ({ id })),
  comparing((user) => (reads++, user.id)),
);
same(reads, users.length);
same(
  largest(
    [{}, { ms: 12 }],
    1,
    comparing((request) => request.ms),
  ),
  [{ ms: 12 }],
);

// A search by key infers both parameters, and a search by item still needs an item.
same(
  binarySearch(users, 42, (user, id) => user.id - id),
  42,
);
same(
  lowerBound(users, '7', (user, id) => user.id - id.length, { from: 0 }),
  1,
);
same(
  upperBound(users, 42, (user, id) => user.id - id),
  43,
);
same(
  lowerBound(
    users,
    { id: 7 },
    comparing((user) => user.id),
  ),
  7,
);
same(
  binarySearch(Float64Array.of(1, 2), new Date(2), (time, date) => time - date.getTime()),
  1,
);
const byId = (a: { id: number }, b: { id: number }): number => a.id - b.id;
// @ts-expect-error This comparator takes two items.
lowerBound(users, 42, byId);
// @ts-expect-error Without a comparator, the target is an item.
lowerBound([] as number[], '1');

finish();
