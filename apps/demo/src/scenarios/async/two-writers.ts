import { upperBound } from '@sortkit/sort';
import { TreeSet } from '@sortkit/tree';

type Input = { list: number[]; writers: number[] };

export const input: Input = { list: [1, 2, 10], writers: [4, 5] };

/** Stands for any `await`: a query, a file, a request. */
const otherWork = (): Promise<void> => Promise.resolve();

export async function run({ list, writers }: Input): Promise<Record<string, number[]>> {
  const racing = [...list];
  async function writeToList(value: number): Promise<void> {
    const index = upperBound(racing, value);
    await otherWork(); // The other writer runs here, and the index goes stale.
    racing.splice(index, 0, value);
  }

  const set = new TreeSet(list);
  async function writeToSet(value: number): Promise<void> {
    await otherWork();
    set.add(value); // Finds and inserts in one step.
  }

  await Promise.all([...writers.map(writeToList), ...writers.map(writeToSet)]);
  return { racing, treeSet: [...set] };
}
