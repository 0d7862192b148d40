import { WeightedList } from '@sortkit/tree';

type Input = { rows: number; height: number; measured: number[][]; top: number; screen: number };
type View = { total: number; visible: [row: number, top: number][] };

export const input: Input = {
  rows: 100_000,
  height: 20,
  measured: [
    [3, 100],
    [49_997, 50],
  ],
  top: 1_000_000,
  screen: 80,
};

export function run({ rows, height, measured, top, screen }: Input): { before: View; after: View } {
  const list = new WeightedList(Array<number>(rows).fill(height), (pixels) => pixels);

  function view(): View {
    const visible: View['visible'] = [];
    for (let row = Math.max(0, list.indexAt(top)); row < list.size; row++) {
      const offset = list.offsetOf(row);
      if (offset >= top + screen) break;
      if (list.offsetOf(row + 1) > top) visible.push([row, offset]);
    }
    return { total: list.total, visible };
  }

  const before = view();
  // Each new height moves all the rows below it, and takes only O(log n) time.
  for (const [row, pixels] of measured) list.set(row, pixels);
  return { before, after: view() };
}
