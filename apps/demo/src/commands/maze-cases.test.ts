import { describe, expect, test } from 'vitest';
import { demo, failure, file, json, sample } from '../testing/demo.js';

const cave = sample('cave.map');
const check = (...lines) => json('maze', cave, '--cases', file(lines.join('\n')));

test('counts the cases that match, and names those that do not', async () => {
  expect(await json('maze', cave, '--cases', sample('cave.map.scen'))).toMatchObject({
    cases: 6,
    matched: 6,
  });
  const lines = ['7.414', '7.41', '7.416', '7.42'].map((n) => `0 my cave.map 24 10 1 1 5 5 ${n}`);
  const { matched, mismatches } = await check(...lines);
  expect([matched, mismatches.map((miss) => miss.line)]).toEqual([2, [3, 4]]);
});

describe('a length is as exact as it is written', () => {
  /** Which lengths match on an open map, for a path of so many straight and diagonal moves. */
  async function matching(straight, diagonal, lengths) {
    const [width, height] = [straight + diagonal + 1, diagonal + 1];
    const rows = `${'.'.repeat(width)}\n`.repeat(height);
    const map = file(`type octile\nheight ${height}\nwidth ${width}\nmap\n${rows}`, 'map');
    const lines = lengths.map((n) => `0 m ${width} ${height} 0 0 ${width - 1} ${diagonal} ${n}`);
    const { mismatches } = await json('maze', map, '--cases', file(lines.join('\n')));
    return lengths.filter((_, at) => !mismatches.some(({ line }) => line === at + 1));
  }

  test.each([
    // 1005.79899
    [986, 14, ['1005.8', '1005.80', '1.0058e+03', '1005.799'], ['1005.79', '1006', '1005.8010']],
    // 12001.41421
    [12_000, 1, ['12001.4', '12001.41'], ['12001.5', '12001', '12001.40', '12001.400']],
    // 20016.97056
    [20_000, 12, ['20017', '20016.97'], ['20016.9', '20017.00']],
    // 100001.41421
    [100_000, 1, ['100001'], ['100002', '100001.0']],
    // 12.89949
    [3, 7, ['12.8995', '12.90'], ['13', '12.901', '0']],
  ])('%i straight and %i diagonal moves', async (straight, diagonal, right, wrong) => {
    expect(await matching(straight, diagonal, [...right, ...wrong])).toEqual(right);
  });
});

describe('a case that cannot be run is a mismatch, and the rest run', () => {
  test.each([
    ['24 10 3 3 5 3', 'the start 3,3 is inside a wall'],
    ['24 10 1 1 0 0', 'the goal 0,0 is inside a wall'],
    ['24 10 1 10 1 1', 'the start 1,10 is outside the maze'],
    ['24 10 1 1 25 1', 'the goal 25,1 is outside the maze'],
    ['10 24 1 1 2 1', 'this case is for a map of 10 by 24'],
  ])('%s', async (numbers, fault) => {
    const result = await check('version 1', `0 m ${numbers} 1`, '0 m 24 10 1 1 6 1 5');
    expect(result).toMatchObject({
      cases: 2,
      matched: 1,
      mismatches: [{ line: 2, stated: 1, length: null, fault: expect.stringContaining(fault) }],
    });
    expect((await demo(['maze', cave, '--cases', 'input'])).out).toContain(`Line 2: ${fault}`);
  });
});

test.each([
  ['no version line', '', 'cave.map'],
  ['a version line', 'version 0', 'cave.map'],
  ['a version with a decimal', 'Version 0.0', 'cave.map'],
  ['spaces in the name of the map', '', 'my 2 old caves.map'],
  ['a number for a name', '', '12'],
])('reads version 0 with %s', async (_, header, name) => {
  expect(await check(header, `1 ${name} 1 1 6 1 5`, `1 ${name} 1 2 5 5 9`)).toMatchObject({
    matched: 1,
    mismatches: [{ line: 3, from: [1, 2], to: [5, 5], stated: 9 }],
  });
});

test.each([
  ['version 1', 'input: the file has no cases'],
  ['version 2\n0 m 24 10 1 1 2 2 1', 'input:1: expected "version 0" or "version 1"'],
  ['version 1\n0 m 1 1 6 1 5', 'input:2: expected bucket, map, width, height, start x'],
  ['0 m 24 10 1 1 6 1', 'input:1: expected bucket, map, width'],
  ['0 m 24 10 1 1 6 1 5\n0 m 24 10 1 1 6', 'input:2: expected bucket, map, width'],
  ['0 m 1 1 6 1', 'input:1: expected bucket, map, start x'],
  ['0 m 1 1 six 1 5', 'input:1: the goal x must be a whole number'],
  ['0 m 10 24 1 1 2 2 1\n0 m 9 9 1 1 2 2 1', 'input:1: this case is for a map of 10 by 24'],
  ['0 m 24 10 1 1 2 2 far', 'input:1: the length must be a number'],
])('refuses the cases %j', async (text, message) => {
  expect(await failure('maze', cave, '--cases', file(text))).toContain(message);
});
