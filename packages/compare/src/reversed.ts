import { checkFunction } from '@sortkit/internal';
import type { Comparator } from './types.js';

/** The opposite order. Ties stay ties, so a stable sort or queue stays stable. */
export function reversed<T>(compare: Comparator<T>): Comparator<T> {
  checkFunction('reversed', 'compare', compare);
  return (a, b) => compare(b, a);
}
