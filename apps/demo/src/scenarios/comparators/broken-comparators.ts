import { findComparatorFault, type Comparator, type ComparatorFault } from '@sortkit/compare';

export const input = [0, 0.6, 1.2];

const suspects: Record<string, Comparator<number>> = {
  alwaysOne: () => 1,
  // @ts-expect-error A boolean cannot distinguish "before" from "equal".
  boolean: (a, b) => a > b,
  tolerance: (a, b) => (Math.abs(a - b) <= 1 ? 0 : a - b),
};

export function diagnose(samples: number[]): [string, ComparatorFault<number> | undefined][] {
  return Object.entries(suspects).map(([name, compare]) => [
    name,
    findComparatorFault(compare, samples),
  ]);
}

export function run(samples: number[]): Record<string, string | undefined> {
  return Object.fromEntries(diagnose(samples).map(([name, fault]) => [name, fault?.rule]));
}
