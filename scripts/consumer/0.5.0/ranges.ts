import { comparing, reverseOrder } from '@sortkit/compare';
import {
  IntervalMap,
  type IntervalMapOptions,
  RangeMap,
  RangeSet,
  WeightedList,
} from '@sortkit/tree';
import { finish, same, throws } from '../0.2.0/check.js';
import { inferred } from '../0.4.0-types/check.js';

const lines = new WeightedList(['one', 'three'], (line) => line.length);
inferred(lines).is<WeightedList<string>>();
inferred(lines.weightAt(0)).is<number | undefined>();
inferred(new WeightedList((row: { height: number }) => row.height).at(0)).is<
  { height: number } | undefined
>();
same([lines.splice(1, 0, 'two'), lines.offsetOf(2), lines.indexAt(3)], [[], 6, 1]);

const pages = new RangeSet([[1, 5]]).add(5, 9);
inferred(pages).is<RangeSet<number>>();
inferred([...pages.gaps(0, 20)]).is<[number, number][]>();
same(pages, [[1, 9]]);

const styles = new RangeMap([[0, 9, 'plain']]).set(3, 5, 'bold');
inferred(styles).is<RangeMap<number, string>>();
inferred(styles.first()).is<[number, number, string] | undefined>();
inferred(new RangeSet(styles)).is<RangeSet<number>>();
same(new RangeSet<number>(reverseOrder).add(9, 5).has(9), true);

// Points without a natural order need a comparator, which a copy inherits.
interface Position {
  line: number;
}
const folds = new RangeSet<Position>(comparing((position) => position.line));
const marks = new RangeMap<Position, string>((a, b) => a.line - b.line);
inferred(new RangeSet(folds)).is<RangeSet<Position>>();
inferred(new RangeMap(marks)).is<RangeMap<Position, string>>();
same(new RangeSet(marks.set({ line: 1 }, { line: 4 }, 'error')).has({ line: 3 }), true);
// @ts-expect-error A position has no natural order.
throws(() => new RangeSet<Position>().add({ line: 1 }, { line: 2 }), TypeError);
// @ts-expect-error An entry of a map needs a value.
throws(() => new RangeMap([[1, 2]]), TypeError);

// Every form of IntervalMap's constructor accepts includeEnd.
const options: IntervalMapOptions<number> = { includeEnd: true };
const chapters = new IntervalMap([[1, 20, 'Preface']], { includeEnd: true });
inferred(chapters).is<IntervalMap<number, string>>();
same(chapters.deleteOverlapping(20, 20), 1);
same(new IntervalMap<number, string>(options).add(7, 7, 'point').size, 1);
const errors = new IntervalMap<Position, string>({
  compare: (a, b) => a.line - b.line,
  includeEnd: true,
}).add({ line: 1 }, { line: 4 }, 'error');
inferred(new IntervalMap(errors, { includeEnd: false })).is<IntervalMap<Position, string>>();
const warnings = new IntervalMap([[{ line: 2 }, { line: 2 }, 'warning']], {
  compare: (a, b) => a.line - b.line,
  includeEnd: true,
});
same(warnings.size, 1);
// @ts-expect-error A position has no natural order.
same(new IntervalMap<Position, string>({ includeEnd: true }).size, 0);

finish();
