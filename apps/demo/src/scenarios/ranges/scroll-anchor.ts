import { WeightedList } from '@sortkit/tree';

type Row = { name: string; height: number };
type Insert = Row & { index: number };
type Input = { rows: number; height: number; top: number; screen: number; inserts: Insert[] };
type View = { top: number; visible: string[] };

export const input: Input = {
  rows: 100_000,
  height: 20.5,
  top: 1_025_010,
  screen: 50,
  inserts: [
    { index: 100, name: 'banner', height: 90.25 },
    { index: 70_000, name: 'footer', height: 300 },
    { index: 50_002, name: 'reply', height: 25 },
  ],
};

export function run({ rows, height, top, screen, inserts }: Input): View[] {
  const list = new WeightedList<Row>(
    Array.from({ length: rows }, (_, i) => ({ name: `row ${i}`, height })),
    (row) => row.height,
  );

  function view(): View {
    const visible = list.slice(list.indexAt(top), list.indexAt(top + screen) + 1);
    return { top, visible: visible.map((row) => row.name) };
  }

  const views = [view()];
  for (const { index, ...row } of inserts) {
    // The anchor is the row at the top of the screen. Part of it may be scrolled out of view.
    const anchor = list.indexAt(top);
    const hidden = top - list.offsetOf(anchor);
    list.splice(index, 0, row);
    if (index <= anchor) top = list.offsetOf(anchor + 1) + hidden;
    views.push(view());
  }
  return views;
}
