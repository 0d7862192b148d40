import { describe, test } from 'vitest';
import { NODE_SIZES, runCloneModel } from './helpers/clone-model.js';
import { CLASSES } from './helpers/model.js';
import { ORDERS } from './helpers/orders.js';

describe.each(CLASSES)(
  'clones of a $name, with views, iterators and cursors, match sorted arrays',
  (Class) => {
    for (const [index, [kind, order]] of Object.entries(ORDERS).entries()) {
      if (!order.isCommon) continue;
      test.each(NODE_SIZES)(`on ${kind} at nodeSize %s`, (nodeSize) => {
        runCloneModel(Class, nodeSize, order, 100 * index + (nodeSize ?? 0), 600);
      });
    }
  },
);
