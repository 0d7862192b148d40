import { expect, test } from 'vitest';
import { demo, failure, file, json, sample } from '../testing/demo.js';

const replay = (text, max = '2') => json('cache', file(text), '--max', max);

test('counts hits, and ranks the keys', async () => {
  const { mostRequested, ...counts } = await json('cache', sample('requests.txt'), '--max', '4');
  expect(counts).toEqual({ requests: 20, hits: 8, misses: 12, evictions: 8, keys: 7 });
  expect(mostRequested.slice(0, 2)).toEqual([
    { key: '/home', requests: 7 },
    { key: '/shop', requests: 4 },
  ]);
});

test('an empty trace has no requests', async () => {
  expect(await replay('')).toMatchObject({ requests: 0, hits: 0, mostRequested: [] });
  expect((await demo(['cache', file(''), '--max', '1'])).out).toContain('0 (0.0%)');
});

test.each([
  ['1 (<0.1%)', `0\n${Array.from({ length: 3000 }, (_, key) => key).join('\n')}`],
  ['2,999 (>99.9%)', 'a\n'.repeat(3000)],
])('a share is not rounded to none or all: %s', async (hits, trace) => {
  expect((await demo(['cache', file(trace), '--max', '2'])).out).toContain(hits);
});

test('keys are text, whatever they look like', async () => {
  const keys = '1\n01\n1.0\n__proto__\nconstructor\na b\n\ufffd\n';
  expect(await replay(keys + keys, '7')).toMatchObject({ keys: 7, hits: 7 });
});

test('refuses a code page, in which different keys would read alike', async () => {
  const trace = file(Buffer.from('a\ncafé\ncafè\n', 'latin1'));
  expect(await failure('cache', trace, '--max', '2')).toContain('input:2: this is not valid UTF-8');
});

test('refuses a key over the limit', async () => {
  expect(await failure('cache', file('k'.repeat(10_001)), '--max', '2')).toContain(
    'input:1: over the limit of 10,000 characters in a key',
  );
});

const rows = ['a', 'b', 'a', 'c', 'b', 'a'].map((key, time) => [time, key, 10]);
const layouts = {
  spaces: (row) => `  ${row.join('   ')} `,
  tabs: ([, key]) => `\t${key} x\t`,
  commas: ([time, key]) => `2026-01-01 10:0${time},"${key},x",10`,
  semicolons: ([time, key]) => `${time},5;${key};10`,
};

test.each(Object.entries(layouts))(
  'takes the key from a column, parted by %s',
  async (_, write) => {
    const trace = file(rows.map(write).join('\n'));
    const result = await json('cache', trace, '--column', '2', '--max', '3');
    expect(result).toMatchObject({ requests: 6, keys: 3, hits: 3 });
  },
);

test.each([[[]], [['--json']]])('warns of columns that were not picked: %j', async (flags) => {
  const trace = file(rows.map(layouts.spaces).join('\n'));
  const { code, err } = await demo(['cache', trace, '--max', '2', ...flags]);
  expect([code, err]).toEqual([0, expect.stringMatching(/^warning: .* columns.* --column N\n$/)]);
});

test.each([
  ['1 a\n2 b', '3', 'input:1: this line has 2 columns, parted by spaces, so there is no column 3'],
  ['Trace\n1,a', '1', 'input:2: this line has 2 columns, and the first has 1; remove any title'],
  ['1,a,5\n2,,5', '2', 'input:2: column 2 is empty'],
])('refuses %j with --column %s', async (trace, column, message) => {
  expect(await failure('cache', file(trace), '--max', '2', '--column', column)).toContain(message);
});

test("passes over a spreadsheet's empty rows", async () => {
  const result = await json('cache', file(',,\n1,a,5\n,,\n2,a,5'), '--column', '2', '--max', '1');
  expect(result).toMatchObject({ requests: 2, hits: 1 });
});
