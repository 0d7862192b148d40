import { checkFunction, checkIterable, isThenable, type Comparator } from '@sortkit/internal';
import { showSample as show } from './faults/show-sample.js';

/** What {@link findComparatorFault} found. */
export interface ComparatorFault<T> {
  /** The first rule that the comparator breaks. */
  rule: 'number' | 'stable' | 'reflexive' | 'antisymmetric' | 'transitive';
  /** One to three samples that show it. */
  items: T[];
  /** What is wrong with which values, and how to mend it. */
  message: string;
}

/**
 * Checks that `compare` is a consistent order on `samples`, and gives `undefined` if so.
 * Otherwise it reports the first of these rules that is broken:
 *
 * 1. `'number'`: every answer is a number other than `NaN`
 * 2. `'stable'`: asked again, it puts a pair in the same order
 * 3. `'reflexive'`: an item ties with itself
 * 4. `'antisymmetric'`: swapping the arguments flips the sign
 * 5. `'transitive'`: the order carries over from pair to pair, and so do ties
 *
 * Takes 2n² calls and n² bytes, so it is meant for tests. What `compare` throws comes through.
 *
 * @example
 * ```ts
 * findComparatorFault((a, b) => (a < b ? -1 : 1), [1, 2])?.rule; // 'reflexive'
 * ```
 */
export function findComparatorFault<T>(
  compare: Comparator<T>,
  samples: Iterable<T>,
): ComparatorFault<T> | undefined {
  checkFunction('findComparatorFault', 'compare', compare);
  checkIterable('findComparatorFault', 'samples', samples);
  const items = [...samples];
  const signs: Int8Array[] = [];
  let unstable: ComparatorFault<T> | undefined;
  for (const again of [false, true]) {
    for (const [i, a] of items.entries()) {
      const row = (signs[i] ??= new Int8Array(items.length));
      for (let j = 0; j < items.length; j++) {
        const result = compare(a, items[j]);
        if (typeof result !== 'number' || result !== result) return notANumber(a, items[j], result);
        if (!again) row[j] = Math.sign(result);
        else if (row[j] !== Math.sign(result)) unstable ??= changedAnswer(a, items[j]);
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

function call(a: unknown, b: unknown): string {
  return `compare(${show(a)}, ${show(b)})`;
}

function claim(a: unknown, sign: number, b: unknown): string {
  return `${show(a)} ${['comes before', 'ties with', 'comes after'][sign + 1]} ${show(b)}`;
}

function pair<T>(a: T, b: T): T[] {
  return Object.is(a, b) ? [a] : [a, b];
}

function notANumber<T>(a: T, b: T, result: unknown): ComparatorFault<T> {
  let advice = 'Return a negative number if a comes first, a positive one if b does, else 0.';
  if (typeof result === 'boolean') {
    advice =
      'A boolean cannot tell "before" from "tie". Wrap the predicate in fromLess(), or return a negative number, a positive one or 0.';
  } else if (typeof result === 'number') {
    advice =
      'Subtraction gives NaN for text, missing fields and Infinity - Infinity. Use comparing((item) => key) instead.';
  } else if (isThenable(result)) {
    advice = 'A comparator cannot be async. Await the keys first, then compare them.';
  } else if (result === undefined) {
    advice = `One path through the comparator has no return statement. ${advice}`;
  }
  return {
    rule: 'number',
    items: pair(a, b),
    message: `${call(a, b)} returned ${show(result)}, which is not a usable number. ${advice}`,
  };
}

function changedAnswer<T>(a: T, b: T): ComparatorFault<T> {
  return {
    rule: 'stable',
    items: pair(a, b),
    message: `${call(a, b)} gave another answer when asked again. Let it depend on the two items alone: no random numbers, clock or changing variable.`,
  };
}

function findIrreflexive<T>(items: T[], signs: Int8Array[]): ComparatorFault<T> | undefined {
  const i = signs.findIndex((row, at) => row[at] !== 0);
  if (i < 0) return undefined;
  return {
    rule: 'reflexive',
    items: [items[i]],
    message: `${call(items[i], items[i])} says that ${show(items[i])} comes ${signs[i][i] < 0 ? 'before' : 'after'} itself. Return 0 for items that tie. To keep ties in arrival order, use a stable sort or queue.`,
  };
}

function findAsymmetry<T>(items: T[], signs: Int8Array[]): ComparatorFault<T> | undefined {
  for (const [i, a] of items.entries()) {
    const j = signs[i].findIndex((sign, at) => sign !== -signs[at][i]);
    if (j < 0) continue;
    const b = items[j];
    return {
      rule: 'antisymmetric',
      items: [a, b],
      message: `${call(a, b)} says that ${claim(a, signs[i][j], b)}, but ${call(b, a)} says that ${claim(b, signs[j][i], a)}. Treat both arguments alike, so that swapping them flips the sign; comparing((item) => key) does.`,
    };
  }
  return undefined;
}

/**
 * In a true order, if `a` is not after `b`, then at least as many samples come before `b` as before
 * `a`, and more if it is no tie. A pair that breaks this leads to a third witness in one more scan,
 * which keeps the search quadratic.
 */
function findIntransitive<T>(items: T[], signs: Int8Array[]): ComparatorFault<T> | undefined {
  const ranks = signs.map((row) => row.reduce((rank, sign) => rank + +(sign > 0), 0));
  for (const [j, row] of signs.entries()) {
    const k = row.findIndex((sign, at) => sign <= 0 && ranks[j] - sign > ranks[at]);
    if (k < 0) continue;
    const i = signs.findIndex((first) => first[j] < 0 && first[k] >= 0);
    const [a, b, c] = [items[i], items[j], items[k]];
    const cause =
      row[k] === 0 || signs[i][k] === 0
        ? 'Ties within a tolerance, or with a missing value, do this: round the keys instead, and give missing ones a place.'
        : 'Choosing the key by the pair does this: compare the same keys in the same order every time, as comparing() does.';
    return {
      rule: 'transitive',
      items: [a, b, c],
      message: `The comparator says that ${claim(a, -1, b)} and ${claim(b, row[k], c)}, yet that ${claim(a, signs[i][k], c)}. No order fits all three. ${cause}`,
    };
  }
  return undefined;
}
