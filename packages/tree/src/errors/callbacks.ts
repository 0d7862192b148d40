// The errors that core/ throws when a comparator or another callback misbehaves. The text is kept
// here so that core/ holds only mechanism.
import { describe, readResult } from '@sortkit/internal';

function throwComparatorError(where: string, fault: string): never {
  throw new TypeError(`${where}: the comparator ${fault}`);
}

export function throwBadResult(where: string, result: unknown, a: unknown, b: unknown): never {
  // `readResult` has its own advice for a boolean or a promise.
  if (typeof result !== 'number') readResult(where, result);
  throwComparatorError(
    where,
    `returned ${result} for ${describe(a)} and ${describe(b)}; return a number`,
  );
}

export function throwComparatorChangedTree(where: string): never {
  throwComparatorError(where, 'changed the tree; it must only compare');
}

export function throwNotEqualToItself(where: string, key: unknown): never {
  throwComparatorError(where, `does not tie ${describe(key)} with itself; return 0 for equal keys`);
}

export function throwOneWayTie(where: string, key: unknown, stored: unknown): never {
  throwComparatorError(
    where,
    `returned 0 for ${describe(key)} and ${describe(stored)} in one direction only; return a negative number for a smaller key`,
  );
}

export function throwCallbackChangedTree(where: string): never {
  throw new TypeError(`${where}: a callback changed the tree; it must only read`);
}
