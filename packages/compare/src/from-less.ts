import { checkFunction, refuse, type Comparator } from '@sortkit/internal';

/**
 * Creates a comparator from a "less than" predicate, like those that C++ containers take.
 *
 * Two items compare equal if neither comes before the other. They also compare equal if each comes
 * before the other, so a predicate that uses `<=` works as well as one that uses `<`. One comparison
 * calls `less` twice.
 *
 * C++'s `priority_queue` removes the largest item first, and sortkit's queues remove the smallest.
 * To port the predicate of a `priority_queue`, use `reversed(fromLess(less))`.
 *
 * @param less - A function that returns `true` if `a` comes before `b`.
 * @returns The comparator. It throws a `TypeError` if `less` does not return a boolean, which
 * catches a numeric comparator that was passed by mistake.
 * @throws `TypeError` if `less` is not a function.
 *
 * @example
 * ```ts
 * const byLength = fromLess<string>((a, b) => a.length < b.length);
 * console.log(['banana', 'fig', 'pear'].sort(byLength)); // → [ 'fig', 'pear', 'banana' ]
 * console.log(byLength('pear', 'plum')); // → 0
 * ```
 */
export function fromLess<T>(less: (a: T, b: T) => boolean): Comparator<T> {
  checkFunction('fromLess', 'less', less);
  const isLess = (a: T, b: T): number => {
    const result = less(a, b);
    if (typeof result !== 'boolean') refuse('fromLess', 'the result of less', 'a boolean', result);
    return +result;
  };
  return (a, b) => isLess(b, a) - isLess(a, b);
}
