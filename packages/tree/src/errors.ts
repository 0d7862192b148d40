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
