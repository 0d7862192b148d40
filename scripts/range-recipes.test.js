// Tests the edge cases of the recipes on ranges and offsets, using the code on their pages.
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../packages/internal/test/helpers/random.ts';
import { readExamples } from './lib/find-examples.js';
import { root } from './lib/workspace.js';

/** Runs a code block of a recipe without its output, and returns the declarations in `names`. */
function load(page, names, block = 0) {
  const { code } = readExamples([`docs/recipes/${page}.md`])[block];
  const { outputFiles } = buildSync({
    stdin: { contents: `${code}\nexport { ${names} };`, loader: 'ts', resolveDir: root },
    bundle: true,
    write: false,
    format: 'esm',
    drop: ['console'],
    tsconfig: `${root}/tsconfig.base.json`,
  });
  return import(/* @vite-ignore */ `data:text/javascript;base64,${base64(outputFiles[0].text)}`);
}

const base64 = (text) => Buffer.from(text).toString('base64');
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

describe('virtual list', async () => {
  const { VirtualList } = await load('virtual-list', 'VirtualList');
  const listOf = (heights) => {
    const list = new VirtualList();
    list.insert(
      0,
      heights.map((height, id) => ({ id, height })),
    );
    return list;
  };
  const idsOf = (list, height) => list.visible(height).map(({ row }) => row.id);

  test('finds every row at its own offset when heights are fractions', () => {
    const list = listOf(times(3000, (i) => 17.1 + (i % 7) / 10));
    const found = times(3000, (i) => ((list.scrollTop = list.rows.offsetOf(i)), idsOf(list, 1)));
    expect(found).toEqual(times(3000, (i) => [i]));
  });

  test('shows nothing when it is empty or scrolled past its end, and allows overscroll', () => {
    expect(idsOf(new VirtualList(), 100)).toEqual([]);
    const list = listOf([10, 10, 10]);
    expect(list.scrollTop).toBe(0);
    list.scrollTop = 30;
    expect(idsOf(list, 100)).toEqual([]);
    list.scrollTop = -5;
    expect(idsOf(list, 15)).toEqual([0]);
  });

  test('keeps the top row in place through edits of the other rows', () => {
    const random = seededRandom(1);
    const height = () => (100 + random(300)) / 10;
    const list = listOf(times(2000, height));
    list.scrollTop = list.rows.offsetOf(1000) + 3.5;
    for (let step = 0; step < 1000; step++) {
      const anchor = list.rows.indexAt(list.scrollTop);
      const index = random(2) ? anchor - 3 + random(7) : random(list.rows.size);
      const count = random(4);
      const added = times(count, () => ({ id: 'new', height: height() }));
      if (step % 3 === 0) list.insert(index, added);
      else if (step % 3 === 1) list.resize(index, height());
      else if (anchor < index || anchor >= index + count) list.remove(index, count);
      const [{ row, top }] = list.visible(100);
      expect(row.id).toBe(1000);
      expect(list.scrollTop - top).toBeCloseTo(3.5, 6);
    }
  });

  test('moves to the next row when the top row is removed or collapses', () => {
    const list = listOf([10, 10, 10, 10, 10]);
    list.scrollTop = 25;
    list.remove(1, 2);
    expect([list.scrollTop, idsOf(list, 5)]).toEqual([10, [3]]);
    list.scrollTop = 18;
    list.resize(1, 0);
    expect([list.scrollTop, idsOf(list, 5)]).toEqual([10, [4]]);
    list.remove(0, Infinity);
    expect([list.scrollTop, idsOf(list, 5)]).toEqual([0, []]);
  });

  test('rejects a bad height without moving', () => {
    const list = listOf([10, 10]);
    list.scrollTop = 15;
    expect(() => list.insert(0, [{ id: 'bad', height: NaN }])).toThrow(RangeError);
    expect([list.scrollTop, list.rows.total]).toEqual([15, 20]);
  });
});

