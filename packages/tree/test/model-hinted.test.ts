import { describe, test, vi } from 'vitest';
import { NODE_SIZES, runCloneModel } from './helpers/clone-model.js';
import { CLASSES } from './helpers/model.js';
import { ORDERS } from './helpers/orders.js';

// With low thresholds, a tree that is small enough to check at every step uses every optimisation.
vi.mock('../src/core/thresholds.js', () => import('./helpers/low-thresholds.js'));

describe.each(CLASSES)(
  'with hints and a lookup table, clones of a $name match sorted arrays',
  (Class) => {
    for (const [index, [kind, order]] of Object.entries(ORDERS).entries()) {
      // Rotate through the node sizes, so that the four classes together test each order with most
      // sizes.
      const nodeSize = NODE_SIZES[(index + CLASSES.indexOf(Class)) % NODE_SIZES.length];
      test(`on ${kind} at nodeSize ${nodeSize}`, () =>
        runCloneModel(Class, nodeSize, order, index, 600));
    }
  },
);
