import { chain, comparing } from '@sortkit/compare';
import { stableSort } from '@sortkit/sort';

type Name = [first: string, last: string];

export const input: Name[] = [
  ['John', 'Doe'],
  ['Jane', 'Doe'],
  ['John', 'Smith'],
];

export function run(names: Name[]): string[] {
  const byFirst = comparing<Name>(([first]) => first);
  const byLast = comparing<Name>(([, last]) => last);
  return stableSort([...names], chain(byFirst, byLast)).map((name) => name.join(' '));
}