describe('calendar', async () => {
  const { Room, at } = await load('calendar', 'Room, at');
  const { freeHours } = await load('calendar', 'freeHours', 1);

  test('keeps touching bookings with one title apart', () => {
    const room = new Room();
    expect(room.book(at('09:00'), at('10:00'), 'Call')).toBe(true);
    expect(room.book(at('10:00'), at('11:00'), 'Call')).toBe(true);
    expect([room.cancel(at('10:00')), room.cancel(at('10:00'))]).toEqual([true, false]);
    expect(room.bookings.toArray()).toEqual([[at('09:00'), at('10:00'), { title: 'Call' }]]);
  });

  test('rejects an empty, reversed or invalid booking', () => {
    const room = new Room();
    for (const end of ['09:00', '08:00', 'noon']) {
      expect(() => room.book(at('09:00'), at(end), 'Call')).toThrow(RangeError);
    }
    expect(room.bookings.size).toBe(0);
  });

  test('is not affected by dates that the caller modifies', () => {
    const room = new Room();
    const [start, end] = [at('09:00'), at('10:00')];
    room.book(start, end, 'Call');
    for (const date of [start, end, room.firstFree(start, at('12:00'), 5)]) date.setTime(0);
    expect(room.bookings.first()).toEqual([at('09:00'), at('10:00'), { title: 'Call' }]);
  });

  test('finds a period that fits exactly, and none that is a minute too short', () => {
    const room = new Room();
    room.book(at('08:00'), at('10:00'), 'Call');
    expect(room.firstFree(at('09:00'), at('11:00'), 60)).toEqual(at('10:00'));
    expect(room.firstFree(at('09:00'), at('11:00'), 61)).toBe(undefined);
  });

  test('finds free hours when events extend beyond the period', () => {
    expect([freeHours(10, 13.5), freeHours(10, 12), freeHours(8, 8)]).toEqual([[[12, 13]], [], []]);
  });
});

describe('merging ranges', async () => {
  const { Download } = await load('merging-ranges', 'Download');

  test('requests each missing byte once', () => {
    const random = seededRandom(1);
    const download = new Download(500);
    const copies = Array(500).fill(0);
    for (const first of times(30, () => random(490))) {
      const last = first + random(10);
      download.receive(first, last);
      copies.fill(1, first, last + 1);
    }
    for (let header; (header = download.nextRequest(7));) {
      const [first, last] = header.match(/\d+/g).map(Number);
      expect(last - first).toBeLessThan(7);
      download.receive(first, last);
      for (let i = first; i <= last; i++) copies[i]++;
    }
    expect(copies).toEqual(Array(500).fill(1));
  });

  test('rejects a reversed or invalid part, and requests nothing of an empty file', () => {
    const download = new Download(0);
    expect(() => download.receive(50, 10)).toThrow(RangeError);
    expect(() => download.receive(0, NaN)).toThrow(RangeError);
    expect([download.received.size, download.nextRequest(9)]).toEqual([0, undefined]);
  });
});

describe('sweep line', async () => {
  const { sweep, edgesOf, heightAt } = await load('sweep-line', 'sweep, edgesOf, heightAt');

  /** Adds up the trapezoids between pairs of edges. A lost or misplaced edge changes the result. */
  function sweptArea(polygon) {
    let [area, left, edges] = [0, 0, []];
    for (const { x, line } of sweep(edgesOf(polygon))) {
      for (const [i, edge] of edges.entries()) {
        area += (i % 2 ? 1 : -1) * heightAt(edge, (left + x) / 2) * (x - left);
      }
      [left, edges] = [x, [...line.keys()]];
    }
    expect(edges).toEqual([]);
    return area;
  }

  function shoelaceArea(polygon) {
    const terms = polygon.map(([x, y], i) => polygon.at(i - 1)[0] * y - polygon.at(i - 1)[1] * x);
    return Math.abs(terms.reduce((sum, term) => sum + term)) / 2;
  }

  /** A star with a vertex in each of 16 directions. Many of its vertices share an x coordinate. */
  function star(random) {
    const quarter = times(4, (i) => [Math.min(2, 4 - i), Math.min(2, i)]);
    const half = [...quarter, ...quarter.map(([x, y]) => [-y, x])];
    return [...half, ...half.map(([x, y]) => [-x, -y])].map(([x, y]) => {
      const radius = 1 + random(4);
      return [x * radius, y * radius];
    });
  }

  test('finds the area of polygons with shared ends and vertical edges', () => {
    const random = seededRandom(1);
    const polygons = times(200, () => star(random));
    expect(polygons.flatMap(edgesOf).some(({ x1, x2 }) => x1 === x2)).toBe(true);
    for (const polygon of polygons) {
      expect(sweptArea(polygon)).toBeCloseTo(shoelaceArea(polygon), 9);
      const sheared = polygon.map(([x, y]) => [x * 17 + y, y]);
      expect(edgesOf(sheared).some(({ x1, x2 }) => x1 === x2)).toBe(false);
      expect(sweptArea(sheared)).toBeCloseTo(17 * shoelaceArea(polygon), 6);
    }
  });

  test('keeps segments that coincide, and one that starts on another', () => {
    const base = { x1: 0, y1: 0, x2: 6, y2: 2 };
    const segments = [base, base, { x1: 3, y1: 1, x2: 5, y2: 0 }].map((s, id) => ({ ...s, id }));
    const stops = Array.from(sweep(segments), ({ line }) => [...line.keys()].map(({ id }) => id));
    expect(stops).toEqual([[0, 1], [2, 0, 1], [0, 1], []]);
  });
});
