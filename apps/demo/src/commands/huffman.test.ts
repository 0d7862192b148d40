import { expect, test } from 'vitest';
import { demo, file, json, sample } from '../testing/demo.js';

test.each([
  ['', { bytes: 0, symbols: 0, bits: 0, codes: {} }],
  ['aaa', { bytes: 3, symbols: 1, bits: 3, codes: { 97: '0' } }],
  ['aaaa\r\n\n', { bytes: 7, symbols: 3, bits: 10, codes: { 97: '1', 10: '01', 13: '00' } }],
])('codes the bytes of %j', async (text, result) => {
  expect(await json('huffman', file(text))).toEqual(result);
});

test('codes the sample', async () => {
  expect(await json('huffman', sample('verse.txt'))).toMatchObject({
    bytes: 180,
    symbols: 23,
    bits: 683,
  });
});

test('takes every byte value, and names those that cannot be printed', async () => {
  const all = file(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  expect(await json('huffman', all)).toMatchObject({ symbols: 256, bits: 2048 });
  expect((await demo(['huffman', all])).out).toContain('0x07');
});
