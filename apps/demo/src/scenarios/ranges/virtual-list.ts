import { TreeMap, TreeSummary } from '@sortkit/tree';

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
  const list = new TreeMap(Array.from({ length: rows }, (_, row) => [row, height] as const));
  const heights = new TreeSummary<number, number>((pixels) => pixels);

  function view(): View {
    const visible: View['visible'] = [];
    // The first row that ends below the top of the screen; `before` is where it starts.
    const first = heights.find(list, (total) => total > top);
    let offset = first?.before ?? Infinity;
    for (const [row, pixels] of list.range({ gte: first?.key })) {
      if (offset >= top + screen) break;
      visible.push([row, offset]);
      offset += pixels;
    }
    return { total: heights.of(list), visible };
  }

  const before = view();
  // Each new height moves all the rows below it, and takes only O(log n).
  for (const [row, pixels] of measured) list.set(row, pixels);
  return { before, after: view() };
}
