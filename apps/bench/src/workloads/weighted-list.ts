// Converting between the indexes and offsets of rows, as an editor or a virtual list does.
import { below, generate, type Random } from '../inputs.js';
import { kit } from '../kit.js';
import { type Libraries, mix, rowsOf } from '../workload.js';

interface Rows {
  set(index: number, height: number): unknown;
  insert(index: number, height: number): unknown;
  indexAt(offset: number): number;
}

/**
 * The usual alternative: a typed array of running totals. An edit only marks the totals as outdated
 * from its row onwards, and the next read recomputes them. Spare capacity lets it insert in place.
 */
class RunningTotals implements Rows {
  private readonly heights: Uint32Array;
  private readonly offsets: Uint32Array;
  private size: number;
  private firstChanged: number = 0;

  constructor(heights: number[]) {
    this.size = heights.length;
    this.heights = new Uint32Array(2 * this.size);
    this.offsets = new Uint32Array(2 * this.size);
    this.heights.set(heights);
  }

  set(index: number, height: number): void {
    this.heights[index] = height;
    this.firstChanged = Math.min(this.firstChanged, index);
  }

  insert(index: number, height: number): void {
    this.heights.copyWithin(index + 1, index, this.size++);
    this.set(index, height);
  }

  indexAt(offset: number): number {
    const { heights, offsets, size } = this;
    for (let i = this.firstChanged, sum = offsets[i] | 0; i < size; i++) {
      offsets[i + 1] = sum = (sum + heights[i]) | 0;
    }
    this.firstChanged = size;
    let low = 0;
    for (let high = size - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (offsets[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

const itself = (height: number): number => height;

const lists: Libraries<(heights: number[]) => Rows> = {
  sortkit: (heights, list = new kit.WeightedList(heights, itself)) => ({
    set: (index, height) => list.set(index, height),
    insert: (index, height) => list.splice(index, 0, height),
    indexAt: (offset) => list.indexAt(offset),
  }),
  'native typed array': (heights) => new RunningTotals(heights),
};

interface Step {
  index: number;
  height: number;
  offset: number;
}

interface Session {
  heights: number[];
  steps: Step[];
}

/** Rows of 10 to 50 pixels, and steps at random rows and offsets. */
function session(stepsFor: (size: number) => number) {
  return (size: number, random: Random): Session => {
    const height = (): number => 10 + below(41, random);
    return {
      heights: generate(size, height),
      steps: generate(stepsFor(size), () => ({
        index: below(size, random),
        height: height(),
        offset: below(30 * size, random),
      })),
    };
  };
}

/** Each step makes an edit, and then finds the row at an offset. */
function stepping(edit?: (rows: Rows, step: Step) => unknown) {
  return (create: (heights: number[]) => Rows, { heights, steps }: Session): (() => number) => {
    const rows = create(heights);
    // The typed array computes its totals at the first read, which belongs to the set-up.
    rows.indexAt(0);
    return () => {
      let sum = 0;
      for (const step of steps) {
        edit?.(rows, step);
        sum = mix(sum, rows.indexAt(step.offset));
      }
      return sum;
    };
  };
}

const reading = { sizes: [100, 1000, 10_000, 100_000], needs: 'WeightedList' as const };
const editing = { ...reading, consumes: true };
/** Few enough that insertions leave the list at about its size. */
const edits = session((size) => Math.min(size / 5, 2000));
const change = stepping((rows, { index, height }) => rows.set(index, height));
const insert = stepping((rows, { index, height }) => rows.insert(index, height));

export const weightedListJobs = [
  rowsOf('ranges', change, editing)(
    'weights-change',
    '`WeightedList`: change a weight, then `indexAt`',
    lists,
    edits,
  ),
  rowsOf('ranges', insert, editing)('weights-insert', 'the same, inserting a row', lists, edits),
  rowsOf('ranges', stepping(), reading)(
    'weights-read',
    'the same, reading only',
    lists,
    session((size) => size),
  ),
];
