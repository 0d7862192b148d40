import { binarySearch, mergeSorted, nthElement, smallest, sortBy, stableSort } from '@sortkit/sort';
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

finish();
