import { checkFunction, checkIterable, type Comparator } from '@sortkit/internal';
import * as messages from './faults/messages.js';

/** A rule that a comparator breaks, as reported by {@link findComparatorFault}. */
export interface ComparatorFault<T> {
  /** The first rule that the comparator breaks. {@link findComparatorFault} lists the rules. */
  rule: 'number' | 'stable' | 'reflexive' | 'antisymmetric' | 'transitive';
  /** The one to three samples on which the comparator breaks the rule. */
  items: T[];
  /** A description of what went wrong on those samples, and of how to fix the comparator. */
  message: string;
}

/**
 * Tests whether a comparator defines a consistent order, by calling it on every pair of samples.
 *
 * It checks these rules in order, and reports the first one that is broken:
 *
 * | Rule              | Requirement                                        | Typical mistake                |
 * | ----------------- | -------------------------------------------------- | ------------------------------ |
 * | `'number'`        | Every result is a number other than `NaN`.         | `a > b`, or a missing `return` |
 * | `'stable'`        | A second call puts a pair in the same order.       | `Math.random() - 0.5`          |
 * | `'reflexive'`     | An item compares equal to itself.                  | `a < b ? -1 : 1`               |
 * | `'antisymmetric'` | Swapping the arguments flips the result's sign.    | `a > b ? 1 : 0`                |
 * | `'transitive'`    | If a ≤ b and b ≤ c, then a ≤ c.                    | Equality within a tolerance    |
 *
 * For n samples, it makes 2n² comparator calls and uses n² bytes of memory, so use it in tests
 * rather than in production. An error that `compare` throws is passed on to the caller.
 *
 * @param compare - The comparator to test.
 * @param samples - The values to test it on. Include awkward ones, such as items that compare
 * equal, missing fields and `Infinity`.
 * @returns The first fault, or `undefined` if the comparator is consistent on these samples.
 * @throws `TypeError` if `compare` is not a function, or if `samples` is not iterable.
 *
 * @example
 * ```ts
 * const subtract = (a: number, b: number) => a - b;
 * console.log(findComparatorFault(subtract, [1, 2, 3])); // → undefined
 *
 * // Infinity - Infinity is NaN.
 * const fault = findComparatorFault(subtract, [1, 2, Infinity]);
 * console.log(fault?.rule, fault?.items); // → number [ Infinity ]
 * ```
 */
export function findComparatorFault<T>(
  compare: Comparator<T>,
  samples: Iterable<T>,
): ComparatorFault<T> | undefined {
  checkFunction('findComparatorFault', 'compare', compare);
  checkIterable('findComparatorFault', 'samples', samples);
  const items = [...samples];
  // `signs[i][j]` is the sign of `compare(items[i], items[j])`. The first pass fills the table, and
  // the second pass checks that the comparator returns the same signs again.
  const signs: Int8Array[] = [];
  let unstable: ComparatorFault<T> | undefined;
  for (const isSecondPass of [false, true]) {
    for (const [i, a] of items.entries()) {
      const row = (signs[i] ??= new Int8Array(items.length));
      for (let j = 0; j < items.length; j++) {
        const b = items[j];
        const result = compare(a, b);
        if (typeof result !== 'number' || result !== result) {
          return { rule: 'number', items: pair(a, b), message: messages.notANumber(a, b, result) };
        }
        if (!isSecondPass) row[j] = Math.sign(result);
        else if (row[j] !== Math.sign(result)) {
          unstable ??= { rule: 'stable', items: pair(a, b), message: messages.unstable(a, b) };
        }
      }
    }
  }
  return (
    unstable ??
    findIrreflexive(items, signs) ??
    findAsymmetry(items, signs) ??
    findIntransitive(items, signs)
  );
}

function pair<T>(a: T, b: T): T[] {
  return Object.is(a, b) ? [a] : [a, b];
}

function findIrreflexive<T>(items: T[], signs: Int8Array[]): ComparatorFault<T> | undefined {
  const i = signs.findIndex((row, at) => row[at] !== 0);
  if (i < 0) return undefined;
  return {
    rule: 'reflexive',
    items: [items[i]],
    message: messages.irreflexive(items[i], signs[i][i]),
  };
}

function findAsymmetry<T>(items: T[], signs: Int8Array[]): ComparatorFault<T> | undefined {
  for (const [i, a] of items.entries()) {
    const j = signs[i].findIndex((sign, at) => sign !== -signs[at][i]);
    if (j < 0) continue;
    return {
      rule: 'antisymmetric',
      items: [a, items[j]],
      message: messages.asymmetric(a, items[j], signs[i][j], signs[j][i]),
    };
  }
  return undefined;
}

/**
 * Finds three samples that break transitivity in O(n²) time, without trying every triple.
 *
 * A sample's rank is the number of samples that come before it. In a consistent order, b = c implies
 * rank(b) = rank(c), and b < c implies rank(b) < rank(c). If b ≤ c but the rank of b is too high,
 * then some sample a comes before b and not before c. One more scan finds that sample.
 */
function findIntransitive<T>(items: T[], signs: Int8Array[]): ComparatorFault<T> | undefined {
  const ranks = signs.map((row) => row.reduce((rank, sign) => rank + +(sign > 0), 0));
  for (const [j, row] of signs.entries()) {
    const k = row.findIndex((sign, at) => sign <= 0 && ranks[j] - sign > ranks[at]);
    if (k < 0) continue;
    const i = signs.findIndex((first) => first[j] < 0 && first[k] >= 0);
    const [a, b, c] = [items[i], items[j], items[k]];
    return {
      rule: 'transitive',
      items: [a, b, c],
      message: messages.intransitive(a, b, c, row[k], signs[i][k]),
    };
  }
  return undefined;
}
