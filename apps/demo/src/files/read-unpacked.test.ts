import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { failure, file, json, sample } from '../testing/demo.js';
import { readLines } from './read-lines.js';

const town = readFileSync(sample('town.gr'));
const refusal = (bytes) => failure('route', file(bytes), '--from', '1');

async function linesOf(chunks) {
  const lines = [];
  await readLines({ name: 'input', chunks }, (line) => lines.push(line));
  return lines;
}

function* repeat(chunk, times = Infinity) {
  for (let count = 0; count < times; count++) yield chunk;
}

describe('a gzip file', () => {
  test('may come a byte at a time', async () => {
    const bytes = Buffer.concat([gzipSync('a\n'.repeat(300)), gzipSync('b\n')]);
    const lines = await linesOf(Array.from(bytes, (byte) => Uint8Array.of(byte)));
    expect(lines).toEqual([...Array(300).fill('a'), 'b']);
  });

  test('is refused wherever it is cut short', async () => {
    const packed = gzipSync(town);
    for (let size = 2; size < packed.length; size++) {
      expect(await refusal(packed.subarray(0, size))).toContain('this gzip file is cut short');
    }
  });

  test('is refused wherever its data or checksum is damaged', async () => {
    const packed = gzipSync(town);
    for (let at = 10; at < packed.length; at++) {
      const damaged = Buffer.from(packed);
      damaged[at] ^= 1;
      expect(await refusal(damaged)).toMatch(/this gzip file is (damaged|cut short)/);
    }
  });

  test('is called damaged when the damage first shows as a bad line', async () => {
    const packed = gzipSync(`p sp 1 0\n${'c comment\n'.repeat(50_000)}`, { level: 0 });
    packed.write('?', packed.indexOf('p sp'));
    expect(await refusal(packed)).toContain('input: this gzip file is damaged');
  });

  test('with text after its end is refused', async () => {
    expect(await refusal(Buffer.concat([gzipSync(town), town]))).toContain('is damaged');
  });

  test.each([1, 5000, 300_000])('loses no part that follows %i zeros', async (zeros) => {
    const parts = [gzipSync('a\n'), Buffer.alloc(zeros), gzipSync('b\n')];
    await expect(linesOf(parts)).rejects.toThrow('this gzip file is damaged');
    expect(await refusal(Buffer.concat(parts))).toContain('this gzip file is damaged');
  });

  test('that is sound has its faults reported by line', async () => {
    expect(await refusal(gzipSync('c\np sp 2 1\na 1 3 1'))).toContain('input:3: the node "3"');
    expect(await refusal(gzipSync(''))).toContain('no graph here');
  });

  test('passes on a failure to read it', async () => {
    function* chunks() {
      yield* repeat(gzipSync('a\n'), 100);
      throw new Error('the disk failed');
    }
    await expect(linesOf(chunks())).rejects.toThrow('the disk failed');
  });

  test('is coded by huffman as it is', async () => {
    const packed = gzipSync(town);
    expect(await json('huffman', file(packed))).toMatchObject({ bytes: packed.length });
  });
});

describe('the size limits', () => {
  const blanks = `${' '.repeat(9999)}\n`.repeat(100);

  test('stop an endless line in a gzip file', async () => {
    await expect(linesOf(repeat(gzipSync('x'.repeat(1e6))))).rejects.toThrow(
      'input:1: the line is over 1,000,000 characters long',
    );
  });

  test('stop a gzip file that unpacks without end, though each line is fine', async () => {
    await expect(linesOf(repeat(gzipSync(blanks)))).rejects.toThrow(
      'input: this gzip file unpacks to over 50,000,000 bytes and 100 times its size',
    );
  });

  test('let through a file that packs very well, and a large one that does not', async () => {
    const last = gzipSync('end');
    expect(await linesOf([...repeat(gzipSync(blanks), 49), last])).toEqual(['end']);
    expect(await linesOf([...repeat(gzipSync(blanks, { level: 0 }), 51), last])).toEqual(['end']);
  });
});

describe('other archives', () => {
  const tar = (magic) => `${'town.gr'.padEnd(257, '\0')}${magic}`.padEnd(1024, '\0');
  const bytes = (text) => Buffer.from(text, 'latin1');

  test.each([
    ['zip', 'PK\x03\x04\x14\0'],
    ['bzip2', 'BZh91AY&SY'],
    ['xz', '\xfd7zXZ\0\0'],
    ['Zstandard', '(\xb5/\xfd'],
    ['LZ4', '\x04"M\x18'],
    ['lzip', 'LZIP\x01'],
    ['7-Zip', "7z\xbc\xaf'\x1c"],
    ['RAR', 'Rar!\x1a\x07\x01\0'],
    ['Unix compress (.Z)', '\x1f\x9d\x90'],
    ['tar', tar('ustar\x0000')],
    ['tar', tar('ustar  \0')],
  ])('are named: %s', async (format, head) => {
    expect(await refusal(bytes(head))).toContain(`input: this is an archive (${format})`);
    expect(await refusal(gzipSync(bytes(head)))).toContain(`(gzipped ${format})`);
  });

  test('include gzip inside gzip, which would multiply the limit', async () => {
    expect(await refusal(gzipSync(gzipSync(town)))).toContain('(gzipped gzip)');
  });

  test.each(['PK', 'BZh9', 'Rar!', 'LZIP', `${'m'.repeat(257)}ustard`])(
    'are not seen in the text %s',
    async (text) => {
      expect(await linesOf([Buffer.from(`${text}\n`)])).toEqual([text]);
    },
  );
});
