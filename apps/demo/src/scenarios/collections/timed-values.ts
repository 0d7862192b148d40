import { comparing, type Comparator } from '@sortkit/compare';
import { isSorted } from '@sortkit/sort';
import { TreeSet } from '@sortkit/tree';

type Row = [date: string, value: number];
type Entry = { time: number; value: number };
type Drift = { order: number[]; sorted: boolean; lost: number[] };
type Result = Record<'firstTwo' | 'rebuilt' | 'pruned', number[]> & {
  driftingSetIsSorted: boolean;
};

export const input: Row[] = [
  ['2009-01-01', 4],
  ['2009-01-03', 3],
  ['2009-01-09', 2],
];

const WEEK = 7 * 24 * 60 * 60 * 1000;
const toEntry = ([date, value]: Row): Entry => ({ time: Date.parse(date), value });
const valuesOf = (entries: Iterable<Entry>): number[] => Array.from(entries, (e) => e.value);

/** Orders by descending value, but puts entries more than a week older than `newest()` last. */
function freshFirst(newest: () => number): Comparator<Entry> {
  return comparing<Entry>(
    (e) => newest() - e.time > WEEK,
    (e) => -e.value,
    (e) => e.time,
  );
}

/** The bug: the order changes with each new date, and a tree does not sort itself again. */
export function drift(rows: Row[]): Drift {
  let newest = -Infinity;
  // Each node holds one entry, as in a textbook. Which entries get lost depends on the tree's shape.
  const set = new TreeSet({ compare: freshFirst(() => newest), nodeSize: 1 });
  for (const entry of rows.map(toEntry)) {
    newest = Math.max(newest, entry.time);
    set.add(entry);
  }
  const held = set.toArray();
  const lost = held.filter((entry) => !set.has(entry));
  return { order: valuesOf(held), sorted: isSorted(held, set.compare), lost: valuesOf(lost) };
}

/** One fix is to build a new set, whose order is fixed to one date. */
function rebuild(entries: Entry[]): TreeSet<Entry> {
  const newest = Math.max(...entries.map((e) => e.time));
  return new TreeSet(
    entries,
    freshFirst(() => newest),
  );
}

/** Another fix is to leave age out of the order, and to find old entries with a second set. */
function prune(entries: Entry[]): TreeSet<Entry> {
  const byValue = new TreeSet(
    comparing<Entry>(
      (e) => -e.value,
      (e) => e.time,
    ),
  );
  const byTime = new TreeSet(
    comparing<Entry>(
      (e) => e.time,
      (e) => e.value,
    ),
  );
  for (const entry of entries) {
    byValue.add(entry);
    byTime.add(entry);
    while (byTime.last()!.time - byTime.first()!.time > WEEK) byValue.delete(byTime.popFirst()!);
  }
  return byValue;
}

export function run(rows: Row[]): Result {
  return {
    firstTwo: drift(rows.slice(0, 2)).order,
    driftingSetIsSorted: drift(rows).sorted,
    rebuilt: valuesOf(rebuild(rows.map(toEntry))),
    pruned: valuesOf(prune(rows.map(toEntry))),
  };
}
