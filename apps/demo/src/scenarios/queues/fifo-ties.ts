import { comparing } from '@sortkit/compare';
import { PriorityQueue } from '@sortkit/heap';

type Job = [name: string, priority: number];

export const input: Job[] = [
  ['a', 2],
  ['b', 1],
  ['c', 2],
  ['d', 1],
  ['e', 2],
];

/** As in Java, an object with `compareTo` has a natural order. */
class Entry {
  constructor(
    readonly name: string,
    readonly priority: number,
    readonly sequence: number,
  ) {}

  compareTo(other: Entry): number {
    return this.priority - other.priority || this.sequence - other.sequence;
  }
}

export function run(jobs: Job[]): { sequence: string[]; stable: string[] } {
  const entries = jobs.map(([name, priority], sequence) => new Entry(name, priority, sequence));
  const compare = comparing<Job>(([, priority]) => priority);
  return {
    sequence: new PriorityQueue(entries).drain().map((entry) => entry.name),
    stable: new PriorityQueue(jobs, { compare, stable: true }).drain().map(([name]) => name),
  };
}
