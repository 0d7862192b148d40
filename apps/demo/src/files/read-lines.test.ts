import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { failure, file, json, sample } from '../testing/demo.js';
import { readLines } from './read-lines.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const forms = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE without a mark': utf16,
  'UTF-16BE without a mark': (text) => utf16(text).swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  tabs: (text) => text.replaceAll(' ', '\t'),
  'blank lines': (text) => `\n${text.replaceAll('\n', '\n \n')}`,
  'spaces around lines': (text) => text.replace(/^.+$/gm, ' $& \t'),
  'no last line end': (text) => text.trimEnd(),
  gzip: (text) => gzipSync(text),
  'gzip of UTF-16': (text) => gzipSync(utf16(text)),
  'gzip in several parts': (text) =>
    Buffer.concat([text.slice(0, 15), '', text.slice(15)].map((part) => gzipSync(part))),
  'gzip padded with zeros': (text) => Buffer.concat([gzipSync(text), Buffer.alloc(200_000)]),
};

describe.each([
  ['town.gr', (path) => ['route', path, '--from', '1', '--to', '8']],
  ['maze.txt', (path) => ['maze', path]],
  ['cave.map', (path) => ['maze', path, '--from', '1,1', '--to', '22,8']],
  ['cave.map.scen', (path) => ['maze', sample('cave.map'), '--cases', path]],
  ['requests.txt', (path) => ['cache', path, '--max', '4']],
])('%s reads the same', (name, command) => {
  test.each(Object.entries(forms))('with %s', async (_, rewrite) => {
    const variant = file(rewrite(readFileSync(sample(name), 'utf8')));
    expect(await json(...command(variant))).toEqual(await json(...command(sample(name))));
  });
});

test.each(['LE', 'BE'])('UTF-16%s without a mark is known in other scripts too', async (order) => {
  const lines = [];
  const bytes = forms[`UTF-16${order} without a mark`]('привет\nこんにちは\n');
  await readLines({ name: 'input', chunks: [bytes] }, (line) => lines.push(line), { exact: true });
  expect(lines).toEqual(['привет', 'こんにちは']);
});

test.each(['utf8', 'utf16le'])('%s may be cut into pieces anywhere', async (encoding) => {
  const bytes = Buffer.from(`\ufeff${'é😀\r\n\r\nb\rc\n'.repeat(200)}`, encoding);
  const lines = [];
  const chunks = Array.from(bytes, (byte) => Uint8Array.of(byte));
  await readLines({ name: 'input', chunks }, (...line) => lines.push(line), { exact: true });
  expect(lines).toHaveLength(600);
  expect(lines.slice(-3)).toEqual([
    ['é😀', 797],
    ['b', 799],
    ['c', 800],
  ]);
});

test('an endless line is refused', async () => {
  function* chunks() {
    for (;;) yield Buffer.alloc(65_536, 'x');
  }
  await expect(readLines({ name: 'input', chunks: chunks() }, () => {})).rejects.toThrow(
    'input:1: the line is over 1,000,000 characters long',
  );
});

describe.each([['route', '--from', '1'], ['maze'], ['cache', '--max', '1']])(
  '%s refuses',
  (...command) => {
    test.each([
      ['a missing file', () => 'absent', 'absent: no such file or directory'],
      ['a directory', () => '.', '.: this is a directory'],
      ['an empty name', () => '', 'the file name is empty'],
      [
        'a binary file',
        () => file(Uint8Array.of(127, 69, 0, 0, 0, 0)),
        'input:1: this is not UTF-8',
      ],
      ['an archive', () => file('PK\x03\x04'), 'input: this is an archive (zip)'],
    ])('%s', async (_, path, message) => {
      expect(await failure(...command, path())).toContain(message);
    });
  },
);
