import { checkFunction, refuse, type Comparator } from '@sortkit/internal';

/**
 * A comparator from a predicate that says whether `a` comes before `b`. Items tie when neither
 * comes before the other, or when both do, so `<=` works as well as `<`. Costs two calls of `less`.
 *
 * C++'s `priority_queue` pops the greatest, so its predicates port as `reversed(fromLess(less))`.
 *
 * The comparator throws a `TypeError` if `less` returns anything but a boolean: a numeric
 * comparator passed by mistake would make everything tie.
 */
export function fromLess<T>(less: (a: T, b: T) => boolean): Comparator<T> {
  checkFunction('fromLess', 'less', less);
  const ask = (a: T, b: T): number => {
    const answer = less(a, b);
    if (typeof answer !== 'boolean') refuse('fromLess', 'the result of less', 'a boolean', answer);
    return +answer;
  };
  return (a, b) => ask(b, a) - ask(a, b);
}
