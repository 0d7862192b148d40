import { sortBy, stableSort } from '@sortkit/sort';
import { finish, same } from '../0.2.0/check.js';

// Every optional option takes `undefined`, under exactOptionalPropertyTypes too.
same(stableSort([2, 1], { from: undefined, to: undefined }), [1, 2]);
same(
  sortBy([2, 1], { key: (n) => n, compare: undefined, descending: undefined, nulls: undefined }),
  [1, 2],
);

finish();
