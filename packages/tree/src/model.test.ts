import { describe, test } from 'vitest';
import { NODE_SIZES, runFamily } from './testing/family.js';
import { CLASSES } from './testing/model.js';
import { ORDERS } from './testing/orders.js';

describe.each(CLASSES)(
  'clones of a $name, with views, iterators and cursors, match sorted arrays',
  (Class) => {
    for (const [index, [kind, order]] of Object.entries(ORDERS).entries()) {
      if (!order.isCommon) continue;
      test.each(NODE_SIZES)(`on ${kind} at nodeSize %s`, (nodeSize) => {
        runFamily(Class, nodeSize, order, 100 * index + (nodeSize ?? 0), 600);
      });
    }
  },
);
