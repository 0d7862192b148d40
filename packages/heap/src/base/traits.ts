import type { Comparator } from '@sortkit/compare';

/**
 * The key of a queue's traits. It is not a valid identifier, so that it cannot collide with a
 * member of a subclass. Other installed versions of this package read it, so it must not change.
 *
 * The classes repeat the string instead of using this constant, because bundlers cannot remove an
 * unused class that has a computed key.
 */
export const TRAITS = '[[traits]]';

/** What copying, printing and deep equality need to know about a queue. */
export interface Traits {
  /** Whether the queue iterates over `[item, priority]` pairs. */
  readonly hasPairs?: boolean;
  readonly isStable?: boolean;
  /** The queue's comparator. If it is absent, the priorities are numbers. */
  readonly compare?: Comparator<never>;
}
