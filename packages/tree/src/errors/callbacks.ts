// What the core throws.
import { describe, readResult } from '@sortkit/internal';

export function blameComparator(where: string, fault: string): never {
  throw new TypeError(`${where}: the comparator ${fault}`);
}

export function refuseResult(where: string, result: unknown, a: unknown, b: unknown): never {
  if (typeof result !== 'number') readResult(where, result);
  blameComparator(
    where,
    `returned ${result} for ${describe(a)} and ${describe(b)}; return a number`,
  );
}

export function refuseChange(where: string): never {
  blameComparator(where, 'changed the tree; let it only compare');
}

export function refuseTie(where: string, key: unknown, stored: unknown): never {
  const fault = `ties ${describe(key)} with ${describe(stored)} one way only`;
  blameComparator(where, `${fault}; return a negative number too`);
}

/** Throws if `value`, which lacks this version's internal members, is a tree of another version. */
export function checkSameVersion(where: string, value: unknown): void {
  if (/^Tree(Multi)?(Map|Set)/.test(Object(value)[Symbol.toStringTag]))
    throw new TypeError(
      `${where}: the tree and this function come from different copies of @sortkit/tree; install one version`,
    );
}

export function refuseWrite(where: string): never {
  throw new TypeError(`${where}: a callback changed the tree; let it only read`);
}
