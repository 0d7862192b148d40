import { expect, test } from 'vitest';
import { demo, failure, file, json, sample } from '../testing/demo.js';

const cave = sample('cave.map');
const map = (...rows) =>
  `type octile\nheight ${rows.length}\nwidth ${rows[0].length}\nmap\n${rows.join('\n')}`;

test('a plain grid moves in four directions, from S to G unless told otherwise', async () => {
  const grid = file('S#G\n...');
  expect(await json('maze', grid)).toEqual({
    strategy: 'astar',
    length: 4,
    expanded: 5,
    path: [
      [0, 0],
      [0, 1],
      [1, 1],
      [2, 1],
      [2, 0],
    ],
  });
  expect(await json('maze', grid, '--from', '1,1')).toMatchObject({ length: 2 });
});

test('draws the path when it fits', async () => {
  const args = ['maze', sample('maze.txt')];
  expect((await demo(args)).out).toContain('S****#*********#*********');
  expect((await demo(args, { columns: 20 })).out).toMatch(/too\s+large\s+to\s+draw/);
});

test('tabs may part the cells', async () => {
  expect(await json('maze', file('S\t#\tG\n.\t.\t.'))).toMatchObject({ length: 4 });
});

test.each([
  ['a diagonal costs the root of 2', ['..', '..'], Math.SQRT2],
  ['a diagonal cuts no corner', ['.T', '..'], 2],
  ['walls that touch at a corner block', ['.@', 'O.'], null],
  ['S and G are ground', ['SG', 'GS'], Math.SQRT2],
  ['water cannot be entered from land', ['..', '.W'], null],
  ['water can be crossed from water', ['WW', '.W'], 2],
])('on a map, %s', async (_, rows, length) => {
  const result = await json('maze', file(map(...rows)), '--from', '0,0', '--to', '1,1');
  expect(result.length).toBe(length);
});

test.each([
  ['', 'input: the file has no rows'],
  ['..G', 'input: no start: give --from x,y or mark a cell with S'],
  ['S..', 'input: no goal'],
  ['S.G\n..', 'input:2: this row has 2 cells, but the width is 3'],
  ['S.G\n. .', 'input:2: unknown cell " " at 1,1'],
  ['S.G\n.S.', 'input:2: a second S; the first is at 0,0'],
  ['type hex', 'input:1: expected "type octile"'],
  ['type octile\nheight 2\nmap', 'input:3: expected "width <columns>"'],
  ['type octile\nheight 5000\nwidth 5000', 'input:3: 5000 by 5000 is over the limit of 16,777,216'],
  ['type octile\nheight 0', 'input:2: the height "0" is outside the limits'],
  ['type octile\nheight 2\nwidth 1\nmap\n.', 'input:5: the height is 2, but the file ends after 1'],
  [`${map('..')}\n..`, 'input:6: one row too many'],
  [map('.x'), 'input:5: unknown cell "x"'],
])('refuses the maze %j', async (text, message) => {
  expect(await failure('maze', file(text))).toContain(message);
});

test('refuses an end in a wall, with the line of its row, or outside', async () => {
  expect(await failure('maze', cave, '--from', '3,3', '--to', '1,1')).toContain(
    'cave.map:8: the start 3,3 is inside a wall',
  );
  expect(await failure('maze', cave, '--from', '1,1', '--to', '1,10')).toContain('outside');
});
