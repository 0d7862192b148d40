import { expect, test } from 'vitest';
import { demo, failure, file, json, sample } from '../testing/demo.js';

const town = sample('town.gr');

test('gives the reach, the farthest distance and a shortest path', async () => {
  expect(await json('route', town, '--from', '1', '--to', '8')).toEqual({
    nodes: 9,
    arcs: 17,
    reached: 8,
    farthest: 1800,
    farthestNode: 8,
    distance: 1800,
    path: [1, 3, 2, 4, 5, 7, 8],
  });
  expect((await demo(['route', town, '--from', '1', '--to', '8'])).out).toContain('1 → 3 → 2');
});

test.each([
  ['9', { distance: null, path: [] }],
  ['1', { distance: 0, path: [1] }],
])('from node 1 to node %s', async (to, result) => {
  expect(await json('route', town, '--from', '1', '--to', to)).toMatchObject(result);
});

test('a long path is whole in JSON, and abridged in the report', async () => {
  const arcs = Array.from({ length: 199_999 }, (_, at) => `a ${at + 1} ${at + 2} 0.5`);
  const args = [
    'route',
    file(`p sp 200000 199999\n${arcs.join('\n')}`),
    '--from',
    '1',
    '--to',
    '200000',
  ];
  const { distance, path } = await json(...args);
  expect([distance, path.length]).toEqual([99_999.5, 200_000]);
  expect((await demo(args)).out).toMatch(/\(199,970\s+more\)/);
});

test.each([
  ['0.000001', '0.000002', '0.000003'],
  ['1', '0.000002', '1.000002'],
  ['0.1', '0.2', '0.3'],
  ['1234.5', '0.0000001', '1,234.5000001'],
  ['1e-30', '2e-30', '3e-30'],
  ['123456789012345', '0.5', '123,456,789,012,345.5'],
  ['9007199254740990', '1', '9,007,199,254,740,991'],
  ['0', '0.0e5', '0'],
])('prints %s + %s as %s', async (first, second, sum) => {
  const graph = file(`p sp 3 2\na 1 2 ${first}\na 2 3 ${second}`);
  const { out } = await demo(['route', graph, '--from', '1', '--to', '3']);
  expect(out).toContain(`node 3, at ${sum}\n`);
  expect(out).toContain(` ${sum} to node 3`);
});

test('a comment may be in any code page', async () => {
  const graph = file(Buffer.from('c Zürich\np sp 1 0', 'latin1'));
  expect(await json('route', graph, '--from', '1')).toMatchObject({ reached: 1, farthest: 0 });
});

test.each([
  ['', 'input: no graph here'],
  ['a 1 2 3', 'input:1: expected the header'],
  ['p max 2 1', 'input:1: expected the header'],
  ['p sp 25000001 0', 'input:1: the node count "25000001" is outside the limits, 1 to 25,000,000'],
  ['p sp 2 99999999999', 'input:1: the arc count "99999999999" is outside the limits'],
  ['p sp 2 1\n\na 1 2 -4', 'input:3: the arc length "-4" is negative'],
  ['p sp 2 1\na 1 2 1,5', 'input:2: the arc length must be a number'],
  ['p sp 2 1\na 1 2 0x10', 'input:2: the arc length must be a number'],
  ['p sp 2 1\na 1 2 1e999', 'input:2: the arc length "1e999" is over the limit'],
  ['p sp 2 1\na 1 2 1e-999', 'input:2: the arc length "1e-999" is too small'],
  ['p sp 2 1\na 1 2', 'input:2: expected an arc'],
  ['p sp 2 1\na 0 2 1', 'input:2: the node "0" is outside the limits, 1 to 2'],
  ['p sp 2 1\na 1 1.5 1', 'input:2: the node must be a whole number'],
  ['p sp 2 1\np sp 2 1', 'input:2: expected an arc'],
  ['p sp 2 0\na 1 2 1', 'input:2: one arc too many'],
  ['c\np sp 2 2\na 1 2 1', 'input:2: the header announces 2 arcs, but the file ends after 1'],
  ['p sp 3 2\na 1 2 9e15\na 2 3 9e15', 'input: the distance to node 3 is over the limit'],
])('refuses %j', async (text, message) => {
  expect(await failure('route', file(text), '--from', '1')).toContain(message);
});

test('refuses a node that the graph lacks', async () => {
  expect(await failure('route', town, '--from', '10')).toContain('there is no node 10');
  expect(await failure('route', town, '--from', '1', '--to', '11')).toContain('no node 11');
});
