import type { Comparator } from '@sortkit/compare';

/** A comparator, with the name of the function that its errors are reported under. */
export interface Order<T> {
  where: string;
  compare: Comparator<T>;
}
