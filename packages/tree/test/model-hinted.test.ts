import { describe, test, vi } from 'vitest';
import { NODE_SIZES, runFamily } from './helpers/clone-model.js';
import { CLASSES } from './helpers/model.js';
import { ORDERS } from './helpers/orders.js';

// Trees that are small enough to check at every step then have all that large ones have.
vi.mock('../src/core/thresholds.js', () => import('./helpers/low-thresholds.js'));

describe.each(CLASSES)('with hints and a guide, clones of a $name match sorted arrays', (Class) => {
  for (const [index, [kind, order]] of Object.entries(ORDERS).entries()) {
    // The orders take the sizes in turn, so that the four classes between them meet most.
    const nodeSize = NODE_SIZES[(index + CLASSES.indexOf(Class)) % NODE_SIZES.length];
    test(`on ${kind} at nodeSize ${nodeSize}`, () => runFamily(Class, nodeSize, order, index, 600));
  }
});
