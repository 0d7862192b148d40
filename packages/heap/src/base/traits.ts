import type { Comparator } from '@sortkit/compare';

/**
 * No identifier, as a subclass may use any name that the types do not show. A class spells it out, as
 * bundlers keep an unused class that has a computed key.
 */
export const TRAITS = '[[traits]]';

/** What copying, printing and deep equality need to know of a queue. */
export interface Traits {
  /** Whether it iterates `[item, priority]` pairs. */
  readonly hasPairs?: boolean;
  readonly isStable?: boolean;
  /** Without one, the priorities are numbers. */
  readonly compare?: Comparator<never>;
}
