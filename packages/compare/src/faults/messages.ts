// The messages of `findComparatorFault`. Each says what the comparator did, and how to fix it.
// A parameter such as `ab` is the sign of `compare(a, b)`.
import { isThenable } from '@sortkit/internal';
import { showSample as show } from './show-sample.js';

export function notANumber(a: unknown, b: unknown, result: unknown): string {
  let advice =
    'Return a negative number if a comes first, a positive number if b comes first, or 0.';
  if (typeof result === 'boolean') {
    advice =
      'A boolean cannot tell "before" from "equal". Wrap the predicate in fromLess(), or return a negative number, a positive number or 0.';
  } else if (typeof result === 'number') {
    advice =
      'Subtraction returns NaN for text, missing fields and Infinity - Infinity. Use comparing((item) => key) instead.';
  } else if (isThenable(result)) {
    advice = 'A comparator cannot be async. Await the keys first, then compare them.';
  } else if (result === undefined) {
    advice = `One path through the comparator has no return statement. ${advice}`;
  }
  return `${call(a, b)} returned ${show(result)}, which is not a usable number. ${advice}`;
}

export function unstable(a: unknown, b: unknown): string {
  return `${call(a, b)} returned a different order when called again. The result must depend only on the two items, not on random numbers, the clock or a changing variable.`;
}

export function irreflexive(a: unknown, aa: number): string {
  return `${call(a, a)} says that ${show(a)} comes ${aa < 0 ? 'before' : 'after'} itself. Return 0 for equal items. To keep equal items in insertion order, use a stable sort or queue.`;
}

export function asymmetric(a: unknown, b: unknown, ab: number, ba: number): string {
  return `${call(a, b)} says that ${relation(a, ab, b)}, but ${call(b, a)} says that ${relation(b, ba, a)}. Swapping the arguments must flip the sign. Use comparing((item) => key) instead.`;
}

/** `a` is known to come before `b`. */
export function intransitive(a: unknown, b: unknown, c: unknown, bc: number, ac: number): string {
  const advice =
    bc === 0 || ac === 0
      ? 'The usual cause is a tolerance or a missing value. Round the keys, and put missing values first or last.'
      : 'Compare the same keys in the same order for every pair, as comparing() does.';
  return `The comparator says that ${relation(a, -1, b)} and ${relation(b, bc, c)}, but that ${relation(a, ac, c)}. No order fits all three. ${advice}`;
}

function call(a: unknown, b: unknown): string {
  return `compare(${show(a)}, ${show(b)})`;
}

function relation(a: unknown, ab: number, b: unknown): string {
  return `${show(a)} ${['comes before', 'equals', 'comes after'][ab + 1]} ${show(b)}`;
}
